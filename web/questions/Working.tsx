import type { Question } from './question.ts';
import { useWords } from './words.tsx';

/** The question worked out, with the line where the answer first went another way. */
export function Working({ question: { working, verdict, givens } }: { question: Question }) {
  const words = useWords().lines;
  return (
    <ol class="worked" data-testid="working">
      {working.map(({ kind, text }, k) => (
        <li aria-current={k === verdict.departsAt && 'step'}>
          {words.labels[kind](givens)}
          <span class="code" translate={false}>
            {text}
          </span>
          {k === verdict.departsAt && <b>{words.departs(verdict.otherReasons.length === 0)}</b>}
        </li>
      ))}
    </ol>
  );
}
