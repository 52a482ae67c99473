import type { ComponentChildren } from 'preact';
import type { StatementRecord, Value, WorksheetPage } from '#api/worksheet/core.ts';
import { useErrorWording } from '../../platform/i18n/text-errors.ts';
import { character } from '../../ui/Character.tsx';
import { Pager, pageAt } from '../../ui/Pager.tsx';
import { useWorksheetWords } from './words.ts';

/** A value as the textbook prints it. */
export function spelled({ kind, number, text, cut }: Value): string {
  if (kind === 'endless') return '∞';
  if (kind === 'number') return String(number);
  if (kind === 'boolean') return number ? 'TRUE' : 'FALSE';
  const shown = cut ? `${text}…` : text;
  return kind === 'string' ? `'${shown}'` : shown;
}

/** A formula's blanks are no characters of a string, so they are not marked. */
export const Shown = ({ value }: { value: Value }) => (
  <bdo dir="ltr">
    {value.kind === 'formula' ? value.text : Array.from(spelled(value), character)}
  </bdo>
);

const byNames = (value: Value) =>
  value.named ? { ...value, text: value.named, cut: false } : value;

/** Over all the values of a line's working. A blank is an element of its own, so many are costly. */
const mostUnfolded = 3000;

function shortened(value: Value, longest: number): Value {
  const characters = [...value.text];
  if (characters.length <= longest) return value;
  return { ...value, text: characters.slice(0, longest).join(''), cut: true };
}

function Unfolding({ record: { steps, stepCount } }: { record: StatementRecord }) {
  const words = useWorksheetWords();
  const values = steps.flatMap((step) => [...step.arguments, step.value]).map(byNames);
  const total = values.reduce((sum, { text }) => sum + text.length, 0);
  const share = total > mostUnfolded ? mostUnfolded / values.length : total;
  const shown = (value: Value) => <Shown value={shortened(byNames(value), share)} />;
  return (
    <div class="unfolding">
      <p class="hint">{words.unfolding}</p>
      <ol class="code" data-testid="unfolding">
        {steps.map((step) => (
          <li>
            {step.function}(
            {step.arguments.map((argument, k) => (
              <>
                {k > 0 && ', '}
                {shown(argument)}
              </>
            ))}
            ) = <b>{shown(step.value)}</b>
          </li>
        ))}
      </ol>
      {stepCount > steps.length && <p class="hint">{words.moreSteps(stepCount - steps.length)}</p>}
    </div>
  );
}

function Facts({ facts }: Pick<StatementRecord, 'facts'>) {
  const words = useWorksheetWords();
  return (
    <span class="statement-note list-facts" data-testid="facts">
      {facts.map((fact) => (
        <span key={fact.function}>
          <span class="hint">{words.facts[fact.function]}</span>{' '}
          <b class="code" translate={false}>
            <Shown value={byNames(fact.value)} />
          </b>{' '}
        </span>
      ))}
    </span>
  );
}

export interface ValuesProps {
  page: WorksheetPage;
  select(statement: number): void;
  /** What else the view has to say of a statement. */
  note?(record: StatementRecord, statement: number): ComponentChildren;
}

export function Values({ page, select, note }: ValuesProps) {
  const words = useWorksheetWords();
  const wordError = useErrorWording();
  return (
    <>
      <ul class="statements">
        {page.records.map((record, offset) => {
          const k = page.first + offset;
          const { value, error } = record;
          const isSelected = k === page.selected;
          const remark = note?.(record, k);
          return (
            <li key={k} class={isSelected ? 'selected' : undefined}>
              <button type="button" aria-pressed={isSelected} onClick={() => select(k)}>
                <span class="line-number">{record.line}</span>
                <span class="statement" aria-live={isSelected ? 'polite' : undefined}>
                  <bdo dir="ltr" class="code source" translate={false}>
                    {record.source}
                  </bdo>
                  {error ? (
                    <span class="fault">{wordError(error)}</span>
                  ) : (
                    <span>
                      →&nbsp;
                      {value.named && (
                        <>
                          <b class="code" data-testid="named" translate={false}>
                            <Shown value={byNames(value)} />
                          </b>
                          {' = '}
                        </>
                      )}
                      <b class="code" data-testid="value" translate={false}>
                        <Shown value={value} />
                      </b>{' '}
                      <span class="hint">
                        {value.kind === 'string' && words.length(value.number)}
                        {value.kind === 'atom' && words.atom}
                        {value.kind === 'endless' && words.endless}
                      </span>
                    </span>
                  )}
                  {record.facts.length > 0 && <Facts facts={record.facts} />}
                  {record.cautions.map((caution) => (
                    <span class="statement-note caution" data-testid="caution">
                      {words.caution(caution)}
                    </span>
                  ))}
                  {remark && <span class="hint statement-note">{remark}</span>}
                </span>
              </button>
              {isSelected && record.stepCount > (error ? 0 : 1) && <Unfolding record={record} />}
            </li>
          );
        })}
      </ul>
      <Pager page={pageAt(page.selected, page.statementCount, page.size)} onMove={select} />
      {page.statementCount > 1 && <p class="hint screen-only">{words.selectHint}</p>}
    </>
  );
}
