// What the code checker makes of a source: its reading, its verdict and its recording.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { check, record } from '../code/evaluator.js';
import { assertFault, assertHas, assertRight, assertUnjudged } from './code-assertions.js';
import { bruteForce, changed, kmp, lpsTable, searchWhile, textbook } from './code-samples.js';

const again = 'j = lps[j - 1];';

test('each job of a search is found by running it, whatever its name', () => {
  const counting = (next) => ({ before: 'int c = 0;', found: `c++; ${next}`, after: 'return c;' });
  const cases = [
    [{}, { job: 'first', base: 0, none: -1, answer: 'returned' }],
    [
      { found: 'return i - j + 1;', after: 'return 0;' },
      { job: 'first', base: 1, none: 0 },
    ],
    [{ after: 'return n;' }, { job: 'first', none: undefined }],
    [
      { head: 'size_t getNext(string s, string p)', after: 'return string::npos;' },
      { job: 'first' },
    ],
    [
      { before: 'int at = -1;', found: `at = i - j; ${again}`, after: 'return at;' },
      { job: 'last' },
    ],
    [counting(again), { job: 'count', overlap: true }],
    [counting('j = 0;'), { job: 'count', overlap: false }],
    [
      { head: 'bool has(string p, string s)', found: 'return true;', after: 'return false;' },
      { job: 'contains' },
    ],
    [
      { head: 'void say(string s, string p)', found: 'puts("yes"); return;', after: 'puts("no");' },
      { job: 'contains', answer: 'printed' },
    ],
    [
      {
        head: 'void show(string s, string p)',
        found: `printf("Match 1 of 2 at %d\\n", i - j + 1); ${again}`,
        after: '',
      },
      { job: 'all', base: 1, overlap: true },
    ],
    [
      {
        head: 'void fill(string s, string p, vector<int> &out)',
        found: `out.push_back(i - j); ${again}`,
        after: '',
      },
      { job: 'all', answer: 'out' },
    ],
    [
      { head: 'void tally(string s, string p, int &total)', found: `total++; ${again}`, after: '' },
      { job: 'count', answer: 'total' },
    ],
  ];
  for (const [parts, reading] of cases) assertRight(kmp(parts), reading);
});

test('a search from pos is tried from every place', () => {
  const head = 'int look(string s, string p, int pos)';
  const { functions } = assertRight(kmp({ head, start: 'pos' }));
  assert.deepEqual(functions[1].reading.bindings.at(-1), { name: 'pos', role: 'start' });
  assertFault(kmp({ head }), { text: 'aa', pattern: 'a', from: 1, got: [0], expected: [1] });
});

test('a table is read in its own base and layout', () => {
  const [table] = textbook.split('int Index_KMP');
  const nextval = changed(table, 'next[i] = j;', 'next[i] = T.ch[i] == T.ch[j] ? next[j] : j;');
  assertRight(lpsTable, { job: 'lps', base: 0, firstIndex: 0, layout: 'from-0' });
  assertRight(table, { job: 'next', base: 0, firstIndex: 1, layout: 'from-1', answer: 'next' });
  assertRight(nextval, { job: 'nextval', base: 0, firstIndex: 1 });
  assertRight(table.replaceAll('.ch', '').replace('T.length', 'T[0]'), { layout: 'length-first' });
});

test('each kind of fault has its smallest input and its line', () => {
  const cases = [
    [
      changed(lpsTable, 'while (k', 'if (k'),
      {
        kind: 'wrong-answer',
        function: 'build',
        text: undefined,
        pattern: 'aaab',
        line: 6,
        got: [0, 1, 2, 1],
        expected: [0, 1, 2, 0],
      },
    ],
    [
      changed(lpsTable, 'i < (int)', 'i <= (int)'),
      { kind: 'out-of-bounds', pattern: 'a', line: 6, variable: 'lps', index: 1, size: 1 },
    ],
    [
      changed(lpsTable, 'k = 0;', 'k;'),
      { kind: 'uninitialised', pattern: 'aa', line: 4, variable: 'k' },
    ],
    [changed(lpsTable, 'lps[k - 1]', 'k'), { kind: 'endless', pattern: 'aab', line: 4 }],
    [
      kmp({ after: '' }),
      { kind: 'no-return', function: 'look', text: 'b', pattern: 'a', line: 20 },
    ],
    [
      'int *getNext(char *p) {\n int next[99] = {-1};\n for (int i = 0, j = -1; p[i];)\n  if (j < 0 || p[i] == p[j]) next[++i] = ++j; else j = next[j];\n return next;\n}',
      { kind: 'crash', cause: 'out-of-scope', pattern: 'a', line: 5 },
    ],
  ];
  for (const [source, fault] of cases) assertFault(source, fault);
});

