// The added algorithms: what each is, and what it does at a step.
import type { ComponentChildren } from 'preact';
import { counted, figure } from '../../../platform/i18n/format.ts';
import type { FurtherCounts, Refused } from '../model/further-counts.ts';
import type { Roll, Valued } from '../model/lookup.ts';
import type { Further } from '../model/model.ts';
import { at, hashFormula, stretchOf } from './shared.tsx';

type Part = ComponentChildren;
/** Where T's last copy of the bad character lies, seen from j. */
type Side = 'absent' | 'left' | 'right';

const windowOf = ({ terms: [first], m }: Roll) =>
  stretchOf('S', first?.i ?? 0, (first?.i ?? 0) + m - 1);
/** A character with its value, unless that is its own digit. */
const valued = (term: Valued | undefined, { digits }: Roll) =>
  term && [at('S', term.i, term.character), !digits && ` (${term.value})`];

export const furtherZh = {
  add: '添加其他算法',
  remove: '移除',
  ideas: {
    'bm-bad-character': 'Boyer–Moore 算法从右向左比较，按主串中失配的那个字符决定滑多远。',
    bm: '再加上好后缀规则，两条规则取滑得远的。',
    horspool: '从右向左比较，总按模式串末位对着的字符滑动。',
    sunday: '从左向右比较，按紧跟在模式串之后的字符滑动。',
    'rabin-karp': '先比较滚动的散列值，相等时才比较字符。',
    automaton: '每读一个字符查一次表，从不回退。',
  },
  variant: ({ algorithm, hashing }: Further): string =>
    ({
      'bm-bad-character': '只用坏字符（bc）规则，同 Sedgewick、Goodrich',
      bm: '坏字符规则与强好后缀规则，同邓俊辉、Levitin',
      horspool: '从右向左比较，同 Levitin',
      sunday: '从左向右比较，又称 Quick Search',
      'rabin-karp': `基数 ${hashing?.radix}，模数 ${hashing?.modulus}；散列值相等后逐字符核对，同《算法导论》`,
      automaton: '每个字符查表一次，不比较字符，同《算法导论》',
    })[algorithm],
  after: ({ algorithm }: Further, { passes }: FurtherCounts): string =>
    algorithm === 'automaton'
      ? '次查表'
      : algorithm === 'rabin-karp'
        ? `次 · 散列 ${figure(passes)} 次`
        : `次 · ${figure(passes)} 趟`,
  rule: '添加的算法中，查表和求散列值都不算字符比较；未找到时自动机会读完主串，其余算法在模式串将超出主串时就停止。',
  notRun: '未运行',
  refused: ({ code, max }: Refused): string =>
    `${code === 'table-too-large' ? `转移表有 (m + 1) × (字符种数 + 1) 项，超过了上限 ${figure(max)}。请缩短模式串` : `比较次数超过了上限 ${figure(max)}。请缩短主串或模式串`}；其他算法不受影响。`,

  startState: '自动机从状态 0 开始。',
  startHash: '先求出模式串的散列值，再求第一个窗口的。',
  finishedReading: (lookups: number) => `已结束。每读一个字符查表一次，共 ${figure(lookups)} 次。`,
  finishedHashing: (windows: number, comparisons: number) =>
    `已结束。共求 ${figure(windows)} 个窗口的散列值，比较字符 ${figure(comparisons)} 次。`,
  lookups: (made: number) => `查表 ${figure(made)} 次`,
  hashIs: (hash: number) => `，散列值 ${hash}`,
  cue: '查表、散列或对齐所依据的字符',
  order: '小字为本趟的比较次序',

  retreat: 'i、j 同时左移。',
  slidesBy: (by: number) => `模式串右滑 ${figure(by)} 位。`,
  badCharacter: (entry: Part, side: Side, rule: Part) => (
    <>
      {entry}，
      {
        {
          absent: 'T 中没有这个字符，可整个滑过它',
          left: '让 T 中最右的这个字符对准它',
          right: '在 j 的右边，而模式串不能左移',
        }[side]
      }
      ：右滑 {rule} 位。
    </>
  ),
  bothRules: (entry: Part, rule: Part, suffix: Part, lead: number, by: number) => (
    <>
      坏字符规则：{entry}，可滑 {rule} 位；好后缀规则：可滑 {suffix} 位。
      <b>{lead === 0 ? '两者相同' : `取${lead > 0 ? '坏字符' : '好后缀'}规则`}</b>，右滑{' '}
      {figure(by)} 位。
    </>
  ),
  period: (entry: Part) => <>模式串右滑一个周期，即 {entry} 位。</>,
  reads: {
    horspool: (read: Part, entry: Part) => (
      <>
        T 的末位对着 {read}，查得 {entry}，
      </>
    ),
    sunday: (read: Part, entry: Part) => (
      <>
        紧跟在 T 之后的是 {read}，查得 {entry}，
      </>
    ),
  },
  nothingAfter: 'T 之后已没有字符，查找结束。',
  characterIsSafe: (read: Part) => (
    <>更近的位置上，对着 {read} 的都是别的字符，跳过不会漏掉匹配。</>
  ),
  suffixIsSafe: (failed: boolean) =>
    `更近的位置${failed ? '要么与已匹配的后缀冲突，要么在失配处又遇上同一个字符' : '都与已匹配的字符冲突'}，跳过不会漏掉匹配。`,

  hashed: (roll: Roll, explained: boolean) => (
    <>
      {explained && roll.before && (
        <>
          移出 {valued(roll.before.leaving, roll)}（权 h = {roll.highPower}），移入{' '}
          {valued(roll.terms.at(-1), roll)}，
        </>
      )}
      窗口 {windowOf(roll)} 的散列值为 {hashFormula(roll)}，
    </>
  ),
  hit: (hash: number) => (
    <>
      与 T 的散列值 {hash} <b>相等</b>；不同的串也可能如此，还须逐个比较。
    </>
  ),
  miss: (hash: number) => (
    <>
      与 T 的散列值 {hash} <b>不等</b>，不可能匹配，直接右滑 1 位。
    </>
  ),
  spuriousHit: (
    <>
      散列值相等而串不等，这是一次<b>伪命中</b>。
    </>
  ),

  transition: (state: number, read: Part, entry: Part) => (
    <>
      在状态 {state} 读入 {read}，查得 {entry}。
    </>
  ),
  forward: (state: number) => `现已匹配 T 的前 ${state} 个字符。`,
  keeps: (state: number, by: number, explained: boolean) =>
    `${!explained ? '' : state > 0 ? `已读部分只有末尾 ${state} 个字符仍是 T 的前缀，更长的都不是。` : '已读部分的任何后缀都不是 T 的前缀。'}相当于模式串右滑 ${by} 位，这个字符不再重读。`,
  goesOn: (m: number, copied: number, by: number) =>
    `状态 ${m} 的转移与状态 ${copied} 相同，相当于模式串右滑 ${by} 位。`,
};

