// Sources for the code checker's tests.

export const lpsTable = `vector<int> build(string p) {
  vector<int> lps(p.size());
  for (int i = 1, k = 0; i < (int)p.size(); i++) {
    while (k > 0 && p[i] != p[k]) k = lps[k - 1];
    if (p[i] == p[k]) k++;
    lps[i] = k;
  }
  return lps;
}
`;

/** A KMP search with these parts. By default it returns the first match, from 0. */
export function kmp({
  head = 'int look(string s, string p)',
  before = '',
  found = 'return i - j;',
  after = 'return -1;',
  start = '0',
} = {}) {
  return `${lpsTable}${head} {
  vector<int> lps = build(p);
  int n = s.size(), m = p.size(); ${before}
  for (int i = ${start}, j = 0; i < n;) {
    if (s[i] == p[j]) i++, j++;
    else if (j > 0) j = lps[j - 1];
    else i++;
    if (j == m) { ${found} }
  }
  ${after}
}
`;
}

export const textbook = `void get_next(SString T, int next[]) {
  int i = 1, j = 0;
  next[1] = 0;
  while (i < T.length) {
    if (j == 0 || T.ch[i] == T.ch[j]) { ++i; ++j; next[i] = j; }
    else j = next[j];
  }
}
int Index_KMP(SString S, SString T, int next[]) {
  int i = 1, j = 1;
  while (i <= S.length && j <= T.length) {
    if (j == 0 || S.ch[i] == T.ch[j]) { ++i; ++j; }
    else j = next[j];
  }
  if (j > T.length) return i - T.length;
  return 0;
}
`;

export const bruteForce = `int find(const char *s, const char *p) {
  int n = strlen(s), m = strlen(p);
  for (int i = 0; i + m <= n; i++) {
    int j = 0;
    while (j < m && s[i + j] == p[j]) j++;
    if (j == m) return i;
  }
  return -1;
}
`;

/** Brute force from `first`, which goes on while the two tests hold. */
export const searchWhile = (inText, inPattern, first = 0) => `int Index(char *s, char *t) {
  int i = ${first}, j = ${first};
  while (${inText} && ${inPattern}) if (s[i] == t[j]) i++, j++; else i -= j - ${first + 1}, j = ${first};
  return ${inPattern} ? ${first - 1} : i - j + ${first};
}
`;

/** `source` with one part replaced, which must be there. */
export function changed(source, part, by) {
  if (source.split(part).length < 2) throw new Error(`The sample has no "${part}".`);
  return source.replace(part, typeof part === 'string' ? () => by : by);
}

export const javaSolution = `class Solution {
    public int strStr(String haystack, String needle) {
        int n = haystack.length(), m = needle.length();
        int[] lps = new int[m];
        for (int i = 1, k = 0; i < m; i++) {
            while (k > 0 && needle.charAt(i) != needle.charAt(k)) k = lps[k - 1];
            if (needle.charAt(i) == needle.charAt(k)) k++;
            lps[i] = k;
        }
        for (int i = 0, j = 0; i < n; i++) {
            while (j > 0 && haystack.charAt(i) != needle.charAt(j)) j = lps[j - 1];
            if (haystack.charAt(i) == needle.charAt(j)) j++;
            if (j == m) return i - m + 1;
        }
        return -1;
    }
}
`;

export const pythonTable = `def build(p):
    lps = [0] * len(p)
    k = 0
    for i in range(1, len(p)):
        while k > 0 and p[i] != p[k]:
            k = lps[k - 1]
        if p[i] == p[k]:
            k += 1
        lps[i] = k
    return lps
`;

/** `matches` lists where each starts, from 0. */
export const pythonSearch = `${pythonTable}
def matches(s, p):
    lps, j, found = build(p), 0, []
    for i, c in enumerate(s):
        while j and c != p[j]:
            j = lps[j - 1]
        if c == p[j]:
            j += 1
        if j == len(p):
            found.append(i - j + 1)
            j = lps[j - 1]
    return found
`;

/** For HDU 2087. */
export const clothCutting = `#include <stdio.h>
#include <string.h>
char s[1010], p[1010];
int f[1010];
int main() {
  while (scanf("%s", s) == 1 && strcmp(s, "#") != 0) {
    scanf("%s", p);
    int n = strlen(s), m = strlen(p), count = 0;
    f[0] = -1;
    for (int i = 0, k = -1; i < m;)
      if (k == -1 || p[i] == p[k]) f[++i] = ++k; else k = f[k];
    for (int i = 0, j = 0; i < n;) {
      if (j == -1 || s[i] == p[j]) i++, j++; else j = f[j];
      if (j == m) count++, j = 0;
    }
    printf("%d\\n", count);
  }
}
`;

/** For LeetCode 459. */
export const isRepeated = `${pythonTable}
def repeatedSubstringPattern(s):
    border = build(s)[-1]
    return border > 0 and len(s) % (len(s) - border) == 0
`;
