// T under itself, with i, j and the table so far.

import type { BuildStep } from '#api/match/core.ts';
import type { Look } from '../../../parts/figure/figure.ts';
import type { Mark, SceneRow } from '../../../parts/figure/scene.ts';
import { tableName } from '../../../platform/book.ts';
import { numbersOf, patternRow, windowOf } from '../figures.ts';
import type { Material } from '../task.ts';

/** The lower T is cut off this far past the upper one's end. */
const overhang = 2;

/** A turn before its pair is compared, once it is, and with what it then changes. */
type State = 'asked' | 'judged' | 'done';

export function againstItself(material: Material, turn: BuildStep, state: State) {
  const { solution, facts } = material;
  const { base, m, convention } = facts;
  const window = windowOf(material, m + overhang);
  const { i, j } = turn;
  const after = state === 'done' ? { i: turn.nextI, j: turn.nextJ } : turn;
  const lookAt = (offset: number): Look => {
    if (base + offset < j) return 'known';
    if (base + offset > j || state === 'asked') return 'untested';
    return turn.kind === 'equal' ? 'equal' : 'unequal';
  };
  const upper = patternRow(material, window, 0, () => 'untested', i - base);
  const lower = patternRow(material, window, i - j, lookAt, j - base);
  const pointing = (name: 'i' | 'j', row: SceneRow): SceneRow => {
    const { shift = 0, marks } = numbersOf(material, row);
    const value = turn[name];
    const label = `${name} = ${value}${after[name] === value ? '' : ` → ${after[name]}`}`;
    const others = marks.filter(({ at }) => base + at !== value);
    // Where j is before T's start, its value is all that there is to judge.
    const look = value < base && state !== 'asked' ? 'lit' : 'pointer';
    const own: Mark = { at: shift + value - base, text: String(value), look };
    return {
      ...{ name: 'pointer', label, spoken: label },
      marks: [...others.map((it) => ({ ...it, at: shift + it.at })), own],
    };
  };

  // get_lps keeps both pointers one place further on than get_next.
  const lead = convention === 'lps' ? 1 : 0;
  const written = after.i - lead;
  const used = turn.kind === 'unequal' ? j - lead : written;
  const entries = Array.from(
    { length: written - base + 1 },
    (_, at): Mark => ({
      ...{ at, text: String(solution.problem.column(at)[convention]) },
      look: state === 'done' && base + at === used ? 'lit' : 'entry',
    }),
  );
  const label = tableName(facts, convention);
  const spoken = `${label}: ${entries.map(({ text }) => text).join(' ')}`;
  const rows: SceneRow[] = [
    { name: 'entries', label, spoken, marks: entries },
    pointing('i', upper),
    { ...upper, name: 'text', marks: upper.marks.map((it) => ({ ...it, look: 'text' })) },
    lower,
    pointing('j', lower),
  ];
  return { window, rows };
}
