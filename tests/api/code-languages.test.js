// The checker on Java and Python. tests/code holds the evaluator to the real java and python3.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { check, execute, record } from '../code/evaluator.js';
import { assertFault, assertHas, assertRight, assertUnjudged } from './code-assertions.js';
import {
  bruteForce,
  changed,
  javaSolution,
  lpsTable,
  pythonSearch,
  pythonTable,
  textbook,
} from './code-samples.js';

const indented = (source, by = '    ') => source.replace(/^(?=.)/gm, by);
const javaMethod = javaSolution.replace(/^class.*\n|\}\n$/g, '');
const pythonMethod = `def strStr(self, haystack: str, needle: str) -> int:
    for i in range(len(haystack) - len(needle) + 1):
        for j in range(len(needle)):
            if haystack[i + j] != needle[j]:
                break
        else:
            return i
    return -1
`;

test('the language is told from the source', () => {
  const cases = [
    ['c', bruteForce],
    ['c', `/* def kmp(s, p): */\n${textbook}`],
    ['cpp', lpsTable],
    ['java', javaSolution],
    ['java', 'int[] build(char[] p) { return new int[p.length]; }'],
    ['java', 'class S { public boolean f(String s) { return true; } }'],
    ['python', 'def f(s): return s'],
    ['python', pythonTable],
    ['python', `# public static int x; don't\n${pythonTable}`],
    ['python', 's = input()\nt = input()\nprint(s.find(t))'],
  ];
  for (const [language, source] of cases) assert.equal(check(source).language, language, source);
  assertUnjudged(pythonTable, { code: 'other-language', subject: 'Python' }, { language: 'cpp' });
});

test('other languages are named and not judged', () => {
  const sources = {
    JavaScript: [
      'function kmp(s, p) { return s.charAt(0); }',
      'var strStr = function(s, p) { return -1; };',
      'const kmp = (s, p) => {\n  return s.charAt(0);\n};',
      'export function kmp(s: string, p: string): number { return 0; }',
    ],
    Go: ['package main\n\nfunc kmp(s string, p string) int { return 0 }'],
    Rust: ['impl Solution {\n  pub fn str_str(s: String, p: String) -> i32 { 0 }\n}'],
    'C#': [
      'public class Solution {\n  public int StrStr(string s, string p) { return s.Length; }\n}',
    ],
    Kotlin: ['fun kmp(s: String, p: String): Int { return 0 }'],
    Ruby: ['def str_str(s, p)\n  s.index(p) || -1\nend'],
  };
  for (const [subject, all] of Object.entries(sources))
    for (const source of all) assertUnjudged(source, { code: 'other-language', subject });
});

test('a method is read with its class or without it, however it is indented', () => {
  const first = { job: 'first', base: 0, none: -1 };
  const helper = changed(pythonTable, 'build(p)', 'build(self, p)');
  for (const source of [
    javaSolution,
    javaMethod,
    `class Solution:\n${indented(pythonMethod)}`,
    pythonMethod,
    indented(pythonMethod),
    indented(pythonMethod).replaceAll('    ', '\t'),
    // A selection that starts at `def` loses the first line's indentation.
    indented(helper + pythonMethod).trimStart(),
    `\`\`\`python\n${pythonMethod}\`\`\``,
  ])
    assertRight(source, first);
});

test('a wrong answer gets the smallest input and its slip, as in C', () => {
  const slip = { code: 'table-falls-once', line: 6 };
  assertFault(changed(pythonTable, 'while k', 'if k'), {
    pattern: 'aaab',
    got: [0, 1, 2, 1],
    slip,
  });
  assertFault(changed(javaSolution, 'while (j', 'if (j'), {
    text: 'aabaa',
    pattern: 'aaa',
    slip: { code: 'falls-once', line: 11 },
  });
});

test('an exception is reported by its name, with its line', () => {
  const cases = [
    [javaSolution, 'i < n', 'i <= n', 'out-of-bounds', 'StringIndexOutOfBoundsException', 12],
    [javaSolution, 'int[m]', 'int[m - 1]', 'out-of-bounds', 'ArrayIndexOutOfBoundsException', 8],
    [javaSolution, 'new int[m]', 'null', 'crash', 'NullPointerException', 8],
    [javaSolution, 'int[m]', 'int[m - 2]', 'crash', 'NegativeArraySizeException', 4],
    [pythonTable, 'len(p)):', 'len(p) + 1):', 'out-of-bounds', 'IndexError', 7],
    [pythonTable, '    k = 0\n', '\n', 'uninitialised', 'UnboundLocalError', 5],
    [pythonMethod, 'len(needle)):', 'len(needle) / 1):', 'crash', 'TypeError', 3],
  ];
  for (const [source, from, to, kind, exception, line] of cases)
    assertFault(changed(source, from, to), { kind, exception, line });
});

