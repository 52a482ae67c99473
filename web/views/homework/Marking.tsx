// The teacher pastes the class's codes, and gets the marks.
import { useMemo, useState } from 'preact/hooks';
import type { Core } from '#api/instantiate.ts';
import { csvFile } from '../../parts/export/csv.ts';
import { download } from '../../parts/export/download.ts';
import { useStored } from '../../platform/stored.ts';
import type { ViewProps } from '../../platform/view.ts';
import { Card } from '../../ui/Card.tsx';
import { Check } from '../../ui/controls.tsx';
import { Notice, StorageNotice } from '../../ui/Notice.tsx';
import { TextField } from '../../ui/TextField.tsx';
import { fileName, marksTable } from './files.ts';
import { MarksTable } from './MarksTable.tsx';
import { markResults } from './marks.ts';
import { SetList, setsOn } from './OpenSet.tsx';
import { type Found, findResults } from './results.ts';
import { type HomeworkSet, type Opened, setId, setsIn } from './set.ts';
import { logFormat, type Shelf } from './stored.ts';
import { WhatWentWrong } from './WhatWentWrong.tsx';
import { useWords } from './words/words.ts';

interface Props extends Pick<ViewProps, 'open'> {
  core: Core;
  given: HomeworkSet | undefined;
  /** The word of one more set that the codes may answer. */
  seen: string;
  shelf: Shelf;
  take(opened: Opened): void;
}

/** Those of the sets that the results answer. The most answered comes first. */
function setsAnswered(sets: Opened[], results: Found[]) {
  const ids = results.flatMap((it) => ('result' in it ? it.result.set : []));
  const unmet = new Set(ids);
  return sets
    .map((it) => ({ ...it, id: setId(it.set) }))
    .filter(({ id }) => unmet.delete(id))
    .map((it) => ({ ...it, codes: ids.filter((id) => id === it.id).length }))
    .sort((a, b) => b.codes - a.codes);
}

export function Marking({ core, given, seen, shelf, take, open }: Props) {
  const allWords = useWords();
  const words = allWords.marking;
  const { value, problem, change } = useStored(logFormat);
  const { log } = value;
  const [showsTyped, setShowsTyped] = useState(false);
  const results = useMemo(() => findResults(log), [log]);
  const shelved = useMemo(() => setsOn(core, shelf), [core, shelf]);
  const answered = useMemo(() => {
    const named = setsIn(core, `${seen}\n${log}`).filter((it) => typeof it === 'object');
    return setsAnswered([...shelved, ...named], results);
  }, [core, shelved, seen, log, results]);
  const set = given ?? answered[0]?.set;
  const otherSets = answered.filter(({ id }) => set && id !== setId(set));
  const { rows, strays } = useMemo(
    () => (set ? markResults(core, set, results) : { rows: [], strays: [] }),
    [core, set, results],
  );
  const firsts = rows.filter(({ attempt }) => attempt === 1);
  const repeated = rows.filter(({ attempt, copies }) => attempt > 1 || copies > 1);
  async function save({ title, questions }: HomeworkSet): Promise<void> {
    download(
      await csvFile(marksTable(allWords, questions.length, rows, strays)),
      fileName(title, '.csv'),
    );
  }

  return (
    <>
      <Card title={set ? words.title(set.title || allWords.untitled) : allWords.modes.mark}>
        <div class="stack tight">
          <TextField
            label={words.log}
            detail={words.logHint}
            lines={5}
            value={log}
            onChange={(log) => change((it) => ({ ...it, log }))}
          />
          <p role="status" data-testid="found">
            {set &&
              log.trim() !== '' &&
              words.found(firsts.length, strays.length + repeated.length)}
          </p>
          {!set && <Notice>{words.noSet}</Notice>}
          {otherSets.length > 0 && (
            <>
              <p>{words.otherSets}</p>
              <SetList sets={otherSets} about={(it) => words.codes(it.codes)} take={take} />
            </>
          )}
          <p class="hint">{allWords.cheating}</p>
        </div>
      </Card>
      <StorageNotice problem={problem} />
      {strays.length + repeated.length > 0 && (
        <Card title={words.toLookAt}>
          {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls */}
          <ul class="flaws strays" data-testid="strays" tabIndex={0} aria-label={words.toLookAt}>
            {strays.map((it) => (
              <li>
                {'name' in it && <bdi class="name">{it.name}</bdi>} {words.stray(it)}
              </li>
            ))}
            {repeated.map((row) => (
              <li>
                <bdi class="name">{row.name}</bdi> {words.repeats(row)}
              </li>
            ))}
          </ul>
        </Card>
      )}
      {set && rows.length > 0 && (
        <>
          <Card title={words.table.title}>
            <div class="options">
              <Check checked={showsTyped} onChange={setShowsTyped}>
                {words.table.showTyped}
              </Check>
              <button type="button" onClick={() => save(set)}>
                {words.csv.save}
              </button>
            </div>
            <MarksTable {...{ rows, firsts, showsTyped }} />
          </Card>
          <WhatWentWrong rows={firsts} book={set.book} open={open} />
        </>
      )}
    </>
  );
}