test('a fault that no text of six characters shows is found', () => {
  const table = changed(
    lpsTable,
    'while (k > 0 && p[i] != p[k]) k = lps[k - 1];\n    if (p[i] == p[k]) k++;',
    'k = p[i] == p[k] ? k + 1 : 0;',
  );
  const search = check(kmp().replace(lpsTable, table)).functions[1];
  assertHas(search.fault, { text: 'abaabaaa', pattern: 'abaaa' });
});

test('a fault that needs more than the short inputs is found, and shrunk', () => {
  const source = changed(bruteForce, 'j < m &&', 'j < m && j < 6 &&');
  assertFault(source, { text: 'aaaaaaa', pattern: 'aaaaaaa' });
});

test('-1 compared with size() is explained', () => {
  const source = `int KMP(string s, string t) {
  vector<int> next(t.size() + 1, -1);
  for (int i = 0, j = -1; i < (int)t.size();)
    if (j < 0 || t[i] == t[j]) next[++i] = ++j; else j = next[j];
  int i = 0, j = 0;
  while (i < s.size() && j < t.size())
    if (j < 0 || s[i] == t[j]) i++, j++; else j = next[j];
  return j == t.size() ? i - j : -1;
}`;
  assertFault(source, { text: 'ba', pattern: 'a', signSlip: { line: 6, value: -1 } });
  assertRight(changed(source, 'j < t.size()', 'j < (int)t.size()'));
});

test('what only looks wrong is a remark at most', () => {
  const remarksOf = (source) =>
    assertRight(source)
      .functions.at(-1)
      .remarks.map(({ code }) => code);
  // It reads p[p.size()] after a match.
  assertRight(
    kmp({ before: 'int c = 0;', found: 'c++; j = lps[j - 1] + p[m];', after: 'return c;' }),
  );
  assert.deepEqual(
    remarksOf(
      changed(
        kmp(),
        'vector<int> lps = build(p);',
        'int lps[8], k = 0; for (int x : build(p)) lps[k++] = x;',
      ),
    ),
    ['capacity'],
  );
  assert.deepEqual(remarksOf(changed(lpsTable, 'for (', 'lps[0] = 0; for (')), ['empty-pattern']);
  assertRight(
    changed(
      bruteForce,
      's[i + j] == p[j]',
      'tolower(s[i + j]) == tolower(p[j]) && s[i + j] != p[m]',
    ),
  );
});

test("a program's buffers are a capacity, however it reads into them", () => {
  for (const read of [
    'scanf("%s%s", s, p)',
    'scanf("%11s%11s", s, p)',
    'cin.getline(s, 12), cin.getline(p, 12)',
  ]) {
    const { functions } = assertRight(
      `${bruteForce}int main() { char s[12], p[12]; ${read}; printf("%d", find(s, p)); }`,
    );
    assertHas(functions[1], { name: 'main', verdict: 'no-fault' });
    assertHas(functions[1].remarks[0], { code: 'capacity' });
  }
});

test('a neighbouring exercise is not taken for a faulty search or table', () => {
  const compared = (by) => changed(bruteForce, 's[i + j] == p[j]', by).replace('find', 'BF');
  const others = [
    // Virus detection, where the pattern is a ring.
    compared('s[i + j] == p[(j + k) % m]')
      .replace('int j = 0;', 'for (int k = 0; k < m; k++) { int j = 0;')
      .replace('return i;', 'return 1; }')
      .replace('-1', '0'),

    // The shortest border of each prefix.
    changed(
      lpsTable,
      'return lps;',
      'for (int &k : lps) if (k && lps[k - 1]) k = lps[k - 1]; return lps;',
    ),
  ];
  for (const source of others) assertUnjudged(source, { code: 'other-job' });
  assertUnjudged(compared('(s[i + j] == p[j] || spare--)').replace('j = 0', 'j = 0, spare = 1'), {
    line: 1,
  });
  assertRight(
    changed(bruteForce, 'int find', 'const char *past')
      .replace('return i;', 'return s + i + m;')
      .replace('-1', 'NULL'),
    { atEnd: true },
  );
});

