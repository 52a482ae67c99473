import { useContext, useMemo, useState } from 'preact/hooks';
import { toCharacters } from '#api/text.ts';
import type { Example } from '../../../algorithms/algorithm.ts';
import type { Facts } from '../../../algorithms/solution.ts';
import { BookChooser } from '../../../parts/book/BookChooser.tsx';
import type { BookName } from '../../../platform/book.ts';
import type { Engine } from '../../../platform/engine.ts';
import { useCommonWords } from '../../../platform/i18n/common.ts';
import { excerpt, figure } from '../../../platform/i18n/format.ts';
import { LangContext } from '../../../platform/i18n/lang.ts';
import type { Params, Patch, Update } from '../../../platform/state/params.ts';
import { Quoted } from '../../../ui/Character.tsx';
import { Disclose, Picker } from '../../../ui/controls.tsx';
import { Examples } from '../../../ui/Examples.tsx';
import { Notice } from '../../../ui/Notice.tsx';
import { TextField } from '../../../ui/TextField.tsx';
import { cleanUp } from '../model/cleanup.ts';
import {
  afterNewPattern,
  afterNewRun,
  type MatchState,
  seeking,
  withLanes,
  withNotation,
} from '../state.ts';
import { useWords } from '../words/words.ts';
import { examplesFor } from './examples.ts';
import { foldedOptions, Options } from './Options.tsx';

interface Props {
  engine: Engine;
  params: Params;
  state: MatchState;
  facts: Facts | undefined;
  update: Update;
  narrow: boolean;
}

type Field = 'text' | 'pattern';

const edit = (field: Field, value: string): Patch => ({
  [field]: value,
  ...(field === 'text' ? afterNewRun : afterNewPattern),
});

const opening = (text: string, pattern: string): Patch => ({
  ...{ text, pattern, pos: undefined, 'stop-early': undefined },
  ...seeking('first'),
  ...afterNewPattern,
});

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

export function Inputs({ engine, params, state, facts, update, narrow }: Props) {
  const words = useWords().inputs;
  const lang = useContext(LangContext);
  const common = useCommonWords();
  // On a phone the options would push the counts off the screen. The outcome names them.
  const [more, setMore] = useState(!narrow && foldedOptions.some((name) => name in params));
  const { examples, added, shown } = examplesFor(state);

  function openExample({ text, pattern, options, lanes }: Example): void {
    const usual = { base: undefined, rows: undefined, radix: undefined, modulus: undefined };
    const patch = {
      ...opening(text, pattern),
      ...usual,
      ...(lanes && withLanes(lanes, state.added)),
      ...options,
    };
    update(patch, 'new-entry');
  }
  function openRandom(): void {
    const drawn = engine.core.randomExample(Math.floor(Math.random() * 2 ** 32));
    const text = toCharacters(drawn.text).join('');
    update(opening(text, toCharacters(drawn.pattern).join('')), 'new-entry');
  }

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
    <Picker short={common.examples}>
      <Examples
        examples={examples}
        nameOf={(example) => example.words[lang][0]}
        group={{ label: words.addedExamples, size: added }}
        shown={shown}
        onOpen={openExample}
      />
    </Picker>
  );
  const random = (
    <button type="button" onClick={openRandom}>
      {words.random}
    </button>
  );
  const chooseBook = (book: BookName) =>
    update(withNotation(params, { book, base: undefined, convention: undefined }));

  if (state.present) return [fields, menu];
  return (
    <>
      <div class="card inputs match-inputs">
        {fields}
        <div class="options match-options screen-only">
          {menu}
          {!narrow && random}
          <BookChooser notation={state} onChoose={chooseBook} />
          <Disclose open={more} onToggle={setMore}>
            {words.more}
          </Disclose>
        </div>
        {more && (
          <div class="options screen-only">
            {narrow && random}
            <Options {...{ params, state, update }} />
          </div>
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
