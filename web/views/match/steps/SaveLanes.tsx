import { mostFrames } from '../../../parts/export/gif.ts';
import type { Picture } from '../../../parts/export/picture.tsx';
import { SavePicture } from '../../../parts/export/SavePicture.tsx';
import type { Engine } from '../../../platform/engine.ts';
import type { Lane } from '../model/lanes.ts';
import { type Frame, type FrameRequest, matchModel } from '../model/model.ts';
import { figurePicture } from '../why/picture.ts';
import { useWords } from '../words/words.ts';
import { lanesPicture } from './picture.ts';

/** Seconds: a slide takes longer to follow than an equal pair. */
const pauses = { step: 0.7, slide: 3, end: 4 };

interface Props {
  engine: Engine;
  request: FrameRequest;
  frame: Frame;
}

export function SaveLanes({ engine, request, frame }: Props) {
  const words = useWords();
  const { lanes, step } = frame.steps;

  /** The whole run if it fits, and otherwise what follows the step on the screen. */
  function stillsOf(
    length: number,
    lanesOf: (frame: Frame) => Lane[],
    draw: (frame: Frame) => Picture,
  ) {
    const first = length > mostFrames ? Math.min(step || 1, length) : 1;
    const last = Math.min(first + mostFrames - 1, length);
    const model = matchModel.open(engine.core);
    try {
      return Array.from({ length: last - first + 1 }, (_, k) => {
        const at = model.answer({
          ...request,
          step: first + k,
          predict: false,
          chart: false,
        }) as Frame;
        const slides = lanesOf(at).some((lane) => lane.current?.slide);
        const pause = first + k === last ? 'end' : slides ? 'slide' : 'step';
        return { picture: draw(at), seconds: pauses[pause] };
      });
    } finally {
      model.close();
    }
  }

  function choice(label: string, name: string, drawn: Lane[], explained = false) {
    const lanesOf = ({ steps }: Frame) =>
      steps.lanes.filter((lane) => drawn.some((it) => it.algorithm === lane.algorithm));
    const draw = (at: Frame) => {
      const [lane] = lanesOf(at);
      return explained && lane?.figure
        ? figurePicture(at, lane, lane.figure, words)
        : lanesPicture(at, lanesOf(at), words);
    };
    const length = Math.max(...drawn.map((lane) => lane.length));
    return {
      label,
      fileName: `chuan-${name}`,
      picture: () => draw(frame),
      animation: { length, stills: () => stillsOf(length, lanesOf, draw) },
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
