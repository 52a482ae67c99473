// Changes one token of a listing, as a student's slip would.
import { choices } from './random.js';
import { tokenize, untokenize } from './tokens.js';

const slips = new Map([
  ['<', ['<=', '>', '!=']],
  ['<=', ['<', '==']],
  ['>', ['>=', '<', '!=']],
  ['>=', ['>', '==']],
  ['==', ['!=', '>=', '<=', '=']],
  ['!=', ['==', '<', '>']],
  ['+', ['-', '*']],
  ['-', ['+']],
  ['+=', ['-=', '=']],
  ['++', ['--', '']],
  ['--', ['++', '']],
  ['&&', ['||', '&']],
  ['||', ['&&', '|']],
  ['and', ['or']],
  ['!', ['']],
  ['while', ['if']],
  ['if', ['while']],
  ['else', ['']],
  ['break', ['continue']],
  ['continue', ['break']],
  ['true', ['false']],
  ['false', ['true']],
]);

const pythonSlips = new Map([
  ...slips,
  ['==', ['!=', '>=', '<=']],
  ['*', ['+']],
  ['or', ['and']],
  ['not', ['']],
  ['elif', ['if']],
  ['max', ['min']],
]);

/** How a name is used here, or nothing if it is no variable or is being declared. */
function usage(tokens, k, language) {
  const [before, after] = [tokens[k - 1]?.text ?? '', tokens[k + 1]?.text ?? ''];
  if (!tokens[k].own || after === '(' || /^(\.|->|&|class)$/.test(before)) return undefined;
  const besideType = /^\w/.test(after) || /^(?!return$|else$)[\w#]/.test(before);
  if (besideType && language !== 'python') return undefined;
  if (/^(\[|\.|->)$/.test(after)) return after;
  return before === '*' ? '*' : 'plain';
}

function isPythonParameter(tokens, k) {
  const lineStart = tokens.findLastIndex(({ gap }, at) => at <= k && gap.includes('\n'));
  return tokens[Math.max(lineStart, 0)].text === 'def';
}

/** Variables used in the same way close by, since most others would not compile. */
function neighbours(tokens, k, language) {
  const use = usage(tokens, k, language);
  if (!use || isPythonParameter(tokens, k)) return [];
  // Python compiles any name, but another function's is only ever a NameError.
  const passesDef = (at) =>
    tokens.slice(Math.min(at, k), Math.max(at, k)).some(({ text }) => text === 'def');
  const isNear = (at) => Math.abs(at - k) < 20 && !passesDef(at);
  const near = tokens.filter((_, at) => isNear(at) && usage(tokens, at, language) === use);
  return [...new Set(near.map(({ text }) => text))].filter((text) => text !== tokens[k].text);
}

function replacements(tokens, k, language) {
  const { text } = tokens[k];
  // A larger number is a capacity, and ASan takes scanf's width for what it writes.
  if (/^\d\d?$/.test(text)) return [Number(text) + 1, Number(text) - 1].map(String);
  if (tokens[k - 1]?.text === 'vector' || tokens[k - 3]?.text === 'vector') return [];
  return (language === 'python' ? pythonSlips : slips).get(text) ?? neighbours(tokens, k, language);
}

/** The listing with one token changed. It may not compile. */
export function mutant(listing, seed) {
  const { pick } = choices(seed);
  const { source, language } = listing;
  const tokens = tokenize(source, language);
  const sites = tokens.map((_, k) => k).filter((k) => replacements(tokens, k, language).length > 0);
  const k = pick(sites);
  const { gap, text } = tokens[k];
  const slip = pick(replacements(tokens, k, language));
  const line = (untokenize(tokens.slice(0, k)) + gap).split('\n').length;
  // The spaces keep the new token from joining its neighbours, but must not change an indentation.
  const spaced = k === 0 || gap.includes('\n') ? `${slip} ` : ` ${slip} `;
  return {
    ...listing,
    name: `mutant ${listing.name} ${seed} (line ${line}: "${text}" became "${slip}")`,
    source: untokenize(tokens.with(k, { gap, text: spaced })),
    original: listing,
  };
}

/** The first `count` different mutants that compile. */
export async function compilingMutants(real, listing, count, firstSeed) {
  const found = new Map();
  for (let seed = firstSeed; found.size < count && seed < firstSeed + 20 * count; seed++) {
    const each = mutant(listing, seed);
    if (!found.has(each.source) && (await real.compiles(each))) found.set(each.source, each);
  }
  return [...found.values()];
}
