// The part that the strings view and the lists view share: the exercise, and each line's value.
import type { ComponentChildren } from 'preact';
import { useContext } from 'preact/hooks';
import type { Parsed } from '#api/text-error.ts';
import type { Value, WorksheetPage } from '#api/worksheet/core.ts';
import { LangContext } from '../../platform/i18n/lang.ts';
import { useErrorWording } from '../../platform/i18n/text-errors.ts';
import type { BadValue, Patch } from '../../platform/state/params.ts';
import type { ViewProps } from '../../platform/view.ts';
import { Card } from '../../ui/Card.tsx';
import { Examples } from '../../ui/Examples.tsx';
import { BadValues, Notice } from '../../ui/Notice.tsx';
import { TextField } from '../../ui/TextField.tsx';
import { Working } from '../../ui/Working.tsx';
import { CopySheet } from '../export/CopySheet.tsx';
import type { Sheet } from '../export/sheet.ts';
import type { Example, Operation } from './state.ts';
import { spelled, Values, type ValuesProps } from './Values.tsx';
import { useWorksheetWords } from './words.ts';

interface Props
  extends Pick<ViewProps, 'update' | 'panels' | 'notices'>,
    Pick<ValuesProps, 'note'> {
  program: string;
  /** From 0, or -1. */
  selected: number;
  bad: BadValue[];
  examples: readonly Example[];
  operations: readonly Operation[];
  /** Defines a variable, for a button that finds none. */
  definition: { name: string; value: string };
  rules: readonly string[];
  /** Controls that fold away with the rules. */
  settings?: ComponentChildren;
  /** What the examples need them to be. */
  exampleSettings?: Patch;
  working: Parsed<{ page: WorksheetPage }> | undefined;
  running: boolean;
  /** The pictures. */
  children: ComponentChildren;
}

const lineCount = (text: string) => text.split('\n').length;

const suitsButtons = ({ kind, number }: Value) =>
  kind === 'string' ? number >= 2 : kind === 'list';

/** A list or a string that was typed with no name, and is short enough to have been quoted whole. */
const unnamedValue = (page: WorksheetPage | undefined) =>
  page?.records.find(
    ({ target, error, value, stepCount, source }) =>
      !target &&
      !error &&
      stepCount === 0 &&
      suitsButtons(value) &&
      /^[^\p{L}].{0,198}$/u.test(source),
  )?.source;

/** The first variable on which every button's line still works after the page's statements. */
function usableName(page: WorksheetPage | undefined): string | undefined {
  const usable = new Map<string, boolean>();
  for (const { target, error, value, steps } of page?.records ?? []) {
    for (const step of steps) usable.delete(step.changed);
    if (target && !target.endsWith(')')) usable.set(target, suitsButtons(value) && !error);
  }
  return [...usable].find(([, fits]) => fits)?.[0];
}

export function Worksheet(props: Props) {
  const { program, selected, examples, operations, definition, working, running, update, panels } =
    props;
  const words = useWorksheetWords();
  const wordError = useErrorWording();
  const lang = useContext(LangContext);
  const page = working && 'value' in working ? working.value.page : undefined;
  const rows = { min: 1, max: page?.statementCount ?? 0 };
  const badRow = page && !running && selected >= rows.max;

  function edit(text: string): void {
    const keepsRow = lineCount(text) === lineCount(program) && selected < rows.max - 1;
    update({ program: text, ...(!keepsRow && { row: undefined }) });
  }

  function addLine(operation: Operation): void {
    const name = usableName(page);
    const lines = [
      program.trimEnd(),
      !name && `${definition.name} = ${unnamedValue(page) ?? definition.value}`,
      operation.line(name ?? definition.name),
    ];
    update({ program: lines.filter(Boolean).join('\n'), row: undefined });
  }

  const sheet = (): Sheet => ({
    notes: [],
    rows: [
      [words.program, words.values],
      ...(page?.records ?? []).map(({ source, value, error, cautions }) => {
        const result = error
          ? wordError(error)
          : (value.named && `${value.named} = `) + spelled(value);
        return [
          { typed: source, running: true },
          // Only in a string is a space a character to be counted.
          {
            typed: [result, ...cautions.map(words.caution)].join(' · '),
            running: Boolean(error) || value.kind !== 'string' || cautions.length > 0,
          },
        ];
      }),
    ],
  });

  return (
    <div class="stack">
      <div class="answers uneven worksheet">
        {panels.includes('input') && (
          <div class="card stack">
            <TextField
              label={words.program}
              detail={words.programHint}
              lines={5}
              value={program}
              onChange={edit}
            />
            <div class="options screen-only">
              <Examples
                examples={examples}
                nameOf={({ name }) => name[lang]}
                shown={examples.find((example) => example.program === program)}
                onOpen={(example) =>
                  update(
                    { ...props.exampleSettings, program: example.program, row: undefined },
                    'new-entry',
                  )
                }
              />
            </div>
            <fieldset class="options operations screen-only" aria-label={words.insert}>
              <span class="hint">{words.insert}</span>
              {operations.map((operation) => (
                <button
                  key={operation.name}
                  type="button"
                  title={operation.meaning[lang]}
                  onClick={() => addLine(operation)}
                >
                  {operation.name}
                </button>
              ))}
            </fieldset>
            <details class="screen-only">
              <summary>{words.reference}</summary>
              {props.settings}
              <ul class="aside reference">
                {props.rules.map((rule) => (
                  <li key={rule}>{rule}</li>
                ))}
                {operations.map(({ name, meaning }) => (
                  <li key={name}>{meaning[lang]}</li>
                ))}
              </ul>
            </details>
          </div>
        )}
        {page && panels.includes('result') && (
          <Card title={words.values} actions={<CopySheet sheet={sheet} />}>
            <div class="results" aria-busy={running}>
              <Values
                page={page}
                select={(k) => update({ row: k + 1 })}
                {...(props.note && { note: props.note })}
              />
            </div>
          </Card>
        )}
      </div>
      {props.notices}
      <BadValues
        values={[
          ...props.bad,
          ...(badRow ? [{ name: 'row', value: `${selected + 1}`, expected: rows }] : []),
        ]}
        update={update}
      />
      {working && 'error' in working && !running && (
        <Notice error={working.error.code !== 'empty-program'}>{wordError(working.error)}</Notice>
      )}
      {running && <Working />}
      {panels.includes('picture') && (
        <div class="stack results" aria-busy={running}>
          {props.children}
        </div>
      )}
    </div>
  );
}
