import type { ComponentChildren } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { Failure } from '../../platform/work/failure.ts';
import { Notice } from '../../ui/Notice.tsx';
import { encodingNames, useFileWords, type Wordings } from './words.ts';

interface Props {
  onFile(file: File): void;
  class?: string;
  children: ComponentChildren;
}

export function FileButton({ onFile, class: kind, children }: Props) {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <button type="button" class={kind} onClick={() => input.current?.click()}>
        {children}
      </button>
      <input
        ref={input}
        type="file"
        hidden
        onChange={({ currentTarget }) => {
          const file = currentTarget.files?.[0];
          // Or choosing the same file again, once mended, would do nothing.
          currentTarget.value = '';
          if (file) onFile(file);
        }}
      />
    </>
  );
}

export function DropZone({ onFile, class: extra = '', children }: Props) {
  const [over, setOver] = useState(false);
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: a FileButton inside serves the keyboard
    <div
      class={over ? `${extra} dropping` : extra}
      onDragOver={(event) => {
        if (!event.dataTransfer?.types.includes('Files')) return;
        event.preventDefault();
        setOver(true);
      }}
      onDragLeave={() => setOver(false)}
      onDrop={(event) => {
        setOver(false);
        const file = event.dataTransfer?.files[0];
        if (!file) return;
        event.preventDefault();
        onFile(file);
      }}
    >
      {children}
    </div>
  );
}

interface EncodingProps {
  chosen: string | undefined;
  /** What was read, once that is known. */
  found: string | undefined;
  onChange(encoding: string | undefined): void;
}

export function EncodingSelect({ chosen, found, onChange }: EncodingProps) {
  const words = useFileWords();
  return (
    <label class="number-field">
      {words.encoding}
      <select
        value={chosen ?? ''}
        onChange={(event) => onChange(event.currentTarget.value || undefined)}
      >
        <option value="">{words.automatic(chosen ? undefined : found)}</option>
        {Object.entries(encodingNames).map(([encoding, name]) => (
          <option key={encoding} value={encoding}>
            {name}
          </option>
        ))}
      </select>
    </label>
  );
}

interface FailureProps {
  failure: Failure;
  /** Words the failures that are not about reading a file. */
  own?: Wordings;
  /** What follows from it. */
  children?: ComponentChildren;
}

export function FailureNotice({ failure, own, children }: FailureProps) {
  const word = { ...useFileWords().failures, ...own }[failure.code];
  return (
    <Notice error>
      {word?.(failure) ?? failure.message}
      <b>{children}</b>
    </Notice>
  );
}
