import test from 'ava';
import { assertSurvives, assertToolsCope, mutants } from '../support/fuzz.js';

test('a damaged program that still parses can be linted, run and translated', (t) => {
  const valid = [...mutants(600, 7000)].filter(assertSurvives);
  t.true(valid.length > 50);
  t.notThrows(() => valid.forEach(assertToolsCope));
});

test('a damaged program gives a model or a diagnostic, and a model formats idempotently', (t) => {
  const parsed = [...mutants(2000, 1)].filter(assertSurvives).length;
  t.true(parsed > 200 && parsed < 1800, `${parsed} parsed: both outcomes must be exercised`);
});
