// The parts of a report in English, for the command and for the page.

import type {
  Fault,
  Input,
  Job,
  Obstacle,
  Problem,
  Reading,
  Remark,
  Repair,
  Slip,
  Slowness,
  Tried,
} from './types.ts';
import { isYesOrNo } from './types.ts';

const obstacles: Record<Obstacle['code'], (subject: string) => string> = {
  expected: (what) => `syntax error: expected ${/^an? /.test(what) ? what : `'${what}'`}`,
  unexpected: (what) => `syntax error: unexpected '${what}'`,
  unclosed: (what) => `syntax error: this ${what} is never closed`,
  'stray-character': (what) => `syntax error: '${what}' is not part of the language`,
  'missing-semicolon': (what) => `syntax error: expected ';' after '${what}'`,
  'nested-function': (name) =>
    `syntax error: ${name} is inside another function, so a '}' may be missing before it`,
  'outside-function': () =>
    "syntax error: this is outside any function, so a '{' may be missing before it, or a '}' is one too many",
  indentation: () => 'syntax error: the indentation of this line does not fit the lines before it',
  'missing-return': (name) => `${name} can end without a return, which Java does not allow`,
  redeclared: (name) => `${name} is declared twice`,
  'array-of-references': (name) => `${name} is declared as an array of references`,
  'unknown-type': (name) => `the type ${name} is not declared`,
  'unknown-size': (name) => `the size of ${name || 'this array'} is not known`,
  undeclared: (name) => `${name} is not declared`,
  'undefined-function': (name) =>
    `it calls ${name}, which is neither in this file nor known to the checker`,

  'no-member': (name) => `there is no member ${name}`,
  'not-assignable': (name) => `${name || 'this'} cannot be assigned to`,
  'bad-arguments': (name) => `the arguments do not fit ${name}`,
  mismatch: (what) => `the types do not fit${what && ` (${what})`}`,
  'not-static': () =>
    'a static method uses a method or field that is not static. Make that static too, or use it on an object',
  'no-array': (type) =>
    `[ ] is only for arrays, and this is of type ${type}. A String has charAt(i), and a List get(i)`,
  'wrong-length': () => 'in Java a String has length(), an array has length, and a List has size()',
  unsupported: (what) =>
    `it uses ${what === 'template' ? 'a template' : what}, which the checker does not read`,
  'other-language': (name) =>
    ['Java', 'Python'].includes(name)
      ? `this looks like ${name}, but another language was set`
      : `this looks like ${name}, and only C, C++, Java and Python are read`,
  'source-too-long': () => 'the file is longer than 256 KB',
  'too-long': () => 'it comes to more than 300,000 tokens',
  'too-deep': () => 'it is nested more than 200 deep',
  'too-many-calls': () => 'calls go more than 5,000 deep, or fill the stack',
  'too-much-memory': () => 'a run touches more than 4,000,000 cells of memory',
  'too-much-output': () => 'a run prints more than 256 KB',
  'too-much-work': () => 'it takes too many steps to try enough inputs',
  unfinished: () => 'a run on a short input did not finish in 300,000 steps',
  capacity: () => 'its arrays have too little room',
  'nothing-found': () => 'no search or table was found',
  'no-solution': (problem) =>
    `nothing here answers ${problemName(problem as Problem)}. That takes a whole program, or a function that does its job`,
  'no-such-function': (name) => `there is no function ${name} that can be run`,
  'no-input': () =>
    'it has no strings that the checker can change. Read them from standard input, or pass them to a function',
  'no-reading': () => 'its answers do not fit any search or table that the checker knows',
  'other-job': () => 'it seems to do another job than a plain search or table',
  helper: () =>
    'no fault was found in the functions that use it, but its own answers are no usual table or search',
  'assigning-test': () => 'this test has =, which assigns. Did you mean ==?',
  'fixed-strings': () => "it seems to be written for one example's strings, or their lengths",
  guarded: () => 'it goes wrong only on lengths that its caller may rule out',
  'table-mismatch': () =>
    'it is right with some tables, but not with the one that this file builds. Unless the caller converts the table, the two differ in their convention',
  'unknown-value': (name) =>
    name.startsWith('__')
      ? 'it needs a table function that is not in this file'
      : `${name} is never declared, so its first value is not known`,
  raises: (name) => `it raises ${name} itself, which may be what it is meant to do`,
  mistyped: (name) =>
    `it raises ${name} on a string or list that the checker handed it, and may be meant for another kind of argument`,
  'order-of-evaluation': () =>
    'a variable is changed and used in one expression, and compilers differ over that',
};

