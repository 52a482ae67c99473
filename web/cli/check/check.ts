// `chuan-playground check`.
import type { CheckOptions, Report } from '#api/code.ts';
import { filesAt, languageOf, readSource } from './files.ts';
import { printable, wordReport } from './words.ts';

type Outcome = { file: string } & (Report | { error: string });

/** Scripts rely on these. 2 is for wrong arguments. */
const statuses = { unread: 1, faulty: 3, unjudged: 4 };

/** On standard error, so that the results can be piped. */
function showProgress(line: string) {
  const { stderr } = process;
  if (stderr.isTTY) stderr.write(`\r\x1b[K${line.slice(0, stderr.columns / 2)}`);
  else if (line) stderr.write(`${line}\n`);
}

function summaryOf(outcomes: Outcome[]) {
  const reports = outcomes.filter((each) => 'verdict' in each);
  const count = (verdict: Report['verdict']) =>
    reports.filter((each) => each.verdict === verdict).length;
  return {
    files: outcomes.length,
    noFault: count('no-fault'),
    slow: reports.filter(({ verdict, slow }) => slow && verdict === 'no-fault').length,
    faulty: count('faulty'),
    unjudged: count('unjudged'),
    unread: outcomes.length - reports.length,
  };
}

function wordSummary({
  files,
  noFault,
  slow,
  faulty,
  unjudged,
  unread,
}: ReturnType<typeof summaryOf>): string {
  const parts = [
    `${noFault} with no fault found${slow > 0 ? ` (${slow} of them slow)` : ''}`,
    `${faulty} faulty`,
    `${unjudged} not judged`,
    ...(unread > 0 ? [`${unread} not read`] : []),
  ];
  return `\n${files} files: ${parts.join(', ')}`;
}

/** Prints the results as they come, and returns the exit status. */
export async function checkFiles(
  paths: string[],
  options: CheckOptions,
  asJson: boolean,
): Promise<number> {
  const files = [...new Set(paths.flatMap(filesAt))];
  if (files.length === 0)
    throw new Error(printable(`There is no .c, .cpp, .java or .py file in ${paths.join(', ')}.`));
  // The built checker lies beside the command, which need not hold a second copy.
  const beside = 'code.js';
  const { load }: typeof import('#api/code.ts') = await import(
    new URL(beside, import.meta.url).href
  );
  const checker = await load();

  const outcomes: Outcome[] = [];
  for (const [done, file] of files.entries()) {
    if (files.length > 1)
      showProgress(printable(`Checking ${done + 1} of ${files.length}: ${file}`));
    const read = readSource(file);
    const language = options.language ?? languageOf(file);
    const outcome = 'error' in read ? read : checker.check(read.source, { ...options, language });
    outcomes.push({ file, ...outcome });
    if (files.length > 1) showProgress('');
    if ('error' in outcome) console.error(printable(`${file}: not read: ${outcome.error}`));
    else if (!asJson) console.log(wordReport(file, outcome).join('\n'));
  }

  const summary = summaryOf(outcomes);
  if (asJson) console.log(JSON.stringify({ files: outcomes, summary }, null, 2));
  else if (files.length > 1) console.log(wordSummary(summary));
  const worst = (['unread', 'faulty', 'unjudged'] as const).find((kind) => summary[kind] > 0);
  return worst ? statuses[worst] : 0;
}
