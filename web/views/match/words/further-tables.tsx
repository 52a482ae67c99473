// The added algorithms' tables, and the working of an entry.
import type { ComponentChildren } from 'preact';
import type { FurtherAlgorithm } from '#api/match/algorithms.ts';
import type { Hashing } from '#api/match/core.ts';
import { counted, figure } from '../../../platform/i18n/format.ts';
import { Quoted } from '../../../ui/Character.tsx';
import type { Facts } from '../model/solution.ts';
import type { Working } from '../model/working.ts';
import { letterEntry, result, stretchOf } from './shared.tsx';

type Of<Name> = Working & { of: Name };

const quoted = (character: string | undefined) => character && <Quoted text={character} />;

/** In Chinese, a space follows a quoted character but not a word. */
const subjectZh = (character: string | undefined) =>
  character ? [quoted(character), ' '] : '其他字符';

/** The part of T in which the character is looked for. */
const searched = ({ entry }: Working, { m, base }: Facts) =>
  entry.algorithm === 'horspool' && m > 1 ? stretchOf('T', base, base + m - 2) : 'T';

/** `other` stands for a character that T lacks. */
function letterFormula(it: Of<'last' | 'shift'>, { base }: Facts, other: string) {
  const { of, entry, character, last, value } = it;
  const whole = entry.algorithm === 'sunday' ? 'm + 1' : 'm';
  const distance = `${last < base ? whole : `${last + value} − ${last}`} = ${value}`;
  const worked = of === 'last' ? value : distance;
  return character ? letterEntry(of, character, worked) : result(`${of}[${other}] = ${worked}`);
}

const suffixFormula = ({ of, j, value }: Of<'ss' | 'gs'>) => result(`${of}[${j}] = ${value}`);

const hornerFormula = ({ before, added, value }: Of<'hash'>, hashing: Hashing | undefined) =>
  result(`(${hashing?.radix} × ${before} + ${added}) mod ${hashing?.modulus} = ${value}`);

/** The entry of KMP's table that gives the state whose column is copied. next has none for state m. */
function fallbackFormula({ state, copied }: Of<'transition'>, { m, base, convention }: Facts) {
  if (convention === 'lps') return `lps[${state + base - 1}] = ${copied}`;
  return state < m && `next[${state + base}]${base === 1 ? ' − 1' : ''} = ${copied}`;
}

const transitionFormula = ({ character, state, value }: Of<'transition'>, other: string) =>
  character
    ? letterEntry('δ', character, value, state)
    : result(`δ(${state}, ${other}) = ${value}`);

const power = ({ highPower }: Hashing) => `h = d^(m−1) mod q = ${highPower}`;