test('a search that reports nothing is not blamed for a table that it was not given', () => {
  const source = `char s[99], p[99]; int b[99], n, m;
void kmp() {
  for (int i = 0, j = 0; i < n; i++, j++) {
    while (j >= 0 && s[i] != p[j]) j = b[j];
    if (j + 1 == m) j = b[m] - 1;
  }
}`;
  assert.equal(assertUnjudged(source, { code: 'no-reading' }).functions[0].fault, undefined);
});

test('a fault that only the caller makes is found', () => {
  const forgetful = `${textbook.replace(', int next[]) {\n  int i = 1, j = 1', ') {\n  int i = 1, j = 1')}
int main() { SString S = {" abcd", 4}, T = {" bd", 2}; printf("%d", Index_KMP(S, T)); }`;
  assertFault(`struct SString { char ch[9]; int length; };\nint next[9] = {0, 1};\n${forgetful}`, {
    kind: 'endless',
    function: 'main',
    text: 'abcd',
    pattern: 'bd',
  });
  const keepsNewlines = `${bruteForce}int main() { char s[99], p[99]; fgets(s, 99, stdin); fgets(p, 99, stdin); printf("%d", find(s, p)); }`;
  assertFault(keepsNewlines, { function: 'main', text: 'ab', pattern: 'a' });
});

test("a class's search has only the table that its constructor builds", () => {
  const source = `class Finder {
  string p; vector<int> lps;
 public:
  Finder(string q) : p(q) { vector<int> lps = build(q); }
  int in(string s) {
    for (int i = 0, j = 0; i < (int)s.size(); i++) {
      while (j && s[i] != p[j]) j = lps[j - 1];
      if (s[i] == p[j] && ++j == (int)p.size()) return i + 1 - j;
    }
    return -1;
  }
};`;
  assertFault(lpsTable + source, { kind: 'out-of-bounds', function: 'in', variable: 'lps' });
  assertRight(lpsTable + changed(source, 'vector<int> lps = ', 'lps = '), { job: 'first' });
});

test('right code with another job is not called wrong', () => {
  const overlap = kmp({
    head: 'int KMP(string s, string p)',
    before: 'int k = 0;',
    found: again,
    after: 'return k;',
  });
  const report = assertUnjudged(changed(overlap, 'if (j == m)', 'k = j; if (j == m)'), {
    code: 'no-reading',
    line: 10,
  });
  assert.equal(report.functions[1].fault.kind, 'wrong-answer');
  assertUnjudged(
    'bool check(char *s, char *p) { int j = 0; for (int i = 0; s[i]; i++) if (s[i] == p[j]) j++; return !p[j]; }',
    { code: 'other-job' },
  );
});

test("a name that fixes the job, or the caller's word, makes a loose fit a fault", () => {
  const fromOne = (head) => kmp({ head, found: 'return i - j + 1;' });
  assertRight(fromOne('int look(string s, string p)'), { base: 1 });
  assertFault(fromOne('int strStr(string s, string p)'), {
    text: 'a',
    pattern: 'a',
    got: [1],
    expected: [0],
  });
  const count = kmp({ before: 'int c = 0;', found: 'c++; j = 0;', after: 'return c;' });
  assertFault(
    count,
    { text: 'aaa', pattern: 'aa', got: [1], expected: [2] },
    { reading: { job: 'count', overlap: true } },
  );
  assertFault(
    lpsTable,
    { pattern: 'ab' },
    { reading: { function: 'build', job: 'next', base: 0 } },
  );
});

