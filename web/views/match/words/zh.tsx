import type { ComponentChildren } from 'preact';
import type { Pass } from '#api/match/types.ts';
import type { Algorithm, TableKind } from '#api/names.ts';
import { type Convention, entryOf } from '../../../parts/algorithms/list.ts';
import { figure } from '../../../platform/i18n/format.ts';
import type { Flaw } from '../inputs/cleanup.ts';
import type { Lane } from '../model/lanes.ts';
import type { Build, Overlap, TableColumn } from '../model/tables.ts';
import { furtherZh } from './further.tsx';
import { furtherTablesZh } from './further-tables.tsx';
import {
  at,
  nextFormula,
  nextvalFormula,
  result,
  shortener,
  startOf,
  stretchOf,
  type Turn,
  turnFormula,
} from './shared.tsx';
import { whyZh } from './why.tsx';

const flawNames = {
  name: '“T=”一类的串名',
  quotes: '引号',
  spaces: '首尾空白',
  invisible: '不可见字符',
  spacedOut: '字符之间的空格',
  fullWidth: '全角字母或数字',
};

const lpsNames = { next: '部分匹配值', lps: 'LPS' };
const outcomes = { mismatch: '失配', match: '匹配成功', end: '主串结束' };

export const zh = (convention: Convention) => ({
  algorithm: (algorithm: Algorithm) => entryOf(algorithm, convention).words.zh,
  why: whyZh,
  further: furtherZh,
  furtherTables: furtherTablesZh,
  tooLong: (field: 'text' | 'pattern', limit: number) =>
    `${field === 'text' ? '主串' : '模式串'}太长：最多 ${figure(limit)} 个字符。输入仍在，缩短后即可计算。`,

  inputs: {
    text: '主串 S',
    pattern: '模式串 T',
    furtherExamples: '其他算法',
    random: '随机一题',
    base: '下标起点',
    fromOne: '下标从 1 起',
    fromZero: '从 0 起',
    find: '查找范围',
    first: '首次匹配',
    all: '全部匹配',
    convention: '教材约定',
    conventions: { next: 'next 数组', lps: 'LPS（前缀函数 π）' },
    check: '核对我的答案',
    more: '更多',
    pos: '起始位置 pos',
    stopEarly: '主串剩余部分比模式串短时，提前结束',
    flawed: (field: string, flaws: Flaw[]) =>
      `${field} 中含有${flaws.map((flaw) => flawNames[flaw]).join('、')}，现按原样参与匹配。`,
    cleanUp: (cleaned: ComponentChildren) => <>改为 {cleaned}</>,
  },

  check: {
    what: '核对什么',
    answer: '你的答案',
    row: (table: TableKind) => (table === 'lps' ? '部分匹配值（LPS）' : `${table} 数组`),
    reveal: '显示答案',
    cover: '遮住答案',
    covered: '完整答案和匹配过程已遮住。',
    rowExample: '如 011234 或 -1 0 0 1',
    lpsExample: '如 0 0 1 2 0',
    countExample: '写一个整数',
    countAdvice: (tooHigh: boolean): string =>
      `${tooHigh ? '多' : '少'}算了。请逐趟核对：相等、失配各算一次，已知相等而跳过的字符不算。点“显示答案”可看每一趟的次数。`,
  },

  tables: {
    title: convention === 'lps' ? 'LPS（前缀函数 π）' : 'next 与 nextval',
    meaning: (base: number) =>
      convention === 'lps'
        ? `lps[j] 是 T[${base}..j] 的最长相等前后缀的长度，即 T[j+1] 失配后仍可保留的已匹配字符数。`
        : `next[j] 是 T[j] 失配后 j 应退到的位置，等于 T[j] 之前那段子串的最长相等前后缀长度${base === 1 ? '加 1' : ''}，只与 T 有关。`,
    seeWhy: '看图：KMP 为什么能跳过',
    build: '逐步构造',
    position: '下标',
    rows: {
      lps: convention === 'lps' ? 'LPS（π）' : '部分匹配值',
      lpsMinusOne: `${lpsNames[convention]} − 1`,
      next: 'next[j]',
      nextval: 'nextval[j]',
      nextSlide: 'j − next[j]',
      nextvalSlide: 'j − nextval[j]',
    },
    extraRows: {
      slide: '显示“右滑距离”一行',
      'minus-one': `显示“${convention === 'lps' ? 'LPS ' : lpsNames.next}减 1”一行`,
    },
    selectHint: '点任一数值，看手算过程',
    emptyHint: '模式串为空，表中没有内容',
    earlier: '前面的列',
    later: '后面的列',
    goTo: '跳到 j =',
    window: (first: number, last: number, m: number) =>
      `当前为 j = ${first}～${last}，共 ${figure(m)} 列`,
  },

  derivation: {
    figure: '最长的相等前缀与后缀',
    candidates: '所有前缀与后缀',
    prefix: '前缀',
    suffix: '后缀',
    prefixes: '真前缀',
    suffixes: '真后缀',
    firstEntry: (table: string, { j, next }: TableColumn) => (
      <>
        规定 {result(`${table}[${j}] = ${next}`)}
        ：第一个字符就失配时，j 已无处可退，只能让 i 后移一位，再从头比较。
      </>
    ),
    lookAt: (row: string, j: number, from: number, to: number) =>
      row === 'lps'
        ? `求${convention === 'lps' ? ` lps[${j}]` : ` j = ${j} 处的部分匹配值`}，考察以 T[${j}] 结尾的子串 ${stretchOf('T', from, to)}。`
        : `求 next[${j}]，考察 T[${j}] 前面的子串 ${stretchOf('T', from, to)}。`,
    border: ({ length, border }: Overlap) =>
      length === 1
        ? '前缀、后缀都不能是子串本身，单个字符没有前后缀，长度记为 0，'
        : border === 0
          ? '没有相等的前缀与后缀，长度记为 0，'
          : `最长的相等前后缀长度为 ${border}，`,
    lpsIs: ({ j, lps }: TableColumn) => (
      <>所以{result(convention === 'lps' ? ` lps[${j}] = ${lps}` : `部分匹配值为 ${lps}`)}。</>
    ),
    nextIs: (column: TableColumn, border: number, base: number) => (
      <>所以 {nextFormula(column, border, base)}。</>
    ),
    minusOne: ({ lps, lpsMinusOne }: TableColumn) => (
      <>
        再减 1，得 {result(`${lps} − 1 = ${lpsMinusOne}`)}。有的教材把这一行称为 next 或失效函数。
      </>
    ),
    slide: (formula: ComponentChildren) => <>在此失配时，模式串右滑 {formula} 位。</>,
    nextvalQuestion: ({ j, next }: TableColumn) =>
      `求 nextval[${j}]：已知 next[${j}] = ${next}，比较 T[${j}] 与 T[${next}]。`,
    nextvalInherits: (column: TableColumn) => (
      <>
        两者相等，退到 T[{column.next}] 必然再次失配，应继续后退，所以 {nextvalFormula(column)}。
      </>
    ),
    nextvalKeeps: (column: TableColumn) => (
      <>
        两者不等，退到 T[{column.next}] 后仍有可能相等，所以 {nextvalFormula(column)}。
      </>
    ),
  },

  builder: {
    title: '逐步构造',
    which: '构造哪张表',
    slider: '构造进度',
    position: ({ step, length }: Build) =>
      step === undefined ? `共 ${figure(length)} 步` : `第 ${figure(step)} / ${figure(length)} 步`,
    start(table: TableKind, base: number) {
      const { i, j, first } = startOf(table, base);
      return (
        <>
          初始时 i = {i}，j = {j}，规定 {first}。
        </>
      );
    },
    done: (table: string) => `i 已到模式串末尾，${table} 构造完毕。`,
    sameMove: '建表就是让 T 与自己匹配：上一行的 T 充当主串，失配时的滑动与查找时完全一样。',
    turn(table: TableKind, turn: Turn, base: number, reasons: ComponentChildren) {
      const { kind, i, j, nextI, nextJ, before, after, inherited } = turn;
      const formula = turnFormula(table, turn, base);
      const test =
        j < base ? (
          `j = ${j}，已无处可退，`
        ) : (
          <>
            {at('T', i, before[0])}，{at('T', j, before[1])}，{kind === 'equal' ? '相等' : '不等'}。
          </>
        );
      if (kind === 'unequal') return [test, reasons, 'i 不动，j 退到 ', formula, '。'];
      if (table === 'lps') {
        return kind === 'equal'
          ? [test, '相等的前后缀加长一位，填入 ', formula, '，i、j 同时后移。']
          : [test, 'j 已在首字符，无处可退，填入 ', formula, '，i 后移。'];
      }
      const second = table === 'nextval' && (
        <>
          接着比较 {at('T', nextI, after[0])} 与 {at('T', nextJ, after[1])}，
          {inherited ? '相等' : '不等'}，
        </>
      );
      return [test, 'i、j 同时后移。', second, '填入 ', formula, '。'];
    },
    comparisons: (count: number) => `建表至此已比较 ${figure(count)} 次`,
  },

  counts: {
    title: '字符比较次数',
    howCounted: '怎样计数',
    rules: (base: number) => [
      '一次比较，指判断一次 S[i] 与 T[j] 是否相等；相等、失配都算一次。',
      convention === 'lps'
        ? 'LPS 与 next 做的比较完全相同。有的程序在失配后把同一对字符再判断一次，那一次不算。'
        : `j = ${base - 1} 时 i、j 直接后移，没有比较字符，不算。`,
      '一趟，指模式串的一个对齐位置，且在该位置至少比较了一次。',
      '与教材的循环一致：未找到时，一直比到 i 越过主串末尾。若你的教材在剩余部分比模式串短时就停下，请在“更多”中勾选“提前结束”。',
      '查找全部匹配时允许重叠：每次成功后，BF 右滑一位，KMP 保留最长的相等前后缀。',
      '建表时的比较另计。',
      '下一次比较的 i 小于这一次比较的 i，算一次“i 回溯”。',
    ],
    noMatch: '匹配失败：没有找到模式串',
    firstMatch: (position: number) => (
      <>
        在位置 <b>{position}</b> 匹配成功
      </>
    ),
    allMatches: (matches: number, positions: number[]) => (
      <>
        共 {figure(matches)} 处匹配，位置 <b>{positions.join('、')}</b>
        {matches > positions.length && '……'}
      </>
    ),
    listPositions: (listed: number, matches: number) =>
      listed < matches ? `列出前 ${listed} 个位置` : '列出全部位置',
    conditions: (conditions: string[]) => `（${conditions.join('，')}）`,
    fromPos: (pos: number) => `从位置 ${pos} 起查找`,
    stoppedEarly: '提前结束',
    zeroBased: '下标从 0 起',
    sheetHeadings: ['算法', '比较次数', '趟数', '建表比较次数'],
    sheetOutcome: (all: boolean, matches: number, positions: number[]) =>
      matches === 0
        ? '匹配失败'
        : `${all ? `全部匹配，共 ${matches} 处` : '首次匹配'}：位置 ${positions.join('、')}${matches > positions.length ? '……' : ''}`,
    emptyText: '输入主串 S 后，这里给出匹配结果和比较次数。',
    covered: '比较次数已遮住。',
    patternLonger: (m: number, n: number) =>
      `模式串（m = ${figure(m)}）比主串（n = ${figure(n)}）长，不可能匹配。`,
    emptyPattern: '模式串为空。空串是任何串的子串，无需比较。',
    backtracks: (count: number) => `BF 的 i 回溯 ${figure(count)} 次，KMP 的 i 从不回溯。`,
    tableCost: (next: number, nextval: number, all: boolean) =>
      `建表另计：${convention} 比较 ${figure(next)} 次，nextval 比较 ${figure(nextval)} 次${all ? '（含求末位部分匹配值所需的比较）' : ''}。`,
    verdicts: {
      noGain: '本例中 KMP 没有省下任何比较。',
      onlyNextvalGains: `本例中 KMP 用 ${convention} 没有省下比较，改用 nextval 才有节省。`,
      nextvalSame: `本例中 nextval 与 ${convention} 的比较次数相同。`,
    },
  },

  steps: {
    title: '匹配过程',
    slider: '比较进度',
    position: (step: number | undefined, length: number, allCompare: boolean) =>
      step === undefined
        ? '完整过程'
        : step === 0
          ? '尚未比较'
          : `第 ${figure(step)} / ${figure(length)} ${allCompare ? '次比较' : '步'}`,
    needsBoth: '请先输入主串 S 和模式串 T。',
    lanes: '显示哪种算法',
    alone: (algorithm: string) => `只看 ${algorithm}，并逐步讲解`,
    sideBySide: '并排',
    hide: (algorithm: string) => `隐藏 ${algorithm}`,
    explain: '为什么？',
    invitation: '点“下一次失配”，看模式串为什么这样滑动。',
    passes: '各趟匹配',
    predict: '我来预测',
    predictHint: '每次失配后，先由你说出 j 退到哪里',
    present: '演示',
    presentHint: '占满窗口，供投影使用；PageUp、PageDown 翻步，Esc 退出',
    stopPresenting: '退出演示',
    nextMismatch: '下一次失配',
    nextMismatchHint: '跳到下一次失配或匹配成功',
    nextPass: '下一趟',
    nextPassHint: '跳到任一算法开始新一趟的时刻',
    nextPassOf: (algorithm: string) => `下一趟：${algorithm}`,
    progress: (made: number, length: number) => `${figure(made)} / ${figure(length)} 次`,
    comparisons: (made: number, length: number) =>
      made < length ? `已比较 ${figure(made)} 次` : `共比较 ${figure(length)} 次`,
    allLanes: (count: number): string =>
      count === 2 ? '两种算法' : count === 3 ? '三种算法' : '全部算法',
    figure: '讲解图',
    legend: { equal: '相等', unequal: '失配', known: '已知相等，不再比较', untested: '未比较' },
    bareNumbers: '行首为趟号，行尾为该趟比较次数',
    keys: '键盘：← → 单步，空格 播放，M 下一次失配，N 下一趟，Home / End 首尾',
    passName: (number: number) => `第${number}趟`,
    passCount: (count: number) => `${count}次`,
    passSummary: (pass: Pass, made: number) =>
      `：对齐位置 ${pass.start}，已知 ${pass.known} 个字符相等，比较 ${made} 次${made === pass.comparisons ? `，${outcomes[pass.outcome]}` : ''}`,
    window: ({ rows, from, text, passCount }: Lane, ofText: boolean) =>
      `共 ${figure(passCount)} 趟，图中为第 ${rows[0]?.number}～${rows.at(-1)?.number} 趟${ofText ? `、${stretchOf('S', from, from + text.length - 1)}` : ''}`,
    code: '代码',
    report: 'report 输出一个匹配位置。',
    lps: 'lps（部分匹配值）的求法',
    building: '建表的代码',
  },

  overview: {
    title: '整个主串',
    jump: '跳到主串的另一处（绿色为匹配位置）',
    earlier: '上一处匹配',
    later: '下一处匹配',
  },

  narration: {
    nothingToCompare: '主串中没有可供比较的位置，比较 0 次。',
    start: (i: number, j: number) => `初始时 i = ${i}，j = ${j}。`,
    finished: (passes: number, terms: string, comparisons: number) => (
      <>
        已结束。共 {figure(passes)} 趟，比较 {terms}
        <b>{figure(comparisons)}</b> 次。
      </>
    ),
    compared: ({ i, j, s, t, equal }: NonNullable<Lane['current']>) => (
      <>
        {at('S', i, s)}，{at('T', j, t)}，<b>{equal ? '相等' : '失配'}</b>。
      </>
    ),
    advance: 'i、j 同时后移。',
    unmoved: '（不变）',
    found: (position: number) => <b>在位置 {position} 匹配成功。</b>,
    kmpGoesOn: (kept: number, j: number) =>
      `末位的${convention === 'lps' ? ' LPS 值' : '部分匹配值'}为 ${kept}，${kept > 0 ? `保留 ${kept} 个已匹配的字符，` : ''}j 退到 ${j}。`,
    bfSlides: (back: boolean, again: boolean) =>
      `${back ? 'i 回溯，' : ''}模式串右滑 1 位${again ? '，从头再比' : ''}。`,
    kmpFallsBack: (entry: string, slide: string) => (
      <>
        i 不动，j 退到 {result(entry)}，模式串右滑 <span class="formula">{slide} 位</span>。
      </>
    ),
    kmpRestarts: (entry: string, slide: number) => (
      <>
        {result(entry)}，于是 i、j 同时后移（不算比较），模式串右滑 {slide} 位。
      </>
    ),
    lpsRestarts: 'j 已在首字符，只有 i 后移，模式串右滑 1 位。',
    textEnded: 'i 已越过主串末尾，查找结束。',
    tooShort: '剩余部分比模式串短，查找结束。',
  },

  chart: {
    title: '比较次数怎样随主串长度 n 增长',
    values: '数据表',
    lookups: '的查表次数',
    cases: {
      best: { title: 'BF 的最好情况', description: 'S = cc…c + T，失败的趟都只比一次' },
      worst: { title: 'BF 的最坏情况', description: 'S、T 都形如 aa…ab' },
      random: { title: '随机文本', description: '只含 a、b，查找全部匹配' },
      own: { title: '你的输入', description: '取主串 S 的前 n 个字符' },
    },
    at: (n: number, counts: string) => `n = ${figure(n)} 时：${counts}`,
    shorten: shortener('zh'),
    average: 'BF 的平均值',
    averageIs: (formula: string, value: number) => `平均 ${formula} = ${figure(value)}`,
    averageAssumes:
      '平均值假定匹配成功，且模式串出现在 n−m+1 个起始位置上的概率相等。图中 BF 的曲线是它出现在最后一个位置的情形。',
    hops: {
      title: '为什么 KMP 的比较少于 2n 次',
      argument:
        '每比较一次（弧中为序号），相等则 i 右移（上方的弧），失配则模式串右滑（下方的弧；首字符失配时 i 也随之右移）。两者都从不后退，各自至多走 n 步。',
      sum: (equal: number, unequal: number, n: number) =>
        `本例相等 ${equal} 次、失配 ${unequal} 次，${equal} + ${unequal} = ${equal + unequal} < 2n = ${figure(2 * n)}。`,
      part: (stretch: string) => `图中只画出 ${stretch}。`,
    },
    aboveBound:
      '(n−m+1)·m 只计模式串不超出主串的各趟。教材的循环会一直比到主串末尾，所以 BF 可能高于这条线。',
  },
});
