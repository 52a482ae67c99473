import { bugs } from '#api/names.ts';
import { BookChooser } from '../../parts/book/BookChooser.tsx';
import { bookOf, books } from '../../platform/book.ts';
import { ParamReader } from '../../platform/state/params.ts';
import type { View, ViewProps } from '../../platform/view.ts';
import { ask } from '../../questions/question.ts';
import { Sheet } from '../../questions/Sheet.tsx';
import { SourceChooser } from '../../questions/SourceChooser.tsx';
import { plainTopic, readSource, roundOf, topicFor } from '../../questions/source.ts';
import { topicName } from '../../questions/wording.ts';
import { useQuestionWords } from '../../questions/words.tsx';
import { Segments } from '../../ui/controls.tsx';
import { BadValues } from '../../ui/Notice.tsx';
import { Bugs } from './Bugs.tsx';
import { Rounds } from './Rounds.tsx';
import { useWords } from './words.ts';

const modes = ['quiz', 'missed', 'sheet', 'bugs'] as const;

function PracticeView({ engine, params, update, panels, notices, open, embedded }: ViewProps) {
  const { core } = engine;
  const words = { ...useQuestionWords(), ...useWords() };
  const reader = new ParamReader(params);
  const mode = reader.choice('mode', modes) ?? 'quiz';
  const book = bookOf(params) ?? 'yan';
  const source = readSource(core, reader, book);
  const bug = reader.integer('bug', { min: 1, max: bugs.length }) ?? 1;

  function sheet() {
    const round = roundOf(core, source);
    const name = topicName(words, plainTopic(source.topic), books[book]);
    const set = ` · ${words.levels[source.level - 1]} · ${words.seed} ${source.seed}`;
    return (
      <Sheet
        title={source.topic === 'exam' ? name : name + set}
        questions={round.map((each) => ask(core, each))}
        start={round[0]?.number}
      />
    );
  }

  return (
    <div class="stack practice">
      {panels.includes('input') && (
        <div class="card options screen-only">
          <Segments
            label={words.mode}
            options={modes.map((each) => [each, words.modes[each]] as const)}
            value={mode}
            onChange={(mode) => update({ mode })}
          />
          {mode === 'bugs' && (
            <Segments
              label={words.bugs.which}
              options={bugs.map((_, k) => [k + 1, `${k + 1}`] as const)}
              value={bug}
              onChange={(bug) => update({ bug, text: undefined, pattern: undefined }, 'new-entry')}
            />
          )}
          {(mode === 'quiz' || mode === 'sheet') && (
            <>
              <SourceChooser {...{ core, source, book, params, update }} />
              <BookChooser
                notation={books[book]}
                onChoose={(book) =>
                  update({ book, topic: topicFor(book, source.topic), question: undefined })
                }
              />
            </>
          )}
          {!embedded && (
            <button type="button" onClick={() => open('homework')}>
              {words.homework}
            </button>
          )}
        </div>
      )}
      {notices}
      <BadValues values={reader.bad} update={update} />
      {panels.includes('result') &&
        (mode === 'bugs' ? (
          <Bugs key={bug} {...{ engine, params, update, open }} number={bug} />
        ) : mode === 'sheet' ? (
          sheet()
        ) : (
          <Rounds key={mode} {...{ engine, update, open, source }} reviewing={mode === 'missed'} />
        ))}
    </div>
  );
}

export const practiceView: View = {
  name: 'practice',
  title: { zh: '练习', en: 'Practice' },
  tab: { zh: '练习', en: 'Practice' },
  params: ['mode', 'seed', 'topic', 'level', 'question', 'bug', 'text', 'pattern'],
  useLabels() {
    const { mode, bugs } = useWords();
    const { seed, topic, level } = useQuestionWords();
    return { mode, seed, topic, level, bug: bugs.which };
  },
  cursors: ['question'],
  opensOn: () => ({ seed: '1' }),
  remembers: ['seed', 'topic', 'level', 'question'],
  followsBook: true,
  panels: ['input', 'result'],
  Component: PracticeView,
};
