import { useCommonWords } from '../platform/i18n/common.ts';

interface Props<T> {
  examples: readonly T[];
  nameOf(example: T): string;
  /** The last of them, to list under a heading. */
  group?: { label: string; size: number };
  /** The one on the screen, if any is. */
  shown: T | undefined;
  onOpen(example: T): void;
}

export function Examples<T>({ examples, nameOf, group, shown, onOpen }: Props<T>) {
  const words = useCommonWords();
  const options = examples.map((example, k) => (
    <option key={nameOf(example)} value={k}>
      {nameOf(example)}
    </option>
  ));
  const grouped = group && options.splice(examples.length - group.size);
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
      {options}
      {group && group.size > 0 && <optgroup label={group.label}>{grouped}</optgroup>}
    </select>
  );
}
