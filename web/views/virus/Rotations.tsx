import type { Attempt } from '#api/virus/core.ts';
import { excerpt, figure } from '../../platform/i18n/format.ts';
import type { ViewProps } from '../../platform/view.ts';
import { Quoted } from '../../ui/Character.tsx';
import { Digits } from '../../ui/Digits.tsx';
import { Player } from '../../ui/Player.tsx';
import { handleKey, playbackKeys, type Speed, usePlayback } from '../../ui/playback.ts';
import { Scroller } from '../../ui/Scroller.tsx';
import { Strip } from '../../ui/Strip.tsx';
import { useStage } from '../../ui/stage.ts';
import { useWords } from './words.tsx';

interface Props extends Pick<ViewProps, 'update' | 'open'> {
  virus: string;
  dna: string;
  attempts: Attempt[];
  step: number | undefined;
  speed: Speed;
}

export function Rotations({ virus, dna, attempts, step, speed, update, open }: Props) {
  const words = useWords().steps;
  const stage = useStage(attempts);
  const playback = usePlayback({
    stage,
    step,
    length: attempts.length,
    speed,
    onStep: (step) => update({ step }),
    onSpeed: (speed) => update({ speed }),
  });
  const m = virus.length;
  const doubled = virus + virus;
  const rotationAt = (shift: number) => doubled.slice(shift, shift + m);
  const made = attempts.slice(0, step);
  const last = made.at(-1);
  const k = made.length;
  // The match view tells letter cases apart, and must reach the same counts.
  const mixed = /[a-z]/.test(virus + dna) && /[A-Z]/.test(virus + dna);
  const folded = (letters: string) => (mixed ? letters.toUpperCase() : letters);

  return (
    <fieldset
      class="stack tight rotations"
      aria-label={words.title}
      tabIndex={-1}
      onKeyDown={(event) => handleKey(event, playbackKeys(playback))}
    >
      <div ref={stage.ref} class="stage stack tight">
        <Player
          playback={playback}
          label={words.slider}
          position={words.position(step, attempts.length)}
        />
        <div class="stack tight" data-watched>
          <Strip
            label={words.doubled}
            length={2 * m}
            at={(position) => doubled.charAt(position - 1)}
            shown={[[1, 2 * m]]}
            marked={last && [k, k + m - 1]}
            mark={last?.position === null ? 'known' : 'equal'}
          />
          <p role="status">
            {last
              ? words.tried(
                  k,
                  k + m - 1,
                  <Quoted text={excerpt(rotationAt(k - 1), 24)} />,
                  last.position,
                )
              : words.before}
          </p>
        </div>
      </div>
      <Scroller label={words.title}>
        <table class="rows cases" data-testid="rotations">
          <thead>
            <tr>
              {words.headings.map((heading, column) => (
                <th key={heading} class={column === 1 ? undefined : 'number'}>
                  {heading}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {made.map(({ position, bf, kmp }, shift) => (
              <tr aria-current={shift + 1 === step}>
                <td class="number">{shift + 1}</td>
                <td class="typed">
                  <button
                    type="button"
                    class="quiet"
                    onClick={() =>
                      open('match', { text: folded(dna), pattern: folded(rotationAt(shift)) })
                    }
                  >
                    {excerpt(rotationAt(shift), 24)}
                  </button>
                </td>
                <td class="number">{position === null ? words.none : <mark>{position}</mark>}</td>
                <td class="number">{figure(bf)}</td>
                <td class="number">{figure(kmp)}</td>
              </tr>
            ))}
          </tbody>
          <tfoot>
            <tr>
              <th colSpan={3}>{words.total}</th>
              <td class="number" data-testid="count-bf">
                <Digits value={last?.bfTotal ?? 0} />
              </td>
              <td class="number" data-testid="count-kmp">
                <Digits value={last?.kmpTotal ?? 0} />
              </td>
            </tr>
          </tfoot>
        </table>
      </Scroller>
      <p class="hint">{words.hint}</p>
    </fieldset>
  );
}
