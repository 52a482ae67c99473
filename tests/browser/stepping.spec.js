// The play bar holds still, and each step is whole on the screen.
import { axeViolations, button, expect, lane, open, openNotes, tag, test } from './support.js';

const forward = (page) => button(page, 'Step forward');

/** Taps one place on the screen, as a finger does, and says what is wrong after each step. */
async function walk(page, box = '.steps', mostSteps = Infinity) {
  const stage = page.locator(`${box} .stage`);
  const slider = stage.getByRole('slider');
  const address = page.url().split('#')[1];
  const place = await forward(stage).boundingBox();
  const length = Math.min(Number(await slider.getAttribute('max')), mostSteps);
  const from = (await slider.inputValue()) % Number(await slider.getAttribute('max'));
  const faults = [];
  for (let step = from + 1; step <= length; step++) {
    await page.mouse.click(place.x + place.width / 2, place.y + 8);
    const found = await stage.evaluate(async (stage, place) => {
      await new Promise(requestAnimationFrame);
      const bar = stage.querySelector('.player').getBoundingClientRect();
      const { x, y } = stage.querySelector('[aria-label="Step forward"]').getBoundingClientRect();
      const parts = stage.querySelectorAll(
        '[data-testid=narration], .why .scene, .look-up, :not(details) > .scroller > .diagram',
      );
      const hidden = Array.from(parts).filter((part) => {
        const { top, bottom } = part.getBoundingClientRect();
        return top < -1 || bottom > Math.min(bar.top, innerHeight) + 1;
      });
      return {
        step: Number(stage.querySelector('[type=range]').value),
        faults: [
          ...(Math.hypot(x - place.x, y - place.y) > 1 ? [`the bar moved by ${y - place.y}`] : []),
          ...hidden.map((part) => `hidden: ${part.className || part.textContent}`),
        ],
      };
    }, place);
    expect(found.step, `${address}: ${faults.at(-1)}`).toBe(step);
    faults.push(...found.faults.map((fault) => `${step}: ${fault}`));
  }
  expect(length).toBeGreaterThan(from + 1);
  return faults;
}

/** The ways that a reader comes to the bar. */
const arrivals = {
  'just in sight': (stage) => {
    const { top } = stage.querySelector('[aria-label="Step forward"]').getBoundingClientRect();
    scrollBy(0, Math.max(top + 30 - innerHeight, 0));
  },
  'at the lanes': (stage) => stage.scrollIntoView(),
  'at their end': (stage) => {
    stage.scrollIntoView({ block: 'end' });
    scrollBy(0, 60);
  },
};

const searches = [
  { text: 'abcabcabdabcabdabcaba', pattern: 'abcabdabcaba', algorithms: 'kmp' },
  { text: 'aabaabaacaabaabaab', pattern: 'aabaabaab', algorithms: 'nextval', book: 'zero' },
  { text: 'xyxyzxyxyxzxyxy', pattern: 'xyxyx' },
  { text: 'abcdefgabcdefghabc', pattern: 'abcdefgh', book: 'lps', all: 1 },
  { text: '上海上海市上海上海上海的自来水', pattern: '上海上海上', algorithms: 'bf' },
  { text: 'here_is_a_simple_example', pattern: 'example', algorithms: 'bm' },
  { text: 'abcabdabcabcabd', pattern: 'abcabc', algorithms: 'automaton', book: 'clrs' },
  { text: 'abcdeabcdfabcdex', pattern: 'abcdex', algorithms: 'kmp', panels: 'steps' },
  { text: `${'ab'.repeat(40)}c`, pattern: 'ababc', algorithms: 'kmp', step: 100 },
];

