import type { ComponentChildren } from 'preact';
import type { Pass } from '#api/match/types.ts';
import type { Algorithm, TableKind } from '#api/names.ts';
import { placeWords } from '../../../algorithms/common/step-words.tsx';
import { homeOf } from '../../../algorithms/index.ts';
import { stretchOf } from '../../../parts/figure/notation.tsx';
import { lpsName, type Notation } from '../../../platform/book.ts';
import { figure } from '../../../platform/i18n/format.ts';
import type { Lang } from '../../../platform/i18n/lang.ts';
import type { Flaw } from '../model/cleanup.ts';
import type { Lane } from '../model/frame.ts';
import { shortener } from './shortener.ts';

const flawNames = {
  name: '“T=”一类的串名',
  quotes: '引号',
  spaces: '首尾空白',
  invisible: '不可见字符',
  spacedOut: '字符之间的空格',
  fullWidth: '全角字母或数字',
};

const outcomes = { mismatch: '失配', match: '匹配成功', end: '主串结束' };

export const zh = (notation: Notation) => {
  const { S, T, base, convention, reports, hasNext } = notation;
  const table = convention === 'lps' ? lpsName(notation) : 'next';
  return {
    lang: 'zh' as Lang,
    algorithm: (algorithm: Algorithm) => homeOf(algorithm, notation).words.zh,
    measure: (algorithm: Algorithm) => homeOf(algorithm, notation).measure.words.zh,
    learn: '没学过？从零学 KMP',
    tooLong: (field: 'text' | 'pattern', limit: number) =>
      `${field === 'text' ? '主串' : '模式串'}太长：最多 ${figure(limit)} 个字符。输入仍在，缩短后即可计算。`,

    inputs: {
      text: `主串 ${S}`,
      pattern: `模式串 ${T}`,
      addedExamples: '其他算法',
      random: '随机一题',
      base: '下标起点',
      fromOne: '下标从 1 起',
      fromZero: '从 0 起',
      find: '查找范围',
      first: '首次匹配',
      all: '全部匹配',
      apart: '全部且不重叠',
      convention: 'KMP 所用的表',
      conventions: {
        next: 'next 数组',
        lps: notation.lps === 'π' ? '前缀函数 π' : 'LPS（前缀函数 π）',
      },
      more: '更多',
      pos: '起始位置 pos',
      stopEarly: '主串剩余部分比模式串短时，提前结束',
      flawed: (field: string, flaws: Flaw[]) =>
        `${field} 中含有${flaws.map((flaw) => flawNames[flaw]).join('、')}，现按原样参与匹配。`,
      cleanUp: (cleaned: ComponentChildren) => <>改为 {cleaned}</>,
    },

    check: {
      title: '核对答案',
      what: '核对什么',
      answer: '你的答案',
      row: (kind: TableKind) =>
        kind === 'lps' ? `部分匹配值（${lpsName(notation)}）` : `${kind} 数组`,
      reveal: '显示答案',
      cover: '遮住答案',
      covered: '完整答案和匹配过程已遮住。',
      rowExample: '如 011234 或 -1 0 0 1',
      lpsExample: '如 0 0 1 2 0',
      pairExample: '第一次失配后，下一次比较时的 i 和 j，如 7, 3',
      of: (topic: string, algorithm: string) => `${algorithm}：${topic}`,
    },

    selectHint: '点任一数值，看怎样手算',

    added: {
      add: '添加其他算法',
      remove: '移除',
      rule: '添加的算法中，查表和求散列值都不算字符比较；未找到时自动机会读完主串，其余算法在模式串将超出主串时就停止。',
      notRun: '未运行',
      cue: '查表、散列或对齐所依据的字符',
      order: '小字为本趟的比较次序',
      parts: { letter: '字符', column: '列' },
      refused: (why: string) => `${why}；其他算法不受影响。`,
    },

    counts: {
      title: '比较次数',
      seeWhy: '看图：KMP 为什么能跳过',
      howCounted: '怎样计数',
      rules: (overlap: boolean) => [
        `一次比较，指判断一次 ${S}[i] 与 ${T}[j] 是否相等；相等、失配都算一次。`,
        convention === 'lps'
          ? '有的程序在失配后把同一对字符再判断一次，那一次不算。'
          : `j = ${base - 1} 时 i、j 直接后移，没有比较字符，不算。`,
        '一趟，指模式串的一个对齐位置，且在该位置至少比较了一次。',
        `${hasNext ? '与教材的循环一致：' : ''}未找到时，一直比到 i 越过主串末尾。若你的教材在剩余部分比模式串短时就停下，请在“更多”中勾选“提前结束”。`,
        overlap
          ? '查找全部匹配时允许重叠：每次成功后，BF 右滑一位，KMP 保留最长的相等前后缀。'
          : '匹配不得重叠：每次成功后，各算法都把模式串右滑 m 位，从这处匹配之后重新开始。',
        '建表时的比较另计。',
        '下一次比较的 i 小于这一次比较的 i，算一次“i 回溯”。',
      ],
      noMatch: '匹配失败：没有找到模式串',
      firstMatch: (place: number) => (
        <>
          在{placeWords.zh[reports]}
          <b>{place}</b> 匹配成功
        </>
      ),
      allMatches: (matches: number, positions: number[]) => (
        <>
          共 {figure(matches)} 处匹配，{placeWords.zh[reports]}
          <b>{positions.join('、')}</b>
          {matches > positions.length && '……'}
        </>
      ),
      listPositions: (listed: number, matches: number) =>
        listed < matches ? `列出前 ${listed} 处` : '全部列出',
      conditions: (conditions: string[]) => `（${conditions.join('，')}）`,
      fromPos: (pos: number) => `从位置 ${pos} 起查找`,
      noOverlap: '不重叠',
      overlapsCounted: (apart: number) =>
        `有的匹配互相重叠。若不允许重叠，则为 ${figure(apart)} 处。`,
      overlapsLeftOut: (all: number) =>
        `与前一处重叠的匹配未计入。若允许重叠，则为 ${figure(all)} 处。`,
      leaveOverlapsOut: '改为不允许重叠',
      countOverlaps: '改为允许重叠',
      stoppedEarly: '提前结束',
      zeroBased: '下标从 0 起',
      sheetHeadings: ['算法', '比较次数', '趟数', '建表比较次数'],
      sheetOutcome: (all: boolean, matches: number, positions: number[]) =>
        matches === 0
          ? '匹配失败'
          : `${all ? `全部匹配，共 ${matches} 处` : '首次匹配'}：${placeWords.zh[reports]}${positions.join('、')}${matches > positions.length ? '……' : ''}`,
      emptyText: `输入主串 ${S} 后，这里给出匹配结果和比较次数。`,
      covered: '比较次数已遮住。',
      patternLonger: (m: number, n: number) =>
        `模式串（m = ${figure(m)}）比主串（n = ${figure(n)}）长，不可能匹配。`,
      emptyPattern: '模式串为空。空串是任何串的子串，无需比较。',
      backtracks: (count: number) => `BF 的 i 回溯 ${figure(count)} 次，KMP 的 i 从不回溯。`,
      tableCost: (next: number, nextval: number, all: boolean) =>
        `建表另计：${table} 比较 ${figure(next)} 次${hasNext ? `，nextval 比较 ${figure(nextval)} 次` : ''}${all && hasNext ? '（含求末位部分匹配值所需的比较）' : ''}。`,
      overhangs: 'BF 的次数包含模式串超出主串末尾的各趟，而你的教材中的朴素算法不做这几趟。',
      stopEarly: '让两种算法都提前结束',
      verdicts: {
        noGain: '本例中 KMP 没有省下任何比较。',
        onlyNextvalGains: `本例中 KMP 用 ${table} 没有省下比较，改用 nextval 才有节省。`,
        nextvalSame: `本例中 nextval 与 ${table} 的比较次数相同。`,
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
      whyOf: (algorithm: string) => `为什么？（${algorithm}）`,
      needsBoth: `请先输入主串 ${S} 和模式串 ${T}。`,
      lanes: '显示哪种算法',
      alone: (algorithm: string) => `只看 ${algorithm}，并逐步讲解`,
      sideBySide: '并排',
      hide: (algorithm: string) => `隐藏 ${algorithm}`,
      explain: '为什么？',
      invitation: '点“下一次失配”，看模式串为什么这样滑动。',
      passes: '各趟匹配',
      predict: '我来预测',
      predictHint: '每次失配后，先由你说出 j 退到哪里',
      nextMismatch: '下一次失配',
      nextMismatchHint: '跳到下一次失配或匹配成功',
      nextPass: '下一趟',
      nextPassHint: '跳到任一算法开始新一趟的时刻',
      nextPassOf: (algorithm: string) => `下一趟：${algorithm}`,
      progress: (made: number, length: number) => `${figure(made)} / ${figure(length)} 次`,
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
        `共 ${figure(passCount)} 趟，图中为第 ${rows[0]?.number}～${rows.at(-1)?.number} 趟${ofText ? `、${stretchOf(S, from, from + text.length - 1)}` : ''}`,
      code: '代码',
      report: 'report 输出一处匹配。',
      givesPosition: '这段代码给出的是从 1 起的位置；偏移 s 比它小 1。',
    },

    present: {
      start: '演示',
      hint: '占满窗口，供投影使用；PageUp、PageDown 翻步，Esc 退出',
      build: '演示建表过程',
      working: '演示手算过程',
      stop: '退出演示',
      subject: '演示的内容',
      subjects: { search: '匹配过程', build: '建表过程', working: '手算一格' },
      others: (count: number) => `另外 ${count} 种`,
    },

    overview: {
      title: '整个主串',
      jump: '跳到主串的另一处（绿色为匹配位置）',
      earlier: '上一处匹配',
      later: '下一处匹配',
    },

    chart: {
      title: '比较次数怎样随主串长度 n 增长',
      values: '数据表',
      cases: {
        best: { title: 'BF 的最好情况', description: `${S} = cc…c + ${T}，失败的趟都只比一次` },
        worst: { title: 'BF 的最坏情况', description: `${S}、${T} 都形如 aa…ab` },
        random: { title: '随机文本', description: '只含 a、b，查找全部匹配，允许重叠' },
        own: { title: '你的输入', description: `取主串 ${S} 的前 n 个字符` },
      },
      at: (n: number, counts: string) => `n = ${figure(n)} 时：${counts}`,
      shorten: shortener('zh'),
      average: 'BF 的平均值',
      averageIs: (formula: string, value: number) => `平均 ${formula} = ${figure(value)}`,
      averageAssumes:
        '平均值假定匹配成功，且模式串出现在 n−m+1 个起始位置上的概率相等。图中 BF 的曲线是它出现在最后一个位置的情形。',
      aboveBound:
        '(n−m+1)·m 只计模式串不超出主串的各趟。这里的循环会一直比到主串末尾，所以 BF 可能高于这条线。',
    },
  };
};