test('each language keeps its own rules', () => {
  const java = (body) =>
    execute(`class A { public static void main(String[] a) { ${body} } }`, 'java', '').output;
  assert.equal(java('int x = Integer.MAX_VALUE; x++; System.out.print(x);'), '-2147483648');
  assert.equal(java('System.out.print((new int[3])[2] + " " + -7 / 2 + " " + -7 % 2);'), '0 -3 -1');
  const python =
    'print("abc"[-1], [1, 2, 3][::-2], -7 // 2, -7 % 2)\nfor i in []: break\nelse: print("else")';
  assert.equal(execute(python, 'python', '').output, 'c [3, 1] -4 1\nelse\n');
  // Two strings are one object only by chance.
  const byIdentity = `int strStr(String s, String p) {
    for (int i = 0; i + p.length() <= s.length(); i++) if (s.substring(i, i + p.length()) == p) return i;
    return -1;
  }`;
  assertFault(`public ${byIdentity}`, { text: 'a', pattern: 'a', got: [-1] });
});

test('Python looks a method up before it works out the arguments', () => {
  const withFind = 'class A:\n    def find(self, x): return x\n    def go(self, x): return x\n';
  for (const [source, exception] of [
    ['x = 1\nx.append(1 // 0)', 'AttributeError'],
    ['x = [1]\nx.find(x[1])', 'AttributeError'],
    ['x = "a"\nx.pop(1, 2, x[1])', 'AttributeError'],
    ['x = [1]\nx.append(x[1])', 'IndexError'],
    ['x = {}\nx.pop()', 'TypeError'],
    [`${withFind}x = 1\nx.find(1 // 0)`, 'AttributeError'],
    [`${withFind}x = "a"\nx.go(1 // 0)`, 'AttributeError'],
    [`${withFind}x = A()\nx.go(1 // 0)`, 'ZeroDivisionError'],
    [`${withFind}x = A()\nx.append(1)`, 'AttributeError'],
  ])
    assert.equal(execute(source, 'python', '').exception, exception, source);
});

test('None may be a default, and may be yielded', () => {
  const source = `def f():
    yield
print(max([], default=None), min([], default=0), max([1], default=2), list(f()))`;
  assert.equal(execute(source, 'python', '').output, 'None 0 1 [None]\n');
});

test('an iterator that two places share is not judged, since ours gives its items at once', () => {
  const counting = (loop) =>
    `import sys\nit = iter(sys.stdin.read().split())\n${loop}\n    print(s.count(p))`;
  for (const loop of ['for s, p in zip(it, it):', 'for s in it:\n    p = next(it)'])
    assertUnjudged(
      counting(loop),
      { code: 'unsupported', subject: 'a second use of an iterator' },
      { reading: { problem: 'hdu-2087' } },
    );
  assertRight(counting("while (s := next(it)) != '#':\n    p = next(it)"), { problem: 'hdu-2087' });
});

test('a search that the library does is right, and is told that it is not KMP', () => {
  for (const source of [
    'public int strStr(String s, String p) { return s.indexOf(p); }',
    'def strStr(s, p):\n    return s.find(p)',
    'def has(s, p):\n    return p in s',
    'def at(s, p):\n    try:\n        return s.index(p)\n    except ValueError:\n        return -1',
    'int strStr(string s, string p) { return s.find(p); }',
  ]) {
    const [{ remarks }] = assertRight(source).functions;
    assert.deepEqual(
      remarks.map(({ code }) => code),
      ['library-search'],
      source,
    );
  }
  const [{ remarks }] = assertRight(pythonMethod).functions;
  assert.deepEqual(remarks, []);
});

test('what a Python function takes and gives is found without annotations', () => {
  const returning = (found, none) =>
    changed(pythonMethod, /def.*/, 'def find(haystack, needle):')
      .replace('return i', found)
      .replace('return -1', none);
  for (const none of ['return None', 'return False', 'return "not found"', 'pass'])
    assertRight(returning('return i', none), { job: 'first', base: 0 });
  assertRight(returning('return i, j', 'return -1, 0'), { job: 'first', base: 0 });
  assertRight(returning('return True', 'return False'), { job: 'contains' });
  assertRight(returning('yield i', 'return'), { job: 'all', overlap: true });
  assertRight(changed(pythonTable, '[0] * len(p)', '{0: 0}'), { job: 'lps' });
  assertRight(changed(pythonTable, /\(p\):\n.*/, '(p, lps):').replace('    return lps\n', ''), {
    job: 'lps',
    answer: 'lps',
  });
  assertRight(
    changed(
      pythonSearch,
      /(matches\(s, p)\):\n.*/,
      '$1, lps=None):\n    lps, j, found = lps or build(p), 0, []',
    ),
    { job: 'all' },
  );
  assertRight(`${pythonSearch}assert matches([1, 2, 1], [1]) == [0, 2]`, { job: 'all' });
});