const crashes: Record<NonNullable<Fault['cause']>, string> = {
  'null-pointer': 'follows a null pointer',
  freed: 'uses memory that was freed',
  'out-of-scope': 'uses a local array after its function has returned',
  'bad-free': 'frees what was not allocated',
  'bad-size': 'asks for a negative or huge size',
  'bad-range': 'passes iterators that make no range',
  'out-of-range': 'passes a position beyond the end',
  'division-by-zero': 'divides by zero',
  overflow: 'overflows a signed number',
  'bad-shift': 'shifts by too much',
  assertion: 'fails an assertion',
  exception: 'raises an exception',
};

const jobs: Record<Job, string> = {
  first: 'the first match',
  last: 'the last match',
  all: 'all matches',
  count: 'the number of matches',
  contains: 'whether there is a match',
  next: 'the next table',
  nextval: 'the nextval table',
  lps: 'the LPS table',
  z: 'the Z function',
  'is-power': 'whether the string is a shorter one repeated',
  power: 'how many times the string repeats a shorter one',
  borders: 'the lengths of all prefixes that are also suffixes',
};

const judges: Record<string, string> = { luogu: 'Luogu', leetcode: 'LeetCode' };

/** A judge that has no name in `named` goes by its initials. */
export function problemName(problem: Problem, named = judges): string {
  const [judge = '', number = ''] = problem.split('-');
  return `${named[judge] ?? judges[judge] ?? judge.toUpperCase()} ${number.toUpperCase()}`;
}

const repairs: Record<Repair['code'], (text: string) => string> = {
  header: (text) => `supplied ${text.startsWith('<') ? `#include ${text}` : text}`,
  declaration: (text) => `supplied ${text}`,
  table: (name) => `supplied a right ${name}`,
  template: (text) => `read the template with ${text}`,
  clash: (name) =>
    `took ${name} for your global. A compiler confuses it with std::${name}, so rename it`,
  semicolon: () => "supplied a ';'",
  ampersand: (name) => `left out the '&' of ${name}[]`,
  punctuation: (text) =>
    `read ${text} as ASCII punctuation. Type it again with an English keyboard`,
  spaces: () => 'read non-ASCII spaces as spaces',
  prose: () => 'left out this line, which is not code',
  'line-numbers': () => 'left out the numbers before the lines',
  'fixed-string': (name) => `took ${name} from standard input, so as to try other strings`,
  'python-2': () => 'read it as Python 2. Python 3 has print(…), range and input',
};

const remarks: Record<Remark['code'], (input: string) => string> = {
  capacity: (input) => `its arrays have no room for ${input}, so inputs that long were left out`,
  assertion: (input) => `an assertion refuses ${input}, so such inputs were left out`,
  'not-nextval': () => 'its name says nextval, but the table that it builds is not that',
  'library-search': () => 'it has the library do the search. That is right, but it is not KMP',
  'empty-text': () => 'it goes wrong on an empty text, which most exercises do not ask about',
  'empty-pattern': () => 'it goes wrong on an empty pattern, which most exercises do not ask about',
};