test('a stated job is for the function that it can be about', () => {
  const verdicts = (source, reading) =>
    check(source, { reading }).functions.map(({ name, verdict }) => `${name} ${verdict}`);
  const others = 'int order(char *a, char *b) { while (*a && *a == *b) a++, b++; return *a - *b; }';
  const count =
    'int count(char *s, char *p) { int at = find(s, p); return at < 0 ? 0 : 1 + count(s + at + 1, p); }';
  assert.deepEqual(verdicts(bruteForce + others + count, { job: 'count' }), [
    'find no-fault',
    'count no-fault',
  ]);
  assert.deepEqual(verdicts(bruteForce + count, { job: 'count', overlap: false }), [
    'find no-fault',
    'count faulty',
  ]);
  assert.deepEqual(verdicts(bruteForce + count, { function: 'find', job: 'last' }), [
    'find faulty',
    'count no-fault',
  ]);
  assertUnjudged(
    bruteForce,
    { code: 'no-such-function', subject: 'fnid' },
    { reading: { function: 'fnid', job: 'first' } },
  );
});

test('a program is not run with a blank table for the get_next that it lacks', () => {
  const search = textbook
    .slice(textbook.indexOf('int Index_KMP'))
    .replace(', int next[]) {', ') { get_next(T);');
  const main =
    'int main() { SString S = {" abcd", 4}, T = {" bd", 2}; printf("%d", Index_KMP(S, T)); }';
  assertRight(
    `struct SString { char ch[99]; int length; };\nint next[99] = {0, 1};\n${search}${main}`,
  );
});

test("a function is right if its caller's guard makes it so", () => {
  const unguarded = changed(bruteForce, 'i + m <= n', 'i <= strlen(s) - m');
  assertFault(unguarded, { text: 'a', pattern: 'aa' });
  assertRight(
    `${unguarded}int guarded(char *s, char *p) { return strlen(p) > strlen(s) ? -1 : find(s, p); }`,
  );
});

test('a menu after the strings is not taken for a wrong start', () => {
  assertRight(`${kmp()}${bruteForce}int main() {
  string s, p; int choice;
  cin >> s >> p >> choice;
  if (choice == 1) cout << find(s.c_str(), p.c_str()) + 1;
  else if (choice == 2) cout << look(s, p) + 1;
}`);
});

test("a program's own string needs no header, and its size is not its length", () => {
  const report = assertRight(`typedef struct { char *ch; int length, strsize; } string;
int Index(string s, string t) {
  if (s.strsize <= s.length) return -2;
  int i = 0, j = 0;
  while (i < s.length && j < t.length) if (s.ch[i] == t.ch[j]) i++, j++; else i -= j - 1, j = 0;
  return j == t.length ? i - j : -1;
}`);
  assert.deepEqual(report.repairs, []);
});

test('strings may end with a mark, or begin with their length as a digit', () => {
  const marked = searchWhile("s[i] != '#'", "t[j] != '#'");
  assertRight(marked, { endMark: '#' });
  assertFault(changed(marked, 'i -= j - 1', 'i++'), { text: 'aab', pattern: 'ab' });
  assertRight(searchWhile("i <= s[0] - '0'", "j <= t[0] - '0'", 1), { digitLength: true });
});

test('the last character may be left out where it is the newline that fgets keeps', () => {
  const search = searchWhile('s[i + 1]', 't[j + 1]');
  const main = (read) => `int main() { char s[99], t[99]; ${read} printf("%d", Index(s, t)); }`;
  assertRight(search + main('fgets(s, 99, stdin); fgets(t, 99, stdin);'), { job: 'first' });
  assert.equal(check(search + main('gets(s); gets(t);')).verdict, 'faulty');
  assert.equal(check(search).verdict, 'faulty');
});

test('a function that relies on what main sets up is not called wrong', () => {
  const main = 'int main() { printf("%d", Index("abcabcd", "bcd")); }';
  assertUnjudged(searchWhile('i < 7', 'j < 3') + main, { code: 'fixed-strings' });
  const byHand = changed(
    textbook.slice(textbook.indexOf('int Index_KMP')),
    ', int next[]) {',
    ') { int next[] = {0, 0, 1, 1, 2, 2, 3, 1, 2};',
  );
  assertUnjudged(byHand, { code: 'fixed-strings' });
  const after = kmp({ head: 'int Index(string s, string p, int pos)', start: 'pos + 1' });
  assertUnjudged(`${after}int main() { cout << Index("abab", "ab", -1); }`, { code: 'no-reading' });
  assertUnjudged(
    `void get_next(char *t, int next[]) {
  for (int i = 2; t[i]; i++) {
    int k = next[i - 1];
    while (k != -1 && t[k] != t[i - 1]) k = next[k];
    next[i] = k + 1;
  }
}
int main() { int next[99] = {-1, 0}; get_next("abaabcac", next); }`,
    { code: 'no-reading' },
  );
});

