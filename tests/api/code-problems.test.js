// The judges' problems: recognised or picked, as functions and as whole programs.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { check, execute, record } from '../code/evaluator.js';
import { assertFault, assertRight, assertUnjudged } from './code-assertions.js';
import {
  changed,
  clothCutting,
  isRepeated,
  javaSolution,
  pythonSearch,
  pythonTable,
} from './code-samples.js';
import { captures } from './support.js';

const pick = (problem) => ({ reading: { problem } });

const luogu = `${pythonSearch}s = input()
p = input()
for i in matches(s, p):
    print(i + 1)
print(*build(p))
`;

const power = `import java.util.*;
public class Main {
    public static void main(String[] args) {
        Scanner in = new Scanner(System.in);
        for (String s = in.next(); !s.equals("."); s = in.next()) {
            int m = s.length();
            int[] f = new int[m + 1];
            f[0] = -1;
            for (int i = 0, k = -1; i < m;)
                if (k == -1 || s.charAt(i) == s.charAt(k)) f[++i] = ++k; else k = f[k];
            System.out.println(m % (m - f[m]) == 0 ? m / (m - f[m]) : 1);
        }
    }
}
`;

const lengths = `${pythonTable}
def lengths(s):
    lps, found = build(s), [len(s)]
    while lps[found[-1] - 1]:
        found.append(lps[found[-1] - 1])
    return found[::-1]
`;
const seekName = `import sys\n${lengths}for line in sys.stdin:\n    print(*lengths(line.strip()))\n`;

/** A right function and a right program for each, and the judge's own sample. */
const solutions = {
  'luogu-p3375': [
    changed(pythonSearch, 'j + 1)', 'j + 2)'),
    luogu,
    'ABABABC\nABA\n',
    '1\n3\n0 0 1\n',
  ],
  'leetcode-28': [javaSolution, 'print(input().find(input()))', 'sadbutsad\nsad\n', '0\n'],
  'leetcode-459': [
    isRepeated,
    `${isRepeated}print(repeatedSubstringPattern(input()))`,
    'abab\n',
    'True\n',
  ],
  'hdu-2087': [
    'def cut(s, p):\n    return s.count(p)',
    clothCutting,
    'abcde a3\naaaaaa  aa\n#\n',
    '0\n3\n',
  ],
  'poj-2406': [
    'def power(s):\n    return len(s) // (s + s).find(s, 1)',
    power,
    'abcd\naaaa\nababab\n.\n',
    '1\n4\n3\n',
  ],
  'poj-2752': [lengths, seekName, 'ababcababababcabab\naaaaa\n', '2 4 9 18\n1 2 3 4 5\n'],
};

