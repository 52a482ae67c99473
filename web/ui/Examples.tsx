import { useCommonWords } from '../platform/i18n/common.ts';

interface Props<T> {
  examples: readonly T[];
  nameOf(example: T): string;
  /** The one on the screen, if any is. */
  shown: T | undefined;
  onOpen(example: T): void;
}

export function Examples<T>({ examples, nameOf, shown, onOpen }: Props<T>) {
  const words = useCommonWords();
  return (
    <select
      aria-label={words.examples}
      value={shown === undefined ? -1 : examples.indexOf(shown)}
      onChange={(event) => {
        const example = examples[Number(event.currentTarget.value)];
        if (example) onOpen(example);
      }}
    >
      <option value={-1} disabled>
        {words.chooseExample}
      </option>
      {examples.map((example, k) => (
        <option key={nameOf(example)} value={k}>
          {nameOf(example)}
        </option>
      ))}
    </select>
  );
}