test('strStr must return -1, and not None', () => {
  assertFault(changed(pythonMethod, '    return -1\n', ''), {
    kind: 'no-return',
    text: 'b',
    pattern: 'a',
  });
});

test('a table that is not returned is said to be so', () => {
  assertFault(
    changed(pythonTable, '    return lps', '        return lps').replace('build', 'get_next'),
    {
      kind: 'no-return',
      pattern: 'a',
    },
  );
});

test('an import that is missing is supplied, and that is said', () => {
  const java = (imports, body) =>
    `${imports}\n${changed(javaSolution, 'int[] lps', `${body} int[] lps`)}`;
  const list = 'List<Integer> a = new ArrayList<>();';
  for (const [source, supplied] of [
    [java('', list), ['import java.util.*;']],
    [java('import java.util.List;', list), ['import java.util.*;']],
    [java('import java.util.List; import java.util.ArrayList;', list), []],
    [java('import java.util.*;', `${list} BufferedReader in;`), ['import java.io.*;']],
    [java('', 'java.util.List<Integer> a;'), []],
    [java('class Stack {}', 'Stack a;'), []],
    [`${pythonTable}print(build(sys.stdin.read().strip()))`, ['import sys']],
    [`import math, sys\n${pythonTable}print(build(sys.stdin.read().strip()))`, []],
    [`from sys import stdin\n${pythonTable}print(build(stdin.read().strip()))`, []],
  ])
    assert.deepEqual(
      assertRight(source).repairs.map(({ text }) => text),
      supplied,
      source,
    );
});

test('a table in an inner function, or in an object, is followed', () => {
  const inner = changed(
    pythonSearch,
    /^(.*?)def matches\(s, p\):\n/s,
    (_, table) => `def matches(s, p):\n${indented(table.replace('(p):', '():'))}`,
  ).replace('build(p)', 'build()');
  assertRight(inner, { job: 'all' });
  assertFault(changed(inner, 'while k', 'if k'), { function: 'matches', kind: 'wrong-answer' });
  const object = `${pythonSearch}
class Matcher:
    def __init__(self, p):
        self.p = p
    def count(self, s):
        return len(matches(s, self.p))
`;
  assertRight(object, { job: 'count', overlap: true });
});

test('a size that is written out is a capacity, and no fault', () => {
  for (const source of [
    changed(javaSolution, 'int[m]', 'int[8]'),
    changed(pythonTable, '[0] * len(p)', '[0] * 8'),
    `N = 8\n${changed(pythonTable, '[0] * len(p)', '[0 for _ in range(N)]')}`,
  ])
    assert.equal(assertRight(source).functions[0].remarks[0].code, 'capacity', source);
  assertRight(changed(pythonTable, '[0] * len(p)', '[0 for _ in range(1000010)]'));
});

test('an exception that the code raises itself is never its fault', () => {
  assertUnjudged(changed(pythonMethod, 'return -1', 'raise ValueError("no")'), {
    code: 'raises',
    subject: 'ValueError',
    line: 8,
  });
  const guarded = changed(
    javaSolution,
    'int[] lps',
    'if (m > n) throw new IllegalArgumentException(); int[] lps',
  );
  assert.equal(assertRight(guarded).functions[0].remarks[0].code, 'assertion');
});

