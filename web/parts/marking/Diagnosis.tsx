// The core's verdict on an answer, for the match view and for practice.
import type { Reason } from '#api/names.ts';
import type { Verdict } from '#api/practice/core.ts';
import { useTranslated } from '../../platform/i18n/lang.ts';
import { Strip } from '../../ui/Strip.tsx';

/** `other` is the table that was not asked for, `j` the first wrong place. */
type Wording = (facts: { other: string; j: number; size: number }) => string;

const zh = {
  grades: {
    unreadable: '无法识别。',
    right: '✓ 正确。',
    convention: '按另一种约定是对的。',
    wrong: '✗ 不对。',
    unfinished: '还没写完。',
  },
  otherBase: (base: number) => `你的下标从 ${1 - base} 起，这里从 ${base} 起，各值相差 1。`,
  extraEntry: '最后多出的一项是整个模式串匹配后用的，题目不要求。',
  entries: '你的答案',
  reasons: {
    lps: () =>
      '你写的是部分匹配值。把它右移一位、首位补 −1，就是下标从 0 起的 next；再加 1，就是从 1 起的。',
    'lps-minus-one': () => '你写的是“部分匹配值 − 1”，有的教材称之为 next 或失效函数。',
    'other-table': ({ other }) => `这是按 ${other} 得到的，不是题目要的那一种。`,
    'too-short': ({ size }) => `前 ${size} 项都对。`,
    'too-long': () => '前面都对，但项数多于模式串的长度。',
    'wrong-entry': ({ j }) => `第一处错误在 j = ${j}。`,
    restarts: () => '你把 j 退到模式串之前、i 和 j 直接后移的那一步也算上了；那一步没有比较字符。',
    'table-cost': () => '你把求 next（nextval）数组时的比较也算进去了，这部分不计入。',
    'stopped-early': () =>
      '你在主串剩余部分比模式串短时就停止了；教材的循环要到 i 越过主串末尾才结束。',
    'ran-on': () => '你一直比较到了主串末尾；这里选了“提前结束”。',
    'other-measure': () => '你混淆了趟数和比较次数：模式串每对齐一次是一趟，一趟可有多次比较。',
    'other-base': () => '下标的起点与题目不同。',
    backtracked: () => '这是 BF 的做法；KMP 的 i 不回溯。',
    'from-zero': () => '你把位置从 0 数起了；串的位置从 1 起。',
    'other-order': () => '行优先与列优先弄反了。',
    'no-size': () => '前面的元素个数是对的，但没有乘以每个元素的大小。',
    'array-base': () => '差了 1：注意 B 的下标从 0 还是从 1 开始。',
    brackets: () => '差一层括号：表尾总是一个表，表头则是第一个元素本身。',
    'wrong-lps': ({ j }) => `你写的像是部分匹配值；即便如此，j = ${j} 处也不对。`,
    'other-algorithm': () => 'BF 与 KMP 弄混了：这是另一种算法的结果。',
    depth: () => '这是深度；长度只数最外层的元素。',
    atoms: () => '这是原子的总数；长度只数最外层的元素。',
  } satisfies Record<Reason, Wording> as Record<Reason, Wording>,
};

const en: typeof zh = {
  grades: {
    unreadable: 'That answer cannot be read.',
    right: '✓ Right.',
    convention: 'Right in another convention.',
    wrong: '✗ Not right.',
    unfinished: 'Not finished.',
  },
  otherBase: (base) =>
    `You count from ${1 - base} and this counts from ${base}, so each value differs by 1.`,
  extraEntry: 'The extra last entry is for going on after a whole match, and is not asked for.',
  entries: 'Your answer',
  reasons: {
    lps: () =>
      'These are the partial match values. Shift them right behind a −1 for next from 0, and add 1 for next from 1.',
    'lps-minus-one': () =>
      'These are the partial match values minus 1, which some books call next or the failure function.',
    'other-table': ({ other }) => `That is what ${other} gives.`,
    'too-short': ({ size }) => `Right up to entry ${size}.`,
    'too-long': () => 'It starts right, but has more entries than the pattern has characters.',
    'wrong-entry': ({ j }) => `The first wrong entry is at j = ${j}.`,
    restarts: () =>
      'You also counted the moves from before the pattern’s start. They compare no characters.',
    'table-cost': () => 'You added the comparisons that build the table. They are counted apart.',
    'stopped-early': () =>
      'You stopped once T overhung S. The textbook’s loop runs until i passes the end of S.',
    'ran-on': () => 'You went on to the end of S, but “stop early” is on.',
    'other-measure': () =>
      'Passes and comparisons are mixed up: a pass is one alignment of T, and may have many comparisons.',
    'other-base': () => 'You count positions from another base than the question.',
    backtracked: () => 'That is what BF does. KMP never moves i back.',
    'from-zero': () => 'You counted positions from 0. They start at 1.',
    'other-order': () => 'Row-major and column-major are swapped.',
    'no-size': () =>
      'The number of elements before it is right, but was not multiplied by their size.',
    'array-base': () => 'Off by 1: note where the indices of B start.',
    brackets: () =>
      'Off by one pair of brackets: a tail is always a list, and a head is the first element itself.',
    'wrong-lps': ({ j }) =>
      `These look like partial match values, and as such the first wrong one is at j = ${j}.`,
    'other-algorithm': () => 'BF and KMP are mixed up: that is the other one’s count.',
    depth: () => 'That is the depth. The length counts only the outermost elements.',
    atoms: () => 'That counts every atom. The length counts only the outermost elements.',
  },
};

interface Props {
  verdict: Verdict;
  base: number;
  /** The table that may have been taken for the one in the question. */
  other: 'next' | 'nextval';
  /** What a readable answer looks like. */
  example: string;
}

/** The match view's `cell` that shows the working of the first wrong entry, if there is one. */
export const wrongCell = (verdict: Verdict | undefined, table: string, base: number) =>
  verdict !== undefined &&
  verdict.wrongAt >= 0 &&
  `${verdict.reason === 'wrong-lps' ? 'lps' : table}-${verdict.wrongAt + base}`;

export function Diagnosis({ verdict, base, other, example }: Props) {
  const words = useTranslated({ zh, en });
  const { grade, reason, wrongAt, entries } = verdict;
  const j = wrongAt + base;
  const sentences = [
    grade === 'unreadable' && example,
    reason && words.reasons[reason]({ other, j, size: entries.length }),
    verdict.otherBase && words.otherBase(base),
    verdict.extraEntry && words.extraEntry,
  ];
  return (
    <div class={`diagnosis ${grade}`} data-testid="diagnosis">
      <p>
        <b>{words.grades[grade]}</b> {sentences.filter(Boolean).join(' ')}
      </p>
      {wrongAt >= 0 && (
        <Strip
          label={words.entries}
          length={entries.length}
          at={(position) => String(entries[position - 1])}
          base={base}
          shown={[[wrongAt - 20, wrongAt + 20]]}
          marked={[wrongAt + 1, wrongAt + 1]}
          mark="unequal"
        />
      )}
    </div>
  );
}
