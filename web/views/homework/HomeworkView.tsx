import { useMemo } from 'preact/hooks';
import { bookOf } from '../../platform/book.ts';
import { useKept } from '../../platform/kept.ts';
import { ParamReader } from '../../platform/state/params.ts';
import { useStored } from '../../platform/stored.ts';
import type { View, ViewProps } from '../../platform/view.ts';
import { Sheet } from '../../questions/Sheet.tsx';
import { useQuestionWords } from '../../questions/words.tsx';
import { Segments } from '../../ui/controls.tsx';
import { BadValues, Notice, StorageNotice } from '../../ui/Notice.tsx';
import { Editor } from './Editor.tsx';
import { HandOut } from './HandOut.tsx';
import { Marking } from './Marking.tsx';
import { OpenSet } from './OpenSet.tsx';
import { Paper } from './Paper.tsx';
import { type HomeworkSet, type Opened, openSet, questionsOf, sealSet } from './set.ts';
import { shelfFormat, shelved } from './stored.ts';
import { useWords } from './words/words.ts';

const teachersModes = ['set', 'hand-out', 'sheet', 'mark'] as const;

function HomeworkView({ engine: { core }, params, update, open, notices, embedded }: ViewProps) {
  const words = useWords();
  const reader = new ParamReader(params);
  const mode = reader.choice('mode', [...teachersModes, 'do']) ?? (params.set ? 'do' : 'set');
  const shelf = useStored(shelfFormat);
  const given = useMemo(() => params.set && openSet(core, params.set), [core, params.set]);
  const current = typeof given === 'object' ? given : undefined;
  const ready = current?.set.questions.length ? current : undefined;
  const fault = typeof given === 'string' && given !== '' && (
    <Notice error>{words.faults[given === 'none' ? 'damaged' : given]}</Notice>
  );
  /** The set that was last on a student's screen, which the teacher may have come by. */
  const [seen, setSeen] = useKept('homework seen', '');
  const badValues = <BadValues values={reader.bad} update={update} />;

  if (mode === 'do') {
    // A student who comes here finds none of this set's answers.
    const isMine = shelf.value.sets.some(({ set }) => set === current?.word);
    return (
      <div class="stack homework paper">
        {notices}
        {badValues}
        {ready ? (
          <Paper
            key={ready.word}
            {...{ core, open }}
            set={ready.set}
            onEdit={() => params.mode || update({ mode })}
          />
        ) : (
          fault || <Notice>{words.empty}</Notice>
        )}
        {!embedded && (
          <div class="options screen-only">
            <button
              type="button"
              class="quiet"
              onClick={() => {
                setSeen(current?.word ?? '');
                update({ mode: 'set', set: isMine && params.set }, 'new-entry');
              }}
            >
              {words.toTeacher}
            </button>
          </div>
        )}
      </div>
    );
  }

  function edit(set: HomeworkSet): void {
    const word = sealSet(set);
    shelf.change((it) => shelved(it, word, { replaces: current?.word }));
    update({ mode, set: word });
  }
  function take({ word }: Opened): void {
    if (!shelf.value.sets.some(({ set }) => set === word))
      shelf.change((it) => shelved(it, word, { handedOut: true }));
    update({ mode, set: word }, 'new-entry');
  }
  function screen() {
    if (mode === 'mark')
      return <Marking {...{ core, open, take, seen }} given={ready?.set} shelf={shelf.value} />;
    if (mode === 'set') {
      const book = bookOf(params) ?? 'yan';
      const set = current?.set ?? { title: '', book, marks: 'after', questions: [] };
      return <Editor {...{ core, params, update, set }} onChange={edit} />;
    }
    if (!ready) return <Notice>{words.empty}</Notice>;
    if (mode === 'hand-out') return <HandOut {...{ core, update }} opened={ready} />;
    return (
      <Sheet title={ready.set.title || words.untitled} questions={questionsOf(core, ready.set)} />
    );
  }

  return (
    <div class="stack homework">
      <div class="card options screen-only">
        <Segments
          label={words.mode}
          options={teachersModes.map((each) => [each, words.modes[each]] as const)}
          value={mode}
          onChange={(mode) => update({ mode })}
        />
        <OpenSet {...{ core, take }} shelf={shelf.value} />
        {current && (
          <button
            type="button"
            onClick={() => update({ mode: 'set', set: undefined }, 'new-entry')}
          >
            {words.newSet}
          </button>
        )}
      </div>
      {notices}
      {badValues}
      {fault}
      <StorageNotice problem={shelf.problem} />
      {screen()}
    </div>
  );
}

export const homeworkView: View = {
  name: 'homework',
  title: { zh: '作业', en: 'Homework' },
  tab: { zh: '作业', en: 'Homework' },
  unshared: {
    zh: '这里分享的是当前画面，教师的画面上有答案。给学生的链接在“发布”里。姓名、作答和粘贴的结果码不会随之分享。',
    en: 'This shares the screen as it is, and a teacher’s screens show the answers. The link for students is under Hand out. Names, students’ answers and pasted codes are not shared.',
  },
  params: ['mode', 'set', 'seed', 'topic', 'level', 'question'],
  useLabels() {
    const { seed, topic, level } = useQuestionWords();
    return { mode: useWords().mode, seed, topic, level };
  },
  cursors: [],
  opensOn: () => ({}),
  remembers: ['mode', 'set'],
  awaitsReturn: ({ set, mode }) => set !== undefined || mode === 'mark',
  followsBook: true,
  panels: ['result'],
  Component: HomeworkView,
};
