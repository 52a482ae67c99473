import { mostFrames, type Still } from '../../../parts/export/gif.ts';
import type { Picture } from '../../../parts/export/picture.tsx';
import { SavePicture } from '../../../parts/export/SavePicture.tsx';
import type { Engine } from '../../../platform/engine.ts';
import type { Frame, FrameRequest, Lane } from '../model/frame.ts';
import { matchModel } from '../model/model.ts';
import { useWords } from '../words/words.ts';
import { figurePicture, lanesPicture } from './picture.ts';

/** Seconds: a slide takes longer to follow than an equal pair, and its reasons longer to read. */
const pauses = { step: 0.7, slide: 2, explained: 8, end: 4 };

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
    /** The whole run if it fits, and otherwise what follows the step on the screen. */
    function stills(): Still[] {
      const first = length > mostFrames ? Math.min(step || 1, length) : 1;
      const model = matchModel.open(engine.core);
      try {
        return Array.from({ length: Math.min(mostFrames, length - first + 1) }, (_, k) => {
          const asked = { ...request, step: first + k, predict: false, chart: false };
          const at = model.answer(asked) as Frame;
          return { picture: () => draw(at, true), seconds: pauses[pauseAt(at)] };
        });
      } finally {
        model.close();
      }
    }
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
