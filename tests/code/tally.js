// Counts the outcomes of comparisons, and fails a test with the cases that are to blame.
import assert from 'node:assert/strict';
import { inspect } from 'node:util';

/** A long output is shown cut short, so the place where two part is shown by itself. */
function firstDifference(ours, theirs) {
  if (ours?.output === undefined || !theirs || ours.output === theirs.output) return [];
  const both = [ours, theirs].map(({ output }) => output.split('\n'));
  const differing = both[0].findIndex((line, k) => line !== both[1][k]);
  const k = differing < 0 ? both[0].length : differing;
  const [our, their] = both.map((lines) => inspect(lines[k], { maxStringLength: 500 }));
  return [`line ${k + 1} of the output:\n  ours: ${our}\n  real: ${their}`];
}

export function describeCase({ outcome, program, input, ours, theirs }) {
  const numbered = program.source.split('\n').map((line, k) => `${`${k + 1}`.padStart(3)} ${line}`);
  const shown = (it) => inspect(it, { maxStringLength: 2000, breakLength: 100 });
  return [
    `${program.name}\n${outcome}`,
    ...numbered,
    ...(input ? [`input: ${JSON.stringify(input)}`] : []),
    `ours: ${shown(ours)}`,
    ...(theirs ? [`real: ${shown(theirs)}`] : []),
    ...firstDifference(ours, theirs),
  ].join('\n');
}

/** `shares` is the most that each group of outcomes may take, besides 'agreed'. Others get none. */
export function assertOutcomes(context, results, shares = {}) {
  assert.ok(results.length > 0, 'nothing was compared');
  const counts = new Map();
  for (const { outcome } of results) counts.set(outcome, (counts.get(outcome) ?? 0) + 1);
  const lines = [...counts].sort().map(([outcome, count]) => `${outcome} ${count}`);
  context.diagnostic(`${results.length} compared. ${lines.join('; ')}`);

  const groupOf = ({ outcome }) => outcome.split(':')[0];
  const complaints = [...new Set(results.map(groupOf))].flatMap((group) => {
    const cases = results.filter((it) => groupOf(it) === group);
    const most = Math.ceil((shares[group] ?? 0) * results.length);
    if (group === 'agreed' || cases.length <= most) return [];
    // One case for each program, the shortest first.
    const distinct = [...new Map(cases.map((it) => [it.program.name, it])).values()];
    distinct.sort((a, b) => a.program.source.length - b.program.source.length);
    return [
      `${cases.length} ${group}, where at most ${most} may be:`,
      distinct
        .slice(0, 30)
        .map((it) => `${it.program.name}: ${it.outcome}`)
        .join('\n'),
      ...distinct.slice(0, 3).map(describeCase),
    ];
  });
  if (complaints.length > 0) assert.fail(complaints.join('\n\n'));
}
