import { useEffect, useRef, useState } from 'preact/hooks';
import type { Reading } from '#api/files/read.ts';
import { readWhole } from '#api/virus/screening.ts';
import {
  DropZone,
  EncodingSelect,
  FailureNotice,
  FileButton,
} from '../../parts/files/controls.tsx';
import { useFileWords } from '../../parts/files/words.ts';
import type { Engine } from '../../platform/engine.ts';
import { useKept } from '../../platform/kept.ts';
import { asFailure, type Failable } from '../../platform/work/failure.ts';
import { TextField } from '../../ui/TextField.tsx';
import { useWords } from './words.tsx';

interface Props {
  engine: Engine;
  name: 'virus' | 'dna' | 'batch';
  value: string;
  onChange(value: string, history?: 'new-entry'): void;
}

interface Opened {
  file: File;
  encoding: string | undefined;
  /** `text` is what the box holds for as long as this is shown. */
  outcome: Failable<Reading> & { text: string };
}

/** A text box that a file can fill, so that a bad row can be mended in place. */
export function SequenceField({ engine, name, value, onChange }: Props) {
  const words = useWords().inputs;
  const fileWords = useFileWords();
  const [lastOpened, setOpened] = useKept<Opened | undefined>(`${name}-file`, undefined);
  const [reading, setReading] = useState(false);
  const stop = useRef<AbortController | undefined>(undefined);
  useEffect(() => () => stop.current?.abort(), []);

  async function read(file: File, encoding?: string): Promise<void> {
    stop.current?.abort();
    stop.current = new AbortController();
    const { signal } = stop.current;
    setReading(true);
    try {
      const outcome = await readWhole(engine.core, file, { encoding, signal });
      setOpened({ file, encoding, outcome });
      onChange(outcome.text, 'new-entry');
    } catch (error) {
      if (signal.aborted) return;
      setOpened({ file, encoding, outcome: { ...asFailure(error), text: value } });
    }
    setReading(false);
  }

  const opened = lastOpened?.outcome.text === value ? lastOpened : undefined;
  const good = opened && 'encoding' in opened.outcome ? opened.outcome : undefined;
  return (
    <DropZone class={name === 'batch' ? 'sequence' : 'field sequence'} onFile={read}>
      <TextField
        label={words[name]}
        lines={name === 'batch' ? 5 : 1}
        value={value}
        onChange={onChange}
        action={
          <FileButton class="quiet" onFile={read}>
            {reading ? words.reading : words.open}
          </FileButton>
        }
      />
      {opened && (
        <div class="options hint">
          <bdi>{opened.file.name}</bdi>
          <EncodingSelect
            chosen={opened.encoding}
            found={good?.encoding}
            onChange={(encoding) => read(opened.file, encoding)}
          />
          {good?.guessed && fileWords.guessed(good.encoding)}
          {good &&
            opened.encoding &&
            opened.encoding !== good.encoding &&
            fileWords.marked(good.encoding)}
        </div>
      )}
      {opened && 'failure' in opened.outcome && (
        <FailureNotice failure={opened.outcome.failure}>{words.unchanged}</FailureNotice>
      )}
    </DropZone>
  );
}