export const furtherEn: typeof furtherZh = {
  add: 'Add an algorithm',
  remove: 'Remove',
  ideas: {
    'bm-bad-character':
      'Boyer–Moore compares right to left, and slides by the character of S that failed.',
    bm: 'Boyer–Moore with the good-suffix rule too. The longer of the two slides wins.',
    horspool: 'Compares right to left, and always slides by the character under T’s end.',
    sunday: 'Compares left to right, and slides by the character just after T.',
    'rabin-karp': 'Rolls a hash along S, and compares characters only where it equals T’s.',
    automaton: 'Makes one table look-up per character, and never goes back.',
  },
  variant: ({ algorithm, hashing }) =>
    ({
      'bm-bad-character': 'The bad-character (bc) rule alone, as in Sedgewick and Goodrich',
      bm: 'The bad-character and strong good-suffix rules, as in Levitin and Charras–Lecroq',
      horspool: 'Comparing right to left, as in Levitin',
      sunday: 'Comparing left to right; also called Quick Search',
      'rabin-karp': `Radix ${hashing?.radix}, modulus ${hashing?.modulus}; each hit is checked, as in CLRS`,
      automaton: 'One look-up per character and no comparison, as in CLRS',
    })[algorithm],
  after: ({ algorithm }, { spent, passes }) =>
    algorithm === 'automaton'
      ? `look-up${spent === 1 ? '' : 's'}`
      : algorithm === 'rabin-karp'
        ? `in ${counted(passes, 'hashed window')}`
        : `in ${counted(passes, 'pass', 'passes')}`,
  rule: 'In an added algorithm, a table look-up or a hash is no comparison. Without a match, the automaton reads to the end of S, and the others stop once T would overhang it.',
  notRun: 'not run',
  refused: ({ code, max }) =>
    `${code === 'table-too-large' ? `Its table has (m + 1) × (distinct characters + 1) entries, and the limit is ${figure(max)}. Shorten T` : `It needs more than the limit of ${figure(max)} comparisons. Shorten S or T`} to run it. The other algorithms are not affected.`,

  startState: 'The automaton starts in state 0.',
  startHash: 'T’s hash comes first, and then that of the first window.',
  finishedReading: (lookups) => `Finished after ${counted(lookups, 'look-up')}, one per character.`,
  finishedHashing: (windows, comparisons) =>
    `Finished after hashing ${counted(windows, 'window')}, with ${counted(comparisons, 'comparison')}.`,
  lookups: (made) => counted(made, 'look-up'),
  hashIs: (hash) => `, hash ${hash}`,
  cue: 'looked up, rolled or lined up',
  order: 'Small numbers give the order within a pass',

  retreat: 'Both i and j move left. ',
  slidesBy: (by) => `T slides by ${figure(by)}. `,
  badCharacter: (entry, side, rule) => (
    <>
      {entry}
      {
        {
          absent: ', as T has no such character, so it slides past',
          left: ', so T slides that character under it',
          right: ' is right of j, but T never slides left',
        }[side]
      }
      : the slide is {rule}.{' '}
    </>
  ),
  bothRules: (entry, rule, suffix, lead, by) => (
    <>
      Bad character: {entry} allows {rule}. Good suffix: {suffix}.{' '}
      <b>{lead === 0 ? 'They agree' : `The ${lead > 0 ? 'bad character' : 'good suffix'} wins`}</b>:
      T slides by {figure(by)}.{' '}
    </>
  ),
  period: (entry) => <>T slides by its period, {entry}. </>,
  reads: {
    horspool: (read, entry) => (
      <>
        T’s end lies at {read}, and {entry}:{' '}
      </>
    ),
    sunday: (read, entry) => (
      <>
        Just after T stands {read}, and {entry}:{' '}
      </>
    ),
  },
  nothingAfter: 'No character follows T, so the search ends.',
  characterIsSafe: (read) => (
    <>Any shorter slide puts another character under {read}, so no match is missed. </>
  ),
  suffixIsSafe: (failed) =>
    `Any shorter slide clashes with what matched${failed ? ', or tries the character that failed again' : ''}, so no match is missed. `,

  hashed: (roll, explained) => (
    <>
      {explained && roll.before && (
        <>
          Out goes {valued(roll.before.leaving, roll)}, of weight h = {roll.highPower}, and in comes{' '}
          {valued(roll.terms.at(-1), roll)}.{' '}
        </>
      )}
      The hash of {windowOf(roll)} is {hashFormula(roll)}.{' '}
    </>
  ),
  hit: (hash) => (
    <>
      That <b>equals</b> T’s hash, {hash}, so the characters are compared.{' '}
    </>
  ),
  miss: (hash) => (
    <>
      That <b>differs</b> from T’s hash, {hash}, so there is no match here. T slides by 1.{' '}
    </>
  ),
  spuriousHit: (
    <>
      Only the hashes were equal: a <b>spurious hit</b>.{' '}
    </>
  ),

  transition: (state, read, entry) => (
    <>
      In state {state}, read {read}: {entry}.{' '}
    </>
  ),
  forward: (state) => `That makes ${counted(state, 'character')} of T matched. `,
  keeps: (state, by, explained) =>
    `${!explained ? '' : state > 0 ? `What has been read ends in ${counted(state, 'character')} of T’s start, and in no longer prefix. ` : 'What has been read ends in no prefix of T. '}In effect T slides by ${by}, and nothing is read again. `,
  goesOn: (m, copied, by) =>
    `State ${m} has the transitions of state ${copied}, so in effect T slides by ${by}. `,
};