test('what the language would refuse is named, with its line', () => {
  const cases = [
    [javaSolution, '        return -1;\n', '', { code: 'missing-return', line: 15 }],
    [
      javaSolution,
      'needle.charAt(j)',
      'needle[j]',
      { code: 'no-array', subject: 'String', line: 11 },
    ],
    [javaSolution, 'needle.length()', 'needle.length', { code: 'wrong-length', line: 3 }],
    [javaSolution, 'needle.length()', 'needle.size()', { code: 'wrong-length', line: 3 }],
    [javaSolution, 'i < m', 'i < lps.length()', { code: 'wrong-length', line: 5 }],
    [javaSolution, /public (int.*\{)/, 'int calls; static $1 calls++;', { code: 'not-static' }],
    [javaSolution, 'k > 0 &&', 'k &&', { code: 'mismatch', line: 6 }],
    [javaSolution, 'k++;', 'k++', { code: 'missing-semicolon', line: 7 }],
    [javaSolution, 'i = 1, k = 0', 'i = 1, m = 0', { code: 'redeclared', line: 5 }],
    [pythonTable, '        lps[i]', '         lps[i]', { code: 'indentation', line: 9 }],
    [
      pythonTable,
      'p[k]:\n            k +=',
      'p[k]\n            k +=',
      { code: 'expected', subject: ':', line: 7 },
    ],
    [pythonTable, 'len(p)):', 'len(p):', { code: 'unclosed', line: 4 }],
    [pythonTable, 'k += 1', 'k++', { code: 'expected', line: 8 }],
    [pythonTable, 'k += 1', 'k: int += 1', { code: 'unexpected', subject: '+=', line: 8 }],
    [pythonTable, 'lps[k - 1]', 'lsp[k - 1]', { code: 'unknown-value', subject: 'lsp', line: 6 }],
  ];
  for (const [source, from, to, obstacle] of cases)
    assertUnjudged(changed(source, from, to), obstacle);
});

test('what is not read costs only the runs that come to it', () => {
  assertRight(
    `import random, re\nrng = random.Random(1)\n${pythonTable}with open("a") as f:\n    print(build(f.read()))`,
  );
  assertRight(
    changed(
      javaSolution,
      'public',
      'static Random r = new Random(); void f() { Runnable g = () -> {}; } public',
    ),
  );
  assertUnjudged('import re\ndef kmp(s, p):\n    return re.search(p, s).start()', {
    code: 'undefined-function',
    subject: 're.search',
  });
});

test('Python 2 is read, and that is said', () => {
  const old = `${pythonTable.replace('range', 'xrange')}for x in build(raw_input()):\n    print x,\nprint 7 / 2`;
  assert.equal(execute(old, 'python', 'aab\n').output, '0 1 0 3\n');
  assert.deepEqual(assertRight(old).repairs, [{ code: 'python-2', line: 4 }]);
});

test('numbers that are built into one string are still told apart', () => {
  const program = (table) => `${pythonSearch}s, p = input(), input()
print("found: " + ", ".join(str(i) for i in matches(s, p)) + " table: " + str(${table}))`;
  assertRight(program('build(p)'), { job: 'all', base: 0, answer: 'printed' });
  assertFault(program('[min(x, 2) for x in build(p)]'), { function: '<module>', pattern: 'aaaa' });
});

test('a run is recorded, with its variables, comparisons and table', () => {
  const growing = changed(pythonTable, '[0] * len(p)', '[0]').replace(
    'lps[i] = k',
    'lps.append(k)',
  );
  const { steps, comparisons } = record(growing, { function: 'build', pattern: 'aab' });
  assert.equal(comparisons, 3);
  assertHas(
    steps.findLast(({ writes }) => writes.length > 0),
    {
      line: 9,
      variables: [
        { name: 'k', value: 0 },
        { name: 'i', value: 2 },
      ],
      writes: [{ table: 'lps', index: 2, value: 0 }],
    },
  );
  const run = record(javaSolution, { function: 'strStr', text: 'aab', pattern: 'ab' });
  assertHas(run, { got: [1], textName: 'haystack', patternName: 'needle' });
  assert.equal(run.searchComparisons - run.repeats, 4);
});

test('brute force is slow in both, and KMP is not', () => {
  const joining = `${pythonSearch}out = ""\nfor i in matches(input(), input()):\n    out += str(i) + " "\nprint(out)`;
  assert.deepEqual(
    [pythonMethod, pythonSearch, joining, javaSolution].map((it) => assertRight(it).slow),
    [true, false, false, false],
  );
});

test('a list with its length first is read, and a guess at a type is never held against the code', () => {
  const fromBook = `def Index(S, T):
    i = j = 1
    while i <= S[0] and j <= T[0]:
        i, j = (i + 1, j + 1) if S[i] == T[j] else (i - j + 2, 1)
    return i - T[0] if j > T[0] else 0
`;
  assertRight(fromBook, { job: 'first', layout: 'length-first', base: 1 });
  const ofNumbers = changed(pythonTable, 'build', 'get_next').replaceAll(
    /p\[i\] (.=) p\[k\]/g,
    'p[i] $1 p[k] and (p[i] > p[k] or p[k] > -1 or True)',
  );
  assert.notEqual(check(ofNumbers).verdict, 'faulty');
});

test('a script is tried on other strings than those written into it, and that is said', () => {
  const script = `p = "abab"\n${pythonTable.replace(/^def.*\n|^ {4}/gm, '').replace('return lps', 'print(lps)')}`;
  const { repairs } = assertRight(script, { job: 'lps', answer: 'printed' });
  assert.deepEqual(repairs, [{ code: 'fixed-string', line: 1, text: 'p' }]);
  assertFault(changed(script, 'while k', 'if k'), { pattern: 'aaab' });
  // A length that is written in would not follow.
  assertUnjudged(script.replaceAll('len(p)', '4'), { code: 'no-input' });
  const inMain = changed(
    javaSolution,
    /public int.*/,
    'public static void main(String[] a) { String haystack = "aab", needle = "ab";',
  ).replace(/return (.*);/g, '{ System.out.println($1); return; }');
  // The Scanner that reads them is the checker's own, and needs no import.
  assert.deepEqual(
    assertRight(inMain, { job: 'first' }).repairs.map(({ code }) => code),
    ['fixed-string', 'fixed-string'],
  );
});

test('the classes of the textbooks are read: a string with methods, and an automaton', () => {
  const sqString = `class SqString:
    def __init__(self):
        self.data, self.size = [None] * 100, 0
    def getsize(self):
        return self.size
    def __getitem__(self, i):
        return self.data[i]
${pythonTable.replaceAll('len(p)', 'p.getsize()')}`;
  assertRight(sqString, { job: 'lps' });
  const automaton = `class KMP {
    private int[][] dfa; private int m;
    KMP(String pat) {
      m = pat.length(); dfa = new int[128][m]; dfa[pat.charAt(0)][0] = 1;
      for (int x = 0, j = 1; j < m; j++) {
        for (int[] row : dfa) row[j] = row[x];
        dfa[pat.charAt(j)][j] = j + 1; x = dfa[pat.charAt(j)][x];
      }
    }
    int search(String txt) {
      int i = 0, j = 0;
      while (i < txt.length() && j < m) j = dfa[txt.charAt(i++)][j];
      return j == m ? i - m : txt.length();
    }
  }`;
  assertRight(automaton, { job: 'first', base: 0 });
});

test('right code for a neighbouring job is not called faulty', () => {
  const replacing = `def kmp_replace(s, old, new):
    i = next((i for i in range(len(s)) if s[i:i + len(old)] == old), len(s))
    return ''.join([s[:i], new])`;
  const comparisons = changed(
    pythonMethod,
    /def.*/,
    'def brute_force(haystack, needle):\n    count = 0',
  )
    .replace('            if', '            count += 1\n            if')
    .replace('return i', 'pass')
    .replace('return -1', 'return count');
  const ring = changed(javaSolution, 'i < n', 'i - j < n').replaceAll(
    'haystack.charAt(i)',
    'haystack.charAt(i % n)',
  );
  for (const source of [replacing, comparisons, ring])
    assert.equal(check(source).verdict, 'unjudged', source);
});

test('a match that runs off the end of the text is a fault', () => {
  const source = `def bf(s, p):
    for i in range(len(s)):
        if all(a == b for a, b in zip(s[i:], p)):
            return i
    return -1`;
  assertFault(source, { text: 'a', pattern: 'aa', got: [0] });
});

test('a source that is huge or deep, or a run that is, is refused and does not hang', () => {
  const inJava = (body) =>
    `public int kmp(String s, String p) { ${body} return s.charAt(0) == p.charAt(0) ? 0 : -1; }`;
  const inPython = (body) =>
    `def kmp(s, p):\n${indented(body)}\n    return 0 if s[0] == p[0] else -1`;
  const cases = [
    [inJava(`int x = ${'('.repeat(5000)}1${')'.repeat(5000)};`), 'too-deep'],
    [inJava(`${'try { s += p; } finally {'.repeat(40)}${'}'.repeat(40)}`), 'too-long'],
    [inJava('while (p != null) s += s;'), 'unfinished'],
    [inPython(`x = ${'['.repeat(5000)}${']'.repeat(5000)}`), 'too-deep'],
    [inPython('a = [1]\nfor i in range(60): a = [a, a]\nprint(a)'), 'unfinished'],
    [inPython('x = sum(range(10 ** 12))'), 'too-much-memory'],
    [inPython('x = 2 ** 64'), 'unsupported'],
  ];
  for (const [source, code] of cases) assertUnjudged(source, { code });
});

test('a main that hands its search one string twice is faulty', () => {
  const source = `class Solution:\n${indented(pythonMethod)}s, p = input(), input()\nprint(Solution().strStr(s, s))`;
  assertFault(source, { function: '<module>', text: 'ba', pattern: 'a', got: [0] });
});
