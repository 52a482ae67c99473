import type { ComponentChildren } from 'preact';
import { useCommonWords } from '../platform/i18n/common.ts';

export function Preview({ children }: { children: ComponentChildren }) {
  const { preview } = useCommonWords();
  return (
    <div>
      <p class="hint">{preview}</p>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it */}
      <section class="preview" aria-label={preview} tabIndex={0}>
        {children}
      </section>
    </div>
  );
}
