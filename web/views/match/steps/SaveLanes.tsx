import { pauses, type Still } from '../../../parts/export/gif.ts';
import type { Picture } from '../../../parts/export/picture.tsx';
import { SavePicture } from '../../../parts/export/SavePicture.tsx';
import type { Engine } from '../../../platform/engine.ts';
import { filmOf } from '../model/film.ts';
import type { Frame, FrameRequest, Lane } from '../model/frame.ts';
import { useWords } from '../words/words.ts';
import { figurePicture, lanesPicture } from './picture.ts';

interface Props {
  engine: Engine;
  request: FrameRequest;
  frame: Frame;
}

export function SaveLanes({ engine, request, frame }: Props) {
  const words = useWords();
  const { lanes, step } = frame.steps;

  function choice(label: string, name: string, drawn: Lane[], explained = false) {
    const lanesIn = ({ steps }: Frame) =>
      steps.lanes.filter((lane) => drawn.some((it) => it.algorithm === lane.algorithm));
    const length = Math.max(...drawn.map((lane) => lane.length));

    function draw(at: Frame, steady = false): Picture {
      const [lane] = lanesIn(at);
      return explained && lane?.figure
        ? figurePicture(at, lane, lane.figure, words)
        : lanesPicture(at, lanesIn(at), words, steady);
    }
    function pauseAt(at: Frame): keyof typeof pauses {
      const sliding = lanesIn(at).find((lane) => lane.current?.slide);
      if (!sliding) return at.steps.step === length ? 'end' : 'step';
      return explained && sliding.figure?.matched ? 'explained' : 'slide';
    }
    const stills = (): Still[] =>
      filmOf(engine.core, { length, shown: step }, (step) => ({ ...request, step })).map((at) => ({
        picture: () => draw(at, true),
        seconds: pauses[pauseAt(at)],
      }));
    return {
      label,
      fileName: `chuan-${name}`,
      picture: () => draw(frame),
      animation: { length, stills },
    };
  }

  const [only, second] = lanes;
  if (!only) return null;
  const nameOf = (lane: Lane) => words.algorithm(lane.algorithm).name;
  return (
    <SavePicture
      choices={
        second
          ? [
              choice(words.steps.allLanes(lanes.length), 'passes', lanes),
              ...lanes.map((lane) => choice(nameOf(lane), lane.algorithm, [lane])),
            ]
          : [
              choice(words.steps.figure, `${only.algorithm}-why`, lanes, true),
              choice(words.steps.passes, only.algorithm, lanes),
            ]
      }
    />
  );
}
