import { useRef, useState } from 'preact/hooks';
import { useCommonWords } from '../platform/i18n/common.ts';

interface Props {
  label: string;
  text: string;
  /** The same for programs that take formatting. */
  html?: string | undefined;
  rows: number;
}

/** The older command comes first: it also works over plain http and in a sandboxed frame. */
async function copy(box: HTMLTextAreaElement): Promise<boolean> {
  box.focus();
  box.select();
  try {
    if (!document.execCommand('copy')) await navigator.clipboard.writeText(box.value);
    return true;
  } catch {
    return false;
  }
}

export function CopyBox({ label, text, html, rows }: Props) {
  const words = useCommonWords().clipboard;
  const box = useRef<HTMLTextAreaElement>(null);
  const [tried, setTried] = useState<{ text: string; worked: boolean } | undefined>(undefined);
  return (
    <div class="copy-box">
      <textarea
        ref={box}
        readOnly
        aria-label={label}
        rows={rows}
        value={text}
        onCopy={(event) => {
          const { selectionStart, selectionEnd, value } = event.currentTarget;
          if (!html || selectionEnd - selectionStart < value.length) return;
          event.preventDefault();
          event.clipboardData?.setData('text/plain', text);
          event.clipboardData?.setData('text/html', html);
        }}
      />
      <div class="options">
        <button
          type="button"
          class="primary"
          onClick={async ({ currentTarget }) => {
            const worked = box.current !== null && (await copy(box.current));
            if (worked) currentTarget.focus();
            setTried({ text, worked });
          }}
        >
          {words.copy}
        </button>
        <span role="status">
          {tried?.text === text && (tried.worked ? words.copied : words.refused)}
        </span>
      </div>
    </div>
  );
}
