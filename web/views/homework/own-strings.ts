// The questions that a teacher's strings and choices make.
import type { Notation } from '../../platform/book.ts';
import { isTable, type Own, searches } from '../../questions/question.ts';

export interface OwnForm {
  /** One a line. */
  texts: string;
  patterns: string;
  asks: Own['ask'][];
  algorithm: Own['algorithm'];
  stopEarly: boolean;
}

type Pair = [text: string, pattern: string];

export const isCount = (ask: Own['ask']) => ask === 'count' || ask === 'passes';

/** With the book's own table in place of those that it lacks. */
export function suitedTo({ hasNext }: Notation, form: OwnForm): OwnForm {
  if (hasNext) return form;
  const asks = [...new Set(form.asks.map((ask) => (isTable(ask) ? 'lps' : ask)))];
  return { ...form, asks, algorithm: form.algorithm === 'bf' ? 'bf' : 'kmp' };
}

const numbering = /^(?:[(（]\d+[)）]|[①-⑳]|\d+(?:、|[.)](?!\d)))\s*(?=\S)/;
const quoted = String.raw`(?:[a-z\p{Script=Han} ]+[=＝]\s*)?['"‘“](.*)['"’”]`;
const oneQuoted = new RegExp(`^${quoted}[,.;，；。]?$`, 'ius');
const twoQuoted = new RegExp(`^${quoted}[,;，；\\s]+${quoted}[,.;，；。]?$`, 'ius');
const heading = /^(?:主串|模式串?|main string|text|pattern)\s*[STP]?$/i;

const unnumbered = (typed: string) => typed.trim().replace(numbering, '');

/** A line too long for any question is not searched, which could take long. */
const quotedIn = (form: RegExp, line: string) =>
  line.length > 1000 ? undefined : form.exec(unnumbered(line))?.slice(1);

/** Without the `1. T = '…'` of a pasted exercise. Quotes keep all that is between them. */
const bare = (typed: string) =>
  quotedIn(oneQuoted, typed)?.[0] ?? unnumbered(typed).replace(/[；。]$/, '');

/** A string as the form would read it back. */
export const spelledOut = (text: string) => (bare(text) === text ? text : `'${text}'`);

const linesOf = (typed: string) => typed.split(/[\r\n]+/).filter((line) => line.trim() !== '');

/** From two cells of a spreadsheet, or from `S = '…', T = '…'`. */
function pairIn(line: string): Pair | undefined {
  const cells = line.split('\t');
  const [text, pattern] = cells.length === 2 ? cells.map(bare) : (quotedIn(twoQuoted, line) ?? []);
  return text === undefined || pattern === undefined ? undefined : [text, pattern];
}

/** Nothing if the boxes' lines cannot be paired. A single line goes with each of the other box. */
export function stringsIn({ texts, patterns }: OwnForm) {
  const [s, t] = [linesOf(texts), linesOf(patterns)];
  const lines = [...s, ...t];
  const paired = lines.map(pairIn).filter((it) => it !== undefined);
  if (lines.length > 0 && (s.length === 0 || t.length === 0) && paired.length === lines.length) {
    return {
      pairs: paired.filter((it) => !it.every((cell) => heading.test(cell))),
      inOneBox: true,
    };
  }
  if (s.length > 1 && t.length > 1 && s.length !== t.length) return undefined;
  const lineOf = (lines: string[], k: number) => bare(lines[k] ?? lines[0] ?? '');
  const length = t.length && Math.max(s.length, t.length);
  const pairs = Array.from({ length }, (_, k): Pair => [lineOf(s, k), lineOf(t, k)]);
  return { pairs, inOneBox: false };
}

/** Whether it may be several strings, or a string with its letters spaced out. */
export const looksParted = (pattern: string) => /[\s,;='"，；、＝]/.test(pattern);

export function ownQuestions(form: OwnForm): Own[] | undefined {
  const all = stringsIn(form)?.pairs.flatMap(([text, pattern]) =>
    form.asks.map(
      (ask): Own => ({
        ask,
        algorithm: isTable(ask) ? 'kmp' : form.algorithm,
        text: searches(ask) ? text : '',
        pattern,
        ...(form.stopEarly && isCount(ask) && { stopEarly: true }),
      }),
    ),
  );
  // One pattern with several texts has its table asked once.
  return all && [...new Map(all.map((it) => [JSON.stringify(it), it])).values()];
}
