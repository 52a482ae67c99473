// A call of each binding, for bindings.test.js, with inputs that bring out every optional part.
// Nothing is deleted: the core is thrown away afterwards.

const encoder = new TextEncoder();

function textIn(core, string) {
  const buffer = new core.TextBuffer(string.length);
  buffer.view().set(Array.from(string, (character) => character.codePointAt(0)));
  buffer.truncate(string.length);
  return buffer;
}

function match(core, text) {
  const create = (pos) =>
    core.createProblem(text('aabab'), text('abab'), 1, pos, true, false, 0, 0, true);
  create(99);
  const problem = create(1).value;
  problem.textLength();
  problem.patternLength();
  problem.textSlice(0, 1);
  problem.patternSlice(0, 1);
  problem.tables();
  problem.column(1);
  problem.borderLengths(4);
  problem.repetition(4);
  problem.buildLength('next');
  problem.buildStep('next', 0);
  problem.compare();
  problem.countMatches();
  problem.prefixGrowth();
  problem.tryShift(2, 1);
  core.generatedGrowth('worst', 2);
  core.randomExample(1);
  for (const algorithm of core.allNames().algorithms) {
    const matcher = core.createMatcher(problem, algorithm, 'next').value;
    matcher.leftward();
    matcher.rows();
    matcher.entry('next', 0);
    matcher.run(true);
    matcher.explainSlide(0, 1, 4);
    matcher.line('own');
    const trace = matcher.trace(true);
    trace.passAt(1);
    trace.passes(0, trace.passCount());
    // `step` is for the API, whose traces have no steps for hashes.
    matcher.trace(false).step(0);
    for (let k = 0; k < trace.length(); k++) trace.explainedStep(k);
  }
  const asked = (topic, algorithm = 'kmp') => ({ topic, algorithm, convention: 'next' });
  core.checkAnswer(problem, asked('next'), text('0 0 1 2'));
  core.checkAnswer(problem, asked('count'), text('5'));
  core.checkPasses(problem, asked('count'), text('9 9'));
  core.posedQuestion(problem, asked('slide'), text('1'));
  core.posedQuestion(problem, asked('slide', 'bf'), text('1'));
}

function practice(core, text) {
  const source = { seed: 1, topic: 'mixed', level: 1, number: 1 };
  core.markedQuestion(source, undefined, text('1'));
  core.seedWithoutRepeats(source, { base: 0, convention: 'lps' });
  core.roundSize('exam');
  const [bug] = core.allNames().bugs;
  core.tryListing(bug, text('ab'), text('b'));
  core.smallestFailure(bug);
}

function lesson(core, text) {
  core.planLesson(text('abaabab'), text('abab'), 1, 'next', 'slide');
  core.lessonText(text('abab'));
}

function files(core) {
  const bytes = new core.ByteBuffer();
  bytes.room(2).set(encoder.encode('ab'));
  for (const judge of [new core.Head(), new core.EncodingGuess()]) {
    judge.push(bytes);
    judge.verdict();
  }
  const damage = core.countDamage(true, true, true);
  damage.room(1).fill(0);
  damage.commit(1, true);
  damage.found();
}

function search(core, text) {
  core.sampleDna(4);
  const scanner = core.createScanner(text('AC'), 1, true, true, undefined).value;
  scanner.commit(encoder.encodeInto('>one\nGACT\n', scanner.room()).written);
  scanner.count();
  scanner.finish();
  // No kernel is at that place in the table, so this is the last call of all.
  core.installKernels(0);
}

function virus(core, text) {
  core.detectVirus(text('ab'), text('ba'));
  core.tryRotations(text('ab'), text('ba'));
  const holding = (string) => {
    const screening = new core.ScreeningText();
    encoder.encodeInto(string, screening.extend(0, string.length));
    screening.pool();
    return screening;
  };
  holding('2\nab ba\n').screenBatch(undefined, () => {});
  holding('Virus,DNA\nab,ba\n').screenBatch({ virus: 1, dna: 3 }, () => {});
  holding('ACGT\nGT\n').screenSides(5, () => {});
}

function worksheets(core, text) {
  const reading = { base: 1, inPlace: false };
  core.evaluateStrings(text('StrLength("ab")'), 'heap', 4, reading);
  core.workOutStrings(text('SubString("abc", 1, 2)'), 0, 4, 1, 4, core.stringBudget, reading);
  core.evaluateLists(text('GetHead((a, b))'));
  core.workOutLists(text('GetTail((a, b))'), 0, false);
  core.workOutLists(text('L = (a); Depth(l); L'), 0, false);
}

function useStorage(storage) {
  storage.assign([1, 1], 5);
  storage.value([1, 1]);
  storage.memoryAt(0);
}

function arrays(core, text) {
  const layout = core.createLayout([0, 1, 0, 2], 'row', 100, 4).value;
  layout.facts();
  layout.offsetOf([1, 1]);
  layout.offsetAt(104);
  layout.elementAt(1);
  layout.inOtherOrder();
  useStorage(layout.initArray().value);

  core.readAddress(text('100'));
  for (const array of ['A[2][3]', 'A[m][n]', 'A[']) {
    core.readExercise({ array, origin: '100', size: '4', index: '1, 1', order: 'row' });
  }
  core.solvePuzzle({
    'known-array': 'A[m][n]',
    known1: 'A[0][0]',
    address1: '644',
    known2: 'A[2][2]',
    address2: '676',
    ask: 'A[3][3]',
    size: 1,
    order: 'row',
  });
}

function matrices(core, text) {
  const packed = core.createPacked('symmetric', 3, false, 1, 'row', 1, 0, false).value;
  packed.length();
  packed.lineLength(1);
  packed.slotOf(2, 1);
  packed.cellAt(1);
  useStorage(packed.initMatrix().value);

  const sparse = core.readSparse(text('0 1; 2 0'), false, 1).value;
  core.readSparse(text('a 0 1\nb 2 0'), false, 1).value.facts();
  sparse.set(1, 1, 3);
  sparse.list(true, 1);
  sparse.transpose(true, -1);
  core.tripleSpace([4, 4, 2, 4, 2]);
}

const topics = [match, lesson, practice, files, virus, worksheets, arrays, matrices, search];

export function callEveryBinding(core) {
  for (const topic of topics) {
    topic(core, (string) => textIn(core, string));
  }
}
