import { excerpt } from '../../platform/i18n/format.ts';
import { type Answer, isRight, type Row } from './marks.ts';
import { limits } from './set.ts';
import { useWords } from './words/words.ts';

const signs = { right: '✓', wrong: '✗', convention: '≈', blank: '–', unreadable: '?' };

function markOf(answer: Answer): keyof typeof signs {
  if (isRight(answer)) return 'right';
  if (answer.typed === '') return 'blank';
  const { grade, reason } = answer.question.verdict;
  return grade === 'unreadable' || (grade === 'convention' && !reason) ? grade : 'wrong';
}

interface Props {
  rows: Row[];
  /** Those of them that count in the totals. */
  firsts: Row[];
  showsTyped: boolean;
}

export function MarksTable({ rows, firsts, showsTyped }: Props) {
  const words = useWords().marking.table;
  return (
    <>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls */}
      <section class="class-marks" tabIndex={0} aria-label={words.title}>
        <table class="rows" data-testid="marks">
          <thead>
            <tr>
              <th scope="col">{words.name}</th>
              <th scope="col">{words.score}</th>
              {rows[0]?.answers.map((_, k) => (
                <th scope="col">{k + 1}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map(({ name, attempt, score, answers }) => (
              <tr>
                <th scope="row">
                  <bdi>{excerpt(name, limits.name)}</bdi>
                  {attempt > 1 && <span class="hint"> {words.attempt(attempt)}</span>}
                </th>
                <td>{score}</td>
                {answers.map((answer) => (
                  <td class={markOf(answer)}>
                    {signs[markOf(answer)]}
                    {(showsTyped || markOf(answer) === 'unreadable') && (
                      <span class="typed"> {excerpt(answer.typed)}</span>
                    )}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
          <tfoot>
            <tr>
              <th scope="row" colSpan={2}>
                {words.total(firsts.length)}
              </th>
              {rows[0]?.answers.map((_, k) => (
                <td>{firsts.flatMap(({ answers }) => answers[k] ?? []).filter(isRight).length}</td>
              ))}
            </tr>
          </tfoot>
        </table>
      </section>
      <p class="hint">{words.legend}</p>
    </>
  );
}
