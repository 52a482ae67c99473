// Decides whether a real run bears out what the evaluator or the checker said.
import { inputFor, showingTable } from './listings.js';

const faults = ['out-of-bounds', 'uninitialised', 'endless', 'no-return', 'crash'];

export const sameRun = (a, b) => a.end === b.end && a.output === b.output && a.status === b.status;
const sameException = (a, b) => a.exception === b.exception && a.line === b.line;
const stackOverflow = /stack-overflow|StackOverflowError|RecursionError/;

/**
 * The sanitizers miss a read of what was never set, an overrun that lands in another object or
 * within a string's buffer, and a missing return in C. Java and Python miss nothing.
 */
const mayGoUnseen = (fault, language) =>
  ['c', 'cpp'].includes(language) &&
  (['uninitialised', 'out-of-bounds'].includes(fault) ||
    (fault === 'no-return' && language === 'c'));

async function outcomeOf(ours, theirs, language, runZeroFilled) {
  const { stop, output } = ours;
  const neverEnded = ['timed-out', 'flooded'].includes(theirs.end);
  if (stop === 'finished') {
    const same = sameRun({ end: 'finished', output, status: ours.status & 255 }, theirs);
    return same ? 'agreed: finished' : 'wrong: finished';
  }
  if (!faults.includes(stop)) {
    // A limit is the right answer to a run that has no end, or that uses up the stack.
    const ranAway = neverEnded || stackOverflow.test(theirs.exception ?? theirs.report);
    return ranAway && stop !== 'unsupported' ? `ran away: ${stop}` : `refused: ${stop}`;
  }
  if (ours.exception || theirs.exception) {
    if (!sameException(ours, theirs)) return `wrong: exception or line of ${stop}`;
    return output === theirs.output ? `agreed: ${ours.exception}` : `wrong: output before ${stop}`;
  }
  if (!theirs.output.startsWith(output) && !(neverEnded && output.startsWith(theirs.output)))
    return `wrong: output before ${stop}`;
  if (stop === 'endless') return neverEnded ? 'agreed: endless' : 'wrong: endless';
  if (theirs.end === 'died') return `agreed: ${stop}`;
  if (!mayGoUnseen(stop, language)) return `wrong: ${stop}`;
  // A sound program cannot tell what unset memory holds.
  const other = await runZeroFilled();
  const alike = neverEnded ? other.end === theirs.end : sameRun(theirs, other);
  return alike ? `unconfirmed: ${stop}` : `agreed: ${stop}, by two fills`;
}

/** Runs a program both ways. The `outcome` is "group: detail". */
export async function compareRuns({ execute }, real, program, input = '') {
  const twin = program.twin ?? { program, input };
  const ours = execute(program.source, program.language, input);
  const theirs = await real.run(twin.program, twin.input);
  const runZeroFilled = () => real.run(twin.program, twin.input, 'zero');
  const outcome = await outcomeOf(ours, theirs, program.language, runZeroFilled);
  return { outcome, program, input, ours, theirs };
}

const leaningOn = (matched) =>
  [...'ab'].flatMap((last) =>
    Array.from(matched, (_, kept) => ({
      text: matched + (matched + last).slice(kept),
      pattern: matched + last,
    })),
  );

/** A search that gives 0 both for a match at the start and for none is wrong from either base. */
async function hidesFirstPlace(real, mutant, { slip, pattern }, forNone) {
  if (slip?.code !== 'zero-for-none') return false;
  return sameRun(forNone, await real.run(mutant, inputFor(mutant, { text: pattern, pattern })));
}

/** Holds a fault found in a mutant to the real toolchain, on the input that came with it. */
export async function compareAccusation(real, mutant, fault) {
  const { kind, pattern } = fault;
  const { original, language } = mutant;
  const input = inputFor(mutant, { text: fault.text ?? pattern, pattern });
  // The one listing that takes a pos is called with 1.
  const started = ({ source }) => ({
    language,
    source: source.replace('Index(S, T, 1)', `Index(S, T, ${fault.from + 1})`),
  });
  const trials = [
    fault.from ? [started(mutant), started(original), input] : [mutant, original, input],
  ];
  // A wrong table need not show in the search's answer.
  if (mutant.showTable && typeof fault.text !== 'string') {
    const pair = [mutant, original].map((it) => ({ language, source: showingTable(it) }));
    if (await real.compiles(pair[0])) trials.push([...pair, `${pattern}\n`]);
  }
  // Where it cannot be printed, a search must be made to look up its last entry.
  if (!mutant.showTable && !mutant.patternOnly && typeof fault.text !== 'string')
    trials.push(...leaningOn(pattern).map((it) => [mutant, original, inputFor(mutant, it)]));
  const about = { program: mutant, input, ours: fault };
  let otherwise;
  for (const fill of ['pattern', 'zero']) {
    for (const [accused, right, given] of trials) {
      const theirs = await real.run(accused, given, fill);
      if (sameRun(theirs, await real.run(right, given))) continue;
      if (!fault.exception || sameException(fault, theirs))
        return { ...about, outcome: `agreed: ${kind}`, theirs };
      // The checker calls a function with arrays of its own, so main may fail in another way.
      otherwise ??= { ...about, outcome: `unconfirmed: ${fault.exception}`, theirs };
    }
  }
  if (otherwise) return otherwise;
  const theirs = await real.run(mutant, input);
  if (await hidesFirstPlace(real, mutant, fault, theirs))
    return { ...about, outcome: 'agreed: zero for none', theirs };
  const group = mayGoUnseen(kind, language) ? 'unconfirmed' : 'wrong';
  return { ...about, outcome: `${group}: ${kind}`, theirs };
}
