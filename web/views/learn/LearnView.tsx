import { NotationContext } from '../../algorithms/notation.ts';
import { ParamReader } from '../../platform/state/params.ts';
import type { View, ViewProps } from '../../platform/view.ts';
import { useSame } from '../../platform/work/changed-fields.ts';
import { Lesson } from './Lesson.tsx';
import { learnParams, readLearnState } from './state.ts';
import { usualStrings } from './step.ts';
import { useWords } from './words.tsx';

function LearnView(props: ViewProps) {
  const state = readLearnState(props.params);
  return (
    <NotationContext.Provider value={useSame(state.notation)}>
      <Lesson {...props} state={state} />
    </NotationContext.Provider>
  );
}

export const learnView: View = {
  name: 'learn',
  title: { zh: 'KMP 入门', en: 'Learn KMP' },
  tab: { zh: '入门', en: 'Learn' },
  params: learnParams,
  useLabels() {
    const { step, present } = useWords();
    return { lesson: step, present };
  },
  flags: ['present'],
  cursors: ['question', 'guess'],
  opensOn: ({ pattern }) => (pattern === undefined ? usualStrings : { pattern }),
  fills: (params) => new ParamReader(params).flag('present'),
  onSlide: () => ({ present: true }),
  stretches: true,
  remembers: ['lesson', 'question', 'text', 'pattern'],
  followsBook: true,
  panels: ['steps'],
  Component: LearnView,
};
