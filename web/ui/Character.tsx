import { useCommonWords } from '../platform/i18n/common.ts';
import { codeOf, glyphOf } from './glyph.ts';

function StandIn({ of }: { of: string }) {
  const words = useCommonWords();
  const { shown, kind, blank } = glyphOf(of);
  const name = blank ? words.blanks[blank] : `U+${codeOf(of)}`;
  return (
    <span class={`stand-in ${kind}`} role="img" aria-label={name} title={name}>
      {shown}
    </span>
  );
}

/** One character, for a cell. A function and not a component: a diagram has thousands. */
export function character(of: string) {
  const { shown, kind } = glyphOf(of);
  return kind === 'plain' ? shown : <StandIn of={of} />;
}

/** The user's characters inside a sentence, always left to right as in the diagrams. */
export function Quoted({ text }: { text: string | readonly string[] }) {
  return (
    <bdo class="quoted" dir="ltr">
      {Array.from(text, character)}
    </bdo>
  );
}
