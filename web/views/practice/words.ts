import type { ComponentChildren } from 'preact';
import type { Algorithm, Bug, Topic } from '#api/names.ts';
import { automatonPractice } from '../../algorithms/automaton/practice.ts';
import type { Givens } from '../../algorithms/common/practice.ts';
import { homes } from '../../algorithms/index.ts';
import { rabinKarpPractice } from '../../algorithms/rabin-karp/practice.ts';
import { skippingPractice } from '../../algorithms/skipping/practice.ts';
import { useTranslated } from '../../platform/i18n/lang.ts';
import { linesEn, linesZh, reviewEn, reviewZh, tableOf } from './working-words.ts';

type Prompts = Record<Exclude<Topic, 'mixed'>, (givens: Givens) => string>;

const algorithmOf = ({ algorithm }: Givens) => homes[algorithm as Algorithm];
const lastLine = ({ program = '' }: Givens) => program.split('\n').at(-1);
const zhMethod = (it: Givens) => algorithmOf(it).words.zh.method;
const enMethod = (it: Givens) => algorithmOf(it).words.en.method;
const zhOrder = ({ order }: Givens) => (order === 'row' ? '按行优先' : '按列优先');
const zhRow = (it: Givens) => `求模式串 T 的 ${tableOf(it)} 数组（下标从 ${it.base} 起）。`;
const enRow = (it: Givens) => `Give the ${tableOf(it)} array of T, with indices from ${it.base}.`;
const zhCount = (it: Givens) =>
  `${zhMethod(it)}在 S 中查找 T，到首次匹配成功或主串结束为止，共进行多少次字符比较？`;
const enCount = (it: Givens) =>
  `${enMethod(it)} searches S for T, until the first match or the end of S. How many characters does it compare?`;

