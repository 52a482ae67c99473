// One case: its verdict, and the textbook's way to it.

import { useMemo } from 'preact/hooks';
import { type Attempt, callWithPair } from '#api/virus/core.ts';
import type { VirusCase } from '#api/virus/types.ts';
import { excerpt } from '../../platform/i18n/format.ts';
import { RangeCheck } from '../../platform/state/params.ts';
import type { ViewProps } from '../../platform/view.ts';
import { Card } from '../../ui/Card.tsx';
import { Quoted } from '../../ui/Character.tsx';
import { BadValues } from '../../ui/Notice.tsx';
import { type Stretch, Strip } from '../../ui/Strip.tsx';
import { Ring } from './Ring.tsx';
import { Rotations } from './Rotations.tsx';
import type { VirusState } from './state.ts';
import { useWords } from './words.tsx';

interface Props extends Pick<ViewProps, 'engine' | 'update' | 'panels' | 'open'> {
  one: VirusCase;
  title: string;
  state: VirusState;
}

const wholeUpTo = 60;

/** Both ends of the hit, with some letters around each. */
function around(hit: Stretch | undefined, n: number): Stretch[] {
  if (n <= wholeUpTo || !hit) return [[1, wholeUpTo]];
  return [
    [hit[0] - 5, hit[0] + 9],
    [hit[1] - 9, hit[1] + 5],
  ];
}

function Verdict({ one }: { one: VirusCase }) {
  const words = useWords().result;
  const why = one.infected
    ? words.hit(one.shift, <Quoted text={excerpt(one.rotation, 24)} />, one.position)
    : one.virus.length > one.dna.length
      ? words.longer
      : words.miss(one.virus.length);
  return (
    <>
      <p class="outcome">
        <b>{one.infected ? words.infected : words.clean}</b>
      </p>
      <p>{why}</p>
    </>
  );
}

function Trying({ shift }: { shift: number | undefined }) {
  const words = useWords().result;
  return (
    <>
      <p class="outcome">
        <b>{words.undecided}</b>
      </p>
      <p>{shift === undefined ? words.notBegun : words.notFrom(shift + 1)}</p>
    </>
  );
}

export function CaseCards({ engine: { core }, one, title, state, update, panels, open }: Props) {
  const words = useWords();
  const { virus, dna } = one;
  const attempts = useMemo((): Attempt[] | undefined => {
    if (virus.length > core.maxSteppedVirus || dna.length > core.maxSteppedDna) return undefined;
    const outcome = callWithPair(core, 'tryRotations', virus, dna);
    return 'value' in outcome ? outcome.value : undefined;
  }, [core, virus, dna]);

  const length = attempts?.length ?? -1;
  const ranges = new RangeCheck();
  const step = ranges.within('step', state.step, { min: 0, max: length });
  // While stepping, the picture follows the rotation being tried.
  const shift = step === undefined ? (one.shift ?? undefined) : step > 0 ? step - 1 : undefined;
  const hit: Stretch | undefined =
    one.infected && shift === one.shift
      ? [one.position, one.position + virus.length - 1]
      : undefined;
  const undecided = step !== undefined && step < length;
  const dnaLabel = words.result.dna(dna.length);

  return (
    <>
      <BadValues values={ranges.bad} update={update} />
      <div class="answers uneven">
        {panels.includes('result') && (
          <Card title={title}>
            <div data-testid="outcome" aria-live="polite">
              {undecided ? <Trying shift={shift} /> : <Verdict one={one} />}
            </div>
            <div class="virus-picture">
              <Ring virus={virus} shift={shift} />
              <div>
                <p class="hint">{dnaLabel}</p>
                <Strip
                  label={dnaLabel}
                  length={dna.length}
                  at={(position) => dna.charAt(position - 1)}
                  shown={around(hit, dna.length)}
                  marked={hit}
                />
              </div>
            </div>
          </Card>
        )}
        {panels.includes('steps') && (
          <Card title={words.steps.title}>
            <p class="hint">{words.steps.method}</p>
            {attempts ? (
              <Rotations {...{ virus, dna, attempts, step, update, open }} speed={state.speed} />
            ) : (
              <p>{words.steps.tooLong(core.maxSteppedVirus, core.maxSteppedDna)}</p>
            )}
          </Card>
        )}
      </div>
    </>
  );
}
