import { useMemo } from 'preact/hooks';
import { type ListPicture, nullLink } from '#api/lists/core.ts';
import { PictureCard } from '../../parts/export/PictureCard.tsx';
import { readWorksheet, worksheetParams } from '../../parts/worksheet/state.ts';
import { Worksheet } from '../../parts/worksheet/Worksheet.tsx';
import { useWorksheetWords } from '../../parts/worksheet/words.ts';
import { excerpt } from '../../platform/i18n/format.ts';
import { ParamReader } from '../../platform/state/params.ts';
import type { View, ViewProps } from '../../platform/view.ts';
import { useJob } from '../../platform/work/use-job.ts';
import { Notice } from '../../ui/Notice.tsx';
import { Scroller } from '../../ui/Scroller.tsx';
import { examples, operations } from './examples.ts';
import { Storage, Tree } from './Figures.tsx';
import { listsJob } from './job.ts';
import { useWords } from './words.ts';

const extraction = (path: string, list: string) =>
  Array.from(path, (call) => (call === 'H' ? 'Head(' : 'Tail(')).join('') +
  list +
  ')'.repeat(path.length);

interface PicturesProps {
  picture: ListPicture;
  picked: number | undefined;
  pick(cell: number): void;
  addLine: ((line: string) => void) | undefined;
}

function Pictures({ picture, picked, pick, addLine }: PicturesProps) {
  const words = useWords();
  const { cells, source } = picture;
  const cell = cells[picked ?? -1];
  const isPartial = cells.some(({ head, tail }) => Math.min(head, tail) < nullLink);
  const remarks = (picture.marked >= 0 ? words.marked : '') + (isPartial ? words.partial : '');
  return (
    <>
      <div class="answers">
        <PictureCard title={words.tree} name="list-tree">
          <Scroller label={words.tree}>
            <Tree {...{ picture, picked, pick }} label={words.tree} />
          </Scroller>
          <p class="hint">{words.treeHint + remarks}</p>
        </PictureCard>
        <PictureCard title={words.storage} name="list-storage">
          {cells.length === 0 ? (
            <p>{words.empty}</p>
          ) : (
            <Scroller label={words.storage}>
              <Storage {...{ picture, picked, pick }} label={words.storage} />
            </Scroller>
          )}
          <p class="hint">{words.storageHint}</p>
        </PictureCard>
      </div>
      {cells.some(({ atom }) => atom) && (
        <div class={cell?.atom ? 'card options extraction picked' : 'card options extraction'}>
          <p role="status" data-testid="extraction">
            {cell?.atom ? (
              <>
                {words.extract(cell.atom)}
                <b class="code">{extraction(cell.path, excerpt(source, 200))}</b>
              </>
            ) : (
              words.pickHint
            )}
          </p>
          {cell?.atom && addLine && (
            <button
              type="button"
              class="quiet"
              onClick={() => addLine(extraction(cell.path, source))}
            >
              {words.add}
            </button>
          )}
        </div>
      )}
    </>
  );
}

function ListsView({ engine, params, update: updateApp, panels, notices }: ViewProps) {
  const words = useWords();
  const reader = new ParamReader(params);
  const { program, selected } = readWorksheet(reader, params, examples[0]);
  const picked = reader.integer('atom', { min: 0, max: 1000 });
  const recursive = reader.flag('recursive');
  const input = useMemo(() => ({ program, selected, recursive }), [program, selected, recursive]);
  const { last, running } = useJob(engine, listsJob, input);
  const output = last?.output;
  const { page, picture } = output && 'value' in output ? output.value : {};
  // Any other change draws another list, in which the picked atom is not.
  const update: ViewProps['update'] = (patch, history) =>
    updateApp({ atom: undefined, ...patch }, history);

  /** Beside the selected line, where the list's name still means the list that is drawn. */
  function addLine(line: string): void {
    const record = page?.records[page.selected - page.first];
    if (!record || !picture) return;
    // As in L = Tail(L), which draws the earlier L.
    const at = record.line - Number(record.target === picture.source && picture.marked >= 0);
    const lines = program.split('\n');
    lines.splice(at, 0, line);
    const above = page.first + page.records.filter((it) => it.line <= at).length;
    update({ program: lines.join('\n'), row: above + 1 });
  }

  const twoWays = page?.records
    .flatMap((record) => record.cautions)
    .find(({ kind }) => kind === 'earlier' || kind === 'recursive');

  return (
    <Worksheet
      {...{ program, selected, examples, operations, running, update, panels }}
      notices={
        <>
          {notices}
          {twoWays && (
            <Notice
              action={{
                label: words.otherReading(recursive, twoWays.line),
                run: () => update({ recursive: !recursive }),
              }}
            >
              {words.twoReadings(twoWays.name)}
            </Notice>
          )}
        </>
      }
      exampleSettings={{ recursive: undefined }}
      bad={reader.bad}
      definition={{ name: 'L', value: '(a,(b,c,d))' }}
      rules={words.rules}
      working={output}
    >
      {picture && (
        <Pictures
          {...{ picture, picked }}
          pick={(atom) => update({ atom })}
          addLine={panels.includes('input') ? addLine : undefined}
        />
      )}
    </Worksheet>
  );
}

export const listsView: View = {
  name: 'lists',
  title: { zh: '广义表', en: 'Generalized lists' },
  tab: { zh: '广义表', en: 'Lists' },
  params: [...worksheetParams, 'atom', 'recursive'],
  useLabels: () => ({ row: useWorksheetWords().row }),
  flags: ['recursive'],
  cursors: ['row', 'atom'],
  opensOn: () => ({ program: examples[0].program }),
  panels: ['input', 'result', 'picture'],
  job: listsJob,
  Component: ListsView,
};
