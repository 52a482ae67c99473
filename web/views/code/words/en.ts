import { english as phrases } from '#api/code/english.ts';
import { isQuestion, longestRecorded, moduleName } from '#api/code/types.ts';
import { counted, figure } from '../../../platform/i18n/format.ts';
import { code, inRuns, inWords, joined, type LineLink, marked, said } from './said.ts';
import type { Words } from './words.ts';

const line = (number: number, word = 'line'): LineLink => ({
  line: number,
  label: `${word} ${number}`,
});
const named = (name: string, the = 'the') =>
  name === moduleName ? `${the} main program` : code(name);
const stop = (sentence: string) => (/[?;]$/.test(sentence) ? `${sentence} ` : `${sentence}. `);
/** Only a word of ours, and not a name from the code. */
const capital = (sentence: string) =>
  sentence.replace(
    /^(?:an?|calls|each|how|its?|left|no|read|supplied|syntax|the|there|this|took|whether) /,
    (word) => word.charAt(0).toUpperCase() + word.slice(1),
  );

export const en: Words = {
  phrases,
  marked: (sentence) => marked(`${sentence} `),
  at: (number, phrase) =>
    number ? said`${line(number, 'Line')}: ${stop(phrase)}` : [capital(stop(phrase))],

  editor: {
    title: 'Your code',
    placeholder: 'Paste or type C, C++, Java or Python here',
    open: 'Open a file',
    start: 'Start from',
    startLanguage: 'Language to start in',
    starters: ({ convention, lps }) => ({
      'blank-table': `Fill in: the ${convention === 'next' ? 'next' : lps === 'π' ? lps : 'LPS'} table`,
      'blank-search': 'Fill in: the KMP search',
      bf: 'Complete program: BF',
      kmp: 'Complete program: KMP',
      nextval: 'Complete program: KMP with nextval',
    }),
    tasks: ({ S, T, base, convention, lps, reports }) => ({
      table: `Fill in ${convention === 'next' ? 'next' : lps === 'π' ? 'pi' : lps}[${base === 1 ? '1..m' : '0..m-1'}], where m is the length of ${T}.`,
      search:
        reports === 'shift'
          ? `Return the least shift of ${T} in ${S}, or -1.`
          : `Return where ${T} first occurs in ${S}, or ${base - 1}.`,
    }),
    private: 'Your code stays on this device.',
    headers: (names) => `Supplied: ${names.join(', ')}. `,
    repairs: (count, compiles) =>
      `${compiles ? '' : 'It would not compile as it stands. '}The checker made ${counted(count, 'repair')} first`,
    replaced: 'Your earlier code was replaced.',
    undo: 'Undo',
    linked: 'This is not your draft. Your draft is kept as it was.',
    toDraft: 'Back to my draft',
    files: {
      'too-large': (name) => `${name} was not opened: it is larger than 256 KB.`,
      'not-text': (name) =>
        `${name} was not opened: it is not text. Choose a .c, .cpp, .java or .py file.`,
      empty: (name) => `${name} was not opened: it is empty.`,
      unreadable: (name) => `${name} could not be read. It may be a folder, or have been moved.`,
    },
  },

  intro: {
    title: 'Is your code right?',
    text: 'Paste your BF, KMP, next or nextval code: a function, a whole program or a fragment from your book. The page runs it on thousands of inputs, shows the smallest that breaks it, and lets you step through that run. It knows some judges’ problems too, such as LeetCode 28 and Luogu P3375.',
    none: 'No code yet?',
  },
  blank: {
    title: 'Fill in the function',
    text: 'Write your code where the comment is. Whenever you pause, this says whether it is right.',
  },
  checking: (runs) => `Checking…${runs ? ` ${counted(runs, 'run')} so far` : ''}`,

  verdict: {
    label: 'Verdict',
    module: 'main program',
    wrong: (name, { text, pattern, judge }, job) =>
      said`${named(name, 'The')} is wrong for ${text === undefined ? '' : said`text ${code(text)} and `}${isQuestion(job) ? 'the string' : 'pattern'} ${code(pattern)}${judge?.followsCase ? ', after another case' : ''}`,
    right: (name) => said`No fault found in ${named(name)}`,
    unjudged: (name) => said`Cannot judge ${name ? named(name) : 'this code'}`,
    names: { faulty: 'wrong', 'no-fault': 'no fault found', unjudged: 'not judged' },
    others: 'Functions in this code',
    pattern: 'pattern',
    yours: 'yours',
    expected: 'right',
    skipping: (count) =>
      `This call asks it to search from the text’s character number ${count + 1}. `,
    unset: 'An entry shown as ? was never set. ',
    smallest: 'No smaller input was found that breaks it. ',
    parts: (number) =>
      said`The first difference from a right run shows at ${line(number)}. The cause may lie earlier: step back to see. `,
    follows: (name) => said`${code(name)} is wrong too, which may be the cause. Mend that first.`,
    fallsAt: (number) => said`It falls back at ${line(number)}. `,
    does: (what) => `it ${what}`,
    crashed: 'It went wrong when the checker ran it. ',
    tried: (tried) =>
      `It was right on ${phrases.tried(tried)}. The longest string had ${tried.longest} characters. That is evidence, not proof.`,
    slow: 'Right, but slow. ',
    slowBecause: (slow) =>
      `Its work grows as ${slow.text ? 'n × m' : 'm²'}: ${phrases.slowness(slow)}.`,
    slowOn({ text, pattern, steps }, stretch) {
      const input = (by: number) =>
        said`${text ? said`text ${inRuns(text, by)} and ` : ''}pattern ${inRuns(pattern, by)}`;
      return said`It took ${figure(steps)} operations on ${input(1)}. On ${input(stretch)} it would take some ${inWords(steps * stretch ** 2, 'en')}, and time out on a judge.`;
    },
    trySlow: 'Run the first of these inputs',
  },

  reading: {
    readAs(reading, isStated) {
      const { job, stored } = phrases.reading(reading);
      return `${isStated ? 'Its job has been set. ' : ''}Read as ${[job, ...stored].join('; ')}. `;
    },
    given: (reading) => capital(`${phrases.reading(reading).given}.`),
    unknown: 'Whatever it is meant to find, it goes wrong like this. ',
    correct: 'Not what you meant?',
    state: 'Say what it should find',
    question: (name) => said`What should ${named(name)} find?`,
    choice: (job) => capital(phrases.jobs[job].replace(/^all/, 'All')),
    unset: 'Automatic',
    overlaps: ['are left out', 'count'],
    layouts: {
      'from-0': 'from [0]',
      'from-1': 'from [1]',
      'length-first': 'with the length in [0]',
    },
    firstValue: 'First entry’s value',
    reset: 'Let the checker decide',
  },

  judge: {
    unset: 'Automatic',
    fits: (problem) => `That is what ${problem} asks for. `,
    input: (problem) => `The failing input, as ${problem} feeds it`,
    output: 'Your output',
    expected: 'Right output',
    nothing: '(nothing)',
    unheld: 'A judge checks all that a program prints. Pick the problem to have that checked here.',
    hasWords:
      'A judge takes the answer only as it is shown here. A prompt, a bracket, or 1.0 for 1 counts as wrong. ',
  },

  trySet: {
    title: 'Try these in your own compiler',
    hint: (base) => `Each common slip goes wrong on one of them. Positions count from ${base}.`,
    positions: 'Occurs at',
    none: 'none',
  },

  run: {
    title: 'Your run',
    text: (letter) => `Main string ${letter}`,
    pattern: (letter) => `Pattern ${letter}`,
    toFailing: 'Back to the failing input',
    refusals: {
      'empty-text': 'The main string cannot be empty.',
      'empty-pattern': 'The pattern cannot be empty.',
      'too-long': `Neither string can be longer than ${longestRecorded} characters.`,
      'too-many-kinds': 'There can be at most 94 different characters.',
    },
    renamed: 'Spaces and characters beyond ASCII reach your code as spare letters, one for each.',
    yours: 'Yours',
    after: (count) => (count === 1 ? 'comparison' : 'comparisons'),
    counted: (all, repeats) =>
      `Building the table is not counted. BF and KMP ${all ? 'find all matches' : 'stop at the first match'}.${repeats > 0 ? ` Yours repeats a comparison straight away ${counted(repeats, 'time')}. As in the books, a repeat is not counted.` : ''}`,
    uncounted: 'It compares through the library or a look-up table, so there is nothing to count.',
    tableCount: (count) => `It makes ${counted(count, 'comparison')} of characters.`,
    slider: 'Step',
    position: (step, length) =>
      step === undefined ? 'Finished' : `Step ${figure(step)} of ${figure(length)}`,
    toParting: 'First difference',
    variables: 'Variables',
    tables: 'Your table',
    index: 'index',
    line: (number) => `Line ${number}`,
    start: ['Nothing has run yet.'],
    pair: (upper, lower) => said`${upper} with ${lower}`,
    compared: (pair, equal) => said`It compares ${pair}: ${equal ? 'equal' : 'not equal'}. `,
    step: ({ compared, read, set }) => [
      ...compared.flat(),
      ...read.flatMap((cell) => said`It reads ${cell}. `),
      ...(set.length > 0 ? said`Now ${joined(set, ', ')}. ` : []),
    ],
    againstEnd: (letter) =>
      said`It compares ${letter} with the ${code('\\0')} at a string’s end: not equal. `,
    outcome: (held) => `The test is ${held}. `,
    idle: (next) => [next ? `Next comes line ${next}.` : 'This is the last step.'],
    repeats: (step) => [`Every variable is as it was at step ${step}, so the loop never ends.`],
    unfound: 'The check did not find it, but this input breaks the code.',
    parts: 'Here it differs from a right run. ',
    stores: (cell, right) => said`It stores ${cell}, but the right value is ${right}. `,
    border: (part, length) => said`The longest prefix-suffix of ${part} has length ${length}.`,
    instead: (name, pair) => said`${name} compares ${pair} here.`,
    isOver: (name) => said`${name} has finished by now, and compares no more.`,
    goesOn: (name, pair) => said`${name} would go on to compare ${pair}.`,
    right: (answer) => said`It gives ${code(answer)}, which is right.`,
    wrong: (got, right) => said`It gives ${code(got)}, and the right answer is ${code(right)}. `,
    breaks: (what) => [`It ${what}. `],
    stopped: (obstacle) => [
      `The run did not finish: ${stop(obstacle.code === 'unfinished' ? 'it took more than 2,000,000 steps' : phrases.obstacle(obstacle))}`,
    ],
    cut: (count) => [`Only the first ${figure(count)} steps are kept. `],
  },
};
