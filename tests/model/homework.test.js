import assert from 'node:assert/strict';
import { test } from 'node:test';
import gift from 'gift-pegjs';
import { choices, times } from '../code/random.js';
import { core, web } from './support.js';

const alphabets = ['ab', 'abc', '一心意德', 'a b', `<>&"'=~#{}:\\$[`, '😀é\u202e\ud800'];
const asks = ['next', 'nextval', 'lps', 'count', 'passes', 'mismatch', 'slide'];

const textOf = ({ pick, below }, most, letters = [...pick(alphabets)]) =>
  times(below(most) + 1, () => pick(letters)).join('');

function itemOf(random) {
  const { pick, below, oneIn } = random;
  if (oneIn(2)) {
    const topic = pick(web.sourceTopics);
    return { topic, seed: below(2 ** 31), level: below(3) + 1, number: below(30) + 1 };
  }
  const letters = [...pick(alphabets)];
  const own = {
    ask: pick(asks),
    algorithm: pick(['bf', 'kmp', 'nextval']),
    text: textOf(random, 30, letters),
    pattern: textOf(random, 12, letters),
    ...(oneIn(4) && { stopEarly: true }),
  };
  return web.faultIn(core, own) ? itemOf(random) : own;
}

const setOf = (random) => ({
  title: textOf(random, 20),
  book: random.pick(Object.keys(web.books)),
  marks: random.pick(['at-once', 'after']),
  questions: times(random.below(12) + 1, () => itemOf(random)),
});

const wellFormed = (text) => text.toWellFormed().replace(/ +/g, ' ').trim();

const resultOf = (random) => ({
  set: web.checkOf(textOf(random, 9)),
  name: wellFormed(textOf(random, 12)),
  answers: times(random.below(12) + 1, () =>
    random.oneIn(5) ? '' : wellFormed(textOf(random, 12, [...'0123 -,ij=空'])),
  ),
});

/** Each character in turn is changed, dropped, and swapped with the next. */
function* damaged(word, { pick }) {
  for (let at = 0; at < word.length; at++) {
    const around = (middle, length = 1) => word.slice(0, at) + middle + word.slice(at + length);
    const versions = [
      around(pick([...'019AZazSR'])),
      around(pick([...' *.，'])),
      around(''),
      around((word[at + 1] ?? '') + word[at], 2),
    ];
    yield* versions.filter((it) => it !== word);
  }
}

const own = (ask, pattern, text = '', algorithm = 'kmp') => ({ ask, algorithm, text, pattern });
const week = {
  title: '第四章',
  book: 'yan',
  marks: 'after',
  questions: [own('nextval', 'abcabaa'), own('count', 'abaabc', 'abaabaabcabaabc')],
};
const codeOf = (name, answers, set = week) =>
  web.sealResult({ set: web.setId(set), name, answers });

const markLog = (set, log) => web.markResults(core, set, web.findResults(log));

test('any set survives the round trip, in a link among other text', () => {
  for (let seed = 0; seed < 300; seed++) {
    const set = setOf(choices(seed));
    const word = web.sealSet(set);
    assert.match(word, /^CHUANS1[0-9A-Za-z]+$/);
    const opened = web.openSet(core, `See https://a.example/#view=homework&set=${word}by Friday`);
    assert.deepEqual(opened, { word, set });
  }
});

test('any result survives the round trip, also when mail wraps and quotes it', () => {
  for (let seed = 0; seed < 1000; seed++) {
    const result = resultOf(choices(seed));
    const word = web.sealResult(result);
    const wrapped = word.replace(/.{30}/g, '$&\r\n> ');
    for (const log of [word, `code${word}20:15`, `“${word}”。`, `> ${wrapped}\nThanks`]) {
      assert.deepEqual(web.findResults(log), [{ line: 1, word, result }], log);
    }
  }
});

test('a changed character anywhere in a result is reported, once', () => {
  for (let seed = 0; seed < 60; seed++) {
    const random = choices(seed);
    for (const word of damaged(web.sealResult(resultOf(random)), random)) {
      const found = web.findResults(`张三 20:15\n老师好 ${word} 谢谢`);
      assert.deepEqual(
        found.map((it) => [it.line, it.fault]),
        [[2, 'damaged']],
        word,
      );
    }
  }
});

