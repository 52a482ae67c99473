import { useMemo } from 'preact/hooks';
import { DropZone, FailureNotice } from '../../parts/files/controls.tsx';
import { excerpt } from '../../platform/i18n/format.ts';
import { useKept } from '../../platform/kept.ts';
import type { View, ViewProps } from '../../platform/view.ts';
import { useJob } from '../../platform/work/use-job.ts';
import { Quoted } from '../../ui/Character.tsx';
import { BadValues, Notice } from '../../ui/Notice.tsx';
import { Inputs } from './Inputs.tsx';
import { searchJob } from './job.ts';
import { Readings } from './Readings.tsx';
import { Matches, Summary } from './Results.tsx';
import { type Chosen, readSearchState, samplePatterns, searchParams } from './state.ts';
import { sizeText, speedText, useWords } from './words.ts';

function SearchView({ engine, params, update, panels, notices, open }: ViewProps) {
  const words = useWords();
  const { state, bad } = readSearchState(params);
  const { sample, megabytes, pattern, counts, ignoreCase } = state;
  const [chosen, choose] = useKept<Chosen | undefined>('file', undefined);
  const input = useMemo(() => {
    const read = { file: chosen?.file, encoding: chosen?.encoding, fasta: !chosen?.plain };
    return pattern === '' ? undefined : { ...read, sample, megabytes, pattern, counts, ignoreCase };
  }, [chosen, sample, megabytes, pattern, counts, ignoreCase]);
  const { running, progress, last, ...job } = useJob(engine, searchJob, input);
  const result = last && 'count' in last.output && { input: last.input, found: last.output };
  const fresh = result && !running ? result.found : undefined;
  // What is said of the file stays while the next search runs, so that nothing jumps at each key.
  const ofThisFile = result && result.input.file === chosen?.file ? result : undefined;

  return (
    <DropZone class="stack" onFile={(file) => choose({ file })}>
      {panels.includes('input') ? (
        <Inputs {...{ state, update, chosen, choose }} reading={ofThisFile?.found} />
      ) : (
        <p class="input-summary">
          <span>{`${words.source} = ${chosen?.file.name ?? words.samples[sample]}`}</span>
          <span>
            {words.pattern} = <Quoted text={excerpt(pattern, 80)} />
          </span>
        </p>
      )}
      {notices}
      <BadValues values={bad} update={update} />
      {!input && <Notice>{words.emptyPattern}</Notice>}
      {job.cancelled && (
        <Notice action={{ label: words.restart, run: job.restart, takesFocus: true }}>
          {words.cancelled}
        </Notice>
      )}
      {last && 'failure' in last.output && !running && (
        <FailureNotice failure={last.output.failure} own={words.failures} />
      )}
      {chosen && ofThisFile && (
        <Readings
          {...{ ...ofThisFile, update }}
          onPlain={(plain) => choose({ ...chosen, plain })}
        />
      )}
      {running && (progress || !result) && (
        <div class="card search-progress">
          <button type="button" onClick={job.cancel}>
            {words.cancel}
          </button>
          <progress aria-label={words.progress} max={progress?.total} value={progress?.bytes} />
          <span>
            {progress
              ? words.soFar(
                  sizeText(progress.bytes),
                  speedText(progress.bytes, progress.seconds),
                  progress.count,
                )
              : words.starting}
          </span>
        </div>
      )}
      <p class="unseen" role="status">
        {fresh && words.found(fresh.count)}
      </p>
      {result && (
        <div class="stack results" aria-busy={running}>
          {panels.includes('counts') && <Summary {...result} />}
          {panels.includes('tables') && result.found.count > 0 && (
            <Matches {...result} open={open} />
          )}
        </div>
      )}
    </DropZone>
  );
}

export const searchView: View = {
  name: 'search',
  title: { zh: '文件查找', en: 'File search' },
  tab: { zh: '文件查找', en: 'File search' },
  unshared: {
    zh: '文件不会随之分享，对方看到的是样本。',
    en: 'A file is not shared: others see the sample.',
  },
  params: searchParams,
  useLabels() {
    const { sample, sampleSize, counts, ignoreCase } = useWords();
    return { sample, size: sampleSize, counts, 'ignore-case': ignoreCase };
  },
  flags: ['counts', 'ignore-case'],
  cursors: [],
  opensOn: (params) => {
    const { sample } = readSearchState(params).state;
    return { sample, pattern: samplePatterns[sample] };
  },
  panels: ['input', 'counts', 'tables'],
  job: searchJob,
  Component: SearchView,
};
