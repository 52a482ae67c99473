import {
  type Fault,
  isQuestion,
  type Job,
  longestRecorded,
  moduleName,
  type Obstacle,
  type Reading,
  type Slowness,
  type Tried,
} from '#api/code/types.ts';
import type { Notation } from '../../../platform/book.ts';
import { figure } from '../../../platform/i18n/format.ts';
import type { Refusal } from '../kit/job.ts';
import type { StarterName } from '../kit/starters.ts';
import { chinese as phrases } from './chinese.ts';
import {
  type Code,
  code,
  inRuns,
  inWords,
  joined,
  type LineLink,
  marked,
  type Said,
  said,
} from './said.ts';

const line = (number: number): LineLink => ({ line: number, label: `第 ${number} 行` });
const named = (name: string): Said => (name === moduleName ? ['主程序'] : [code(name), ' ']);
const stop = (sentence: string) => (/[？;]$/.test(sentence) ? sentence : `${sentence}。`);

export const zh = {
  phrases,
  marked,
  /** A phrase as a sentence, after its line if it has one. */
  at: (number: number | undefined, phrase: string): Said =>
    number ? said`${line(number)}：${stop(phrase)}` : [stop(phrase)],

  editor: {
    title: '你的代码',
    placeholder: '在这里粘贴或输入 C、C++、Java 或 Python 代码',
    open: '打开文件',
    start: '从模板开始',
    startLanguage: '模板的语言',
    starters: ({ convention, lps }: Notation): Record<StarterName, string> => ({
      'blank-table': `补全函数：求 ${convention === 'next' ? 'next' : lps === 'π' ? lps : 'LPS'}`,
      'blank-search': '补全函数：KMP 匹配',
      bf: '完整程序：BF',
      kmp: '完整程序：KMP',
      nextval: '完整程序：用 nextval 的 KMP',
    }),
    tasks: ({ S, T, base, convention, lps, reports }: Notation) => ({
      table: `在这里求出 ${convention === 'next' ? 'next' : lps === 'π' ? 'pi' : lps}[${base === 1 ? '1..m' : '0..m-1'}]，m 是 ${T} 的长度`,
      search:
        reports === 'shift'
          ? `在这里返回 ${T} 在 ${S} 中的最小偏移，没有则返回 -1`
          : `在这里返回 ${T} 在 ${S} 中首次出现的位置，没有则返回 ${base - 1}`,
    }),
    private: '代码只留在本机，不会上传。',
    headers: (names: string[]) => `已补上 ${names.join('、')}。`,
    repairs: (count: number, compiles: boolean) =>
      `${compiles ? '' : '照原样不能通过编译。'}检查前自动修正了 ${count} 处`,
    replaced: '原来的代码已被替换。',
    undo: '撤销',
    linked: '这不是你的草稿。你的草稿还在，不会被覆盖。',
    toDraft: '回到我的草稿',
    files: {
      'too-large': (name: string) => `${name} 超过了 256 KB，未打开。`,
      'not-text': (name: string) =>
        `${name} 不是文本文件，未打开。请选择 .c、.cpp、.java 或 .py 源文件。`,
      empty: (name: string) => `${name} 是空文件，未打开。`,
      unreadable: (name: string) => `无法读取 ${name}：它可能是文件夹，或已被移动。`,
    },
  },

  intro: {
    title: '看看你的代码对不对',
    text: '粘贴你写的 BF、KMP、next 或 nextval：一个函数、整个程序、书上的片段都可以。本页会用上万组输入运行它，找出使它出错的最小输入，并可单步查看。洛谷 P3375、LeetCode 28 等评测题的解答也可以检查。',
    none: '还没有写？',
  },
  blank: {
    title: '请补全这个函数',
    text: '在注释所在的位置写代码。每次停下来，这里就会显示它对不对。',
  },
  checking: (runs: number | undefined) => `正在检查……${runs ? `已运行 ${figure(runs)} 次` : ''}`,

  verdict: {
    label: '检查结果',
    module: '主程序',
    wrong: (name: string, { text, pattern, judge }: Fault, job?: Job): Said =>
      said`${named(name)}在${judge?.followsCase ? '第二组数据的' : ''}${text === undefined ? '' : said`主串为 ${code(text)}、`}${isQuestion(job) ? '输入' : '模式串'}为 ${code(pattern)} 时出错`,
    right: (name: string): Said => said`${named(name).slice(0, 1)}：未发现错误`,
    unjudged: (name: string | undefined): Said =>
      name
        ? said`无法判断${name === moduleName ? named(name) : said` ${code(name)}`}`
        : ['无法判断'],
    names: { faulty: '有错', 'no-fault': '未发现错误', unjudged: '无法判断' },
    others: '这段代码中的函数',
    pattern: '模式串',
    yours: '你的结果',
    expected: '正确结果',
    skipping: (count: number) => `这次调用要求从主串的第 ${count + 1} 个字符起查找。`,
    unset: '“?”表示这一格从未赋值。',
    smallest: '这是找到的最小的出错输入。',
    parts: (number: number): Said =>
      said`运行到${line(number)}时，可以看出与正确的过程不同。起因可能在这之前，可单步后退查看。`,
    follows: (name: string): Said =>
      said`${code(name)} 也有错，这里的错误可能是它造成的。请先改正它。`,
    fallsAt: (number: number): Said => said`回退发生在${line(number)}。`,
    does: (what: string) => what,
    crashed: '它在试运行时出错了。',
    tried: (tried: Tried) =>
      `试了 ${phrases.tried(tried)}，最长 ${tried.longest} 个字符，结果都正确。测试不等于证明。`,
    slow: '结果正确，但是慢。',
    slowBecause: (slow: Slowness) =>
      `运算量按 ${slow.text ? 'n × m' : 'm²'} 增长：${phrases.slowness(slow)}。`,
    slowOn({ text, pattern, steps }: Slowness, stretch: number): Said {
      const input = (by: number) =>
        said`${text ? said`主串为 ${inRuns(text, by)}、` : ''}模式串为 ${inRuns(pattern, by)}`;
      return said`${input(1)} 时，它做了 ${figure(steps)} 次运算。${input(stretch)} 时，估计要做 ${inWords(steps * stretch ** 2, 'zh').replace(/[\d.]+/, '$& ')}次，评测会超时。`;
    },
    trySlow: '运行前一组输入',
  },

  reading: {
    readAs(reading: Reading, isStated: boolean): string {
      const { job, stored } = phrases.reading(reading);
      const what = [job, ...stored].join('；').replace(/^\w/, ' $&');
      return `${isStated ? '已指定它的功能。' : ''}按检查器的理解，它求的是${what}。`;
    },
    given: (reading: Reading) => `${phrases.reading(reading).given}。`,
    unknown: '不论它求的是什么，都会这样出错。',
    correct: '不是这个意思？',
    state: '指定它求的是什么',
    question: (name: string): Said => said`${named(name)}求的是什么？`,
    choice: (job: Job) => phrases.jobs[job],
    unset: '自动',
    overlaps: ['不算', '也算'],
    layouts: {
      'from-0': '从 0 号单元起',
      'from-1': '从 1 号单元起',
      'length-first': '0 号单元存串长',
    },
    firstValue: '首项的值',
    reset: '改回自动判断',
  },

  judge: {
    unset: '自动识别',
    fits: (problem: string) => `这正是${problem.replace(/^\w/, ' $&')} 所求的。`,
    input: (problem: string) => `${problem} 格式的出错输入`,
    output: '你的输出',
    expected: '正确的输出',
    nothing: '（没有输出）',
    unheld: '评测会核对程序的全部输出，这里尚未核对。若要提交评测，请先选定题目。',
    hasWords: '评测要求输出与答案完全一致。多了提示语、括号，或把 1 写成 1.0，都算错。',
  },

  trySet: {
    title: '在你自己的编译器里试一试',
    hint: (base: number) => `常见的错误都会在其中某一组上暴露。位置从 ${base} 数起。`,
    positions: '出现的位置',
    none: '无',
  },

  run: {
    title: '单步运行',
    text: (letter: string) => `主串 ${letter}`,
    pattern: (letter: string) => `模式串 ${letter}`,
    toFailing: '换回出错的输入',
    refusals: {
      'empty-text': '主串不能为空。',
      'empty-pattern': '模式串不能为空。',
      'too-long': `两个串都不能超过 ${longestRecorded} 个字符。`,
      'too-many-kinds': '不同的字符不能超过 94 种。',
    } satisfies Record<Refusal, string>,
    renamed: '空格和汉字等字符，是换成未用到的字母后交给你的代码的。',
    yours: '你的代码',
    after: (_count: number): string => '次比较',
    counted: (all: boolean, repeats: number) =>
      `只计主串与模式串的比较，不含建表。BF 和 KMP ${all ? '找全部位置' : '找到第一处即停'}。${repeats > 0 ? `你的代码有 ${figure(repeats)} 次是紧接着重复同一个比较，这里与教材一样不另计。` : ''}`,
    uncounted: '它的比较是在库函数里或通过查表完成的，无法计数。',
    tableCount: (count: number) => `它比较了 ${figure(count)} 次字符。`,
    slider: '步',
    position: (step: number | undefined, length: number) =>
      step === undefined ? '运行结束' : `第 ${figure(step)} 步，共 ${figure(length)} 步`,
    toParting: '分歧处',
    variables: '变量',
    tables: '你的表',
    index: '下标',
    line: (number: number) => `第 ${number} 行`,
    start: ['尚未开始。'] as Said,
    pair: (upper: Code, lower: Code): Said => said`${upper} 与 ${lower}`,
    compared: (pair: Said, equal: boolean): Said =>
      said`比较 ${pair}，${equal ? '相等' : '不相等'}。`,
    step: ({ compared, read, set }: { compared: Said[]; read: Code[]; set: Code[] }): Said => [
      ...compared.flat(),
      ...read.flatMap((cell) => said`读到 ${cell}。`),
      ...(set.length > 0 ? said`现在 ${joined(set, '，')}。` : []),
    ],
    againstEnd: (letter: Code): Said => said`比较 ${letter} 与串尾的 ${code('\\0')}，不相等。`,
    outcome: (held: boolean): string => (held ? '条件成立。' : '条件不成立。'),
    idle: (next: number | undefined): Said => [
      next ? `接下来执行第 ${next} 行。` : '这是最后一步。',
    ],
    repeats: (step: number): Said => [`所有变量都与第 ${step} 步时相同，循环永远不会结束。`],
    unfound: '自动检查没有发现，但这组输入会使它出错。',
    parts: '从这里开始与正确的过程不同。',
    stores: (cell: Code, right: number): Said => said`它写入 ${cell}，正确的值是 ${right}。`,
    border: (part: Code, length: number): Said => said`${part} 的最长相等前后缀长度为 ${length}。`,
    instead: (name: string, pair: Said): Said => said`${name} 在这里比较的是 ${pair}。`,
    isOver: (name: string): Said => said`${name} 此时已经结束，不再比较。`,
    goesOn: (name: string, pair: Said): Said => said`${name} 还会接着比较 ${pair}。`,
    right: (answer: string): Said => said`结果是 ${code(answer)}，正确。`,
    wrong: (got: string, right: string): Said =>
      said`结果是 ${code(got)}，正确的是 ${code(right)}。`,
    breaks: (what: string): Said => [`它${what}。`],
    stopped: (obstacle: Obstacle): Said => [
      `运行没有完成：${stop(obstacle.code === 'unfinished' ? '超过了 2,000,000 步' : phrases.obstacle(obstacle))}`,
    ],
    cut: (count: number): Said => [`只记录了前 ${figure(count)} 步。`],
  },
};
