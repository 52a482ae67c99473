// The files that a teacher takes elsewhere: the questions for Moodle, and the marks for a spreadsheet.
import { withReferences } from '../../parts/export/html.ts';
import { formOf, type Question } from '../../questions/question.ts';
import { givenLines, promptOf, workingLines } from '../../questions/wording.ts';
import type { QuestionWords } from '../../questions/words.tsx';
import { isRight, type Row, type Stray } from './marks.ts';
import { oneLine } from './results.ts';
import type { Opened } from './set.ts';
import type { Words } from './words/words.ts';

/** Without what a file system forbids. */
export const fileName = (title: string, ending: string) =>
  `${oneLine(title.replace(/[\\/:*?"<>|\p{C}]/gu, ' ')).replace(/^\.+/, '') || 'homework'}${ending}`;

const inGift = (text: string) => text.replace(/[\\~=#{}:]/g, '\\$&');

/** Moodle's filters read `$$`, `\(` and `[[`, so these too are written as references. */
const inHtml = (text: string) => withReferences(text, /[&<>"$\\[]/g);

/** Moodle compares a short answer letter by letter, so each usual spelling is listed. */
function spellingsOf(question: Question, key: string): string[] {
  const form = formOf(question);
  if (form === 'value') return [key, key.replace(/^'(.+)'$/, '$1'), key.replaceAll(',', ', ')];
  const numbers = key.match(/-?\d+/g) ?? [];
  const lists = [' ', ',', ', ', '，'].map((between) => numbers.join(between));
  if (form === 'pair')
    return [key, key.replaceAll(' ', ''), ...lists, `(${lists[1]})`, `(${lists[2]})`];
  return numbers.every((it) => Number(it) < 10) ? [...lists, numbers.join('')] : lists;
}

export function giftOf(words: QuestionWords, { word, set }: Opened, questions: Question[]): string {
  const entries = questions.map((question, k) => {
    const { key, alsoRight } = question;
    const name = oneLine(`${set.title} ${words.number(k + 1)}`);
    const text = [
      ...givenLines(question).map((line) => `<p><code>${inHtml(line)}</code></p>`),
      `<p>${inHtml(promptOf(words, question))}</p>`,
      `<p><small>${inHtml(words.forms[formOf(question)])}</small></p>`,
    ];
    const working = workingLines(words, question).map(
      (it) => `<p>${inHtml(it.label + it.text)}</p>`,
    );
    const isNumber = /^\d+$/.test(key) && ['number', 'value'].includes(formOf(question));
    const spellings = [key, alsoRight].flatMap((it) => (it ? spellingsOf(question, it) : []));
    const answers = isNumber
      ? `#${key}`
      : [...new Set(spellings)].map((it) => `=${inGift(it)}`).join(' ');
    return `::${inGift(name)}::[html]${inGift(text.join(''))}{${answers} ####${inGift(working.join(''))}}`;
  });
  // The comment lets the page open the file again.
  return `${[`// ${word}`, ...entries].join('\n\n')}\n`;
}

/** A code that could not be marked has a line too. */
export function marksTable(words: Words, size: number, rows: Row[], strays: Stray[]) {
  const { csv, table } = words.marking;
  const numbers = Array.from({ length: size }, (_, k) => k + 1);
  const blank = numbers.flatMap(() => ['', '']);
  return [
    [table.name, csv.score(size), ...numbers.map(csv.mark), ...numbers.map(csv.answer), csv.note],
    ...rows.map((row) => [
      row.name,
      row.score,
      ...row.answers.map((it) => Number(isRight(it))),
      // A spreadsheet would drop the first digit of 011234.
      ...row.answers.map(({ typed, question }) => question.verdict.entries.join(' ') || typed),
      words.marking.repeats(row),
    ]),
    ...strays.map((it) => ['name' in it ? it.name : '', '', ...blank, words.marking.stray(it)]),
  ];
}
