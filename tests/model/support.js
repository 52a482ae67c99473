import assert from 'node:assert/strict';
import { resolve } from 'node:path';
import { runnerImport } from 'vite';

// Its CommonJS build, which Node would take, has no named exports.
const alias = { gifenc: resolve('node_modules/gifenc/dist/gifenc.esm.js') };

export const { module: web } = await runnerImport('./tests/model/sources.js', {
  resolve: { alias },
});
export const core = await web.instantiate(await web.compile());
const model = web.matchModel.open(core);

/** In em: the view in a window of 1280 px. */
const desktop = 80;

export function stateOf(params) {
  const spelled = Object.entries(params).map(([name, value]) => [name, String(value)]);
  const { state, bad } = web.readMatchState(Object.fromEntries(spelled));
  assert.deepEqual(bad, []);
  return state;
}

/** The frame that the page draws at an address with these parameters. */
export const frameAt = (params, narrow = (request) => request) =>
  model.answer(narrow(web.requestFor(stateOf(params), desktop, true, true)));

export const laneOf = ({ steps }, algorithm) =>
  algorithm ? steps.lanes.find((lane) => lane.algorithm === algorithm) : steps.lanes[0];

export const sentenceIn = (frame, algorithm, lang = 'en') =>
  web.plainText(web.wholeSentence(laneOf(frame, algorithm), frame.facts, lang));

export function litCode(frame, algorithm) {
  return web
    .litLines(web.searchListing(laneOf(frame, algorithm), frame))
    .filter(({ isLit }) => isLit)
    .map(({ code }) => code.trim());
}

export const sceneRows = (figure, name) =>
  web.sceneOf(figure, 'en', {}).rows.filter((row) => !name || row.name === name);

const signs = { equal: '=', unequal: 'x', known: 'k', untested: '.', bracket: '_' };

/** The rows below S as text, a sign for each column. */
export const drawn = (figure) =>
  sceneRows(figure)
    .map(({ marks, shift = 0 }) =>
      marks
        .filter(({ look }) => look in signs)
        .reduce(
          (line, { at, span = 1, look }) => line.padEnd(shift + at) + signs[look].repeat(span),
          '',
        ),
    )
    .filter(Boolean);

export const assertHas = (text, part) => assert.ok(text.includes(part), `“${part}” in “${text}”`);