/** Backticks mark code. */
const slips: Record<Slip['code'], string> = {
  'table-falls-once':
    'In building the table it falls back only once, as code with `if` in place of `while` does. It must go on until the characters are equal or nothing is left.',
  'table-falls-by-one':
    'In building the table it falls back by one character, as `k--` does. A prefix that is one shorter need not be a suffix too: look the next one up in the table.',
  'table-restarts':
    'In building the table it goes back to the start at a mismatch. A shorter prefix may still fit: look it up in the table, and compare again.',
  'table-skips-mismatch':
    'In building the table it moves on after a fall back. The same character must be compared again first.',
  'table-never-falls':
    'In building the table it keeps its length at a mismatch. It must fall back to a shorter prefix, which the table gives.',
  'table-always-falls':
    'In building the table it falls back after every turn, as code that lacks its `else` does. It should do so only at a mismatch.',
  'plain-next':
    'These are the values of next. Where a character equals the one that it falls back to, nextval takes that one’s nextval.',
  'inherits-next':
    'Where the two characters are equal it takes `next[j]`. It should take `nextval[j]`, which may lie further back.',
  'falls-once':
    'The search falls back only once, as code with `if` in place of `while` does. It must go on until the characters are equal or nothing is left.',
  'falls-by-one':
    'The search falls back by one character, as `j--` does. It should look up in the table where to go on.',
  restarts:
    'At a mismatch it starts the pattern again but does not go back in the text, so it misses a match that begins in the part just read. Go back as BF does, or use the table as KMP does.',
  'skips-mismatch':
    'After a fall back it moves on in the text too, as code that lacks an `else` does. The same character of the text must be compared again.',
  'never-falls':
    'At a mismatch it moves on in the text and stays where it is in the pattern. It must fall back in the pattern.',
  'short-text':
    'It misses a match at the very end of the text, as a loop that stops one short does. Check `<` against `<=` where the text’s length is tested.',
  'short-pattern':
    'It never looks at the pattern’s last character. Check `<` against `<=`, and any `- 1`, where the pattern’s length is tested.',
  'short-both':
    'It never looks at the last character of either string. Check `<` against `<=` in the loop’s test, and then the test for success.',
  'late-start': 'It begins one character too late in the text. Check the text index’s first value.',
  'ignores-start': 'It searches from the start of the text, whatever position it is given.',
  'past-end':
    'It also compares the cell after the pattern’s end, and so finds only a match at the very end of the text. Check `<` against `<=`, and whether your strings start at [0] or at [1].',
  'one-based':
    'It skips each string’s first character and reads one past the end, as the book’s indices from 1 do on strings that start at 0.',
  'early-success':
    'When the text runs out one character short of a match, it reports success. Check the test for success: `>=` against `>`.',
  'one-too-large': 'It finds the right match, but each position is 1 too large.',
  'one-too-small': 'It finds the right match, but each position is 1 too small.',
  'gives-end': 'It finds the right match, but gives where that ends and not where it starts.',
  'zero-for-none':
    'It gives 0 when there is no match, but here 0 means a match at the very start. Give -1 for none.',
  'reversed-success':
    'It reports a match just when there is none. The test for success is the wrong way round.',
  'always-equal':
    'It finds the pattern at the very start, whatever the letters are, as code that compares a string with itself does. Check which two characters it compares.',
  'first-only': 'It stops at the first match.',
  'no-overlap':
    'After a match it starts the pattern afresh, and so misses matches that overlap. Fall back by the table there too.',
  overlaps:
    'It also takes matches that overlap, and here a character may be used only once. After a match, start the pattern afresh and do not fall back by the table.',
  'ignores-remainder':
    'It takes m less the longest prefix-suffix for the length of what repeats, even when that does not divide m. Test the remainder first.',
  'said-once':
    'It says yes for a string with no prefix-suffix, whose period is the whole string. The longest prefix-suffix must be longer than 0.',
};

function inputOf({ text, pattern, from }: Input): string {
  const start = from
    ? `, skipping the text's first ${from === 1 ? 'character' : `${from} characters`}`
    : '';
  return `${text === undefined ? '' : `text "${text}", `}pattern "${pattern}"${start}`;
}

/** The job with its conventions, what each argument is, and how the strings are stored. */
function readingOf({
  job,
  layout,
  digitLength,
  endMark,
  base,
  firstIndex,
  overlap,
  atEnd,
  addsTable,
  none,
  answer,
  bindings,
  builder,
}: Reading) {
  const parts = [jobs[job]];
  if (overlap !== undefined) parts.push(overlap ? 'with overlaps' : 'without overlaps');
  if (atEnd) parts.push('by its last character');
  if (firstIndex !== undefined) parts.push(`starting with ${base} at index ${firstIndex}`);
  else if (base !== undefined) parts.push(`counted from ${base}`);
  if (none !== undefined) parts.push(`${none} for none`);
  if (addsTable) parts.push('and then the LPS table');
  parts.push(['returned', 'printed'].includes(answer) ? answer : `stored in ${answer}`);
  const roles = bindings.map(
    ({ name, role }) =>
      `${name ? `${name} is the ` : ''}${role.replace('-', "'s ").replace('cases', 'number of cases')}`,
  );
  const given = `${bindings.some(({ name }) => !name) ? 'it reads ' : ''}${roles.join(', ')}`;
  const layouts = {
    'from-0': [],
    'from-1': ['strings start at [1]'],
    'length-first': [`[0] is a string's length${digitLength ? ', as a digit' : ''}`],
  };
  const ending = endMark ? [`strings end with ${JSON.stringify(endMark)}`] : [];
  const table = bindings.some(({ role }) => role === 'table')
    ? [`its table comes from ${builder ?? 'the checker'}`]
    : [];
  return { job: parts.join(', '), given, stored: [...layouts[layout], ...ending, ...table] };
}

