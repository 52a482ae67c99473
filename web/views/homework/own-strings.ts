// The questions that a teacher's strings and choices make.
import { isTable, type Own, searches } from '../../questions/question.ts';

export interface OwnForm {
  /** One a line. */
  texts: string;
  patterns: string;
  asks: Own['ask'][];
  algorithm: Own['algorithm'];
  stopEarly: boolean;
}

/** Without the `T = '…'` of a pasted exercise. Quotes keep the spaces at a string's ends. */
function bare(typed: string): string {
  const trimmed = typed.trim();
  const quoted = /^(?:[a-z]+\s*[=＝]\s*)?['"‘“](.*)['"’”][,;，；。]?$/is.exec(trimmed);
  return quoted?.[1] ?? trimmed;
}

export const isCount = (ask: Own['ask']) => ask === 'count' || ask === 'passes';

const linesOf = (typed: string) => typed.split(/[\r\n]+/).filter((line) => line.trim() !== '');

/** A string as the form would read it back. */
export const spelledOut = (text: string) => (bare(text) === text ? text : `'${text}'`);

/** Nothing if the two boxes' lines cannot be paired. A single line goes with each of the other box. */
function pairsOf({ texts, patterns }: OwnForm): [text: string, pattern: string][] | undefined {
  const [s, t] = [linesOf(texts), linesOf(patterns)];
  // Two columns of a spreadsheet, pasted into one box.
  const columns = [...s, ...t].map((line) => line.split('\t'));
  if ((s.length === 0 || t.length === 0) && columns.every((it) => it.length === 2)) {
    return columns.map(([text = '', pattern = '']) => [bare(text), bare(pattern)]);
  }
  if (s.length > 1 && t.length > 1 && s.length !== t.length) return undefined;
  const lineOf = (lines: string[], k: number) => bare(lines[k] ?? lines[0] ?? '');
  const length = t.length && Math.max(s.length, t.length);
  return Array.from({ length }, (_, k) => [lineOf(s, k), lineOf(t, k)]);
}

export function ownQuestions(form: OwnForm): Own[] | undefined {
  const all = pairsOf(form)?.flatMap(([text, pattern]) =>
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