const zh = {
  mode: '方式',
  modes: { quiz: '做题', missed: '错题本', sheet: '试卷', bugs: '找错' },
  topic: '题型',
  topics: {
    mixed: '本章各类混合',
    next: 'next',
    nextval: 'nextval',
    count: '比较次数',
    passes: '趟数',
    mismatch: '失配后的 i 和 j',
    slide: '最大滑动距离',
    string: '串的运算',
    array: '数组地址',
    matrix: '压缩存储的下标',
    list: '广义表',
    ...skippingPractice.zh.topics,
    ...rabinKarpPractice.zh.topics,
    ...automatonPractice.zh.topics,
  },
  level: '难度',
  levels: ['入门', '考试', '提高'],
  seed: '题组编号',
  newSet: '换一组',
  prompts: {
    next: zhRow,
    nextval: zhRow,
    count: zhCount,
    'skip-count': zhCount,
    ...skippingPractice.zh.prompts,
    ...rabinKarpPractice.zh.prompts,
    ...automatonPractice.zh.prompts,
    passes: (it) =>
      `${zhMethod(it)}在 S 中查找 T，到首次匹配成功或主串结束为止，共进行多少趟匹配？`,
    mismatch: (it) =>
      `${zhMethod(it)}在 S 中查找 T（下标从 ${it.base} 起）。第一次失配后，下一次比较时 i 和 j 各是多少？`,
    slide: (it) => `${zhMethod(it)}匹配，失配时模式串 T 向右滑动的最大距离是多少？`,
    string: (it) => `求 ${lastLine(it)} 的值。`,
    list: (it) => `求 ${lastLine(it)} 的值。`,
    array: (it) =>
      `数组 ${it.array} ${zhOrder(it)}存放，首地址为 ${it.origin}，每个元素占 ${it.size} 个存储单元。求 A[${it.index}] 的地址。`,
    matrix(it) {
      const half = it.triangle === 'upper' ? '上三角' : '下三角';
      const part =
        it.kind === 'tridiagonal'
          ? '三对角矩阵的三条对角线上'
          : it.kind === 'symmetric'
            ? `对称矩阵的${half}部分（含对角线）`
            : `${half}矩阵的${half}部分（含对角线）`;
      return `把 ${it.n} 阶${part}的元素${zhOrder(it)}存入一维数组 B，矩阵下标从 ${it['matrix-base']} 起，B 的下标从 ${it['array-base']} 起。求 a(${it.i}, ${it.j}) 在 B 中的下标。`;
    },
  } satisfies Prompts as Prompts,
  forms: {
    row: '如 0112 或 0 1 1 2',
    rowFromZero: '如 -1 0 0 1',
    entries: '用空格分开，如 3 1 2 5',
    pair: '依次写 i 和 j，如 5, 2',
    number: '写一个整数',
    value: '写出它的值',
  },
  number: (number: number) => `第 ${number} 题`,
  answer: '你的答案',
  check: '提交',
  giveUp: '看答案',
  key: (key: ComponentChildren) => <>答案：{key}</>,
  retry: '本次不计分，请按题目的要求再写一次。',
  working: '看详细过程',
  lines: linesZh,
  review: reviewZh,
  next: '下一题',
  nextRound: '再做十题',
  round: '本轮各题',
  outcomes: { right: '答对', wrong: '答错' },
  roundScore: (right: number, size: number) => `本轮 ${size} 题已做完，答对 ${right} 题。`,
  score: (right: number, answered: number) => `累计作答 ${answered} 题，答对 ${right} 题。`,
  reset: '清空记录',
  confirmReset: '确定清空成绩和错题',
  problems: {
    unavailable: '浏览器不允许保存，或存储已满。仍可练习，但新的记录在关闭页面后不会保留。',
    unreadable:
      '已有的记录无法读取（已损坏，或来自更新的版本），现保持原样。仍可练习，但新的记录不会保存。',
  },
  noMissed: '错题本是空的。',
  missedHint: (count: number, most: number) =>
    `还有 ${count} 道错题，答对即移出；只保留最近的 ${most} 道。`,
  print: '打印',
  signature: '姓名：＿＿＿＿＿＿ 学号：＿＿＿＿＿＿',
  sheetKey: '参考答案',

  bugs: {
    name: (k: number) => `程序 ${k}`,
    which: '有错的程序',
    tasks: {
      search:
        '这段程序应返回 T 在 S 中首次出现的位置，没有则返回 0；下标从 1 起，n、m 是两串的长度。它有错，请找一组输入让它出错。',
      table: '这段程序应求出 T 的部分匹配值 lps[1..m]。它有错，请找一个模式串让它出错。',
      kmp: '这段 KMP 应返回 T 在 S 中首次出现的位置，没有则返回 0；下标从 1 起，n、m 是两串的长度，next 已正确求出。它有错，请找一组输入让它出错。',
      c_kmp:
        'S、T 是 C 语言的字符串，长度为 n、m，next[1..m] 已正确求出。这段 KMP 应返回 T 从 S 的第几个字符起首次出现，没有则返回 0。它有错，请找一组输入让它出错。',
      zero_kmp:
        '这段 KMP 的下标从 0 起，n、m 是两串的长度，next 已正确求出。调用者应能由返回值知道 T 是否在 S 中、首次出现在哪里。它有错，请找一组输入让它出错。',
    },
    text: '主串 S',
    pattern: '模式串 T',
    limit: (most: number) => `模式串不能为空，两串都不能超过 ${most} 个字符。`,
    faulty: '这段程序',
    right: '正确的程序',
    same: '结果相同，换一组再试。',
    broken: '✓ 结果不同，你找到了一个反例。',
    mend: '到“代码”页改正它',
    reveal: '揭晓',
    smallest: '填入最短的反例：',
    causes: {
      'early-success': 'j = m 时 T[m] 还没有比较成功；j > m 才是匹配成功。',
      'short-loop': 'i < n 漏掉了主串的最后一个字符，应为 i <= n。',
      'short-both': '两个 < 使 S[n] 和 T[m] 都得不到比较，再用 j >= m 判断成功，位置也少了 1。',
      'reversed-success': '条件写反了：成功时 j = m + 1，反而返回 0。',
      'falls-once': '退一次后仍可能失配，要用 while 一直退到相等或 len = 0。',
      'falls-by-one': '长为 len − 1 的前缀未必也是后缀；次长的相等前后缀长度是 lps[len]。',
      'missing-else':
        '漏了 else，j 退回后 i 也后移，失配的 S[i] 就没有与新的 T[j] 比较。只有 j = 1 时 i 才应后移。',
      resets: 'i 不回溯而 j 回到 1，就漏掉了从已匹配部分内部开始的匹配。j 应退到 next[j]。',
      'one-based':
        'C 语言的字符串从 0 号单元存起。照搬教材从 1 起的下标，就漏掉了首字符，却比较了末尾的 \\0。',
      'zero-for-absent': '下标从 0 起时，0 表示在开头匹配成功；没有找到应返回 −1。',
    } satisfies Record<Bug, string>,
  },
};

