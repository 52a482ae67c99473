// Rewrites of a listing that keep its meaning. A function's name and signature may be what fixes
// its job, and so what makes a wrong answer a fault: `keepJob` leaves those alone.
import { closing, tokenize, untokenize } from './tokens.js';

function renamed(source, { language, keepJob }) {
  const tokens = tokenize(source, language);
  const called = tokens.filter((_, k) => tokens[k + 1]?.text === '(').map(({ text }) => text);
  const kept = new Set(keepJob ? [...called, 'Solution'] : []);
  const own = tokens.filter((it) => it.own && !kept.has(it.text));
  const names = [...new Set(own.map(({ text }) => text))];
  const renameWord = (text) => (names.includes(text) ? `zq${names.indexOf(text)}` : text);
  // An f-string has names inside it.
  const rename = (text) =>
    text.startsWith('f"') ? text.replace(/(?<=[{.(])\w+/g, renameWord) : renameWord(text);
  return untokenize(tokens.map(({ gap, text }) => ({ gap, text: rename(text) })));
}

function forForWhile(source, { language }) {
  const tokens = tokenize(source, language);
  const doEnds = tokens.flatMap(({ text }, k) => (text === 'do' ? closing(tokens, k + 1) + 1 : []));
  for (const [k, token] of tokens.entries()) {
    if (token.text !== 'while' || doEnds.includes(k)) continue;
    token.text = 'for';
    tokens[closing(tokens, k + 1)].gap += ';';
    tokens[k + 2].gap += '; ';
  }
  return untokenize(tokens);
}

/** What stands between the commas of the brackets that open at `open`. */
function listAt(tokens, open) {
  const items = [[]];
  const end = closing(tokens, open);
  for (let k = open + 1; k < end; k++) {
    const last = /^[([]$/.test(tokens[k].text) ? closing(tokens, k) : k;
    if (tokens[k].text === ',') items.push([]);
    else items.at(-1).push(...tokens.slice(k, last + 1));
    k = last;
  }
  return items;
}

function swappedParameters(source, { language, keepJob }) {
  const tokens = tokenize(source, language);
  const opensList = (k) => tokens[k].own && tokens[k + 1].text === '(';
  const isDefinition = (k) =>
    opensList(k) &&
    /^[\w*&>\]]/.test(tokens[k - 1].text) &&
    ['{', 'const'].includes(tokens[closing(tokens, k + 1) + 1].text);
  const functions = tokens
    .filter((_, k) => isDefinition(k))
    .map(({ text }) => text)
    .filter((name) => !(keepJob && /strStr|Index/.test(name)));
  // From the end, so that a call among another's arguments is done first.
  for (let k = tokens.length - 1; k >= 0; k--) {
    if (!opensList(k) || !functions.includes(tokens[k].text)) continue;
    const reversed = listAt(tokens, k + 1)
      .reverse()
      .flatMap((item) => [{ gap: '', text: ',' }, ...item])
      .slice(1);
    tokens.splice(k + 2, reversed.length, ...reversed);
  }
  return untokenize(tokens);
}

const heading = '/* Lab 4: strings. while (j < m) { is no code here. */\n';
const unused = `int spare_total = 3;
char spare_buffer[64];

int spare_larger(int first, int second) { return first > second ? first : second; }

`;

function padded(source, { language }) {
  const lines = source.split('\n').map((line, k) => {
    if (line.trimEnd().endsWith(';')) return k % 2 ? `${line} // next[j] = "k";` : `${line}\n`;
    return /\)\s*\{$/.test(line) ? `${line} int spare_${k} = ${k}; /* } */` : line;
  });
  // Java has nothing outside a class.
  return heading + (language === 'java' ? '' : unused) + lines.join('\n');
}

const unusedPython = `'''Lab 4: strings. while j < m: is no code here.'''
spare_total = 3

def spare_larger(first, second): return first if first > second else second

`;

function paddedPython(source) {
  const lines = source.split('\n').map((line, k) => (k % 2 ? `${line} # j = "k"` : `${line}\n`));
  return unusedPython + lines.join('\n');
}

const withAll = (each) => ({
  ...each,
  all: (source, options) =>
    Object.values(each).reduce((text, rewrite) => rewrite(text, options), source),
});
const withBraces = withAll({ renamed, forForWhile, swappedParameters, padded });
const inPython = withAll({ renamed, padded: paddedPython });

export const rewritesOf = ({ language }) => (language === 'python' ? inPython : withBraces);

export const rewritten = (program, how, options = {}) => ({
  ...program,
  name: `${program.name}, rewritten: ${how}`,
  source: rewritesOf(program)[how](program.source, { ...options, language: program.language }),
});
