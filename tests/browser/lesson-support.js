// Ways to take the lesson, for its tests.
import { button, expect, swipe } from './support.js';

const lesson = (scope) => scope.getByTestId('lesson');
export const wayOn = (scope) => scope.getByTestId('lesson-next');
export const reply = (scope) => scope.getByTestId('lesson-reply');
export const prompt = (scope) => scope.locator('.lesson-prompt');
export const choices = (scope) => scope.getByRole('group', { name: 'Your answer' });

export const expectStep = (scope, number) =>
  expect(lesson(scope)).toHaveAttribute('data-step', String(number));

/** Drags T with a finger, and taps. The page needs `hasTouch`. */
export function finger(page) {
  return {
    press: (control) => control.tap(),
    async slide(by) {
      const cell = await page.locator('.text-row .cell').first().boundingBox();
      const second = await page.locator('.text-row .cell').nth(1).boundingBox();
      await swipe(
        page,
        page.locator('.pattern-row .cell').first(),
        by * (second.x - cell.x),
        'stop',
      );
      await button(page, 'Check').tap();
    },
  };
}

/** Reaches a control by Tab alone, from wherever the lesson left the focus. */
export function keyboard(page) {
  async function press(control) {
    const order = () =>
      control.evaluate((it) => it.compareDocumentPosition(document.activeElement));
    for (let tabs = 0, after = await order(); after !== 0; tabs++, after = await order()) {
      expect(tabs).toBeLessThan(12);
      await page.keyboard.press(after & 4 ? 'Shift+Tab' : 'Tab');
    }
    await page.keyboard.press('Enter');
  }
  return {
    press,
    async slide(by) {
      for (let k = 0; k < Math.abs(by); k++) {
        await page.keyboard.press(by > 0 ? 'ArrowRight' : 'ArrowLeft');
      }
      await page.keyboard.press('Enter');
    },
  };
}

/**
 * Goes through every screen from here on, and presses every choice unless it only `asks` to be told. Returns what `inspect` says of
 * them: it is the source of a function that runs in the page.
 */
export const everyScreen = (page, inspect, asks) =>
  page.evaluate(`(async () => {
    const inspect = ${inspect};
    const find = (selector) => document.querySelector(selector);
    const said = [];
    const press = async (control) => {
      control.click();
      await new Promise((resolve) => queueMicrotask(resolve));
      said.push(inspect());
    };
    said.push(inspect());
    while (!find('.lesson-match')) {
      const task = () => find('.lesson-prompt').textContent + find('.lesson-progress').innerHTML;
      const asked = task();
      for (const choice of document.querySelectorAll('.choices > [aria-pressed]')) {
        if (!${asks} && task() === asked) await press(choice);
      }
      if (find('.choices > .primary')) await press(find('.choices > .primary'));
      const tell = find('.lesson-foot > .quiet:not(.lesson-next)');
      if (!tell) await press(find('.lesson-next'));
      else if (task() === asked) await press(tell);
    }
    return said;
  })()`);
