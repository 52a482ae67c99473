import type { ComponentChildren } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { useCommonWords } from '../platform/i18n/common.ts';
import { IconButton } from './Icon.tsx';

interface Props {
  title: string;
  /** A function is called once the dialog is open, and is given it. */
  children: ComponentChildren | ((dialog: HTMLDialogElement) => ComponentChildren);
}

function Dialog({ title, onClosed, children }: Props & { onClosed(): void }) {
  const words = useCommonWords();
  const dialog = useRef<HTMLDialogElement>(null);
  const [opened, setOpened] = useState<HTMLDialogElement | null>(null);
  useLayoutEffect(() => {
    dialog.current?.showModal();
    setOpened(dialog.current);
  }, []);
  return (
    <dialog
      ref={dialog}
      class="dialog"
      aria-label={title}
      onClose={onClosed}
      onKeyDown={(event) => event.stopPropagation()}
      onMouseDown={(event) => {
        if (event.target !== event.currentTarget) return;
        const { offsetX, offsetY, currentTarget: box } = event;
        const outside =
          offsetX < 0 || offsetY < 0 || offsetX > box.offsetWidth || offsetY > box.offsetHeight;
        if (outside) box.close();
      }}
    >
      <div class="stack">
        <div class="card-head">
          <h2>{title}</h2>
          <IconButton icon="close" label={words.close} onClick={() => dialog.current?.close()} />
        </div>
        {typeof children === 'function' ? opened && children(opened) : children}
      </div>
    </dialog>
  );
}

interface ButtonProps extends Props {
  label: string;
  quiet?: boolean;
  /** The label is only a sign, so the title names the button. */
  named?: boolean;
}

/** A button and the dialog that it opens. The children run only while that is open. */
export function DialogButton(props: ButtonProps) {
  const [open, setOpen] = useState(false);
  return (
    <>
      <button
        type="button"
        class={props.quiet ? 'quiet' : undefined}
        aria-haspopup="dialog"
        {...(props.named && { title: props.title, 'aria-label': props.title })}
        onClick={() => setOpen(true)}
      >
        {props.label}
      </button>
      {open && <Dialog {...props} onClosed={() => setOpen(false)} />}
    </>
  );
}
