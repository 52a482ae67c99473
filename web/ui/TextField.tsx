import type { ComponentChildren } from 'preact';
import { useId, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { useCommonWords } from '../platform/i18n/common.ts';
import { applyEdit, asInBox, type Draft, draftOf, foldAbove, replaceRange } from './draft.ts';
import { fitHeight } from './fit-height.ts';
import { asTyped, isComposingKey } from './typing.ts';

interface Props {
  label: string;
  /** Beside the label, such as the length. */
  detail?: ComponentChildren;
  /** At the end of the label's line. */
  action?: ComponentChildren;
  /** Given for a text of several lines, in which Enter starts a new one. */
  lines?: number;
  value: string;
  onChange(value: string): void;
  onEnter?(): void;
}

/** A box for a text of any length. It reports no change in the middle of IME composition. */
export function TextField({ label, detail, action, lines, value, onChange, onEnter }: Props) {
  const words = useCommonWords();
  const id = useId();
  const box = useRef<HTMLTextAreaElement>(null);
  const [fold, setFold] = useState(true);
  const own = useRef({
    value: undefined as string | undefined,
    draft: { head: '', tail: '' } as Draft,
    composing: false,
    replacingAll: false,
  }).current;

  if (own.value !== value) {
    own.value = value;
    own.draft = draftOf(value, fold);
  }
  const { draft } = own;
  const takesEnter = lines !== undefined;
  useLayoutEffect(() => {
    const element = box.current;
    const shown = asInBox(draft.tail);
    if (!element || own.composing || element.value === shown) return;
    element.value = shown;
    if (draft.head) element.scrollTop = element.scrollHeight;
  }, [draft, own]);
  useLayoutEffect(() => {
    if (box.current) fitHeight(box.current);
  }, [draft]);

  const holdsFoldedSelection = (element: HTMLTextAreaElement) =>
    own.draft.head !== '' &&
    element.selectionStart === 0 &&
    element.selectionEnd === element.value.length &&
    element.value !== '';

  function commit(tail: string): void {
    const head = own.replacingAll ? '' : own.draft.head;
    const text = head + tail;
    const refold = fold && (tail.length > foldAbove || tail === '');
    // Emptying the box clears its undo history, which knows nothing of the folded start.
    if (own.replacingAll && box.current) box.current.value = '';
    own.replacingAll = false;
    own.draft = refold ? draftOf(text, true) : { head, tail };
    own.value = text;
    onChange(text);
  }

  function beforeInput(event: InputEvent): void {
    const element = event.currentTarget as HTMLTextAreaElement;
    if (own.composing) return;
    own.replacingAll = holdsFoldedSelection(element) && !event.inputType.startsWith('history');
    if (!fold || !event.cancelable || (event.data?.length ?? 0) <= foldAbove) return;
    event.preventDefault();
    const { selectionStart, selectionEnd } = element;
    commit(replaceRange(own.draft.tail, selectionStart, selectionEnd, asInBox(event.data ?? '')));
  }

  function copyWhole(event: ClipboardEvent): void {
    if (!holdsFoldedSelection(event.currentTarget as HTMLTextAreaElement)) return;
    event.preventDefault();
    event.clipboardData?.setData('text/plain', value);
    if (event.type !== 'cut') return;
    own.replacingAll = true;
    commit('');
  }

  return (
    <div class="field">
      <div class="field-head">
        <label for={id}>{label}</label>
        <span id={`${id}-detail`} class="field-detail">
          {detail}
        </span>
        {action}
      </div>
      <textarea
        ref={box}
        id={id}
        class={`${draft.tail.length > 500 ? 'long' : ''} ${(lines ?? 1) > 1 ? 'lines' : ''}`}
        aria-describedby={`${id}-detail`}
        rows={lines ?? 1}
        {...asTyped}
        enterkeyhint={takesEnter ? 'enter' : 'done'}
        onBeforeInput={beforeInput}
        onInput={(event) => {
          if (own.composing || event.isComposing) return;
          commit(applyEdit(own.draft.tail, event.currentTarget.value));
        }}
        onCompositionStart={(event) => {
          own.composing = true;
          own.replacingAll = holdsFoldedSelection(event.currentTarget);
        }}
        onCompositionEnd={(event) => {
          own.composing = false;
          commit(applyEdit(own.draft.tail, event.currentTarget.value));
        }}
        onCopy={copyWhole}
        onCut={copyWhole}
        onKeyDown={(event) => {
          // People press Enter to "run", and would not see the line break that it adds.
          const isRun = event.key === 'Enter' && !event.shiftKey;
          if (!isRun || takesEnter || own.composing || isComposingKey(event)) return;
          event.preventDefault();
          onEnter?.();
        }}
      />
      {draft.head !== '' && (
        <p class="hint">
          {words.folded}{' '}
          <button
            type="button"
            class="quiet"
            onClick={() => {
              own.draft = draftOf(value, false);
              setFold(false);
            }}
          >
            {words.unfold}
          </button>
        </p>
      )}
    </div>
  );
}
