// Code that no test program needs is code that no test checks.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { ALL_TARGETS } from '../../dist/lib/exports/all.js';
import { helpersIn } from '../../dist/lib/exports/printing/helpers.js';
import { PHRASES } from '../../dist/lib/exports/printing/vocabulary.js';
import { translate } from '../../dist/lib/index.js';
import { translator } from '../../dist/lib/translate/translate.js';
import { HELPER_FILES } from '../../scripts/embed-helpers.js';
import { styleOf } from '../support/exporting.js';
import { FIXTURES, ROOT } from '../support/fixtures.js';
import { PITFALLS } from '../support/pitfalls.js';

const INFERRED = new Set(['type', 'returns', 'unassigned', 'spelling', 'inner', 'comments']);

/** Without what inference adds and what a copy drops. */
const essence = (value) =>
  typeof value !== 'object'
    ? String(value)
    : Object.keys(value)
        .filter((key) => !INFERRED.has(key) && value[key] !== undefined && value[key] !== false)
        .sort()
        .map((key) => `${key}(${essence(value[key])})`)
        .join('');

const differ = (a, b) => a.body !== b.body && essence(a.body) !== essence(b.body);

test('every pass changes some test program', (t) => {
  const idle = new Set();
  const watched = (step) => {
    if (step.steps) return { ...step, steps: step.steps.map(watched) };
    idle.add(step.name);
    const run = (program, context) => {
      const warned = context.warnings.length;
      let result;
      try {
        return (result = step.run(program, context));
      } finally {
        const did = () => !result || context.warnings.length > warned || differ(program, result);
        if (idle.has(step.name) && did()) idle.delete(step.name);
      }
    };
    return { ...step, run };
  };
  const { steps } = translator;
  translator.steps = steps.map(watched);
  try {
    for (const { source, language, input } of [...FIXTURES, ...PITFALLS])
      for (const [to, { originalProfile }] of Object.entries(ALL_TARGETS))
        for (const variant of [
          {},
          input && { style: 'plain' },
          originalProfile && { edition: 'original' },
        ].filter(Boolean))
          translate(source, { from: language, to, input, ...variant, maxArray: 6, maxDepth: 3 });
  } finally {
    translator.steps = steps;
  }
  t.deepEqual([...idle], []);
});

for (const [to, file] of Object.entries(HELPER_FILES)) {
  const text = readFileSync(join(ROOT, 'src/exports', to, file), 'utf8').replaceAll('\r\n', '\n');
  const helpers = helpersIn({ text, needs: {} });

  test(`${to}: every helper is written for some test program`, (t) => {
    const written = [...FIXTURES, ...PITFALLS]
      .flatMap(({ source, language }) =>
        ['exact', 'plain'].map((style) => translate(source, { from: language, to, style }).text),
      )
      .join('');
    t.true(helpers.size > 10);
    t.deepEqual(
      [...helpers.keys()].filter(
        (name) => !new RegExp(`^(def |function |let )?${name}\\b`, 'm').test(written),
      ),
      [],
    );
  });

  test(`${to}: the helpers please the formatter, and their words are translated`, async (t) => {
    t.deepEqual(await styleOf(text, to), { formatted: text, findings: [] });
    const phrases = [...helpers.values()]
      .join('\n')
      .match(/(?<=^\/\/ |"""|Error\(")[A-Z][^"\n]+/gm);
    t.deepEqual(
      phrases.filter((it) => !new Map(PHRASES).has(it)),
      [],
    );
  });
}
