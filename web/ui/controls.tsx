import type { ComponentChildren } from 'preact';
import { useId } from 'preact/hooks';
import { Icon } from './Icon.tsx';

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

export interface Fold {
  open: boolean;
  onToggle(open: boolean): void;
}

interface DiscloseProps extends Fold {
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

/** Opens what is rarely wanted. */
export function MoreButton({ label, open, onToggle }: Fold & { label: string }) {
  return (
    <button
      type="button"
      class="icon-button more-button"
      aria-label={label}
      title={label}
      aria-expanded={open}
      onClick={() => onToggle(!open)}
    >
      <Icon name="more" />
    </button>
  );
}

/** Around a `select`. On a phone it shows `short` in place of the chosen option, which may be long. */
export function Picker({ short, children }: { short: string; children: ComponentChildren }) {
  return (
    <span class="picker">
      {children}
      <span class="disclose" aria-hidden="true">
        {short}
      </span>
    </span>
  );
}