export const furtherTablesZh = {
  terms: {
    letterC: '字符 c',
    others: '其他',
    value: '字符的值',
    prefixHash: '前缀的散列值',
    stateQ: '状态 q',
    copied: '照抄哪一列',
  } as Record<string, string>,
  parts: { letter: '字符', column: '列' },
  radix: '基数 d',
  modulus: '模数 q',
  badNumber: (name: string, max: number, used: number) =>
    `${name} 须是 1～${figure(max)} 的整数，暂按 ${used} 计算。`,
  states: '状态转移图',
  read: '已读',
  drawn: '图中省略了回到状态 0 的边。',
  undrawn: '状态超过 64 个时不画转移图。',
  meaning(algorithm: FurtherAlgorithm, base: number): string {
    const last = `last[c] 是字符 c 在 T 中最后出现的位置，不出现则为 ${base - 1}。`;
    return {
      'bm-bad-character': `${last}T[j] 与主串中的 c 失配时，右滑 max(1, j − last[c]) 位。`,
      bm: `${last}gs[j] 是 T[j] 失配时好后缀规则给出的右滑距离，可由 ss 求得；ss[j] 是以 T[j] 结尾、与 T 的后缀相同的最长一段的长度。`,
      horspool: 'shift[c] 是 c 在 T 中最后一次出现处（末位不算）到末位的距离，不出现则为 m。',
      sunday: 'shift[c] 是 c 在 T 中最后一次出现处到末位的距离加 1，不出现则为 m + 1。',
      'rabin-karp': '把串看作 d 进制数，散列值就是它除以 q 的余数。',
      automaton:
        '状态 q 表示已匹配 T 的前 q 个字符，表中是读入各字符后的状态 δ(q, c)。每一列先照抄 KMP 失配后退到的那一列，再把 T 的下一个字符那一格改为 q + 1。',
    }[algorithm];
  },
  hashes: (hashing: Hashing) =>
    `字符的值取${hashing.digits ? '数字本身' : '其 Unicode 码位'}，T 的散列值为 ${hashing.patternHash}。窗口右滑后，散列值为 (d × (原散列值 − 移出的字符 × h) + 移入的字符) mod q，其中 ${power(hashing)}，余数取非负值。`,
  spurious: (count: number, positions: number[]) =>
    count === 0
      ? '没有伪命中。'
      : `伪命中 ${figure(count)} 次，位置 ${positions.join('、')}${count > positions.length ? '……' : '。'}`,

  working(it: Working, facts: Facts, hashing: Hashing | undefined): ComponentChildren {
    const { m, base } = facts;
    switch (it.of) {
      case 'last':
      case 'shift': {
        const name = subjectZh(it.character);
        return it.last < base ? (
          <>
            {name}不在 {searched(it, facts)} 中{it.character && '（末位不算）'}，所以{' '}
            {letterFormula(it, facts, '其他')}。
          </>
        ) : (
          <>
            {searched(it, facts)} 中最右的 {name}是 T[{it.last}]，
            {it.of === 'shift' && `要把它滑到位置 ${it.last + it.value}，`}所以{' '}
            {letterFormula(it, facts, '其他')}。
          </>
        );
      }
      case 'ss':
        return (
          <>
            让 T[{it.j}] 对准 T 的末位，从右向左连续相等的字符有 {it.value} 个，所以{' '}
            {suffixFormula(it)}。
          </>
        );
      case 'gs':
        return (
          <>
            T[{it.j}] 失配时，
            {it.matched > 0
              ? `好后缀是 ${stretchOf('T', it.j + 1, base + m - 1)}。右滑后须与它相符，且`
              : '还没有字符匹配。右滑后'}
            失配处不能仍是同一个字符。满足要求的最小距离是 {suffixFormula(it)}。
          </>
        );
      case 'hash':
        return (
          <>
            按秦九韶算法，把前一个散列值（起初为 0）乘以 d，再加上 T[{it.j}] 的值：
            {hornerFormula(it, hashing)}。
          </>
        );
      case 'transition': {
        const name = subjectZh(it.character);
        if (it.value > it.state)
          return (
            <>
              {name}正是 T 的下一个字符，所以 {transitionFormula(it, '其他')}。
            </>
          );
        if (it.copied === undefined)
          return (
            <>
              {name}不是 T 的首字符，所以 {transitionFormula(it, '其他')}。
            </>
          );
        return (
          <>
            {it.state === m ? 'T 已全部匹配' : <>{name}不是 T 的下一个字符</>}
            {`。这时 KMP 保留 ${it.copied} 个字符（${fallbackFormula(it, facts) || '末位的部分匹配值'}）再比，所以照抄第 ${it.copied} 列：`}
            {transitionFormula(it, '其他')}。
          </>
        );
      }
    }
  },
};

