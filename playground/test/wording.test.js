import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { catalogue, LOCALES } from '../../dist/lib/diagnostics/catalogue.js';
import { LANGUAGES } from '../../dist/lib/languages/all.js';
import { evaluate } from '../../dist/lib/runtime/evaluator.js';
import { load } from '../../dist/lib/runtime/load.js';
import { EXAMPLES } from '../../scripts/build-playground.js';
import { ROOT } from '../../test/support/fixtures.js';
import { bundle } from './bundle.js';

const read = (...path) => readFileSync(join(ROOT, ...path), 'utf8');

const COMMAND_LINE = /--[a-z]|\bquinteto[ .][a-z]|\bnpm\b|NODE_OPTIONS|\{option\}/;
const PRINTED_BY_TRANSLATIONS = ['arrayFull', 'tooManyArrays', 'stackFull'];

test('no message that the page can show names a flag or a command', (t) => {
  const { localizeForPage } = bundle('messages/page-hints.ts').load();
  const code = bundle('worker.ts')
    .inputs.map((path) => read(path))
    .join('');
  const keys = Object.keys(catalogue).filter(
    (key) =>
      code.includes(`'${key}'`) &&
      catalogue[key].some((text) => COMMAND_LINE.test(text)) &&
      !PRINTED_BY_TRANSLATIONS.includes(key),
  );
  t.true(keys.includes('raiseBound'));
  for (const key of keys) {
    const message = { key, args: { option: '--max-array' } };
    const nested = { key: 'didYouMean', args: { word: [message] } };
    for (const locale of LOCALES)
      for (const it of [message, nested])
        t.notRegex(localizeForPage(it, locale), COMMAND_LINE, key);
  }
});

test('every example prompts before each read', (t) => {
  const reads = [];
  for (const [id, names] of Object.entries(EXAMPLES)) {
    for (const name of names) {
      const events = evaluate(load(read('fixtures', id, name), LANGUAGES[id]).program);
      let printed = '';
      for (let next = events.next(); !next.done;) {
        const { type, text } = next.value;
        if (type === 'write') printed += text;
        if (type === 'read') {
          reads.push({ name, hasPrompt: /[?:]\s*$/.test(printed) });
          printed = '';
        }
        next = events.next(type === 'read' ? '6' : undefined);
      }
    }
  }
  t.true(reads.length > 0);
  t.deepEqual(
    reads.filter(({ hasPrompt }) => !hasPrompt),
    [],
  );
});
