// The step's title, the way to any other step, and what a teacher sets up.

import { useContext } from 'preact/hooks';
import type { Core } from '#api/instantiate.ts';
import { type Stage, stages } from '#api/names.ts';
import { NotationContext } from '../../algorithms/notation.ts';
import { BookChooser } from '../../parts/book/BookChooser.tsx';
import type { Update } from '../../platform/state/params.ts';
import { Picker } from '../../ui/controls.tsx';
import { DialogButton } from '../../ui/Dialog.tsx';
import { IconButton } from '../../ui/Icon.tsx';
import { Notice } from '../../ui/Notice.tsx';
import { TextField } from '../../ui/TextField.tsx';
import { atTask, numberOf, stagesIn } from './state.ts';
import { firstGap, type Strings } from './step.ts';
import { type Limits, useWords } from './words.tsx';

interface Props {
  core: Core;
  stage: Stage;
  /** How much of the step is done, from 0 to 1. */
  done: number;
  strings: Strings;
  limits: Limits;
  /** It is one step in someone's notes. */
  isAlone: boolean;
  present: boolean;
  update: Update;
  onStage(stage: Stage): void;
  onPresent(): void;
}

function Setup({ core, strings, limits, update, onPresent }: Props) {
  const words = useWords();
  const notation = useContext(NotationContext);
  const change: Update = (patch, history) => update({ ...patch, ...atTask(1) }, history);
  const gap = firstGap(core, strings, notation);
  return (
    <div class="stack lesson-setup">
      <div class="options">
        <BookChooser
          notation={notation}
          onChoose={(book) => change({ book, base: undefined, convention: undefined })}
        />
        <p class="hint">{words.bookHint}</p>
      </div>
      {(['text', 'pattern'] as const).map((name) => (
        <TextField
          key={name}
          label={words[name]}
          value={strings[name]}
          onChange={(value) => change({ ...strings, [name]: value })}
        />
      ))}
      {gap && (
        <Notice>{words.cannotShow(numberOf(gap.stage)) + words.gaps(limits)[gap.why]}</Notice>
      )}
      <p class="hint">
        {words.stringsHint(limits)}{' '}
        <button
          type="button"
          class="quiet"
          onClick={() => change({ text: undefined, pattern: undefined }, 'new-entry')}
        >
          {words.usual}
        </button>
      </p>
      <div class="options">
        <button type="button" onClick={onPresent}>
          {words.present}
        </button>
        <p class="hint">{words.presentHint}</p>
      </div>
    </div>
  );
}

export function Head(props: Props) {
  const { stage, done, isAlone, present, onStage, onPresent } = props;
  const words = useWords();
  const offered = stagesIn(useContext(NotationContext));
  const number = numberOf(stage);
  const doneIn = (it: Stage) => (it === stage ? done : Number(numberOf(it) < number));
  return (
    <div class="lesson-head">
      <h2>{words.titles[stage]}</h2>
      {!isAlone && (
        <Picker short={`${number} / ${stages.length}`}>
          <select
            aria-label={words.step}
            title={words.step}
            value={stage}
            onChange={(event) => onStage(event.currentTarget.value as Stage)}
          >
            {stages.map((it) => (
              <option key={it} value={it} disabled={!offered.includes(it)}>
                {`${numberOf(it)}. ${offered.includes(it) ? words.titles[it] : words.notInBook}`}
              </option>
            ))}
          </select>
        </Picker>
      )}
      {present ? (
        <IconButton icon="close" label={words.stopPresenting} onClick={onPresent} />
      ) : (
        !isAlone && (
          <DialogButton quiet label={words.settings} title={words.settingsTitle}>
            <Setup {...props} />
          </DialogButton>
        )
      )}
      <div class="lesson-progress" aria-hidden="true">
        {(isAlone ? [stage] : stages).map((it) => (
          <span key={it} style={{ '--done': doneIn(it) }} />
        ))}
      </div>
    </div>
  );
}
