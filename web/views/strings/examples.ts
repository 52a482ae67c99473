import type { Example, Operation } from '../../worksheet/state.ts';

const example = (zh: string, en: string, ...lines: string[]): Example => ({
  name: { zh, en },
  program: lines.join('\n'),
});

export const examples: readonly [Example, ...Example[]] = [
  example(
    '求子串、置换、联接与插入',
    'Substring, replace, concat, insert',
    "s = 'I AM A STUDENT'",
    "t = 'GOOD'",
    "Concat(SubString(s,6,2), Replace(t,'O','0'))",
    "StrInsert(s, 8, Concat(t,' '))",
  ),
  example(
    '子串与位置：BEIJING',
    'Substrings and positions: BEIJING',
    "a = 'BEI', b = 'JING'",
    "c = 'BEIJING', d = 'BEI JING'",
    'Index(c, b)',
    'Index(d, b)',
    'Equal(Concat(a,b), d)',
    'StrCompare(c, d)',
  ),
  example(
    '空串与空格串',
    'The empty string and a string of spaces',
    "e = ''",
    "b = '   '",
    'StrEmpty(e)',
    'StrEmpty(b)',
    'Equal(e, b)',
    'StrLength(b)',
  ),
  example(
    '《题集》4.4：嵌套调用',
    'Exercise book 4.4: nested calls',
    "a = 'THIS', f = 'A SAMPLE', b = ' '",
    's = Concat(a, Concat(SubString(f,2,7), Concat(b, SubString(a,3,2))))',
  ),
  example(
    '子串的个数',
    'How many substrings',
    "CountSubstrings('software')",
    "CountNonEmptySubstrings('software')",
    "CountSubstrings('banana')",
    "CountDistinctSubstrings('banana')",
  ),
  example(
    '在长串中删除：链式存储少移动',
    'Deleting in a long string: the chain moves little',
    "s = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ'",
    'StrDelete(Concat(s,s), 6, 6)',
  ),
  example(
    '定长顺序串的溢出',
    'Overflow of the fixed structure',
    "s = Replace('aaaaaaaaaaaaa', 'a', '0123456789')",
    'Concat(s, s)',
  ),
];

const operation = (signature: string, rest: string, zh: string, en: string): Operation => {
  const name = signature.slice(0, signature.indexOf('('));
  return {
    name,
    meaning: { zh: `${signature}：${zh}`, en: `${signature}: ${en}` },
    line: (variable) => `${name}(${rest.replaceAll('$', () => variable)})`,
  };
};

export const operations = [
  operation('StrAssign(T, chars)', "u, 'abc'", '把串常量赋给 T', 'sets T to the characters'),
  operation('StrCopy(T, S)', 'u, $', '把 S 复制给 T', 'sets T to a copy of S'),
  operation('StrEmpty(S)', '$', 'S 是否为空串', 'whether S is empty'),
  operation(
    'StrCompare(S, T)',
    "$, 'abc'",
    '按字符编码比较，小于、等于、大于时分别得 −1、0、1',
    '−1, 0 or 1 as S is less, equal or greater, by code point',
  ),
  operation('Equal(S, T)', "$, 'abc'", '两串是否相等', 'whether they are equal'),
  operation('StrLength(S)', '$', '串长', 'the number of characters'),
  operation('Concat(S1, S2)', "$, 'abc'", '联接两串', 'S1, then S2'),
  operation(
    'SubString(S, pos, len)',
    '$, 1, 2',
    '从第 pos 个字符起、长为 len 的子串',
    'len characters from position pos',
  ),
  operation(
    'Index(S, T, pos)',
    "$, 'A', 1",
    'T 从第 pos 个字符起首次出现的位置，没有则为 0；pos 可省略',
    'where T first occurs from pos on, or 0; pos is optional',
  ),
  operation(
    'Replace(S, T, V)',
    "$, 'A', 'xy'",
    '从左到右，把不重叠的 T 都换成 V',
    'V for each T, left to right, without overlap',
  ),
  operation(
    'StrInsert(S, pos, T)',
    "$, 2, 'xy'",
    '在第 pos 个字符之前插入 T',
    'T inserted before position pos',
  ),
  operation(
    'StrDelete(S, pos, len)',
    '$, 1, 2',
    '删除从第 pos 个字符起的 len 个字符',
    'S without the len characters from pos',
  ),
  operation('ClearString(S)', '$', '把 S 清为空串', 'makes S empty'),
  operation(
    'DestroyString(S)',
    '$',
    '销毁 S，此后不能再用',
    'destroys S, which then cannot be used',
  ),
  operation(
    'CountSubstrings(S)',
    '$',
    '子串个数 n(n+1)/2 + 1，按位置计，含空串；不含空串用 CountNonEmptySubstrings',
    'n(n+1)/2 + 1, by position and with the empty one; CountNonEmptySubstrings leaves that out',
  ),
  operation(
    'CountDistinctSubstrings(S)',
    '$',
    '互不相同的子串个数，含空串；不含空串用 CountDistinctNonEmptySubstrings',
    'different substrings, with the empty one; CountDistinctNonEmptySubstrings leaves that out',
  ),
];
