import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { LOCALES } from '../../dist/lib/diagnostics/catalogue.js';
import { controlMessages } from '../../dist/lib/diagnostics/messages/controls.js';
import { LANGUAGES } from '../../dist/lib/languages/all.js';
import { evaluate } from '../../dist/lib/runtime/evaluator.js';
import { load } from '../../dist/lib/runtime/load.js';
import { EXAMPLES } from '../../scripts/build-playground.js';
import { COMMAND_LINE } from '../../test/support/command-line-messages.js';
import { ROOT } from '../../test/support/fixtures.js';
import { bundle } from './bundle.js';

const read = (...path) => readFileSync(join(ROOT, ...path), 'utf8');

test('no message that the page can show names a flag or a command', (t) => {
  const { findingOf } = bundle('messages/finding.ts').load();
  for (const key of Object.keys(controlMessages))
    for (const locale of LOCALES)
      t.notRegex(
        findingOf({ start: 0, message: { key } }, { source: '', locale }).message,
        COMMAND_LINE,
        key,
      );
});

test('every example prompts before each read', (t) => {
  const reads = [];
  for (const [id, names] of Object.entries(EXAMPLES)) {
    for (const name of names) {
      const events = evaluate(load(read(name), LANGUAGES[id]).program);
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
