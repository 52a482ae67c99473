import type { ComponentChildren } from 'preact';
import type { Patch, Update } from '../../../platform/state/params.ts';
import { Picker } from '../../../ui/controls.tsx';
import { IconButton } from '../../../ui/Icon.tsx';
import type { Frame } from '../model/frame.ts';
import { type Subject, subjectOf, subjects } from '../panel.ts';
import { cellParam } from '../state.ts';
import { useWords } from '../words/words.ts';

interface Props {
  frame: Frame | undefined;
  update: Update;
  onStop(): void;
  /** S and T. */
  children: ComponentChildren;
}

function opening(subject: Subject, { facts, tables }: Frame): Patch {
  const patches = {
    search: { build: undefined },
    build: tables.build ? {} : { build: facts.convention, 'build-step': 0 },
    working: { cell: cellParam(facts.convention, tables.bestColumn) },
  };
  return { cell: undefined, entry: undefined, ...patches[subject] };
}

/** The one line above what is presented. */
export function PresentLine({ frame, update, onStop, children }: Props) {
  const words = useWords().present;
  return (
    <div class="input-line">
      {children}
      {frame && frame.facts.m > 0 && (
        <Picker short={words.subjects[subjectOf(frame)]}>
          <select
            aria-label={words.subject}
            value={subjectOf(frame)}
            onChange={(event) => update(opening(event.currentTarget.value as Subject, frame))}
          >
            {subjects.map((subject) => (
              <option key={subject} value={subject}>
                {words.subjects[subject]}
              </option>
            ))}
          </select>
        </Picker>
      )}
      <IconButton icon="close" label={words.stop} onClick={onStop} />
    </div>
  );
}