test('a guard in a caller that is no search holds back only the faults that it rules out', () => {
  const unguarded = changed(bruteForce, 'i + m <= n', 'i <= strlen(s) - m');
  const caller = (test) => `void list(char *key) {
  char *words[] = {"a", "apple"};
  for (int k = 0; k < 2; k++) if (${test}) printf("%d", find(words[k], key));
}`;
  const guard = caller('strlen(words[k]) >= strlen(key)');
  assertUnjudged(unguarded + guard, { code: 'guarded' });
  assertFault(unguarded + caller('strlen(key) > 1'), { text: 'a', pattern: 'aa' });
  assertFault(changed(unguarded, 'return i;', 'return i + (m == 5);') + guard, {
    text: 'aaaaa',
    pattern: 'aaaaa',
  });
  const needsTwo = changed(lpsTable, 'for (', 'lps[1] = 0; for (');
  assertFault(needsTwo, { pattern: 'a' });
  assertUnjudged(`${needsTwo}bool odd(string s) { return s.size() < 2 || build(s)[1] % 2; }`, {
    code: 'guarded',
  });
});

test('a search for rotations may leave out the end of s + s', () => {
  const search = changed(kmp({ head: 'int KMP(string s, string p)' }), 'i < n;', 'i < n - 1;');
  assertFault(search, { text: 'a', pattern: 'a' });
  assertUnjudged(`${search}int turn(string s) { return KMP(s + s, "ab"); }`, { code: 'other-job' });
});

test('a string may be passed as a reference to a pointer', () => {
  assertRight(textbook.replaceAll('SString ', 'SString *&').replace(/([ST])\./g, '$1->'), {
    job: 'first',
  });
});

test('= in place of == is pointed out, also beside a search that is right', () => {
  const slip = changed(searchWhile('s[i]', 't[j]'), 's[i] == t[j]', 's[i] = t[j]');
  assertUnjudged(changed(slip, 'Index', 'match') + kmp(), { code: 'assigning-test', line: 3 });
});

test('lengths are counted as the program counts them', () => {
  const source = `int Index(char *s, int n, char *p, int m) {
  int i = 1, j = 1;
  while (i < n && j < m) if (s[i] == p[j]) i++, j++; else i = i - j + 2, j = 1;
  return j == m ? i - m + 1 : 0;
}`;
  assertRight(`${source}\nint main() { printf("%d", Index(" abcab", 6, " ca", 3)); }`, {
    layout: 'from-1',
  });
});

test('a search is judged with the table that the program builds, or with ours', () => {
  assertRight(textbook);
  assertRight(textbook.slice(textbook.indexOf('int Index_KMP')));
  assertUnjudged(
    changed(
      changed(textbook, 'next[i] = j;', 'next[i] = j - 1;').replace('next[1] = 0', 'next[1] = -1'),
      'else j = next[j];',
      'else j = next[j] + 1;',
    ),
    { code: 'table-mismatch' },
  );
});

test('a nextval that is worked out from the wrong table is not passed', () => {
  const source = `${lpsTable}void get_nextval(string p, vector<int> next, vector<int> &nextval) {
  nextval.assign(p.size(), 0);
  for (int i = 1; i < (int)p.size(); i++) nextval[i] = p[i] == p[next[i]] ? nextval[next[i]] : next[i];
}`;
  assertUnjudged(source, { code: 'table-mismatch', line: 10 });
});

test('a program that prints a table after its matches has both checked', () => {
  const program = (entry) =>
    `${kmp({ head: 'void all(string s, string p)', found: `cout << i - j + 1 << endl; ${again}`, after: '' })}
int main() { string s, p; cin >> s >> p; all(s, p); for (int x : build(p)) cout << ${entry} << ' '; }`;
  assertRight(program('x'), { job: 'all' });
  assertFault(program('min(x, 3)'), { function: 'main', pattern: 'aaaaa', got: [0, 1, 2, 3, 3] });
});

