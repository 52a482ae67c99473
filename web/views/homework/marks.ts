// A class's results, marked again by this page.
import type { Core } from '#api/instantiate.ts';
import { isTable, type Question } from '../../questions/question.ts';
import type { Found } from './results.ts';
import { type HomeworkSet, questionIn, setId } from './set.ts';

export interface Answer {
  typed: string;
  /** With the verdict on it. */
  question: Question;
}

export interface Row {
  name: string;
  line: number;
  /** 1 for the first code under its name. */
  attempt: number;
  /** How often the very same code was pasted. */
  copies: number;
  answers: Answer[];
  score: number;
}

/** A code that has no row. */
export type Stray =
  Extract<Found, { fault: string }> | { line: number; fault: 'other-set'; name: string };

export type Cause =
  | 'blank'
  | 'unreadable'
  | 'other-table'
  | 'lps'
  | 'lps-minus-one'
  | 'other-base'
  | 'entry'
  | 'length'
  | 'answer';

/** Those who went wrong in one way. */
export interface Group {
  cause: Cause;
  count: number;
  sample: Answer;
}

export const isRight = ({ question }: Answer) => question.verdict.grade === 'right';

/** Its student number first, wherever that was typed. */
function sameName(name: string): string {
  const plain = name.normalize('NFKC').toLowerCase();
  return `${plain.match(/\d+/g)?.join(' ') ?? ''} ${plain.replace(/[\d\s\p{P}]/gu, '')}`;
}

/** Marks a student's answers to the set, and each answer to a question only once. */
export function markerOf(core: Core, set: HomeworkSet): (typed: string[]) => Answer[] {
  const known = new Map<string, Answer>();
  return (all) =>
    set.questions.map((item, k) => {
      const typed = all[k] ?? '';
      const key = `${k} ${typed}`;
      const answer = known.get(key) ?? { typed, question: questionIn(core, set.book, item, typed) };
      known.set(key, answer);
      return answer;
    });
}

export function markResults(core: Core, set: HomeworkSet, results: Found[]) {
  const id = setId(set);
  const marked = markerOf(core, set);
  const rows = new Map<string, Row>();
  const attempts = new Map<string, number>();
  const strays: Stray[] = [];
  for (const found of results) {
    if ('fault' in found) {
      strays.push(found);
      continue;
    }
    const { line, word, result } = found;
    const { name } = result;
    const earlier = rows.get(word);
    if (result.set !== id) strays.push({ line, fault: 'other-set', name });
    else if (earlier) earlier.copies++;
    else {
      const attempt = (attempts.get(sameName(name)) ?? 0) + 1;
      attempts.set(sameName(name), attempt);
      const answers = marked(result.answers);
      const score = answers.filter(isRight).length;
      rows.set(word, { name, line, attempt, copies: 1, answers, score });
    }
  }
  const { compare } = new Intl.Collator('zh', { numeric: true });
  const byName = (a: Row, b: Row) => compare(sameName(a.name), sameName(b.name));
  return { rows: [...rows.values()].sort(byName), strays };
}

/** The cause, and what tells two of that cause apart. */
function causeOf({ typed, question: { topic, verdict } }: Answer): [Cause, (string | number)?] {
  const { grade, reason, otherReasons, wrongAt, number } = verdict;
  if (typed === '') return ['blank'];
  if (grade === 'unreadable') return ['unreadable'];
  if (isTable(topic)) {
    if (reason === 'other-table' || reason === 'lps' || reason === 'lps-minus-one') return [reason];
    if (reason === 'wrong-lps') return ['lps'];
    if (wrongAt < 0) return [grade === 'convention' && verdict.otherBase ? 'other-base' : 'length'];
  }
  if (wrongAt >= 0) return ['entry', wrongAt];
  if (grade === 'unfinished') return ['length'];
  return [
    'answer',
    number ?? (reason ? [reason, ...otherReasons].join() : typed.replace(/[\s,'"]/g, '')),
  ];
}

/** What went wrong in one question, the commonest first. */
export function groupsOf(answers: Answer[]): Group[] {
  const groups = new Map<string, Group>();
  for (const sample of answers.filter((it) => !isRight(it))) {
    const [cause, detail] = causeOf(sample);
    const group = groups.get(`${cause} ${detail}`) ?? { cause, count: 0, sample };
    group.count++;
    groups.set(`${cause} ${detail}`, group);
  }
  return [...groups.values()].sort((a, b) => b.count - a.count);
}
