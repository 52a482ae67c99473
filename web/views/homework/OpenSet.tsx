import { useState } from 'preact/hooks';
import type { Core } from '#api/instantiate.ts';
import { FileButton } from '../../parts/files/controls.tsx';
import { DialogButton } from '../../ui/Dialog.tsx';
import { Notice } from '../../ui/Notice.tsx';
import { TextField } from '../../ui/TextField.tsx';
import { type Opened, openSet, type SetFault } from './set.ts';
import type { Shelf } from './stored.ts';
import { useWords } from './words/words.ts';

interface Props {
  core: Core;
  shelf: Shelf;
  take(opened: Opened): void;
}

/** A saved page has its set before its scripts. */
const mostRead = 1 << 24;

export const setsOn = (core: Core, { sets }: Shelf) =>
  sets.flatMap(({ set, handedOut }) => {
    const opened = openSet(core, set);
    return typeof opened === 'object' ? { ...opened, handedOut } : [];
  });

interface ListProps<T> extends Pick<Props, 'take'> {
  sets: T[];
  about(set: T): string;
}

export function SetList<T extends Opened>({ sets, about, take }: ListProps<T>) {
  const words = useWords();
  return (
    <ul class="set-list">
      {sets.map((it) => (
        <li key={it.word}>
          <button type="button" onClick={() => take(it)}>
            {it.set.title || words.untitled}
          </button>{' '}
          <span class="hint">{words.opening.about(it.set.questions.length, about(it))}</span>
        </li>
      ))}
    </ul>
  );
}

function Choices({ core, shelf, take }: Props) {
  const words = useWords();
  const [pasted, setPasted] = useState('');
  const [fault, setFault] = useState<SetFault | 'unreadable' | undefined>(undefined);
  const [sets] = useState(() => setsOn(core, shelf));
  function read(text: string): void {
    const opened = openSet(core, text);
    if (typeof opened === 'object') take(opened);
    else setFault(opened);
  }
  async function readFile(file: File): Promise<void> {
    const text = await file
      .slice(0, mostRead)
      .text()
      .catch(() => undefined);
    // In UTF-16 every other byte of a set is a NUL.
    if (text === undefined) setFault('unreadable');
    else read(text.replaceAll('\0', ''));
  }
  return (
    <>
      <TextField
        label={words.opening.paste}
        value={pasted}
        onChange={(text) => {
          setPasted(text);
          if (text === '') setFault(undefined);
          else read(text);
        }}
      />
      <div class="options">
        <FileButton onFile={readFile}>{words.opening.file}</FileButton>
      </div>
      {fault && <Notice error>{words.faults[fault]}</Notice>}
      {sets.length > 0 && (
        <>
          <b>{words.opening.recent}</b>
          <SetList
            {...{ sets, take }}
            about={(it) => (it.handedOut ? words.opening.handedOut : words.opening.draft)}
          />
        </>
      )}
    </>
  );
}

export function OpenSet(props: Props) {
  const { title } = useWords().opening;
  return (
    <DialogButton label={title} title={title}>
      {(dialog) => (
        <Choices
          {...props}
          take={(opened) => {
            dialog.close();
            props.take(opened);
          }}
        />
      )}
    </DialogButton>
  );
}