for (const [width, height] of [
  [375, 667],
  [1024, 768],
  [1366, 768],
]) {
  for (const [way, arrive] of Object.entries(arrivals)) {
    test(`${width}×${height}, ${way}: the bar stays put and every step is whole`, async ({
      page,
    }) => {
      await page.setViewportSize({ width, height });
      for (const search of searches) {
        await open(page, search);
        await page.locator('.steps .stage').evaluate(arrive);
        expect(await walk(page), JSON.stringify(search)).toEqual([]);
      }
      await open(page, { pattern: 'aabaabaaac', text: '', build: 'nextval', 'build-step': 0 });
      await page.locator('.builder .stage').evaluate(arrive);
      expect(await walk(page, '.builder')).toEqual([]);
    });
  }
}

test.describe('on a phone', () => {
  test.use({ viewport: { width: 375, height: 667 } });
  const search = { text: 'abcabcabdabcabdabcaba', pattern: 'abcabdabcaba' };

  test('so too from the end of the page, and in an element', async ({ page }) => {
    await open(page, search);
    await page.locator('.growth').waitFor();
    await page.evaluate(() => scrollTo(0, 1e5));
    expect(await walk(page)).toEqual([]);

    const space = '<p style="height:900px"></p>';
    await openNotes(page, space + tag(`text="${search.text}" pattern="${search.pattern}"`) + space);
    await page.locator('.steps .stage').evaluate(arrivals['just in sight']);
    expect(await walk(page)).toEqual([]);
  });

  test('of lanes that do not all fit, the first stays at the top', async ({ page }) => {
    await open(page, { ...search, algorithms: 'bf,kmp,nextval' });
    for (let step = 0; step < 8; step++) await forward(page).click();
    for (const algorithm of ['bf', 'kmp']) {
      await expect(lane(page, algorithm).getByTestId('narration')).toBeInViewport({ ratio: 1 });
    }
  });

  test('in an iframe the bar holds still above the lanes', async ({ page }) => {
    const address = `index.html#${new URLSearchParams({ ...search, embed: 1, panels: 'steps' })}`;
    await openNotes(page, `<iframe src="${address}" width="100%"></iframe>`);
    const frame = page.frameLocator('iframe');
    await expect(frame.locator('.stage > .player')).toHaveCSS('position', 'static');
    const before = await forward(frame).boundingBox();
    for (let step = 0; step < 7; step++) await forward(frame).click();
    expect(await forward(frame).boundingBox()).toEqual(before);
  });

  test('a mismatch gives its point, with the reasons a tap away', async ({ page }) => {
    await open(page, { ...search, step: 5 });
    await forward(page).click();
    await expect(page.getByTestId('narration')).toHaveText(
      'S[6] = c and T[6] = d differ. i stays and j falls back to next[6] = 3: T slides by 6 − 3 = 3.',
    );
    await expect(lane(page, 'kmp')).not.toContainText('No need to reread');
    await button(page, 'Why?').click();
    await expect(page.locator('.reasons')).toContainText('prefix and suffix of T[1..5] is ab');
    await expect(page.getByTestId('why')).toBeInViewport({ ratio: 0.99 });
    expect(await axeViolations(page)).toEqual([]);
    await expect(page).toHaveURL(/why=1/);
  });

  test('playback lets a reader scroll away, and typing scrolls nothing', async ({ page }) => {
    await open(page, { ...search, speed: 4 });
    await button(page, 'Play').click();
    await expect(page.getByTestId('why')).toBeInViewport({ ratio: 0.99 });
    const left = await page.evaluate(() => {
      scrollBy(0, -250);
      return scrollY;
    });
    await expect
      .poll(async () => Number(await page.getByRole('slider').inputValue()))
      .toBeGreaterThan(8);
    expect(await page.evaluate(() => scrollY)).toBe(left);
    await page.locator('textarea').first().press('x');
    await expect(page.locator('textarea').first()).toBeInViewport();
  });

  test('the other views’ bars hold still too', async ({ page }) => {
    for (const params of [
      { view: 'matrices', matrix: '(1,3,7),(2,1,-4),(4,4,9)' },
      { view: 'virus', virus: 'abcde', dna: 'xxeabcdxx' },
    ]) {
      await open(page, params);
      await page.locator('.stage').evaluate(arrivals['just in sight']);
      expect(await walk(page, '.card', 5)).toEqual([]);
      await expect(page.locator('.stage [role=status]')).toBeInViewport({ ratio: 1 });
    }
  });
});

