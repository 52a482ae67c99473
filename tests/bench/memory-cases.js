const each = (count, line) => Array.from({ length: count }, (_, k) => line(k)).join('');
const a = (count) => 'a'.repeat(count);

/** Makes s, of 10 to that power. */
const power = (exponent, letter = 'a') =>
  `t='${letter.repeat(10)}';s=t;${`s=Replace(s,'${letter}',t);`.repeat(exponent - 1)}`;
const copies = `${power(7)}a=Copy(s);b=Copy(s);c=Copy(s);d=Copy(s)`;
const held = (count) =>
  `t='${a(2500)}';u='${'b'.repeat(3960)}';${each(count, (k) => `a${k}=Replace(u,'b',t);`)}`;
const used = (count) => `${each(count, (k) => `Len(a${k});`)}a0`;
const doubled = (count) => `A0=(a);${each(count, (k) => `A${k + 1}=(A${k},A${k});`)}`;
const mebibyte = (start, unit, end) =>
  start + unit.repeat((2 ** 20 - start.length - end.length) / unit.length) + end;

const namedCase = `Patient number one,gattaca,${'c'.repeat(26)}tacagat\n`;
const batch = (row, thousands) => new Blob(Array(thousands).fill(new Blob([row.repeat(1000)])));

const strings = (program, chunk = 4) =>
  `view=strings&chunk=${chunk}&program=${program.replaceAll(' ', '+')}`;

export const links = {
  'The opening page': '',
  'A string of 10,000,000, chunks of 1': strings(`${power(7)}s`, 1),
  'Four copies of it, chunks of 1': strings(copies, 1),
  'Four copies of it, chunks of 4': strings(copies),
  'Deleting nearly all of it, four times': strings(
    `${power(7)}${'Delete(s,2,9999999)||'.repeat(4)}''`,
  ),
  'Three such strings at once': strings(held(3) + used(3)),
  'Two such strings of blanks, and 30,000 lines': `${strings(
    `${power(7, ' ')}a=Copy(s);${'s;'.repeat(20)}${'Len((a))-'.repeat(25)}1;${'1;'.repeat(30_000)}`,
  )}&row=30`,
  'A sum of 12,000 strings of blanks': strings(
    `s='${' '.repeat(250)}';Len(s${'||(s)'.repeat(12_000)})`,
  ),
  'Distinct substrings of 1,000,000': strings(`${power(6)}CountDistinctSubstrings(s)`),
  'Copying without end': strings(power(6) + 'Copy(s);'.repeat(99)),
  'Replacing without end': strings(power(6) + "Replace(s,'a','b');".repeat(99)),
  'A list doubled 3,000 times': `view=lists&program=${doubled(3000)}`,
  'Every pass of 64 blanks': `text=${'+'.repeat(64)}&pattern=${'+'.repeat(31)}b&all`,
  'S and T that fill a link': `text=${a(43_000)}&pattern=${a(20_000)}&all`,
  'An array of 16 dimensions': `view=arrays&array=A${'[8]'.repeat(16)}`,
  'A matrix of order 90,000,000': 'view=matrices&n=90000000',
  'A practice sheet': 'view=practice&mode=sheet&level=3',
  '1,000 viruses by 1,000 people': `view=virus&virus=${'>%0Aa%0A'.repeat(1000)}&dna=${'>%0Ac%0A'.repeat(1000)}`,
  'The sample of 1,000 MB': 'view=search&size=1000',
};

export const typed = {
  'S of 10,000,000, T of 1,000,000, all': { link: 'all', boxes: ['a', 'a'], repeats: [1e7, 1e6] },
  'S of 10,000,000 emoji, T of one, all': { link: 'all', boxes: ['😀', '😀'], repeats: [1e7, 1] },
  'S of 10,000,000 emoji, T of 1,000,000, all': {
    link: 'all',
    boxes: ['😀', '😀'],
    repeats: [1e7, 1e6],
  },
  'S of 10,000,000, T of 4, all, every algorithm': {
    link: 'all&algorithms=bf,kmp,nextval,bm-bad-character,bm,horspool,sunday,rabin-karp,automaton',
    boxes: ['a', 'a'],
    repeats: [1e7, 4],
  },
  '1 MiB of statements, and two long strings': {
    link: 'view=strings',
    boxes: [mebibyte(held(2), '1;', used(2))],
  },
  '1 MiB of one sum': { link: 'view=strings', boxes: [mebibyte('', "'a'+", "''")] },
  '1 MiB of list statements': { link: 'view=lists', boxes: [mebibyte(doubled(20), 'a;', 'A20')] },
  '1,000,000 named cases, 61 MB': {
    link: 'view=virus&mode=batch',
    boxes: [namedCase],
    repeats: [1e6],
  },
};

export const calls = {
  Nothing: () => {},
  'Four copies of 10,000,000, chunks of 1': (chuan) =>
    chuan.evalString(copies, { storage: 'chunked', chunkSize: 1 }),
  'Eight such strings, and 1 MiB of statements': (chuan) =>
    chuan.evalString(mebibyte(held(8), '1;', used(8))),
  'Ten such strings': (chuan) => chuan.evalString(held(10) + used(10)),
  '1 MiB of literals, fixed': (chuan) =>
    chuan.evalString(mebibyte('', "''+", "''"), { storage: 'fixed' }),
  '1 MiB of list statements': (chuan) => chuan.evalList(mebibyte(doubled(20), 'a;', 'A20')),
  'S of 10,000,000, T of 1,000,000, all': (chuan) => chuan.compare(a(1e7), a(1e6), { all: true }),
  'S of 10,000,000, the empty pattern, all': (chuan) => chuan.compare(a(1e7), '', { all: true }),
  '1,000,000 named cases, 61 MB': (chuan) => chuan.detectVirusFile(batch(namedCase, 1000)),
  '1,001,000 of them': (chuan) => chuan.detectVirusFile(batch(namedCase, 1001)),
};
