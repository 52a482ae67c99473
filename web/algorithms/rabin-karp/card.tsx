// The hash of each start of T, and the boxes for the radix and the modulus.

import { hashRange } from '#api/match/core.ts';
import { result } from '../../parts/figure/notation.tsx';
import { type Notation, reported } from '../../platform/book.ts';
import { counted, figure } from '../../platform/i18n/format.ts';
import { integerOf, type Params, type Update } from '../../platform/state/params.ts';
import { Notice } from '../../ui/Notice.tsx';
import { NumberField } from '../../ui/NumberField.tsx';
import type { TablesCard, Telling } from '../algorithm.ts';
import { placeWords } from '../common/step-words.tsx';
import { tableByPosition } from '../common/tables.ts';
import { told } from '../common/telling.ts';
import { type Hashing, hashingOf, type Roll, type Row } from './hashing.ts';

/** One step of Horner's rule, which takes T[j] in. */
export interface Horner {
  j: number;
  before: number;
  added: number;
  value: number;
}

const fields = ['radix', 'modulus'] as const;

const hornerFormula = ({ before, added, value }: Horner, { radix, modulus }: Hashing) =>
  result(`(${radix} × ${before} + ${added}) mod ${modulus} = ${value}`);

const power = ({ highPower }: Hashing) => `h = d^(m−1) mod q = ${highPower}`;

const zh = ({ T, reports }: Notation) => ({
  radix: '基数 d',
  modulus: '模数 q',
  badNumber: (name: string, max: number, used: number) =>
    `${name} 须是 1～${figure(max)} 的整数，暂按 ${used} 计算。`,
  meaning: '把串看作 d 进制数，散列值就是它除以 q 的余数。',
  hashes: (hashing: Hashing) =>
    `字符的值取${hashing.digits ? '数字本身' : '其 Unicode 码位'}，${T} 的散列值为 ${hashing.patternHash}。窗口右滑后，散列值为 (d × (原散列值 − 移出的字符 × h) + 移入的字符) mod q，其中 ${power(hashing)}，余数取非负值。`,
  spurious: (count: number, positions: number[]) =>
    count === 0
      ? '没有伪命中。'
      : `伪命中 ${figure(count)} 次，${placeWords.zh[reports]}${positions.join('、')}${count > positions.length ? '……' : '。'}`,
  working: (it: Horner, hashing: Hashing) => (
    <>
      按秦九韶算法，把前一个散列值（起初为 0）乘以 d，再加上 {T}[{it.j}] 的值：
      {hornerFormula(it, hashing)}。
    </>
  ),
});

const en: typeof zh = ({ T, reports }) => ({
  radix: 'Radix d',
  modulus: 'Modulus q',
  badNumber: (name, max, used) =>
    `${name} must be a whole number from 1 to ${figure(max)}. Until then, ${used} is used.`,
  meaning: 'A string’s hash is its value as a number in radix d, modulo q.',
  hashes: (hashing) =>
    `A character’s value is its ${hashing.digits ? 'digit' : 'Unicode code point'}, and ${T}’s hash is ${hashing.patternHash}. When the window moves, its hash becomes (d × (hash − leaving × h) + entering) mod q, where ${power(hashing)}. A remainder is never negative.`,
  spurious: (count, positions) =>
    count === 0
      ? 'No spurious hit.'
      : `${counted(count, 'spurious hit')}, at ${reports === 'shift' ? 's = ' : ''}${positions.join(', ')}${count > positions.length ? ', …' : '.'}`,
  working: (it, hashing) => (
    <>
      By Horner’s rule, multiply the hash before (0 at first) by d, and add the value of {T}[{it.j}
      ]: {hornerFormula(it, hashing)}.
    </>
  ),
});

const wordsOf = told({ zh, en });

function controls(hashing: Hashing, telling: Telling, params: Params, update: Update) {
  const words = wordsOf(telling);
  const isBad = (typed = '') => typed.trim() !== '' && integerOf(typed, hashRange) === undefined;
  return (
    <>
      <div class="options">
        {fields.map((field) => (
          <NumberField
            key={field}
            name={field}
            fallback={hashing[field]}
            width={7}
            {...{ params, update }}
          >
            {words[field]}
          </NumberField>
        ))}
      </div>
      {fields
        .filter((field) => isBad(params[field]))
        .map((field) => (
          <Notice key={field}>
            {words.badNumber(words[field], hashRange.max, hashing[field])}
          </Notice>
        ))}
    </>
  );
}

export const card: TablesCard<Row, Roll | undefined, Horner, Hashing> = {
  tablesOf: (matcher, focus) => [
    tableByPosition(matcher, focus, [
      { label: { zh: '字符的值', en: 'value' }, valueAt: (k) => matcher.entry('value', k) },
      {
        ...{ name: 'hash', label: { zh: '前缀的散列值', en: 'hash so far' } },
        valueAt: (k) => matcher.entry('hash', k),
      },
    ]),
  ],
  focusOn: ({ column }) => ({ column }),
  workingOf: ({ entry, facts }, { column }) => ({
    j: facts.base + column,
    before: column > 0 ? entry('hash', column - 1) : 0,
    added: entry('value', column),
    value: entry('hash', column),
  }),
  summaryOf: hashingOf,
  meaning: (props) => wordsOf(props).meaning,
  worded: (working, props) => wordsOf(props).working(working, props.summary),
  settings: {
    params: fields,
    brief: ({ radix, modulus }) => `d = ${radix}, q = ${modulus}`,
    controls,
  },
  notes: ({ summary, counts, covered, facts, lang }) =>
    !covered && (
      <>
        <p class="hint">{wordsOf({ facts, lang }).hashes(summary)}</p>
        {counts && facts.n > 0 && (
          <p data-testid="spurious">
            {wordsOf({ facts, lang }).spurious(
              counts.spurious,
              counts.firstSpurious.map((it) => reported(facts, it)),
            )}
          </p>
        )}
      </>
    ),
};
