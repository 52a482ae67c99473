import { isAdded } from '#api/match/algorithms.ts';
import { homes } from '../../../algorithms/index.ts';
import { cellKinds } from '../../../parts/figure/figure.ts';
import type { Frame } from '../model/frame.ts';
import { useWords } from '../words/words.ts';

export function Legend({ frame, compact }: { frame: Frame; compact: boolean }) {
  const { steps: words, added: addedWords } = useWords();
  const { lanes } = frame.steps;
  const isLarge = lanes[0]?.figure !== undefined;
  const added = lanes.find((lane) => isAdded(lane.algorithm))?.algorithm;
  const entry = (look: string, meaning: string) => (
    <li key={look}>
      <span class={`cell ${look}`} aria-hidden="true">
        a
      </span>
      {meaning}
    </li>
  );
  return (
    <ul class="legend hint">
      {cellKinds.map((kind) => entry(kind, words.legend[kind]))}
      {isLarge && added && homes[added].appearance.hasCues && entry(`cue ${added}`, addedWords.cue)}
      {!isLarge && compact && <li>{words.bareNumbers}</li>}
      {!isLarge && added && <li>{addedWords.order}</li>}
    </ul>
  );
}