test('“See why” shows the whole explanation, close to its figure', async ({ page }) => {
  await page.setViewportSize({ width: 1366, height: 768 });
  await open(page, { text: 'abcabcabdabcabdabcaba', pattern: 'abcabdabcaba' });
  await button(page, 'See why KMP may skip').click();
  await expect(page.getByTestId('why')).toBeInViewport({ ratio: 0.99 });
  const [words, first, last, bar] = await Promise.all(
    ['.reasons', '.why .scene-row >> nth=0', '.landing-row', '.steps .player'].map((it) =>
      page.locator(it).boundingBox(),
    ),
  );
  expect(first.y - words.y - words.height).toBeLessThan(20);
  expect(last.y + last.height).toBeLessThan(bar.y);
});

test('the automaton has one name for its state, and its table in its lane', async ({ page }) => {
  for (const algorithms of ['automaton', 'kmp,automaton']) {
    await open(page, { text: 'abcabdabcabc', pattern: 'abcabc', algorithms, step: 5 });
    await forward(page).click();
    await expect(lane(page, 'automaton').getByTestId('narration')).toContainText('q = 5');
    await expect(lane(page, 'automaton')).not.toContainText(/\bj\b/);
    await expect(page.getByTestId('look-up').locator('.lit')).toHaveText('0');
    await expect(page.getByTestId('look-up')).toBeInViewport({ ratio: 0.99 });
  }
});

test('no line of the state diagram crosses a label', async ({ page }) => {
  for (const pattern of [
    'ababaca',
    'aabaabaaab',
    'abcabdabcabe',
    'abacabadabacaba',
    '上海上上海自',
  ]) {
    await open(page, { pattern, added: 'automaton' });
    const crossed = await page.getByTestId('states').evaluate((figure) => {
      const labels = Array.from(figure.querySelectorAll('svg > text'), (it) => it.getBBox());
      const points = Array.from(figure.querySelectorAll('.arrow > path:first-child')).flatMap(
        (path) =>
          Array.from({ length: path.getTotalLength() }, (_, at) => path.getPointAtLength(at)),
      );
      const crosses = ({ x, y, width, height }) =>
        points.some((it) => it.x > x && it.x < x + width && Math.abs(it.y - y - height / 2) < 6);
      return { labels: labels.length, crossed: labels.filter(crosses).length };
    });
    expect(crossed.labels).toBeGreaterThan(pattern.length);
    expect(crossed.crossed, pattern).toBe(0);
  }
});

test('Predict goes to the next question, or the first, and ends with a score', async ({ page }) => {
  const sentence = page.getByTestId('narration');
  const search = { text: 'abbabaabaabc', pattern: 'abaabc' };
  for (const [step, asked] of [
    [6, 'S[9]'],
    [13, 'S[3]'],
  ]) {
    await open(page, { ...search, step });
    await button(page, 'Predict').click();
    await expect(sentence).toContainText(asked);
    await expect(sentence).toContainText('Where does j go?');
  }
  for (const guesses of [[1], [1, 0], [3]]) {
    for (const j of guesses) await button(page, `j = ${j}`).click();
    await expect(page.getByTestId('score')).toHaveCount(0);
    await button(page, 'Next mismatch').click();
  }
  await expect(page.getByTestId('score')).toContainText('You predicted 2 of 3 at the first try');
  await button(page, 'Try again').click();
  await expect(sentence).toContainText('S[3] = b and T[3] = a differ. Where does j go?');

  await open(page, { text: 'abc', pattern: 'ab', predict: 1 });
  await expect(lane(page, 'kmp')).toContainText('no fall-back to predict');
});
