import { useMemo, useState } from 'preact/hooks';
import type { Core } from '#api/instantiate.ts';
import { openProblem } from '#api/match/core.ts';
import type { RunOptions } from '#api/match/types.ts';
import type { Algorithm } from '#api/names.ts';
import { borrow, withText } from '#api/text.ts';
import type { Notation } from '../../platform/book.ts';
import { useSame } from '../../platform/work/changed-fields.ts';
import { TextField } from '../../ui/TextField.tsx';
import { useMarkingWords } from './words.ts';

/** The count that went wrong. For each pass, it asks the comparisons, the start or the hash. */
export type PassTopic = 'count' | 'passes' | 'spurious';

interface Props {
  core: Core;
  /** Must be a problem that the core accepts. */
  search: Notation & RunOptions & { text: string; pattern: string };
  algorithm: Algorithm;
  topic: PassTopic;
}

/** Takes the reader's own count a pass at a time, and marks the first pass that differs. */
export function PassByPass({ core, search: given, algorithm, topic }: Props) {
  const words = useMarkingWords().byPass;
  const [typed, setTyped] = useState('');
  const search = useSame(given);
  const found = useMemo(() => {
    if (typed.trim() === '') return undefined;
    const asked = { topic, algorithm, convention: search.convention };
    return borrow(openProblem(core, search.text, search.pattern, search), (problem) =>
      withText(core, typed, (text) => core.checkPasses(problem, asked, text)),
    );
  }, [core, search, algorithm, topic, typed]);

  function finding({ verdict, start, known, right }: NonNullable<typeof found>): string {
    const { grade, wrongAt, entries } = verdict;
    if (grade !== 'wrong') return words[grade === 'convention' ? 'right' : grade](entries.length);
    if (wrongAt < 0) return words.tooMany;
    const facts = { at: `${search.S}[${start}]`, known, right, given: entries[wrongAt] ?? 0 };
    return words.differs(wrongAt + 1) + words.passes[topic](facts);
  }

  return (
    <div class="stack tight">
      <TextField
        label={words.label}
        detail={words.hints[topic](search)}
        value={typed}
        onChange={setTyped}
      />
      <div role="status">
        {found && (
          <p class={`diagnosis ${found.verdict.grade}`} data-testid="by-pass">
            {finding(found)}
          </p>
        )}
      </div>
    </div>
  );
}
