import { useEffect, useRef, useState } from 'preact/hooks';
import { gifOf, mostFrames, type Still } from './gif.ts';
import { useExportWords } from './words.ts';

export interface Animation {
  /** The run's steps, of which `stills` gives at most `mostFrames`. */
  length: number;
  stills(): Still[];
}

export function SaveGif({
  animation,
  onSaved,
}: {
  animation: Animation;
  onSaved(file: Blob): void;
}) {
  const words = useExportWords();
  const [progress, setProgress] = useState<{ value: number; max: number } | undefined>(undefined);
  const running = useRef<object | undefined>(undefined);
  const stop = () => {
    running.current = undefined;
    setProgress(undefined);
  };
  useEffect(
    () => () => {
      running.current = undefined;
    },
    [],
  );

  async function start(): Promise<void> {
    const run = {};
    running.current = run;
    const stills = animation.stills();
    const file = await gifOf(stills, (value) => {
      if (running.current === run) setProgress({ value, max: stills.length });
      return running.current === run;
    });
    if (running.current !== run) return;
    stop();
    if (file) onSaved(file);
  }

  return (
    <div class="options">
      <button type="button" onClick={progress ? stop : start}>
        {progress ? words.cancel : words.saveAs('GIF')}
      </button>
      {progress && <progress aria-label={words.making} {...progress} />}
      <span class="hint">
        {progress
          ? `${progress.value} / ${progress.max}`
          : words.gifHint(animation.length, mostFrames)}
      </span>
    </div>
  );
}
