import { useState } from 'preact/hooks';
import type { Core } from '#api/instantiate.ts';
import type { Order } from '#api/names.ts';
import { withText } from '#api/text.ts';
import type { TextError } from '#api/text-error.ts';
import { OrderChoice } from '../../parts/grid/parts.tsx';
import { useErrorWording } from '../../platform/i18n/text-errors.ts';
import { ParamReader } from '../../platform/state/params.ts';
import type { ViewProps } from '../../platform/view.ts';
import { BadValues, Notice } from '../../ui/Notice.tsx';
import { NumberField } from '../../ui/NumberField.tsx';
import { TextField } from '../../ui/TextField.tsx';
import { minus } from './Answers.tsx';
import { addressText, elementName } from './model.ts';
import { knownDefaults } from './state.ts';
import { useWords } from './words.ts';

const fields = ['known1', 'address1', 'known2', 'address2', 'ask'] as const;
type Field = (typeof fields)[number];

/** Undefined if the addresses count from different symbols, so that their distance is unknown. */
function solve(core: Core, textOf: (field: Field) => string, order: Order, size: number) {
  const given: number[] = [];
  const symbols = new Set<string>();
  let notation = { symbol: '', number: 0, hex: false };
  for (const field of fields) {
    const isAddress = field.startsWith('address');
    const read = withText(core, textOf(field), (text) =>
      isAddress ? core.readAddress(text) : core.readIndices(text),
    );
    if ('error' in read) return { field, error: read.error };
    if (!Array.isArray(read.value)) {
      notation = read.value;
      symbols.add(notation.symbol);
      given.push(read.value.number);
    } else if (read.value.length === 2) {
      given.push(...read.value);
    } else {
      const error: TextError = {
        code: 'wrong-index-count',
        line: 0,
        column: 0,
        subject: '',
        min: 2,
        max: 2,
      };
      return { field, error };
    }
  }
  if (symbols.size > 1) return undefined;
  const solved = core.solveRowLength(given, order, size);
  return 'error' in solved
    ? { field: undefined, error: solved.error }
    : { ...solved.value, given, notation };
}

export function KnownAddresses({
  engine,
  params,
  update,
  order,
}: Pick<ViewProps, 'engine' | 'params' | 'update'> & { order: Order }) {
  const allWords = useWords();
  const words = allWords.known;
  const wordError = useErrorWording();
  const [opened] = useState(Object.keys(knownDefaults).some((name) => name in params));
  const reader = new ParamReader(params);
  const size = reader.integer('known-size', { min: 1, max: 1e6 }) ?? 1;
  const textOf = (field: Field) => params[field] ?? knownDefaults[field];
  const labels = {
    known1: words.element(1),
    address1: words.address(1),
    known2: words.element(2),
    address2: words.address(2),
    ask: words.ask,
  };
  const found = solve(engine.core, textOf, order, size);

  function working(solved: Extract<typeof found, { given: unknown }>) {
    const [i = 0, j = 0, first = 0, i2 = 0, j2 = 0, second = 0, ...asked] = solved.given;
    const spell = (address: number) => addressText(solved.notation, address);
    const from = (toI = 0, toJ = 0, n: number | string = 'n') => {
      const steps = [minus(toI, i), minus(toJ, j)];
      if (order === 'column') steps.reverse();
      return `${spell(first)} + (${steps[0]} × ${n} + ${steps[1]}) × ${size}`;
    };
    const { solutions } = solved;
    return (
      <div data-testid="row-length" aria-live="polite">
        <p>{words.setUp(order)}</p>
        <p class="sum">
          <span>{`${from(i2, j2)} = ${spell(second)}`}</span>
          {solutions === 'one' && <b>{`n = ${solved.length}`}</b>}
        </p>
        {solutions !== 'one' && (
          <p class="verdict">
            {solutions === 'none' ? words.none : words.several(solved.length)}
            {solutions === 'several' && solved.address === null && words.undecided}
          </p>
        )}
        {solved.address !== null && (
          <p class="sum">
            <span>
              {`LOC(${elementName('A', asked)}) = ${from(asked[0], asked[1], solutions === 'one' ? solved.length : 'n')} = `}
              <b>{spell(solved.address)}</b>
            </span>
          </p>
        )}
      </div>
    );
  }

  return (
    <details class="card folded-card" open={opened}>
      <summary>{words.title}</summary>
      <div class="stack">
        <div class="fields even">
          {fields.map((field) => (
            <TextField
              key={field}
              label={labels[field]}
              value={textOf(field)}
              onChange={(value) => update({ [field]: value })}
            />
          ))}
        </div>
        <div class="options">
          <OrderChoice {...{ order, update }} />
          <NumberField name="known-size" fallback={1} {...{ params, update }}>
            {allWords.size}
          </NumberField>
        </div>
        <BadValues values={reader.bad} update={update} />
        {!found || found.error ? (
          <Notice error>
            {found ? wordError(found.error, found.field && labels[found.field]) : words.unrelated}
          </Notice>
        ) : (
          working(found)
        )}
      </div>
    </details>
  );
}
