import { useContext, useMemo, useState } from 'preact/hooks';
import { isAdded } from '#api/match/algorithms.ts';
import { conventions } from '#api/names.ts';
import { toCharacters } from '#api/text.ts';
import type { Example } from '../../../algorithms/algorithm.ts';
import type { Facts } from '../../../algorithms/solution.ts';
import type { Engine } from '../../../platform/engine.ts';
import { excerpt, figure } from '../../../platform/i18n/format.ts';
import { LangContext } from '../../../platform/i18n/lang.ts';
import type { Params, Patch, Update } from '../../../platform/state/params.ts';
import { Quoted } from '../../../ui/Character.tsx';
import { Check, Disclose, Segments } from '../../../ui/controls.tsx';
import { Examples } from '../../../ui/Examples.tsx';
import { Notice } from '../../../ui/Notice.tsx';
import { TextField } from '../../../ui/TextField.tsx';
import { asTyped } from '../../../ui/typing.ts';
import { cleanUp } from '../model/cleanup.ts';
import {
  afterNewPattern,
  afterNewRun,
  type MatchState,
  usualBase,
  withBase,
  withConvention,
  withLanes,
} from '../state.ts';
import { useWords } from '../words/words.ts';
import { CheckAnswer } from './CheckAnswer.tsx';
import { addedExamples, examples } from './examples.ts';

interface Props {
  engine: Engine;
  params: Params;
  state: MatchState;
  facts: Facts | undefined;
  update: Update;
}

type Field = 'text' | 'pattern';

const edit = (field: Field, value: string): Patch => ({
  [field]: value,
  ...(field === 'text' ? afterNewRun : afterNewPattern),
});

const opening = (text: string, pattern: string): Patch => ({
  ...{ text, pattern, pos: undefined, all: undefined, 'stop-early': undefined },
  ...afterNewPattern,
});

/** Its hint is true only under its own options. */
function isShown({ text, pattern, options = {}, lanes = [] }: Example, state: MatchState): boolean {
  return (
    text === state.text &&
    pattern === state.pattern &&
    state.convention === (options.convention ?? state.convention) &&
    state.base === (options.base ?? usualBase(state.convention)) &&
    state.all === (options.all ?? false) &&
    state.pos === undefined &&
    !state.stopEarly &&
    lanes.filter(isAdded).every((it) => state.added.includes(it)) &&
    (!options.modulus || (state.modulus === options.modulus && state.radix === undefined)) &&
    (!options.rows || state.rows.includes(options.rows))
  );
}

function CleanUpOffer({ field, value, update }: { field: Field; value: string; update: Update }) {
  const words = useWords().inputs;
  const offer = useMemo(() => cleanUp(value), [value]);
  if (!offer) return null;
  const label = words.cleanUp(<Quoted text={excerpt(offer.cleaned, 20)} />);
  return (
    <Notice action={{ label, run: () => update(edit(field, offer.cleaned)) }}>
      {words.flawed(words[field], offer.flaws)}
    </Notice>
  );
}

export function Inputs({ engine, params, state, facts, update }: Props) {
  const words = useWords().inputs;
  const lang = useContext(LangContext);
  const [opened, setOpened] = useState<boolean | undefined>(undefined);
  // English courses mostly teach LPS, and Chinese ones next.
  const foldsConvention = lang === 'zh';
  const isUnusual = state.stopEarly || (foldsConvention && state.convention === 'lps');
  const more = opened ?? (params.pos !== undefined || isUnusual);
  const shown = examples.find((example) => isShown(example, state));
  const hint = shown?.words[lang][1];

  function openExample({ text, pattern, options, lanes }: Example): void {
    const usual = { base: undefined, rows: undefined, radix: undefined, modulus: undefined };
    const patch = {
      ...opening(text, pattern),
      ...usual,
      ...(lanes && withLanes(lanes, [])),
      ...options,
    };
    update(patch, 'new-entry');
  }
  function openRandom(): void {
    const drawn = engine.core.randomExample(Math.floor(Math.random() * 2 ** 32));
    const text = toCharacters(drawn.text).join('');
    update(opening(text, toCharacters(drawn.pattern).join('')), 'new-entry');
  }
  const changeOption = (patch: Patch) => {
    setOpened(more);
    update({ ...patch, ...afterNewRun });
  };

  const field = (name: Field, detail: string | undefined) => (
    <TextField
      label={words[name]}
      detail={detail}
      value={state[name]}
      onChange={(value) => update(edit(name, value))}
    />
  );
  const fields = [
    field('text', facts && `n = ${figure(facts.n)}`),
    field('pattern', facts && `m = ${figure(facts.m)}`),
  ];
  const menu = (
    <Examples
      examples={examples}
      nameOf={(example) => example.words[lang][0]}
      group={{ label: words.addedExamples, size: addedExamples.length }}
      shown={shown}
      onOpen={openExample}
    />
  );
  const convention = (
    <Segments
      label={words.convention}
      options={conventions.map((it) => [it, words.conventions[it]] as const)}
      value={state.convention}
      onChange={(chosen) => {
        setOpened(more);
        update(withConvention(state, chosen));
      }}
    />
  );

  if (state.present) {
    return (
      <div class="input-line">
        {fields}
        {menu}
      </div>
    );
  }
  return (
    <>
      <div class="card inputs">
        {fields}
        <div class="options match-options screen-only">
          {menu}
          <button type="button" onClick={openRandom}>
            {words.random}
          </button>
          {!foldsConvention && convention}
          <Segments<0 | 1>
            label={words.base}
            options={[
              [1, words.fromOne],
              [0, words.fromZero],
            ]}
            value={state.base}
            onChange={(base) => update(withBase(state, base))}
          />
          <Segments
            label={words.find}
            options={[
              [false, words.first],
              [true, words.all],
            ]}
            value={state.all}
            onChange={(all) => update({ all, ...afterNewRun })}
          />
          <Disclose open={more} onToggle={setOpened}>
            {words.more}
          </Disclose>
          <Disclose
            open={state.check !== undefined}
            onToggle={(open) =>
              update({
                check: open && state.convention,
                reveal: undefined,
                cell: undefined,
                build: undefined,
                'build-step': undefined,
              })
            }
          >
            {words.check}
          </Disclose>
        </div>
        {more && (
          <div class="options screen-only">
            <label class="number-field">
              {words.pos}
              <input
                type="text"
                inputMode="numeric"
                {...asTyped}
                placeholder={String(state.base)}
                value={params.pos ?? ''}
                onInput={(event) => changeOption({ pos: event.currentTarget.value || undefined })}
              />
            </label>
            <Check
              checked={state.stopEarly}
              onChange={(checked) => changeOption({ 'stop-early': checked })}
            >
              {words.stopEarly}
            </Check>
            {foldsConvention && convention}
          </div>
        )}
        {hint && <p class="hint">{hint}</p>}
        {state.check && (
          <CheckAnswer {...{ engine, state, update }} check={state.check} m={facts?.m ?? 0} />
        )}
      </div>
      <CleanUpOffer field="text" value={state.text} update={update} />
      <CleanUpOffer field="pattern" value={state.pattern} update={update} />
    </>
  );
}

/** Stands in for the inputs, so that a reader still knows what the results are about. */
export function InputSummary({ state, withText }: { state: MatchState; withText: boolean }) {
  const words = useWords().inputs;
  const fields: Field[] = withText ? ['text', 'pattern'] : ['pattern'];
  return (
    <p class="input-summary">
      {fields.map((field) => (
        <span key={field}>
          {words[field]} = <Quoted text={excerpt(state[field], 80)} />{' '}
        </span>
      ))}
    </p>
  );
}
