// A question as plain text, for the screen and for files alike.
import type { Topic } from '#api/names.ts';
import { lpsName, type Notation } from '../platform/book.ts';
import { visible } from '../ui/glyph.ts';
import { type Question, searches } from './question.ts';
import type { QuestionWords } from './words.tsx';

export const topicName = (words: QuestionWords, topic: Topic, notation: Notation) =>
  topic === 'lps' && !notation.hasNext ? lpsName(notation) : words.topics[topic];

export function titleOf(words: QuestionWords, { topic, givens: { year }, notation }: Question) {
  return [...(year ? [words.year(year)] : []), topicName(words, topic, notation)].join(' · ');
}

/** The strings or definitions that it is about. */
export function givenLines({ topic, givens, notation: { S, T } }: Question): string[] {
  const { program, text = '', pattern } = givens;
  if (program) return program.split('\n').slice(0, -1);
  if (!pattern) return [];
  return [
    ...(searches(topic) ? [`${S} = '${visible(text)}'`] : []),
    `${T} = '${visible(pattern)}'`,
  ];
}

export const promptOf = (words: QuestionWords, { topic, givens, notation }: Question) =>
  words.prompts[topic](givens, notation);

export function workingLines(words: QuestionWords, { working, givens, notation }: Question) {
  // The core writes S, T and lps. Only the borders hold a user's characters.
  const lettered = (text: string) =>
    text.replace(/\b(?:S|T|lps)(?=\[)/g, (name) => notation[name as 'S' | 'T' | 'lps']);
  return working.map(({ kind, text }) => ({
    label: words.lines.labels[kind](givens, notation),
    text: kind === 'borders' ? text.split(', ').map(visible).join(', ') : lettered(text),
  }));
}