test('right but slow is told apart, with its cause', () => {
  const slowness = (source) => assertRight(source).functions.at(-1).slow;
  assert.equal(check(kmp()).slow, false);
  assert.equal(check(bruteForce).slow, true);
  assertHas(slowness(changed(kmp(), 'j = lps[j - 1];', 'i -= j - 1, j = 0;')), {
    cause: 'goes-back',
    line: 14,
  });
  assertHas(slowness(changed(kmp(), 'i < n;', 'i < (int)strlen(s.c_str());')), {
    cause: 'strlen',
    line: 13,
  });
  assertHas(
    slowness(`char at(string s, int i) { return s[i]; }\n${changed(kmp(), '(s[i]', '(at(s, i)')}`),
    { cause: 'copy', line: 15 },
  );
});

test('each repair is reported', () => {
  const source = `算法 4.7 求 next
Status get_next(SString T，int &next[]) {
  i = 1; j = 0; next[1] = 0
  while (i < T[0])
    if (j == 0 || T[i] == T[j]) next[++i] = ++j;
\u00a0   else j = next[j];
  return OK;
}`;
  assert.deepEqual(
    assertRight(source).repairs.map(({ code, line, text }) => [line, code, text]),
    [
      [1, 'prose', undefined],
      [2, 'punctuation', '，'],
      [2, 'declaration', 'typedef int Status;'],
      [2, 'declaration', 'typedef unsigned char SString[4096];'],
      [2, 'ampersand', 'next'],
      [3, 'semicolon', ';'],
      [3, 'declaration', 'int i;'],
      [3, 'declaration', 'int j;'],
      [6, 'spaces', undefined],
      [7, 'declaration', '#define OK 1'],
    ],
  );
  assert.deepEqual(
    check(lpsTable).repairs.map(({ text }) => text),
    ['<string>', '<vector>', 'using namespace std;'],
  );
  const clashing = `#include <iostream>\nusing namespace std;\nint next[9];\n${bruteForce}`;
  assertHas(check(clashing).repairs.at(-1), { code: 'clash', line: 2, text: 'next' });
  const numbered = bruteForce.replace(
    /^(?=.)/gm,
    (_, at) => `${bruteForce.slice(0, at).split('\n').length} `,
  );
  assert.ok(assertRight(numbered).repairs.some(({ code }) => code === 'line-numbers'));
  const alone = changed(
    textbook.slice(textbook.indexOf('int Index_KMP')),
    ', int next[]) {',
    ') { int next[99]; get_next(T, next);',
  );
  assertHas(assertRight(alone).repairs.at(-1), { code: 'table', text: 'get_next' });
});

test('a template is tried on strings', () => {
  const typesIn = (head, parameter) =>
    assertRight(`template <${head}>\n${changed(lpsTable, 'string p', parameter)}`)
      .repairs.filter(({ code }) => code === 'template')
      .map(({ text }) => text);
  assert.deepEqual(typesIn('class T', 'const T &p'), ['T = std::string']);
  assert.deepEqual(typesIn('typename T, class U = unsigned long', 'vector<T> p'), [
    'T = char',
    'U = unsigned long',
  ]);
});

test('a mistake outside the functions hides no fault, unless a brace is missing', () => {
  const faulty = changed(lpsTable, 'while (k', 'if (k');
  assertFault(`typedef struct { int n; }\n${faulty}`, { pattern: 'aaab' });
  assertUnjudged(`typedef struct { int n; }\n${lpsTable}`, { code: 'expected', line: 2 });
  assertUnjudged(
    changed(changed(faulty, 'i++) {', 'i++)'), 'vector<int> build', 'int x; vector<int> build'),
    { line: 8 },
  );
});

test('a table that crashes is not excused by the search that uses it', () => {
  const source = changed(
    textbook,
    'j == 0 || T.ch[i] == T.ch[j]',
    'T.ch[i] == T.ch[j - 1] || j == 0',
  );
  assertFault(source, { kind: 'out-of-bounds', function: 'get_next', pattern: 'aa', index: -1 });
});

