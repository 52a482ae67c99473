import { useContext } from 'preact/hooks';
import { LangContext } from '../../platform/i18n/lang.ts';
import type { Patch } from '../../platform/state/params.ts';
import type { ViewProps } from '../../platform/view.ts';
import { Segments } from '../../ui/controls.tsx';
import { Examples } from '../../ui/Examples.tsx';
import { SequenceField } from './SequenceField.tsx';
import { afterNewInput, examples, type VirusState } from './state.ts';
import { useWords } from './words.tsx';

type Props = Pick<ViewProps, 'engine' | 'update'> & { state: VirusState };

/** A count is passed over, since many batches begin with the same. */
const firstLine = (text: string) => /[^\s\d].*/.exec(text.slice(0, 1000))?.[0];

export function Inputs({ engine, state, update }: Props) {
  const words = useWords().inputs;
  const lang = useContext(LangContext);
  const isBatch = state.mode === 'batch';
  /** Picked roles outlast the mending of a row, but not another table. */
  const afterNewBatch = (batch: string, replaced?: 'new-entry'): Patch => ({
    mode: 'batch',
    ...((replaced || firstLine(batch) !== firstLine(state.batch)) && { columns: undefined }),
  });
  return (
    <div class="card inputs virus-inputs">
      <div class="options screen-only">
        <Segments
          label={words.mode}
          options={[
            ['pair', words.pair],
            ['batch', words.batchMode],
          ]}
          value={state.mode}
          onChange={(mode) => update({ mode, ...afterNewInput })}
        />
        {!isBatch && (
          <Examples
            examples={examples}
            nameOf={({ name }) => name[lang]}
            shown={examples.find(({ virus, dna }) => virus === state.virus && dna === state.dna)}
            onOpen={({ virus, dna }) => update({ virus, dna, ...afterNewInput }, 'new-entry')}
          />
        )}
      </div>
      {(isBatch ? (['batch'] as const) : (['virus', 'dna'] as const)).map((name) => (
        <SequenceField
          key={name}
          {...{ engine, name }}
          value={state[name]}
          onChange={(value, history) =>
            update(
              { [name]: value, ...(isBatch && afterNewBatch(value, history)), ...afterNewInput },
              history,
            )
          }
        />
      ))}
      <p class="hint">
        {words.rule}
        <br />
        {isBatch ? words.batchHint : words.pairHint}
      </p>
    </div>
  );
}
