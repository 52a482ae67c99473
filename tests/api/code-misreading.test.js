// Faulty code may come closer to a reading that its author did not mean. The input that is shown
// must be wrong all the same.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { check, execute } from '../code/evaluator.js';
import { inputFor, listings } from '../code/listings.js';
import { assertHas } from './code-assertions.js';
import { changed } from './code-samples.js';

const listingNamed = (name) => listings.find((it) => it.name === name);

for (const [mistaken, name, from, to] of [
  ['nextval for next', 'table-nextval.py', 't[j + 1] != t[k]', 't[k + 1] != t[k]'],
  ['next for another table', 'table-next-slices.py', 'default=0) + 1', 'default=0) - 1'],
  ['the text for the pattern', 'bf-for-else.py', 'start + offset', 'start - offset'],
  ['a position for a count', 'kmp-class-solution.py', 'j == len(needle)', 'j <= len(needle)'],
  [
    'all matches for those apart',
    'kmp-padded-statics-all.java',
    /(?<=\s{2})j=ne\[j\];/,
    'j=ne[i];',
  ],
])
  test(`the input shown is wrong, where one might take ${mistaken}`, () => {
    const listing = listingNamed(name);
    const source = changed(listing.source, from, to);
    const { verdict, fault } = check(source);
    assert.equal(verdict, 'faulty');
    const { output } = execute(source, listing.language, inputFor(listing, fault));
    assert.notDeepEqual(
      output.match(/\S+/g)?.map(Number) ?? [],
      listing.answer(fault.text, fault.pattern),
    );
  });

test('a program that prints what get_nextval gives is held to nextval', () => {
  const source = changed(listingNamed('table-nextval.py').source, '!= t[k]', '!= t[j]');
  const { functions } = check(source);
  assert.deepEqual(
    functions.map(({ name }) => name),
    ['get_nextval', '<module>'],
  );
  for (const { reading } of functions) assertHas(reading, { job: 'nextval', base: -1 });
});
