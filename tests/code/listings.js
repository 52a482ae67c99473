// The right programs of listings/, with inputs for them and what each must print.
import { readFileSync } from 'node:fs';
import { choices, times } from './random.js';

const starts = (text, pattern) =>
  times(text.length, (k) => k).filter((k) => text.startsWith(pattern, k));
const from0 = (text, pattern) => [text.indexOf(pattern)];
const from1 = (text, pattern) => [text.indexOf(pattern) + 1];
const startsFrom1 = (text, pattern) => starts(text, pattern).map((k) => k + 1);
const count = (text, pattern) => [starts(text, pattern).length];

/** The lengths of the proper borders of the first `end` letters, longest first. */
const borders = (pattern, end) =>
  times(end, (k) => end - 1 - k).filter((k) => pattern.startsWith(pattern.slice(end - k, end)));
const next = (_, pattern) => times(pattern.length, (j) => (borders(pattern, j)[0] ?? -1) + 1);
const nextval = (_, pattern) =>
  times(pattern.length, (j) => borders(pattern, j).find((k) => pattern[k] !== pattern[j]) ?? -1);

const show = (table, first, last) =>
  `for (int at = ${first}; at <= (int)${last}; at++) printf("%d ", ${table}[at]);`;
const showInJava = (table) => `System.out.println(java.util.Arrays.toString(${table}));`;
const javaPattern = 'new java.util.Scanner(System.in).next()';

// `answer` gives the words printed. `showTable` is the body of a main that reads a pattern and
// prints the table, for a search that builds one in a function and keeps it to itself.
const facts = {
  'bf-length-in-first-cell.c': { answer: from1 },
  'bf-pointer-walk.c': { answer: from0 },
  'kmp-heap-string-count.c': {
    answer: count,
    showTable: `HString p; readLine(&p); int *f = buildLps(&p); ${show('f', 0, 'p.len - 1')}`,
  },
  'kmp-padded-globals-all.c': {
    answer: startsFrom1,
    showTable: `scanf("%s", p + 1); m = strlen(p + 1); init(); ${show('ne', 1, 'm')}`,
  },
  'kmp-struct-next.c': {
    answer: from1,
    showTable: `SString T; ReadString(&T); int f[256]; get_next(T, f); ${show('f', 1, 'T.length')}`,
  },
  'kmp-variable-array-yes-no.c': {
    answer: (text, pattern) => [text.includes(pattern) ? 'YES' : 'NO'],
    showTable: `char p[256]; scanf("%s", p); int m = strlen(p), f[m + 1]; failure(p, m, f);
      ${show('f', 0, 'm')}`,
  },
  'table-nextval.c': { answer: nextval, patternOnly: true },
  'bf-substr-count.cpp': { answer: (text, pattern) => [text.split(pattern).length - 1] },
  'kmp-class-constructor.cpp': {
    answer: from0,
    showTable: `std::string w; std::cin >> w; Matcher m(w); ${show('m.borders()', 1, 'w.size()')}`,
  },
  'kmp-class-solution.cpp': { answer: from0 },
  'kmp-contest-in-main.cpp': { answer: count },
  'kmp-new-nextval.cpp': {
    answer: from0,
    showTable: `SqString t; cin >> t.data; t.length = strlen(t.data);
      int *f = new int[t.length + 1]; MakeNextval(t, f); ${show('f', 0, 't.length - 1')}`,
  },
  'kmp-vector-all.cpp': {
    answer: starts,
    showTable: 'string p; cin >> p; for (int entry : prefixTable(p)) printf("%d ", entry);',
  },
  'table-next-one-based.cpp': { answer: next, patternOnly: true },
  'bf-labelled-in-main.java': { answer: from1 },
  'kmp-array-list-all.java': {
    answer: starts,
    showTable: `String p = ${javaPattern}; int[] f = new int[p.length()]; computeLps(p, f);
      ${showInJava('f')}`,
  },
  'kmp-class-solution.java': { answer: from0 },
  'kmp-object-constructor-count.java': {
    answer: count,
    showTable: showInJava(`new Finder(${javaPattern}).getBorder()`),
  },
  'kmp-padded-statics-all.java': {
    answer: startsFrom1,
    showTable: `p = (" " + ${javaPattern}).toCharArray(); m = p.length - 1; init();
      ${showInJava('java.util.Arrays.copyOfRange(ne, 1, m + 1)')}`,
  },
  'kmp-scanner-next.java': { answer: from0, showTable: showInJava(`getNext(${javaPattern})`) },
  'table-nextval.java': { answer: nextval, patternOnly: true },
  'bf-for-else.py': { answer: from1 },
  'kmp-class-solution.py': { answer: from0 },
  'kmp-enumerate-all.py': { answer: starts, showTable: 'print(prefix_function(input()))' },
  'kmp-input-next.py': { answer: from0, showTable: 'print(get_next(input()))' },
  'kmp-object-constructor-count.py': { answer: count, showTable: 'print(Finder(input()).border)' },
  'kmp-padded-script-all.py': { answer: startsFrom1 },
  'table-next-slices.py': { answer: next, patternOnly: true },
  'table-nextval.py': { answer: nextval, patternOnly: true },
};

export const languageOf = (path) => path.split('.').at(-1).replace(/^py$/, 'python');

export const listings = Object.entries(facts).map(([name, fact]) => ({
  name,
  language: languageOf(name),
  source: readFileSync(new URL(`listings/${name}`, import.meta.url), 'utf8'),
  ...fact,
}));

export const inputFor = ({ patternOnly }, { text, pattern }) =>
  patternOnly ? `${pattern}\n` : `${text}\n${pattern}\n`;

/** The program with its main, which comes last, replaced by one that prints the table. */
export function showingTable({ source, language, showTable }) {
  const before = (main) => source.slice(0, source.search(main));
  // In Python it is whatever follows the imports and the other definitions.
  if (language === 'python')
    return `${before(/^(?!def (?!main)|class |import )\w/m)}${showTable}\n`;
  if (language === 'java')
    return `${before(/void main/)}void main(String[] args) { ${showTable} }\n}\n`;
  return `${before(/int main/)}int main() { ${showTable} return 0; }\n`;
}

/** A text made mostly of its pattern's prefixes, so that searches fall back often. */
export function problem(seed) {
  const { below, oneIn, pick } = choices(seed);
  const letters = oneIn(4) ? 'abc' : 'aab';
  const pattern = times(1 + below(7), () => pick(letters)).join('');
  const piece = () => (oneIn(3) ? pick(letters) : pattern.slice(0, 1 + below(pattern.length)));
  return { text: times(1 + below(7), piece).join(''), pattern };
}
