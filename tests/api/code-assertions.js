// Assertions on what the code checker reports.
import assert from 'node:assert/strict';
import { check } from '../code/evaluator.js';

/** Asserts the fields that `expected` has. */
export function assertHas(actual, expected, message) {
  const picked = Object.fromEntries(Object.keys(expected).map((key) => [key, actual?.[key]]));
  assert.deepEqual(picked, expected, message);
}

export function assertRight(source, reading = {}) {
  const report = check(source);
  assert.equal(
    report.verdict,
    'no-fault',
    `${source}\n${JSON.stringify(report.fault ?? report.obstacle)}`,
  );
  assertHas(
    report.functions.findLast((each) => each.verdict === 'no-fault').reading,
    reading,
    source,
  );
  return report;
}

export function assertFault(source, fault, options) {
  const report = check(source, options);
  assert.equal(report.verdict, 'faulty', `${source}\n${JSON.stringify(report.obstacle)}`);
  assertHas(report.fault, fault, source);
  return report;
}

export function assertUnjudged(source, obstacle, options) {
  const report = check(source, options);
  assertHas(report, { verdict: 'unjudged', fault: undefined }, source);
  assertHas(report.obstacle, obstacle, source);
  return report;
}
