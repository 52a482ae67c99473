import { SavePicture } from '../../parts/export/SavePicture.tsx';
import { traced } from '../../parts/export/trace.ts';
import { result } from '../../parts/figure/notation.tsx';
import type { Notation } from '../../platform/book.ts';
import type { TablesCard } from '../algorithm.ts';
import { letterFormula, otherLetter, subject } from '../common/letters.tsx';
import { told } from '../common/telling.ts';
import type { Facts } from '../solution.ts';
import { StateFigure } from './StateFigure.tsx';
import {
  type Edge,
  edgesOf,
  type Row,
  type Transition,
  type TransitionWorking,
  transitionTable,
  transitionWorking,
} from './tables.ts';

/** The entry of KMP's table that gives the state whose column is copied. next has none for state m. */
function fallbackFormula(
  { from: state, copied }: TransitionWorking,
  { m, base, convention, lps }: Facts,
) {
  if (convention === 'lps') return `${lps}[${state + base - 1}] = ${copied}`;
  return state < m && `next[${state + base}]${base === 1 ? ' − 1' : ''} = ${copied}`;
}

const transitionFormula = ({ character, from, to }: TransitionWorking, other: string) =>
  character
    ? letterFormula(`δ(${from}, `, character, `) = ${to}`)
    : result(`δ(${from}, ${other}) = ${to}`);

const zh = ({ T }: Notation) => ({
  states: '状态转移图',
  drawn: '图中省略了回到状态 0 的边。',
  undrawn: '状态超过 64 个时不画转移图。',
  meaning: `状态 q 表示已匹配 ${T} 的前 q 个字符，表中是读入各字符后的状态 δ(q, c)。每一列先照抄 KMP 失配后退到的那一列，再把 ${T} 的下一个字符那一格改为 q + 1。`,
  working(it: TransitionWorking, facts: Facts) {
    const formula = transitionFormula(it, otherLetter.zh);
    const name = subject.zh(it.character);
    if (it.to > it.from)
      return (
        <>
          {name}正是 {T} 的下一个字符，所以 {formula}。
        </>
      );
    if (it.copied === undefined)
      return (
        <>
          {name}不是 {T} 的首字符，所以 {formula}。
        </>
      );
    return (
      <>
        {it.from === facts.m ? (
          `${T} 已全部匹配`
        ) : (
          <>
            {name}不是 {T} 的下一个字符
          </>
        )}
        {`。这时 KMP 保留 ${it.copied} 个字符（${fallbackFormula(it, facts) || '末位的部分匹配值'}）再比，所以照抄第 ${it.copied} 列：`}
        {formula}。
      </>
    );
  },
});

const en: typeof zh = ({ T }) => ({
  states: 'The states and transitions',
  drawn: ' Transitions to state 0 are not drawn.',
  undrawn: ' More than 64 states are not drawn.',
  meaning: `In state q, ${T}’s first q characters are matched, and δ(q, c) is the state after reading c. Each column copies the one that KMP falls back to, and then sets the entry of ${T}’s next character to q + 1.`,
  working(it, facts) {
    const formula = transitionFormula(it, otherLetter.en);
    const name = subject.en(it.character);
    if (it.to > it.from)
      return (
        <>
          {name} is {T}’s next character, so {formula}.
        </>
      );
    if (it.copied === undefined)
      return (
        <>
          {name} does not begin {T}, so {formula}.
        </>
      );
    return (
      <>
        {it.from === facts.m ? (
          `All of ${T} is matched`
        ) : (
          <>
            {name} is not {T}’s next character
          </>
        )}
        {`. KMP would keep ${it.copied} matched (${fallbackFormula(it, facts) || 'the last partial match value'}) and try again, so copy column ${it.copied}: `}
        {formula}.
      </>
    );
  },
});

const wordsOf = told({ zh, en });

const statesPicture = (label: string) => ({
  ...{ label, fileName: 'chuan-states' },
  picture: (dialog: Element) =>
    traced(dialog.closest('.card')?.querySelector('.states') as Element, dialog, label),
});

export const card: TablesCard<Row, Transition, TransitionWorking, Edge[] | undefined> = {
  tablesOf: (matcher, focus) => [transitionTable(matcher, focus)],
  focusOn: ({ row, column }) => ({ letter: Number(row) || 0, column }),
  workingOf: transitionWorking,
  summaryOf: edgesOf,
  standsInLane: true,
  meaning: (props) => wordsOf(props).meaning + wordsOf(props)[props.summary ? 'drawn' : 'undrawn'],
  worded: (working, props) => wordsOf(props).working(working, props.facts),
  actions: (props) =>
    props.summary && <SavePicture choices={[statesPicture(wordsOf(props).states)]} />,
  figure(props) {
    const { summary: edges, covered, working, detail, facts } = props;
    if (!edges || covered) return null;
    return (
      <StateFigure
        label={wordsOf(props).states}
        m={facts.m}
        edges={edges}
        marked={working ?? detail}
      />
    );
  },
};
