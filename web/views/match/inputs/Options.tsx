// The options that most readers never change.

import { conventions } from '#api/names.ts';
import { books } from '../../../platform/book.ts';
import type { Params, Patch, Update } from '../../../platform/state/params.ts';
import { Check, Segments } from '../../../ui/controls.tsx';
import { asTyped } from '../../../ui/typing.ts';
import { afterNewRun, type MatchState, type Sought, seeking, withNotation } from '../state.ts';
import { useWords } from '../words/words.ts';

export const foldedOptions = ['all', 'no-overlap', 'base', 'convention', 'pos', 'stop-early'];

interface Props {
  params: Params;
  state: MatchState;
  update: Update;
}

export function Options({ params, state, update }: Props) {
  const words = useWords().inputs;
  const changeRun = (patch: Patch) => update({ ...patch, ...afterNewRun });
  return (
    <>
      <Segments<Sought>
        label={words.find}
        options={[
          ['first', words.first],
          ['overlapping', words.all],
          ['apart', words.apart],
        ]}
        value={state.all ? (state.overlap ? 'overlapping' : 'apart') : 'first'}
        onChange={(sought) => update(seeking(sought))}
      />
      <Segments<0 | 1>
        label={words.base}
        options={[
          [1, words.fromOne],
          [0, words.fromZero],
        ]}
        value={state.base}
        onChange={(base) => update(withNotation(params, { base }))}
      />
      <Segments
        label={words.convention}
        options={conventions.map((it) => [it, words.conventions[it]] as const)}
        value={state.convention}
        onChange={(it) =>
          update(withNotation(params, { convention: it !== books[state.book].convention && it }))
        }
      />
      <label class="number-field">
        {words.pos}
        <input
          type="text"
          inputMode="numeric"
          {...asTyped}
          placeholder={String(state.base)}
          value={params.pos ?? ''}
          onInput={(event) => changeRun({ pos: event.currentTarget.value || undefined })}
        />
      </label>
      <Check checked={state.stopEarly} onChange={(checked) => changeRun({ 'stop-early': checked })}>
        {words.stopEarly}
      </Check>
    </>
  );
}
