// Result codes: writing one, and finding a class's in a chat log.
import { findSealed, seal } from './seal.ts';

export interface Result {
  /** The id of the set that it answers. */
  set: string;
  name: string;
  /** As they were typed. Empty for none. */
  answers: string[];
}

export const oneLine = (text: string) => text.replace(/\s+/g, ' ').trim();

export const sealResult = ({ set, name, answers }: Result) =>
  seal('R', [set, name, ...answers].map(oneLine).join('\n'));

export type Found = {
  /** From 1. */
  line: number;
} & (
  | { word: string; result: Result }
  | {
      fault: 'damaged' | 'newer';
      /** The text before it, which in a chat names the sender. */
      before: string;
    }
);

/** What is left of a code whose start is damaged. Web addresses have such runs too. */
function remainsIn(line: string): string[] {
  const runs = line.replace(/https?:\/\/[!-~]+/g, ' ').match(/[0-9A-Za-z]+/g) ?? [];
  const isMixed = (run: string) =>
    [/[A-Z]/g, /[a-z]/g].every((it) => (run.match(it) ?? []).length > 1);
  return runs.filter((run) => /chuanr\d/i.test(run) || (run.length >= 24 && isMixed(run)));
}

/** In the order of the log. */
export function findResults(log: string): Found[] {
  const sealed = findSealed(log);
  const whole = sealed.map((it) => ('word' in it ? it.word : '')).join(' ');
  const found: Found[] = [];
  let [start, next, lineBefore] = [0, 0, ''];
  for (const [k, text] of log.split('\n').entries()) {
    const line = k + 1;
    const report = (fault: 'damaged' | 'newer', at: number) => {
      const before = oneLine(`${lineBefore} ${text.slice(0, at)}`);
      found.push({ line, fault, before: Array.from(before.slice(-100)).slice(-40).join('') });
    };
    const first = next;
    while ((sealed[next]?.index ?? Infinity) < start + text.length) next++;
    const own = sealed.slice(first, next);
    for (const it of own) {
      if ('fault' in it) report(it.fault, it.index - start);
      else if (it.kind === 'R') {
        const [set = '', name = '', ...answers] = it.content.split('\n');
        found.push({ line, word: it.word, result: { set, name, answers } });
      }
    }
    if (own.every((it) => 'word' in it)) {
      const isExplained = (run: string) =>
        whole.includes(run) || own.some((it) => run.includes(it.word));
      for (const run of remainsIn(text))
        if (!isExplained(run)) report('damaged', text.indexOf(run));
    }
    lineBefore = found.at(-1)?.line === line || own.length > 0 ? '' : text.trim() || lineBefore;
    start += text.length + 1;
  }
  return found;
}