test('no brace, name or first value is guessed', () => {
  assertUnjudged(lpsTable.replace(/}\n$/, ''), { code: 'unclosed', line: 1, column: 29 });
  assertUnjudged(changed(lpsTable, 'lps[i] = k', 'lsp[i] = k'), {
    code: 'undeclared',
    line: 6,
    column: 5,
    subject: 'lsp',
  });
  assertUnjudged(changed(lpsTable, ', k = 0', ''), { code: 'unknown-value', subject: 'k' });
});

test('what is not read is named, and costs only the functions that need it', () => {
  assertUnjudged(`template <int size>\n${lpsTable}`, {
    code: 'unsupported',
    line: 1,
    subject: 'template',
  });
  assertUnjudged(changed(lpsTable, 'k > 0 &&', 'k > 0 && ) &&'), {
    code: 'unexpected',
    line: 4,
    column: 21,
    subject: ')',
  });
  assertUnjudged('int add(int a, int b) { return a + b; }', { code: 'nothing-found' });
  assertRight(
    `template <class T> T read() { return 0; }\nint one() { return read<int>(); }\n${lpsTable}`,
  );
  assertRight(`map<int, int> seen;\n${lpsTable}int main() { ifstream in("a.txt"); }`);
});

test('where compilers differ, or a run has not repeated itself, there is no verdict', () => {
  assertUnjudged(
    changed(lpsTable, 'lps[i] = k;', 'lps[i++] = k + i - i; i--; if (i == 5) lps[i] = 9;'),
    { code: 'order-of-evaluation', line: 6 },
  );
  assertUnjudged(changed(lpsTable, 'k = lps[k - 1];', 'lps[0]++;'), {
    code: 'unfinished',
    line: 4,
  });
});

test('a search is tried where its table goes wrong, however long that pattern is', () => {
  const late = changed(
    kmp(),
    'while (k > 0 && p[i] != p[k]) k = lps[k - 1];',
    'if (k > 0 && p[i] != p[k]) k = lps[k - 1]; while (k > 0 && p[i] != p[k]) k--;',
  );
  const verdicts = check(late).functions.map(({ name, verdict }) => [name, verdict]);
  assert.deepEqual(verdicts, [
    ['build', 'faulty'],
    ['look', 'faulty'],
  ]);
});

test('a faulty search is shown with the table that its program builds', () => {
  const source = `void get_next(string p, int next[]) {
  next[1] = 0;
  for (int i = 1, j = 0; i < p.size();)
    if (j == 0 || p[i - 1] == p[j - 1]) next[++i] = ++j; else j = next[j];
}
int Index(string s, string p, int next[]) {
  int i = 0, j = 1;
  while (i < s.size() && j <= p.size()) if (j == 0 || s[i] == p[j]) i++, j++; else j = next[j];
  return j > p.size() ? i - p.size() : -1;
}`;
  const { fault, reading } = check(source).functions[1];
  assert.deepEqual([reading.builder, fault.signSlip], ['get_next', undefined]);
});

test('a function on two strings is named though nothing shows its job, and can be held to one', () => {
  const source = changed(
    changed(bruteForce, 'find', 'task3'),
    'return i;',
    'return i; else break;',
  );
  assert.deepEqual(
    check(source).functions.map(({ name }) => name),
    ['task3'],
  );
  assert.equal(check(source, { reading: { function: 'task3', job: 'first' } }).verdict, 'faulty');
});

test('alloca gives an array whose end is checked', () => {
  const source = changed(
    bruteForce,
    'int j = 0;',
    'int j = 0, *at = (int *)alloca(m * sizeof(int)); at[m] = i;',
  );
  assert.equal(check(source).fault.kind, 'out-of-bounds');
});

test('elements that were asked for as bytes are told from too few elements', () => {
  const faultWith = (size) =>
    check(changed(bruteForce, 'int j = 0;', `int j = 0, *at = (int *)malloc(${size}); at[m] = i;`))
      .fault;
  assert.deepEqual(
    [faultWith('m + 1').uneven, faultWith('m * sizeof(int)').uneven],
    [true, undefined],
  );
});

