// For each known slip, sources that have it, and the text of the line that falls back.
import { changed, isRepeated, kmp, lpsTable, textbook } from './code-samples.js';

const fallBack = 'while (k > 0 && p[i] != p[k]) k = lps[k - 1];';

/** A search that builds its table itself. */
const strStr = `int strStr(string s, string p) {
  int n = s.size(), m = p.size();
  vector<int> lps(m);
  for (int i = 1, k = 0; i < m; i++) {
    ${fallBack}
    if (p[i] == p[k]) k++;
    lps[i] = k;
  }
  for (int i = 0, j = 0; i < n; i++) {
    while (j > 0 && s[i] != p[j]) j = lps[j - 1];
    if (s[i] == p[j]) j++;
    if (j == m) return i - m + 1;
  }
  return -1;
}
`;

const index = `int Index(SString S, SString T, int pos) {
  int i = pos, j = 1;
  while (i <= S.length && j <= T.length) {
    if (S.ch[i] == T.ch[j]) { ++i; ++j; }
    else { i = i - j + 2; j = 1; }
  }
  return j > T.length ? i - T.length : 0;
}
`;

const fromOne = `int Index(char *S, char *T) {
  int i = 1, j = 1, n = strlen(S), m = strlen(T);
  while (i <= n && j <= m) if (S[i] == T[j]) ++i, ++j; else i = i - j + 2, j = 1;
  return j > m ? i - m : 0;
}
`;

const nextval = `void get_nextval(SString T, int nextval[]) {
  int i = 1, j = 0, next[300];
  next[1] = nextval[1] = 0;
  while (i < T.length) {
    if (j == 0 || T.ch[i] == T.ch[j]) {
      next[++i] = ++j;
      nextval[i] = T.ch[i] == T.ch[j] ? nextval[j] : j;
    } else j = next[j];
  }
}
`;

const getNext = textbook.slice(0, textbook.indexOf('int Index_KMP'));
const counting = (found) => kmp({ before: 'int c = 0;', found, after: 'return c;' });
const overlapping = { function: 'look', job: 'count', overlap: true };

const inBoth = (code, by) =>
  [lpsTable, strStr].map((source) => ({ code, source: changed(source, fallBack, by), falls: by }));
const inSearch = (code, by) => ({
  code,
  source: changed(strStr, 'while (j > 0 && s[i] != p[j]) j = lps[j - 1];', by),
  falls: by,
});
const one = (code, source, part, by, more) => ({
  code,
  source: changed(source, part, by),
  ...more,
});

export const slipSamples = [
  ...inBoth('table-falls-once', 'if (k > 0 && p[i] != p[k]) k = lps[k - 1];'),
  ...inBoth('table-falls-by-one', 'while (k > 0 && p[i] != p[k]) k--;'),
  ...inBoth('table-restarts', 'if (p[i] != p[k]) k = 0;'),
  ...inBoth(
    'table-skips-mismatch',
    'if (k > 0 && p[i] != p[k]) { lps[i] = k = lps[k - 1]; continue; }',
  ),
  one('table-never-falls', lpsTable, fallBack, '', { reading: { function: 'build', job: 'lps' } }),
  one('table-always-falls', getNext, 'else j', 'j', { falls: 'j = next[j];' }),
  one('plain-next', nextval, '? nextval[j] : j', '? j : j', {
    reading: { function: 'get_nextval', job: 'nextval' },
  }),
  one('inherits-next', nextval, '? nextval[j]', '? next[j]'),
  inSearch('falls-once', 'if (j > 0 && s[i] != p[j]) j = lps[j - 1];'),
  inSearch('falls-by-one', 'while (j > 0 && s[i] != p[j]) j--;'),
  inSearch('restarts', 'if (s[i] != p[j]) j = 0;'),
  one('restarts', index, 'i = i - j + 2;', '++i;', { falls: 'else { ++i; j = 1; }' }),
  inSearch('skips-mismatch', 'if (j > 0 && s[i] != p[j]) { j = lps[j - 1]; continue; }'),
  one('never-falls', strStr, 'while (j > 0 && s[i] != p[j]) j = lps[j - 1];', ''),
  one('short-text', index, 'i <= S.length', 'i < S.length'),
  one('short-pattern', index, /j <= T(.*)j > T/s, 'j < T$1j >= T'),
  one('short-both', index, /i <= (.*)j <= T(.*)j > T/s, 'i < $1j < T$2j >= T'),
  one('late-start', strStr, 'i = 0, j = 0', 'i = 1, j = 0'),
  one('ignores-start', index, 'i = pos', 'i = 1'),
  { code: 'past-end', source: fromOne },
  { code: 'one-based', source: fromOne, reading: { function: 'Index', layout: 'from-0' } },
  one('early-success', index, 'j > T.length', 'j >= T.length'),
  one('one-too-large', strStr, 'i - m + 1', 'i - m + 2'),
  one('one-too-small', strStr, 'i - m + 1', 'i - m'),
  one('gives-end', strStr, 'i - m + 1', 'i'),
  one('zero-for-none', strStr, 'return -1', 'return 0'),
  one(
    'reversed-success',
    changed(index, /, int pos(.*)i = pos/s, '$1i = 1'),
    'j > T.length',
    'j < T.length',
  ),
  one('always-equal', strStr, /s\[i\] (.)= p\[j\]/g, 's[i] $1= s[j]'),
  { code: 'first-only', source: counting('return 1;'), reading: overlapping },
  { code: 'no-overlap', source: counting('c++; j = 0;'), reading: overlapping },
  {
    code: 'overlaps',
    source: counting('c++; j = lps[j - 1];'),
    reading: { ...overlapping, overlap: false },
  },
  one('ignores-remainder', isRepeated, / and len.*/, ''),
  one('said-once', isRepeated, 'border > 0 and ', ''),
];

/** Each is wrong as a known slip is on its smallest input, and in some other way on another. */
export const lookalikes = [
  changed(changed(lpsTable, 'while (k', 'if (k'), 'lps[i] = k', 'lps[i] = k > 4 ? 4 : k'),
  changed(changed(strStr, 'i = 0, j = 0', 'i = 1, j = 0'), 'while (j', 'if (j'),
];
