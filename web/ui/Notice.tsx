import type { ComponentChildren } from 'preact';
import { useContext } from 'preact/hooks';
import { useCommonWords } from '../platform/i18n/common.ts';
import { excerpt } from '../platform/i18n/format.ts';
import { LabelsContext } from '../platform/labels.ts';
import type { BadValue, Update } from '../platform/state/params.ts';
import type { StorageProblem } from '../platform/stored.ts';
import { takeFocus } from './focus.ts';

interface Props {
  error?: boolean;
  action?: { label: ComponentChildren; run(): void; takesFocus?: boolean };
  children: ComponentChildren;
}

export function Notice({ error, action, children }: Props) {
  return (
    <div class={error ? 'notice error' : 'notice'} role={error ? 'alert' : 'status'}>
      <p>{children}</p>
      {action && (
        <button type="button" ref={action.takesFocus ? takeFocus : null} onClick={action.run}>
          {action.label}
        </button>
      )}
    </div>
  );
}

export function StorageNotice({ problem }: { problem: StorageProblem | undefined }) {
  const words = useCommonWords();
  return problem ? <Notice>{words.storage[problem]}</Notice> : null;
}

export function BadValues({ values, update }: { values: BadValue[]; update: Update }) {
  const words = useCommonWords();
  const labels = useContext(LabelsContext);
  return values.map(({ name, value, expected }) => (
    <Notice key={name} action={{ label: words.dismiss, run: () => update({ [name]: undefined }) }}>
      <b>{labels[name] ?? name}</b>
      {words.badValue(excerpt(value), expected)}
    </Notice>
  ));
}