const en: typeof zh = {
  mode: 'Mode',
  modes: { quiz: 'Questions', missed: 'Missed', sheet: 'Sheet', bugs: 'Spot the bug' },
  topic: 'Topic',
  topics: {
    mixed: 'The chapter, mixed',
    next: 'next',
    nextval: 'nextval',
    count: 'Comparisons',
    passes: 'Passes',
    mismatch: 'i and j after a mismatch',
    slide: 'Longest slide',
    string: 'String expressions',
    array: 'Array addresses',
    matrix: 'Compressed indices',
    list: 'Generalized lists',
    ...skippingPractice.en.topics,
    ...rabinKarpPractice.en.topics,
    ...automatonPractice.en.topics,
  },
  level: 'Level',
  levels: ['Easy', 'Exam', 'Hard'],
  seed: 'Set number',
  newSet: 'New set',
  prompts: {
    next: enRow,
    nextval: enRow,
    count: enCount,
    'skip-count': enCount,
    ...skippingPractice.en.prompts,
    ...rabinKarpPractice.en.prompts,
    ...automatonPractice.en.prompts,
    passes: (it) =>
      `${enMethod(it)} searches S for T, until the first match or the end of S. How many passes does it make?`,
    mismatch: (it) =>
      `${enMethod(it)} searches S for T, with indices from ${it.base}. What are i and j at the comparison after the first mismatch?`,
    slide: (it) => `In ${enMethod(it)}, what is the furthest that T can slide right at a mismatch?`,
    string: (it) => `What is ${lastLine(it)}?`,
    list: (it) => `What is ${lastLine(it)}?`,
    array: (it) =>
      `The array ${it.array} is stored in ${it.order}-major order from address ${it.origin}, and an element takes ${it.size} units. What is the address of A[${it.index}]?`,
    matrix(it) {
      const part =
        it.kind === 'tridiagonal' ? 'band' : `${it.triangle} triangle, diagonal included,`;
      return `The ${part} of a ${it.kind} matrix of size ${it.n} is stored in the array B in ${it.order}-major order. The matrix’s indices start at ${it['matrix-base']}, and B’s at ${it['array-base']}. What is the index of a(${it.i}, ${it.j}) in B?`;
    },
  },
  forms: {
    row: 'As in 0112 or 0 1 1 2',
    rowFromZero: 'As in -1 0 0 1',
    entries: 'With spaces, as in 3 1 2 5',
    pair: 'i, then j, as in 5, 2',
    number: 'A whole number',
    value: 'Its value',
  },
  number: (number) => `Question ${number}`,
  answer: 'Your answer',
  check: 'Check',
  giveUp: 'Show the answer',
  key: (key) => <>Answer: {key}</>,
  retry: 'This does not count. Write it again as the question asks.',
  working: 'See it worked out',
  lines: linesEn,
  review: reviewEn,
  next: 'Next question',
  nextRound: 'Ten more',
  round: 'This round',
  outcomes: { right: 'right', wrong: 'missed' },
  roundScore: (right, size) => `Round finished: ${right} of ${size} right.`,
  score: (right, answered) => `In all: ${right} of ${answered} right.`,
  reset: 'Clear the record',
  confirmReset: 'Yes, clear the score and the missed questions',
  problems: {
    unavailable:
      'The browser’s storage is off or full. Practice works, but new results last only until the page is closed.',
    unreadable:
      'The stored record is damaged or from a newer version, and is left as it is. Practice works, but new results are not saved.',
  },
  noMissed: 'There are no missed questions.',
  missedHint: (count, most) =>
    `${count} left. A right answer removes one, and the latest ${most} are kept.`,
  print: 'Print',
  signature: 'Name: ____________________',
  sheetKey: 'Key',

  bugs: {
    name: (k) => `Listing ${k}`,
    which: 'Faulty listing',
    tasks: {
      search:
        'This should return where T first occurs in S, or 0. Indices start at 1, and n and m are the lengths. It has a fault: find an input that breaks it.',
      table:
        'This should compute the partial match values lps[1..m] of T. It has a fault: find a pattern that breaks it.',
      kmp: 'This KMP should return where T first occurs in S, or 0. Indices start at 1, n and m are the lengths, and next is right. It has a fault: find an input that breaks it.',
      c_kmp:
        'S and T are C strings of lengths n and m, and next[1..m] is right. This KMP should return at which character of S, counting from 1, T first occurs, or 0. It has a fault: find an input that breaks it.',
      zero_kmp:
        'This KMP counts from 0, n and m are the lengths, and next is right. Its result should tell the caller whether T occurs in S, and where it first does. It has a fault: find an input that breaks it.',
    },
    text: 'Main string S',
    pattern: 'Pattern T',
    limit: (most) => `T cannot be empty, and neither string can be longer than ${most} characters.`,
    faulty: 'This listing',
    right: 'The right one',
    same: 'They agree. Try another input.',
    broken: '✓ They differ: you broke it.',
    mend: 'Mend it in My code',
    reveal: 'Reveal the fault',
    smallest: 'Try a smallest failing input: ',
    causes: {
      'early-success': 'At j = m, T[m] has not matched yet. Success is j > m.',
      'short-loop': 'i < n leaves out the last character of S. It should be i <= n.',
      'short-both':
        'Neither S[n] nor T[m] is ever compared, and the last line then gives a position that is 1 too small.',
      'reversed-success':
        'The test is the wrong way round: success leaves j = m + 1, and returns 0.',
      'falls-once':
        'One fall back may not be enough. while goes on until the characters are equal or len = 0.',
      'falls-by-one':
        'The prefix of length len − 1 need not be a suffix too. The next longest that is has length lps[len].',
      'missing-else':
        'Without else, i advances after a fall back too, so S[i] never meets the new T[j]. Only at j = 1 should i advance.',
      resets:
        'With i staying and j back at 1, a match that starts inside the matched part is missed. j should fall back to next[j].',
      'one-based':
        'A C string starts in cell 0. The textbook’s indices skip its first character, and compare its closing \\0.',
      'zero-for-absent':
        'From 0, the result 0 means a match at the start. No match should give −1.',
    },
  },
};

export const useWords = () => useTranslated({ zh, en });