test('a code whose start is damaged is reported beside one that starts alike', () => {
  const [whole, other] = ['9', '10'].map((count) => codeOf('2023012 张三', ['0110132', count]));
  const found = web.findResults(`${whole}\n*${other.slice(1)}`);
  assert.deepEqual(
    found.map((it) => it.fault),
    [undefined, 'damaged'],
  );
});

test('a set with a changed character does not open', () => {
  for (let seed = 0; seed < 8; seed++) {
    const random = choices(seed);
    for (const word of damaged(web.sealSet(setOf(random)), random)) {
      assert.match(web.openSet(core, word), /^(damaged|none)$/, word);
    }
  }
});

test('a set and a result of version 1 open whole', () => {
  const { set } = web.openSet(
    core,
    'CHUANS19UaNF223dKP2x88rxFPP6ExYnLez1o9JY3B4i0FLTG3RgS2E2BCXuRsT8zH6tCE3JfagCs9DvEVZyJ9ZSD8H0bIiT694HxaRQl3iC5h4S2aOEqrz5TEkpeEBR1XcE19cmbfob9jVGGa04XRY1xz2txWNas1bOp0O3Fl4C1P28Sx5F4LHgOu9KkCYCAAJE02HXl0',
  );
  assert.deepEqual(set, week);
  const [row] = markLog(set, 'CHUANR13tEixukFibfJAm3nOmrek97zTV3L2EpxVGIA8KYGxC703Vrwe3S17P5').rows;
  assert.deepEqual([row.name, row.score], ['2023012 张三', 1]);
});

test('a newer version is told from damage, and made-up content is refused', () => {
  const newer = (word) => {
    const body = word.slice(0, -6).replace(/\d/, '2');
    return body + web.checkOf(body);
  };
  assert.equal(web.openSet(core, newer(web.sealSet(week))), 'newer');
  assert.equal(web.findResults(newer(codeOf('Ann', [])))[0].fault, 'newer');
  for (const questions of [
    [null],
    [own('mismatch', 'a', 'a')],
    [own('next', '')],
    [{ topic: 'x' }],
  ]) {
    assert.equal(web.openSet(core, web.sealSet({ ...week, questions })), 'damaged');
  }
  assert.equal(web.findResults(web.seal('R', 'a'.repeat(1e7)))[0].fault, 'damaged');
});

test('a set keeps its id when only its title or its marks change', () => {
  assert.equal(web.setId({ ...week, title: 'Week 4', marks: 'at-once' }), web.setId(week));
  assert.notEqual(web.setId({ ...week, book: 'zero' }), web.setId(week));
  assert.notEqual(web.setId({ ...week, questions: week.questions.toReversed() }), web.setId(week));
});

test('of 200 codes among other text, each is marked or reported', () => {
  const rowOf = (k) => (k < 23 ? '0110232' : k < 37 ? '0 1 1 1 2 3 2' : '0,1,1,0,1,3,2');
  const codes = times(196, (k) => codeOf(`Student ${k}`, [rowOf(k), k < 5 ? '9' : '10 次']));
  const log = [
    `https://a.example/#view=homework&set=${web.sealSet(week)}`,
    'https://a.example/f/aB3dE5fG7hI9jK1lM3nO5pQ7rS9tU abababababababababababababababab',
    ...codes.map((code, k) => `wxid_${k} 2027/1/2 20:15\n${code}`),
    codes[0],
    codeOf('1-ＳＴＵＤＥＮＴ', ['0110132', '10']),
    `Bo: ${codeOf('Bo', ['1', '2']).slice(0, -3)}`,
    codeOf('Cy', ['1'], { ...week, book: 'zero' }),
  ].join('\r\n');
  const { rows, strays } = markLog(week, log);
  assert.equal(rows.length, 197);
  assert.deepEqual(
    rows.slice(0, 3).map(({ attempt, copies, score }) => [attempt, copies, score]),
    [
      [1, 2, 0],
      [1, 1, 0],
      [2, 1, 2],
    ],
  );
  assert.deepEqual(
    strays.map((it) => [it.line, it.fault, it.name ?? it.before]),
    [
      [397, 'damaged', 'Bo:'],
      [398, 'other-set', 'Cy'],
    ],
  );
  const groups = (k) =>
    web.groupsOf(rows.map((row) => row.answers[k])).map(({ cause, count, sample }) => {
      const { wrongAt, number } = sample.question.verdict;
      return [cause, count, number ?? wrongAt + 1];
    });
  assert.deepEqual(groups(0), [
    ['entry', 23, 5],
    ['other-table', 14, 4],
  ]);
  assert.deepEqual(groups(1), [['answer', 5, 9]]);
});

