// The core's verdict on an answer.
import type { Reason, TableKind } from '#api/names.ts';
import type { Verdict } from '#api/practice/core.ts';
import { Strip } from '../../ui/Strip.tsx';
import { useMarkingWords } from './words.ts';

interface Props {
  verdict: Verdict;
  base: number;
  /** The one that the question is about. */
  table: TableKind;
  /** What a readable answer looks like. */
  example: string;
  /** Where to look when a wrong answer is no known slip. */
  advice: string;
}

/** The match view's `cell` that shows the working of the first wrong entry, if there is one. */
export const wrongCell = (verdict: Verdict | undefined, table: string, base: number) =>
  verdict !== undefined &&
  verdict.wrongAt >= 0 &&
  `${verdict.reason === 'wrong-lps' ? 'lps' : table}-${verdict.wrongAt + base}`;

/** What the wording of a reason may mention. */
export const factsOf = ({ wrongAt, entries }: Verdict, table: TableKind, base: number) => ({
  other: table === 'next' ? 'nextval' : 'next',
  j: wrongAt + base,
  size: entries.length,
});

export function Diagnosis({ verdict, base, table, example, advice }: Props) {
  const words = useMarkingWords();
  const { grade, reason, otherReasons, wrongAt, entries, number } = verdict;
  const facts = factsOf(verdict, table, base);
  const worded = (code: Reason) => words.reasons[code](facts);
  // Another table is no other convention for this one.
  const isOtherTable = grade === 'convention' && reason === 'other-table';
  // Short of a whole row, a slip's answer may be the same by chance.
  const cause = (code: Reason) => (entries.length > 0 ? worded(code) : words.maybe(worded(code)));
  const sentences = [
    grade === 'unreadable' && example,
    number !== null && words.off(verdict.tooHigh),
    reason && !isOtherTable && (otherReasons.length > 0 ? words.severalSlips : cause(reason)),
    isOtherTable && wrongAt >= 0 && words.firstDiffer(wrongAt + base),
    grade === 'wrong' && !reason && advice,
    verdict.otherBase && words.otherBase(base),
    verdict.extraEntry && words.extraEntry,
  ];
  return (
    <div class={`diagnosis ${grade}`} data-testid="diagnosis">
      <p>
        <b>{isOtherTable ? words.otherTable(facts.other, table) : words.grades[grade]}</b>{' '}
        {sentences.filter(Boolean).join(words.between)}
      </p>
      {reason && otherReasons.length > 0 && (
        <ul>
          {[reason, ...otherReasons].map((code) => (
            <li key={code}>{worded(code)}</li>
          ))}
        </ul>
      )}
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
