import { useState } from 'preact/hooks';
import { withText } from '#api/text.ts';
import searchSource from '../../../core/listings/faulty_search.inc?raw';
import tableSource from '../../../core/listings/faulty_table.inc?raw';
import type { ViewProps } from '../../platform/view.ts';
import { Card } from '../../ui/Card.tsx';
import { Disclose } from '../../ui/controls.tsx';
import { Listing } from '../../ui/Listing.tsx';
import { Notice } from '../../ui/Notice.tsx';
import { TextField } from '../../ui/TextField.tsx';
import { useWords } from './words.tsx';

/** In the order of the core's `Bug`, with the flags that core/src/practice/bugs.cpp compiles. */
export const bugs = [
  { flags: { EARLY_SUCCESS: true }, mended: ['mended-return'] },
  { flags: { SHORT_LOOP: true }, mended: ['mended-loop'] },
  { flags: { SHORT_BOTH: true, EARLY_SUCCESS: true }, mended: ['mended-loop', 'mended-return'] },
  { flags: { REVERSED_SUCCESS: true }, mended: ['mended-return'] },
  { flags: { FALLS_ONCE: true }, mended: ['mended-while'] },
  { flags: { FALLS_BY_ONE: true }, mended: ['mended-fall'] },
] as { flags: Record<string, boolean>; mended: string[] }[];

/** `bug` counts from 0. */
export function Bugs({
  engine: { core },
  params,
  update,
  bug,
}: Pick<ViewProps, 'engine' | 'params' | 'update'> & { bug: number }) {
  const words = useWords().bugs;
  const [revealed, setRevealed] = useState(false);
  const { flags = {}, mended = [] } = bugs[bug] ?? {};
  const searches = bug < 4;
  const source = searches ? searchSource : tableSource;
  // It opens on an input that it gets right.
  const { text = bug === 3 ? 'xyab' : 'xyzxy', pattern = 'abc' } = params;
  const trial = withText(core, searches ? text : '', (s) =>
    withText(core, pattern, (t) => core.tryListing(bug, s, t)),
  );
  const broken = 'value' in trial && trial.value.faulty.join() !== trial.value.right.join();

  return (
    <div class="answers uneven">
      <Card title={words.name(bug + 1)}>
        <p>{searches ? words.search : words.table}</p>
        <Listing source={source} flags={flags} lit={revealed ? ['fault'] : []} />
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
        {revealed && (
          <>
            <p>{words.causes[bug]}</p>
            <div class="options">
              <button type="button" onClick={() => update(core.smallestFailure(bug), 'new-entry')}>
                {words.smallest}
                <span class="code">
                  {Object.entries(core.smallestFailure(bug))
                    .flatMap(([name, value]) =>
                      value ? `${name === 'text' ? 'S' : 'T'} = ${value}` : [],
                    )
                    .join(', ')}
                </span>
              </button>
            </div>
            <p class="hint">{words.right}</p>
            <Listing source={source} lit={mended} />
          </>
        )}
      </div>
    </div>
  );
}