test('a statement that a lost brace leaves outside is named, and not dropped as prose', () => {
  const { obstacle, repairs } = check(
    changed(textbook, 'j <= T.length) {', 'j <= T.length)').replace(
      'length) return',
      'length)\n return',
    ),
  );
  assert.deepEqual(obstacle, { code: 'outside-function', line: 15 });
  assert.ok(repairs.every(({ code }) => code !== 'prose'));
});

test('a recording has the lines, variables, comparisons and writes, and where it parts', () => {
  const source = changed(lpsTable, 'while (k', 'if (k');
  const { steps, parting, got, comparisons, cut } = record(source, check(source).fault);
  assert.deepEqual([got, comparisons, cut], [[0, 1, 2, 1], 5, false]);
  assert.deepEqual(
    steps.slice(0, 6).map(({ line }) => line),
    [2, 3, 3, 4, 5, 5],
  );
  assert.deepEqual(steps[parting], {
    line: 6,
    function: 'build',
    variables: [
      { name: 'i', value: 3 },
      { name: 'k', value: 1 },
    ],
    comparisons: [],
    writes: [{ table: 'lps', index: 3, value: 1 }],
    reads: [],
    tables: [{ name: 'lps', values: [0, 1, 2, 1] }],
  });
  assert.deepEqual(steps[parting - 1].comparisons, [
    { left: { of: 'pattern', index: 3 }, right: { of: 'pattern', index: 1 }, equal: false },
  ]);
});

test("a search's recording parts at the first comparison that no right search makes", () => {
  const source = changed(
    textbook,
    '{ ++i; ++j; }\n    else j = next[j];',
    '{ ++i; ++j; }\n    else j = next[j], ++i;',
  );
  const { steps, parting, fault } = record(source, {
    function: 'Index_KMP',
    text: 'aab',
    pattern: 'ab',
  });
  assertHas(fault, { got: [0], expected: [2] });
  assertHas(steps[parting].comparisons[0], {
    left: { of: 'text', index: 2 },
    right: { of: 'pattern', index: 0 },
  });
  assertHas(record(textbook, { function: 'Index_KMP', text: 'aaabaaaab', pattern: 'aaaab' }), {
    comparisons: 12,
    got: [5],
    fault: undefined,
  });
});

test('wrong arguments are refused by name', () => {
  const refuses = (call, message) => assert.throws(call, { name: 'ChuanError', message });
  refuses(() => check(), /source must be a string/);
  refuses(() => check('', { language: 'rust' }), /language must be "c" or "cpp"/);
  refuses(() => check('', { reading: { job: 'sort' } }), /reading.job must be/);
  refuses(() => record(lpsTable, { function: 'build', pattern: '串' }), /pattern must be ASCII/);
  assertHas(record(lpsTable, { function: 'other', pattern: 'a' }).obstacle, {
    code: 'no-reading',
    subject: 'other',
  });
});

test('the limits hold in WebAssembly, whose stack is small', () => {
  const inside = (code) => changed(lpsTable, 'return lps;', `${code} return lps;`);
  assertUnjudged(`${lpsTable}//${'串'.repeat(90_000)}`, { code: 'source-too-long' });
  for (const [open, close] of [
    '()',
    '{}',
    ['-', ''],
    ['1+', ''],
    ['f(', ')'],
    ['if(1)', ''],
    ['1?1:', ''],
  ]) {
    assertUnjudged(inside(`${open.repeat(20_000)}1${close.repeat(20_000)};`), { code: 'too-deep' });
  }
  assertRight(inside(`int deep = ${'(1+'.repeat(90)}1${')'.repeat(90)};`));
  assertRight(`int big[250000000];\n${inside('big[249999999] = 1; memset(big, 0, sizeof big);')}`);
});

test('chuan.js and embed.js carry none of the checker, the editor or their words', () => {
  const names = ['code.js', 'chuan.js', 'index.html', 'embed.js', 'embed-code.js'];
  const holding = (part) => names.filter((it) => readFileSync(`dist/${it}`, 'utf8').includes(part));
  const binary = readFileSync('.build/core/code-binary.js', 'utf8').slice(1000, 1100);
  assert.deepEqual(holding(binary), ['code.js', 'index.html', 'embed-code.js']);
  for (const part of ['cm-content', 'Here it differs from a right run', 'GetNextval'])
    assert.deepEqual(holding(part), ['index.html', 'embed-code.js']);
});