test('another parser reads the GIFT file, and the page marks each of its answers right', () => {
  const unescaped = (html) =>
    html.replace(
      /&(#?\w+);/g,
      (_, name) =>
        ({ amp: '&', lt: '<', gt: '>', quot: '"' })[name] ?? String.fromCodePoint(name.slice(1)),
    );
  for (let seed = 0; seed < 150; seed++) {
    const set = setOf(choices(seed));
    const words = web.questionWords[seed % 2 ? 'zh' : 'en'];
    const questions = web.questionsOf(core, set);
    const file = web.giftOf(words, { word: web.sealSet(set), set }, questions);
    assert.deepEqual(web.openSet(core, file).set, set);
    const parsed = gift.parse(file);
    assert.equal(parsed.length, questions.length);
    for (const [k, { type, stem, choices: answers, globalFeedback }] of parsed.entries()) {
      const question = questions[k];
      const shown = unescaped(stem.text.replace(/<[^>]*>/g, ''));
      const stated = [...web.givenLines(question), web.promptOf(words, question)].join('');
      assert.ok(shown.startsWith(stated), `${shown}\n${stated}`);
      assert.match(globalFeedback.text, /^<p>.+<\/p>$/);
      const accepted =
        type === 'Numerical' ? [`${answers.number}`] : answers.map((it) => it.text.text);
      assert.ok(accepted.includes(question.key));
      for (const typed of accepted) {
        const { grade } = web.questionIn(core, set.book, set.questions[k], typed).verdict;
        assert.equal(grade, 'right', `${typed} for ${question.key}`);
      }
    }
  }
});

test('a teacher’s strings are read as typed, pasted from an exercise, or in columns', () => {
  const read = (texts, patterns) =>
    web
      .ownQuestions({ texts, patterns, asks: ['count'], algorithm: 'bf' })
      ?.map(({ text, pattern }) => `${text}|${pattern}`);
  assert.deepEqual(read('abab ', 'ab\n\nba\r\n'), ['abab|ab', 'abab|ba']);
  assert.deepEqual(read('S = ‘a b’，', 'T="b "'), ['a b|b ']);
  assert.deepEqual(read('aab\tab\nbba\tba\n', ''), ['aab|ab', 'bba|ba']);
  assert.deepEqual(read('', "1. T='abc'\n(2) aab。\n③ 模式串 t=“ba”；\n1.01"), [
    '|abc',
    '|aab',
    '|ba',
    '|1.01',
  ]);
  assert.deepEqual(read('', "(1) S='abab'，T='ab'。"), ['abab|ab']);
  assert.deepEqual(read('主串 S\t模式串\nabab\tab', ''), ['abab|ab']);
  assert.equal(read('a\nb', 'a\nb\nc'), undefined);
  for (const text of [' a', "'a'", 'T="a"'])
    assert.deepEqual(read('x', web.spelledOut(text)), [`x|${text}`]);
});

test('in a book without next, a question has the book’s letters and no word of next', () => {
  for (const [book, letter] of [
    ['clrs', 'P'],
    ['lps', 'pat'],
  ]) {
    for (const words of Object.values(web.questionWords)) {
      for (let number = 1; number <= 30; number++) {
        const question = web.ask(core, { seed: 5, topic: 'matching', level: 3, number, book });
        const all = [
          web.titleOf(words, question),
          ...web.givenLines(question),
          web.promptOf(words, question),
          ...web.workingLines(words, question).map(({ label, text }) => label + text),
        ].join('\n');
        assert.ok(all.includes(`\n${letter} = '`), all);
        assert.doesNotMatch(all, book === 'lps' ? /next|\b[ST]\b/ : /next|lps|LPS|\bS\b/);
      }
    }
  }
});
