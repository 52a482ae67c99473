import { useMemo, useState } from 'preact/hooks';
import { bugs } from '#api/names.ts';
import { withText } from '#api/text.ts';
import { listingFile } from '../../platform/listings.ts';
import type { ViewProps } from '../../platform/view.ts';
import { Card } from '../../ui/Card.tsx';
import { Disclose } from '../../ui/controls.tsx';
import { Listing } from '../../ui/Listing.tsx';
import { Notice } from '../../ui/Notice.tsx';
import { TextField } from '../../ui/TextField.tsx';
import { faultyListing, listings, programFor } from './bug-listings.ts';
import { useWords } from './words.ts';

interface Props extends Pick<ViewProps, 'engine' | 'params' | 'update' | 'open'> {
  /** From 1. */
  number: number;
}

export function Bugs({ engine: { core }, params, update, open, number }: Props) {
  const words = useWords().bugs;
  const [revealed, setRevealed] = useState(false);
  const bug = bugs[number - 1] ?? bugs[0];
  const { sound } = listings[bug];
  const searches = sound !== 'table';
  const { text = listings[bug].text, pattern = 'abc' } = params;
  const smallest = useMemo(() => revealed && core.smallestFailure(bug), [core, bug, revealed]);
  const trial = withText(core, searches ? text : '', (s) =>
    withText(core, pattern, (t) => core.tryListing(bug, s, t)),
  );
  const broken = 'value' in trial && trial.value.faulty.join() !== trial.value.right.join();

  return (
    <div class="answers uneven">
      <Card title={words.name(number)}>
        <p>{words.tasks[sound]}</p>
        <Listing source={faultyListing(bug)} lit={revealed ? ['fault'] : []} />
        <button type="button" onClick={() => open('code', { listing: programFor(bug) })}>
          {words.mend}
        </button>
      </Card>
      <div class="card stack tight">
        {searches && (
          <TextField label={words.text} value={text} onChange={(text) => update({ text })} />
        )}
        <TextField
          label={words.pattern}
          value={pattern}
          onChange={(pattern) => update({ pattern })}
        />
        {'error' in trial ? (
          <Notice error>{words.limit(trial.error.max)}</Notice>
        ) : (
          <div class="stack tight" role="status">
            <dl class="facts" data-testid="trial">
              <dt>{words.faulty}</dt>
              <dd class="code">{trial.value.faulty.join(' ')}</dd>
              <dt>{words.right}</dt>
              <dd class="code">{trial.value.right.join(' ')}</dd>
            </dl>
            <p class={broken ? 'diagnosis right' : 'diagnosis'}>
              {broken ? words.broken : words.same}
            </p>
          </div>
        )}
        <div class="options">
          <Disclose open={revealed} onToggle={setRevealed}>
            {words.reveal}
          </Disclose>
        </div>
        {smallest && (
          <>
            <p>{words.causes[bug]}</p>
            <div class="options">
              <button type="button" onClick={() => update(smallest, 'new-entry')}>
                {words.smallest}
                <span class="code">
                  {Object.entries(smallest)
                    .flatMap(([name, value]) =>
                      value ? `${name === 'text' ? 'S' : 'T'} = ${value}` : [],
                    )
                    .join(', ')}
                </span>
              </button>
            </div>
            <p class="hint">{words.right}</p>
            <Listing source={listingFile(`bugs/sound_${sound}`)} lit={[bug]} />
          </>
        )}
      </div>
    </div>
  );
}