export const furtherTablesEn: typeof furtherTablesZh = {
  terms: {
    letterC: 'character c',
    others: 'others',
    value: 'value',
    prefixHash: 'hash so far',
    stateQ: 'state q',
    copied: 'copies column',
  },
  parts: { letter: 'Characters', column: 'Columns' },
  radix: 'Radix d',
  modulus: 'Modulus q',
  badNumber: (name, max, used) =>
    `${name} must be a whole number from 1 to ${figure(max)}. Until then, ${used} is used.`,
  states: 'The states and transitions',
  read: 'read',
  drawn: ' Transitions to state 0 are not drawn.',
  undrawn: ' More than 64 states are not drawn.',
  meaning(algorithm, base) {
    const last = `last[c] is the last position of c in T, or ${base - 1} if it has none. `;
    return {
      'bm-bad-character': `${last}When T[j] fails against c, T slides by max(1, j − last[c]).`,
      bm: `${last}gs[j] is the good-suffix rule’s slide when T[j] fails. It is built from ss[j], the length of the longest suffix of T that ends at T[j].`,
      horspool:
        'shift[c] is the distance from T’s end back to the nearest earlier c, or m if there is none.',
      sunday:
        'shift[c] is the distance from just after T back to its last c, or m + 1 if there is none.',
      'rabin-karp': 'A string’s hash is its value as a number in radix d, modulo q.',
      automaton:
        'In state q, T’s first q characters are matched, and δ(q, c) is the state after reading c. Each column copies the one that KMP falls back to, and then sets the entry of T’s next character to q + 1.',
    }[algorithm];
  },
  hashes: (hashing) =>
    `A character’s value is its ${hashing.digits ? 'digit' : 'Unicode code point'}, and T’s hash is ${hashing.patternHash}. When the window moves, its hash becomes (d × (hash − leaving × h) + entering) mod q, where ${power(hashing)}. A remainder is never negative.`,
  spurious: (count, positions) =>
    count === 0
      ? 'No spurious hit.'
      : `${counted(count, 'spurious hit')}, at ${positions.join(', ')}${count > positions.length ? ', …' : '.'}`,

  working(it, facts, hashing) {
    const { m, base } = facts;
    switch (it.of) {
      case 'last':
      case 'shift':
        return it.last < base ? (
          <>
            {quoted(it.character) ?? 'Any other character'} is not in {searched(it, facts)}
            {it.character && ' (the last character does not count)'}, so{' '}
            {letterFormula(it, facts, 'other')}.
          </>
        ) : (
          <>
            The last {quoted(it.character)} in {searched(it, facts)} is T[{it.last}]
            {it.of === 'shift' && `, which must slide to position ${it.last + it.value}`}, so{' '}
            {letterFormula(it, facts, 'other')}.
          </>
        );
      case 'ss':
        return (
          <>
            Put T[{it.j}] under T’s end, and count the equal pairs from right to left:{' '}
            {suffixFormula(it)}.
          </>
        );
      case 'gs':
        return (
          <>
            When T[{it.j}] fails,{' '}
            {it.matched > 0
              ? `the good suffix is ${stretchOf('T', it.j + 1, base + m - 1)}. A slide must agree with it, and`
              : 'nothing has matched. A slide'}{' '}
            must not put the same character where it failed. The least that does so is{' '}
            {suffixFormula(it)}.{it.matched > 0 && ` Levitin calls this d₂(${it.matched}).`}
          </>
        );
      case 'hash':
        return (
          <>
            By Horner’s rule, multiply the hash before (0 at first) by d, and add the value of T[
            {it.j}]: {hornerFormula(it, hashing)}.
          </>
        );
      case 'transition': {
        const name = quoted(it.character) ?? 'Any other character';
        if (it.value > it.state)
          return (
            <>
              {name} is T’s next character, so {transitionFormula(it, 'other')}.
            </>
          );
        if (it.copied === undefined)
          return (
            <>
              {name} does not begin T, so {transitionFormula(it, 'other')}.
            </>
          );
        return (
          <>
            {it.state === m ? 'All of T is matched' : <>{name} is not T’s next character</>}
            {`. KMP would keep ${it.copied} matched (${fallbackFormula(it, facts) || 'the last partial match value'}) and try again, so copy column ${it.copied}: `}
            {transitionFormula(it, 'other')}.
          </>
        );
      }
    }
  },
};
