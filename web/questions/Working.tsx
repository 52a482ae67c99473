import type { Question } from './question.ts';
import { workingLines } from './wording.ts';
import { useQuestionWords } from './words.tsx';

/** The lines that hold a position, and so depend on the base. */
const positional = ['next', 'nextval', 'starts', 'mismatch', 'last', 'spurious'];

/** The question worked out, with the line where the answer first went another way. */
export function Working({ question }: { question: Question }) {
  const words = useQuestionWords();
  const { departsAt } = question.verdict;
  return (
    <div data-testid="working">
      {question.working.some(({ kind }) => positional.includes(kind)) && (
        <p class="hint">{words.lines.base(question.notation.base)}</p>
      )}
      <ol class="worked">
        {workingLines(words, question).map(({ label, text }, k) => (
          <li aria-current={k === departsAt && 'step'}>
            {label}
            <span class="code" translate={false}>
              {text}
            </span>
            {k === departsAt && <b>{words.lines.departs}</b>}
          </li>
        ))}
      </ol>
    </div>
  );
}
