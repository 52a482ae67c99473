import type { Patch, Update } from '../../platform/state/params.ts';
import { Segments } from '../../ui/controls.tsx';
import { kinds, type MatrixState } from './state.ts';
import { useWords } from './words.ts';

export function KindChoice({ state, update }: { state: MatrixState; update: Update }) {
  const words = useWords();
  const isSparse = (kind: string) => kind === 'sparse';
  // A cell of the one matrix may lie outside the other.
  const reset = (kind: string): Patch =>
    isSparse(kind) === isSparse(state.kind) ? {} : { i: undefined, j: undefined };
  return (
    <Segments
      label={words.kind}
      options={kinds.map((kind) => [kind, words.kinds[kind]] as const)}
      value={state.kind}
      onChange={(kind) => update({ kind, k: undefined, values: undefined, ...reset(kind) })}
    />
  );
}

export function BaseChoice({
  label,
  base,
  onChange,
}: {
  label: string;
  base: number;
  onChange(base: number): void;
}) {
  const words = useWords();
  return (
    <span class="number-field">
      {label}
      <Segments
        label={label}
        options={[0, 1].map((each) => [each, words.from(each)] as const)}
        value={base}
        onChange={onChange}
      />
    </span>
  );
}