test('the core and the types list the same problems, and each has solutions here', () => {
  const read = (file) => readFileSync(file, 'utf8');
  const named = /problems = \[.*?\]/s.exec(read('wasm/api/code/types.ts'))[0];
  assert.deepEqual(captures(named, /'(.+)'/g), Object.keys(solutions));
  assert.deepEqual(
    captures(read('core/src/code/judge/problems.cpp'), /\{"(\w+-\w+)",/g),
    Object.keys(solutions),
  );
});

for (const [problem, [alone, program, input, output]] of Object.entries(solutions)) {
  test(`${problem} is recognised, and passes when it is picked`, () => {
    assert.equal(execute(program, check(program).language, input).output, output);
    for (const source of [alone, program]) {
      assertRight(source, { problem });
      assert.equal(check(source, pick(problem)).verdict, 'no-fault', source);
    }
  });

  test(`a program for ${problem} passes no other problem`, () => {
    for (const other of Object.keys(solutions).filter((it) => it !== problem))
      assert.notEqual(check(program, pick(other)).verdict, 'no-fault', other);
  });
}

test('a submission is a whole program, or the function that its judge calls', () => {
  assertRight(luogu, { submission: true, addsTable: true });
  assertRight(javaSolution, { submission: true });
  assertRight(isRepeated, { submission: true });
  for (const source of [
    changed(javaSolution, 'strStr', 'kmp'),
    solutions['leetcode-28'][1],
    solutions['poj-2406'][0],
  ])
    assertRight(source, { submission: undefined });
});

test('a failing input is given as the judge would feed it', () => {
  assertFault(changed(clothCutting, 'count++, j = 0', 'count++, j = f[j]'), {
    judge: { problem: 'hdu-2087', input: 'aaa aa\n#\n', output: '2\n', expected: '1\n' },
  });
  assertFault(changed(power, /m % .*: 1/, 'm / (m - f[m])'), {
    slip: { code: 'ignores-remainder' },
    judge: { problem: 'poj-2406', input: 'ababa\n.\n', output: '2\n', expected: '1\n' },
  });
  assertFault(changed(javaSolution, 'while (j', 'if (j'), {
    judge: { problem: 'leetcode-28', input: '"aabaa"\n"aaa"\n', expected: '-1\n' },
  });
  assertFault(changed(isRepeated, 'border > 0 and ', ''), {
    judge: { problem: 'leetcode-459', input: '"a"\n', expected: 'false\n' },
  });
});

test('a wrong answer is shown where it is printed, and not where the input ends', () => {
  const source = changed(seekName, 'found[::-1]', 'found');
  const line = source.split('\n').findIndex((it) => it.includes('print')) + 1;
  assertFault(source, { pattern: 'aa', line }, pick('poj-2752'));
});

test('a count with overlaps parts from the search that has none', () => {
  const source = changed(clothCutting, 'count++, j = 0', 'count++, j = f[j]');
  const { fork } = record(source, { function: 'main', text: 'aaa', pattern: 'aa' });
  assert.deepEqual(
    [fork.made, fork.due].map(({ left, right }) => [left.index, right.index]),
    [
      [2, 1],
      [2, 0],
    ],
  );
});

test('what one case leaves behind for the next is found', () => {
  const source = changed(clothCutting, 'count = 0;', 'k = 0; static int count;');
  const { judge } = assertFault(source, { kind: 'wrong-answer' }).fault;
  assert.deepEqual(judge, {
    problem: 'hdu-2087',
    input: 'aaaaaaa aaaa\na a\n#\n',
    output: '1\n2\n',
    expected: '1\n1\n',
    followsCase: true,
  });
  assert.equal(execute(source, 'c', judge.input).output, judge.output);
});

test('a program that is right at another job is faulty only once the problem is picked', () => {
  const cases = [
    ['luogu-p3375', changed(luogu, 'print(*build(p))', ''), { output: '1\n' }],
    ['luogu-p3375', changed(luogu, 'i + 1)\nprint', 'i)\nprint'), { output: '0\n0\n' }],
    [
      'luogu-p3375',
      changed(luogu, 's = input()', 's = input("text? ")'),
      { output: 'text? 1\n0\n' },
    ],
    ['hdu-2087', changed(clothCutting, 'while (scanf', 'if (scanf'), { followsCase: true }],
    [
      'hdu-2087',
      changed(clothCutting, /"%s", s\).*\n.*/, '"%s%s", s, p) == 2) {').replace(
        'count++, j = 0',
        'count++, j = f[j]',
      ),
      { output: '2\n' },
    ],
    ['leetcode-28', 'def at(s, p):\n    return s.find(p) + 1', { input: '"a"\n"a"\n' }],
  ];
  for (const [problem, source, judged] of cases) {
    assertRight(source, { problem: undefined });
    const { judge } = assertFault(source, {}, pick(problem)).fault;
    assert.deepEqual(judge, { ...judge, problem, ...judged }, source);
  }
});

test('a picked problem holds a program to the end of its input', () => {
  const source = `${lengths}while True:\n    print(*lengths(input()))`;
  assertFault(source, { exception: 'EOFError' }, pick('poj-2752'));
  assertFault(
    changed(power, '!s.equals(".")', 'true'),
    { exception: 'NoSuchElementException' },
    pick('poj-2406'),
  );
});

test('another question about one string is not taken for a faulty answer to these', () => {
  for (const answer of [
    'build(s)[-1]',
    'len(s) - build(s)[-1]',
    'len(s) // (len(s) - build(s)[-1])',
    's == s[::-1]',
  ]) {
    for (const use of [`def f(s):\n    return ${answer}`, `s = input()\nprint(${answer})`])
      assert.notEqual(check(pythonTable + use).verdict, 'faulty', use);
  }
});

test('a problem that nothing in the source could answer is said to be so', () => {
  assertUnjudged(pythonTable, { code: 'no-solution', subject: 'hdu-2087' }, pick('hdu-2087'));
  assert.throws(() => check(pythonTable, pick('hdu-1')), /reading\.problem must be/);
});

test('Luogu’s strings are of capitals, which a program may rely on', () => {
  const source = changed(luogu, 's = input()', 's = "".join(c for c in input() if c.isupper())');
  assert.equal(check(source, pick('luogu-p3375')).verdict, 'no-fault');
  assertFault(
    changed(source, 'print(i + 1)', 'print(i)'),
    { text: 'A', pattern: 'A' },
    pick('luogu-p3375'),
  );
});

test('a queue of borders does not make a program slow', () => {
  const queued = changed(lengths, /found\[-1\]/g, 'found[0]')
    .replace('append(', 'insert(0, ')
    .replace('[::-1]', '');
  assert.equal(assertRight(queued, { job: 'borders' }).slow, false);
});
