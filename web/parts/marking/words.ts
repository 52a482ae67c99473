import type { Reason } from '#api/names.ts';
import type { Notation } from '../../platform/book.ts';
import { counted } from '../../platform/i18n/format.ts';
import { useTranslated } from '../../platform/i18n/lang.ts';

/** `other` is the table that was not asked for, `j` the first wrong place. */
type Wording = (facts: { other: string; j: number; size: number }) => string;

/** `at` is where the pattern starts in it. */
type Pass = { at: string; known: number; right: number; given: number };

const zh = {
  grades: {
    unreadable: '无法识别。',
    right: '✓ 正确。',
    convention: '按另一种约定是对的。',
    wrong: '✗ 不对。',
    unfinished: '答案不完整。',
  },
  otherBase: (base: number) => `你的下标从 ${1 - base} 起，这里从 ${base} 起，各值相差 1。`,
  extraEntry: '最后多出的一项是整个模式串匹配后用的，题目不要求。',
  otherTable: (given: string, asked: string) =>
    `你写的是 ${given}，本题求${asked === 'lps' ? '部分匹配值' : ` ${asked}`}。`,
  firstDiffer: (j: number) => `两者在 j = ${j} 处首次不同。`,
  /** Two sentences. */
  between: '',
  off: (tooHigh: boolean): string => (tooHigh ? '你的结果偏大。' : '你的结果偏小。'),
  maybe: (cause: string) => `可能的原因：${cause}`,
  severalSlips: '下列几种错误都会得到这个答案，原因可能是其中之一：',
  byPass: {
    label: '逐趟核对',
    hints: {
      count: (_: Notation) => '写出你每一趟的比较次数，如 3 + 1 + 5',
      passes: ({ S, T, base }: Notation) =>
        `写出你每一趟 ${T} 的首字符对准 ${S} 的下标（从 ${base} 起），如 ${base} ${base + 2} ${base + 3}`,
      spurious: (_: Notation) => '写出你求得的各窗口的散列值，如 3 0 5',
    },
    unreadable: (_: number) => '每趟写一个数，用空格或加号分开。',
    unfinished: (count: number) => `前 ${count} 趟都对，后面还有。`,
    right: (count: number) => `✓ 这 ${count} 趟都对，也没有遗漏。请再合计一遍。`,
    tooMany: '✗ 前面各趟都对，但查找到此已经结束，你多写了。',
    differs: (pass: number) => `✗ 第 ${pass} 趟起不同。`,
    passes: {
      count: ({ at, known, right, given }: Pass) =>
        `这一趟模式串对准 ${at}，${known > 0 ? `前 ${known} 个字符已知相等，不再比较，` : ''}共比较 ${right} 次；你写的是 ${given}。`,
      passes: ({ at, given }: Pass) => `这一趟模式串应对准 ${at}；你写的是 ${given}。`,
      spurious: ({ at, right, given }: Pass) =>
        `从 ${at} 起的窗口，散列值是 ${right}；你写的是 ${given}。`,
    },
  },
  entries: '你的答案',
  reasons: {
    lps: () =>
      '你写的是部分匹配值。把它右移一位、首位补 −1，就是下标从 0 起的 next；再加 1，就是从 1 起的。',
    'lps-minus-one': () => '你写的是“部分匹配值减 1”，有的教材称之为 next 或失效函数。',
    'other-table': ({ other }) => `这是按 ${other} 得到的结果。`,
    'too-short': ({ size }) => `前 ${size} 项都对。`,
    'too-long': () => '前面都对，但项数多于模式串的长度。',
    'wrong-entry': ({ j }) => `第一处错误在 j = ${j}。`,
    restarts: () => '把 j 退到模式串之前、i 和 j 直接后移的那一步也算上了；那一步没有比较字符。',
    'table-cost': () => '把求表时的比较也算进去了，这部分不计入。',
    'stopped-early': () =>
      '在主串剩余部分比模式串短时就停止了；这里的循环要到 i 越过主串末尾才结束。',
    'ran-on': () => '一直比较到了主串末尾；这里在模式串将超出主串时就应停止。',
    'other-measure': () => '混淆了趟数和比较次数：模式串每对齐一次是一趟，一趟可有多次比较。',
    'other-base': () => '下标的起点与题目不同。',
    backtracked: () => '这是 BF 的做法；KMP 的 i 不回溯。',
    'from-zero': () => '把位置从 0 数起了；串的位置从 1 起。',
    'other-order': () => '行优先与列优先弄反了。',
    'no-size': () => '前面的元素个数是对的，但没有乘以每个元素的大小。',
    'array-base': () => '差了 1：注意 B 的下标从 0 还是从 1 开始。',
    brackets: () => '差一层括号：表尾总是一个表，表头则是第一个元素本身。',
    'wrong-lps': ({ j }) => `你写的像是部分匹配值；即便如此，j = ${j} 处也不对。`,
    'other-algorithm': () => 'BF 与 KMP 弄混了：这是另一种算法的结果。',
    depth: () => '这是深度；长度只数最外层的元素。',
    atoms: () => '这是原子的总数；长度只数最外层的元素。',
    stopped: () => '这只是中间结果，还没有算完。',
    'head-for-tail': () => '表头与表尾弄反了。',
    'last-as-tail': () => '表尾不是最后一个元素，而是除去表头后其余元素组成的表。',
    'outside-in': () => '运算次序反了，应从最内层算起。',
    length: () => '这是长度；深度是括号的最大重数。',
    'outer-bracket': () => '少算了一层，最外层的括号也要计入。',
    'len-as-end': () => '最后一个参数是长度，不是结束位置。',
    'first-only': () => 'Replace 要替换所有不重叠的匹配，而不只是第一处。',
    'entry-as-slide': () => '这是表中的最大值；右滑距离是 j 与表中对应值之差。',
    'no-fallback': () => '把 j 退回了模式串的开头；应退到表中给出的位置。',
    'moved-on': () => '失配时把 i 后移了；i 应不动，这个字符还要再比较。',
    'short-extent': () => '各维的长度少算了 1，应为上界 − 下界 + 1。',
    'no-lower-bound': () => '下标应先减去该维的下界。',
    'counted-itself': () => '把它本身也计入了；只应数它前面的元素。',
    'no-origin': () => '没有加上首地址。',
    'not-mirrored': () => '这个元素不在所存的三角中，应先交换 i 和 j。',
    'line-count': () => '它前面完整的行（列）多算或少算了一个，注意矩阵下标的起点。',
    unpacked: () => '这是不压缩时的位置；压缩后每行（列）只存一部分元素。',
    'other-variant': () => '这是另一种算法的结果：BM 的两种写法、Horspool、Sunday 的规则各不相同。',
    'first-occurrence': () => '取的是字符第一次出现的位置，应取最右的那个。',
    'counted-last': () => 'Horspool 的表不算 T 的末位，否则右滑距离会是 0。',
    'weak-suffix': () => '这是弱好后缀规则的结果；本题还要求失配处换成别的字符。',
    'counted-matches': () => '把真正的匹配也算上了；伪命中是散列值相等而串不等。',
    reset: () => '失配后不一定回到状态 0：已读部分的后缀可能仍是 T 的前缀。',
    'equal-only': () => '只数了相等的比较；失配的那一次也是比较。',
    'no-last-pass': () => '漏掉了最后一趟；它也要计入。',
    recounted: () => '把已知相等的字符又数了一遍；KMP 右滑后不再比较它们。',
    'other-overlap': () => '匹配可否重叠，与这里的选项不同。',
    'own-entry': () => '查的是失配字符本身的表项；应查它前一个字符的。',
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
  otherTable: (given, asked) =>
    `You wrote ${given}, and this asks for ${asked === 'lps' ? 'the partial match values' : asked}.`,
  firstDiffer: (j) => `The two first differ at j = ${j}.`,
  between: ' ',
  off: (tooHigh) => `That is too ${tooHigh ? 'high' : 'low'}.`,
  maybe: (cause) => `This may be why: ${cause}`,
  severalSlips: 'More than one slip leads to that answer. It may be one of these:',
  byPass: {
    label: 'Pass by pass',
    hints: {
      count: () => 'Your comparisons in each, as in 3 + 1 + 5',
      passes: ({ S, T, base }) =>
        `Where in ${S} each of yours puts ${T}’s start, from ${base}, as in ${base} ${base + 2} ${base + 3}`,
      spurious: () => 'Your hash of each window, as in 3 0 5',
    },
    unreadable: () => 'Give a number for each pass, with spaces or plus signs between.',
    unfinished: (count) => `Right up to pass ${count}, and there are more.`,
    right: (count) =>
      `✓ Right, and the search has just ${counted(count, 'pass', 'passes')}. Total them again.`,
    tooMany: '✗ These start right, but the search ends before your passes do.',
    differs: (pass) => `✗ Pass ${pass} is the first that differs. `,
    passes: {
      count: ({ at, known, right, given }) =>
        `It puts the pattern at ${at}${known > 0 ? `, skips ${counted(known, 'character')} known to be equal,` : ''} and makes ${counted(right, 'comparison')}. You have ${given}.`,
      passes: ({ at, given }) => `It puts the pattern at ${at}. You have ${given}.`,
      spurious: ({ at, right, given }) =>
        `The window from ${at} has the hash ${right}. You have ${given}.`,
    },
  },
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
      'The moves from before the pattern’s start were counted too. They compare no characters.',
    'table-cost': () => 'The comparisons that build the table were added. They are counted apart.',
    'stopped-early': () =>
      'The count stopped once the pattern overhung the text. The loop here runs until i passes the text’s end.',
    'ran-on': () =>
      'The count went on to the end of the text. Here it stops once the pattern would overhang it.',
    'other-measure': () =>
      'Passes and comparisons are mixed up: a pass is one alignment of the pattern, and may have many comparisons.',
    'other-base': () => 'Positions were counted from another base than the question’s.',
    backtracked: () => 'That is what BF does. KMP never moves i back.',
    'from-zero': () => 'Positions were counted from 0. They start at 1.',
    'other-order': () => 'Row-major and column-major are swapped.',
    'no-size': () =>
      'The number of elements before it is right, but was not multiplied by their size.',
    'array-base': () => 'Off by 1: note where the indices of B start.',
    brackets: () =>
      'Off by one pair of brackets: a tail is always a list, and a head is the first element itself.',
    'wrong-lps': ({ j }) =>
      `These look like partial match values, and as such the first wrong one is at j = ${j}.`,
    'other-algorithm': () => 'BF and KMP are mixed up: that is the other one’s answer.',
    depth: () => 'That is the depth. The length counts only the outermost elements.',
    atoms: () => 'That counts every atom. The length counts only the outermost elements.',
    stopped: () => 'That is a value on the way, and there is more to do.',
    'head-for-tail': () => 'Head and Tail are swapped.',
    'last-as-tail': () =>
      'The tail is the list of all but the first element, not the last element.',
    'outside-in': () => 'The calls were made in reverse. Start with the innermost.',
    length: () => 'That is the length. The depth is how deep the brackets go.',
    'outer-bracket': () => 'One level short: the outermost brackets count too.',
    'len-as-end': () => 'The last argument is a length, not the position where it ends.',
    'first-only': () => 'Replace changes every match that does not overlap, not just the first.',
    'entry-as-slide': () => 'That is the table’s greatest entry. A slide is j minus its entry.',
    'no-fallback': () =>
      'j was sent to the pattern’s start. It falls back only as far as the table says.',
    'moved-on': () =>
      'i was moved on. At a mismatch it stays, and its character is compared again.',
    'short-extent': () => 'Each length is 1 short: it is high − low + 1.',
    'no-lower-bound': () => 'Subtract its lower bound from each index first.',
    'counted-itself': () => 'The element itself was counted. Count only those before it.',
    'no-origin': () => 'The origin was not added.',
    'not-mirrored': () => 'That cell is not in the stored triangle, so swap i and j first.',
    'line-count': () =>
      'One whole row or column too many or too few: note where the indices start.',
    unpacked: () => 'That is its place in the full matrix. Packed, each row or column is shorter.',
    'other-variant': () =>
      'That is another variant’s answer. The two forms of Boyer–Moore, Horspool and Sunday each have their own rule.',
    'first-occurrence': () => 'Each letter’s first place in T was taken. Take its last.',
    'counted-last': () => 'Horspool leaves T’s last character out, or its shift would be 0.',
    'weak-suffix': () =>
      'That is the weak rule. Here a slide must also put another character where it failed.',
    'counted-matches': () =>
      'The true matches were counted too. A hit is spurious only if the window is not T.',
    reset: () =>
      'A mismatch need not lead to state 0: what has been read may still end in a prefix of T.',
    'equal-only': () => 'Only the equal comparisons were counted. A mismatch is a comparison too.',
    'no-last-pass': () => 'The last pass was left out. It counts too.',
    recounted: () =>
      'The characters known to be equal were counted again. After a slide, KMP skips them.',
    'other-overlap': () =>
      'That is the count with the other choice of whether matches may overlap.',
    'own-entry': () => 'The failed character’s own entry was read. Read the entry before it.',
  },
};

export const useMarkingWords = () => useTranslated({ zh, en });