function answerOf(numbers: (number | null)[] = [], job?: Job, unset = '(unset)'): string {
  if (isYesOrNo(job) && numbers.length === 1 && (numbers[0] === 0 || numbers[0] === 1))
    return numbers[0] ? 'yes' : 'no';
  return (
    numbers.map((each) => each ?? unset).join(' ') ||
    (job && ['first', 'last', 'all'].includes(job) ? 'no match' : 'nothing')
  );
}

/** A string has spare room after it, so the index at which such a run was stopped says nothing. */
const farPast = 1000;

function overrunOf({ variable, index = 0, size }: Fault): string {
  const where = variable ? ` in ${variable}` : '';
  if (size === undefined || index < 0) return `reaches index ${index}${where}`;
  if (index - size > farPast) return `runs far past the end${where}`;
  return `reaches index ${index}${where}, where the size is ${size}`;
}

/** Whether the name of its exception says all that is known. */
export const isNamedEnough = ({ kind, cause }: Fault) =>
  kind === 'crash' && cause !== 'division-by-zero';

function faultOf(fault: Fault, job?: Job): string {
  const { kind, variable, exception, cause = 'assertion' } = fault;
  const what = {
    'wrong-answer': `gives ${answerOf(fault.got, job)}, not ${answerOf(fault.expected, job)}`,
    'out-of-bounds': overrunOf(fault),
    uninitialised:
      exception === 'NameError'
        ? `uses ${variable ?? 'a name'}, which is not defined`
        : `uses a value${variable ? ` of ${variable}` : ''} that was never set`,
    endless: 'loops for ever',
    'no-return': 'ends without returning a value',
    crash: crashes[cause],
  }[kind];
  if (!exception) return what;
  return `raises ${exception}${isNamedEnough(fault) ? '' : `: it ${what}`}`;
}

function slownessOf({ cause, line }: Slowness): string {
  const causes: Record<string, string> = {
    'goes-back': `line ${line} goes back in the text, as brute force does`,
    loops: 'its loops go over the same characters again and again',
    copy: `line ${line} copies a string or a table again and again`,
  };
  return causes[cause] ?? `line ${line} calls ${cause} again and again`;
}

function triedOf({ inputs, text, pattern, sum }: Tried): string {
  const lengths = text
    ? `text of up to ${text} characters and pattern of up to ${pattern}`
    : `pattern of up to ${pattern} characters`;
  const inAll = text && sum < text + pattern ? `, ${sum} in all` : '';
  return `${inputs.toLocaleString('en')} inputs (every ${lengths}${inAll}, over a and b, with the pattern starting with a)`;
}

export const english = {
  obstacle: ({ code, subject = '' }: Obstacle) => obstacles[code](subject),
  repair: ({ code, text = '' }: Repair) => repairs[code](text),
  remark: (remark: Remark) => remarks[remark.code](inputOf(remark)),
  signSlip: (value: number) =>
    `this comparison is unsigned, as size() and strlen() are, so ${value} counts as a huge number. Use int on both sides`,
  overrun: ({ uneven }: Fault): string =>
    uneven
      ? 'the size given to malloc or calloc is in bytes. Multiply the number of elements by sizeof'
      : 'an overrun may pass a judge, and still crash elsewhere',
  followsCase:
    'each case is right by itself, so the first leaves something behind. Reset the counters and tables for each case',
  problem: (problem: Problem) => problemName(problem),
  jobs,
  slips,
  input: inputOf,
  reading: readingOf,
  answer: answerOf,
  /** What the function does, with no subject. */
  fault: faultOf,
  slowness: slownessOf,
  tried: triedOf,
};

export type Phrases = typeof english;
