import { EncodingSelect, FileButton } from '../../parts/files/controls.tsx';
import type { Update } from '../../platform/state/params.ts';
import { Check } from '../../ui/controls.tsx';
import { runningText } from '../../ui/glyph.ts';
import { TextField } from '../../ui/TextField.tsx';
import { type Found, type Sample, samples } from './job.ts';
import { type Chosen, type SearchState, samplePatterns, sampleSizes } from './state.ts';
import { sizeText, useWords } from './words.ts';

interface Props {
  state: SearchState;
  update: Update;
  chosen: Chosen | undefined;
  choose(chosen: Chosen | undefined): void;
  reading: Found | undefined;
}

function SampleChoice({ state, update }: Props) {
  const words = useWords();
  function changeSample(sample: Sample): void {
    const isOwn = state.pattern !== samplePatterns[state.sample];
    update({ sample, pattern: isOwn ? state.pattern : samplePatterns[sample] });
  }
  return (
    <>
      <span>{words.orSample}</span>
      <select
        aria-label={words.sample}
        value={state.sample}
        onChange={(event) => changeSample(event.currentTarget.value as Sample)}
      >
        {samples.map((sample) => (
          <option key={sample} value={sample}>
            {words.samples[sample]}
          </option>
        ))}
      </select>
      <select
        aria-label={words.sampleSize}
        value={state.megabytes}
        onChange={(event) => update({ size: event.currentTarget.value })}
      >
        {sampleSizes.map((size) => (
          <option key={size} value={size}>
            {sizeText(Number(size) * 1e6)}
          </option>
        ))}
      </select>
    </>
  );
}

export function Inputs(props: Props) {
  const { state, update, chosen, choose, reading } = props;
  const words = useWords();
  return (
    <div class="card inputs">
      <fieldset class="field" aria-label={words.source}>
        <div class="field-head">
          <b>{words.source}</b>
          <span class="field-detail">
            {chosen ? (
              <>
                <bdi>{chosen.file.name}</bdi> · {sizeText(chosen.file.size)}
              </>
            ) : (
              words.sourceHint
            )}
          </span>
        </div>
        <div class="options">
          <FileButton onFile={(file) => choose({ file })}>
            {chosen ? words.chooseAnother : words.choose}
          </FileButton>
          {chosen ? (
            <>
              <EncodingSelect
                chosen={chosen.encoding}
                found={reading?.encoding}
                onChange={(encoding) => choose({ ...chosen, encoding })}
              />
              <button type="button" class="quiet" onClick={() => choose(undefined)}>
                {words.useSample}
              </button>
            </>
          ) : (
            <SampleChoice {...props} />
          )}
        </div>
        {reading?.excerpt && (
          <p class="hint excerpt">
            {words.excerpt}
            <bdi class="typed context" translate={false} data-testid="excerpt">
              {runningText(reading.excerpt)}
            </bdi>
          </p>
        )}
      </fieldset>
      <TextField
        label={words.pattern}
        value={state.pattern}
        onChange={(pattern) => update({ pattern })}
      />
      <div class="options">
        <Check
          checked={state.ignoreCase === 'in-fasta' ? Boolean(reading?.fasta) : state.ignoreCase}
          onChange={(on) => update({ 'ignore-case': on || 0 })}
        >
          {words.ignoreCase}
        </Check>
        <Check checked={state.counts} onChange={(counts) => update({ counts })}>
          {words.counts}
        </Check>
      </div>
      <p class="hint">{words.why}</p>
    </div>
  );
}
