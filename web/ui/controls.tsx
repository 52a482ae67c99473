import type { ComponentChildren } from 'preact';
import { useId } from 'preact/hooks';

interface SegmentsProps<T> {
  label: string;
  options: readonly (readonly [value: T, label: string])[];
  value: T;
  onChange(value: T): void;
}

/** Radio buttons drawn as one bar. */
export function Segments<T>({ label, options, value, onChange }: SegmentsProps<T>) {
  const name = useId();
  return (
    <div class="segments" role="radiogroup" aria-label={label}>
      {options.map(([option, text]) => (
        <label key={text}>
          <input
            type="radio"
            name={name}
            checked={option === value}
            onChange={() => onChange(option)}
          />
          <span>{text}</span>
        </label>
      ))}
    </div>
  );
}

interface CheckProps {
  checked: boolean;
  disabled?: boolean;
  onChange(checked: boolean): void;
  children: ComponentChildren;
}

export function Check({ checked, disabled, onChange, children }: CheckProps) {
  return (
    <label class="check">
      <input
        type="checkbox"
        checked={checked}
        disabled={disabled}
        onChange={(event) => onChange(event.currentTarget.checked)}
      />
      <span>{children}</span>
    </label>
  );
}

interface DiscloseProps {
  open: boolean;
  onToggle(open: boolean): void;
  quiet?: boolean;
  children: ComponentChildren;
}

/** For a folded part that does not directly follow its button, where <details> cannot serve. */
export function Disclose({ open, onToggle, quiet, children }: DiscloseProps) {
  return (
    <button
      type="button"
      class={quiet ? 'disclose quiet' : 'disclose'}
      aria-expanded={open}
      onClick={() => onToggle(!open)}
    >
      {children}
    </button>
  );
}
