import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { ROOT } from '../support/fixtures.js';
import { Release } from '../support/release.js';

const today = new Release(ROOT);
const missing = (recorded, present) => recorded.filter((it) => !present.includes(it));

/** A later release may add keys to an object, but not items to a list. */
function keysOf(recorded, value) {
  if (typeof recorded !== 'object' || typeof value !== 'object' || !recorded || !value)
    return value;
  if (Array.isArray(value)) return value.map((item, at) => keysOf(recorded[at], item));
  return Object.fromEntries(
    Object.keys(recorded).map((key) => [key, keysOf(recorded[key], value[key])]),
  );
}

/** False alarms: these programs compute with an answer, so any but a number stops the source too. */
const WITHDRAWN = /^(?:asks|class\/\w+\/dobro)\.blk:\d:6: \w+\[input-type\]$/;

const stillPromised = (outcome) =>
  outcome.diagnostics
    ? { ...outcome, diagnostics: outcome.diagnostics.filter((it) => !WITHDRAWN.test(it)) }
    : outcome;

for (const name of readdirSync(join(ROOT, 'test/releases'))) {
  const version = name.replace('.json', '');
  const record = JSON.parse(readFileSync(join(ROOT, 'test/releases', name), 'utf8'));

  test(`${version}: its exports, flags and rules are still there`, async (t) => {
    t.deepEqual(missing(record.exports, await today.exports()), []);
    t.deepEqual(missing(record.rules, await today.rules()), []);
    for (const [command, flags] of Object.entries(record.flags))
      t.deepEqual(missing(flags, await today.flags(command)), [], command);
  });

  test(`${version}: commands give the same exit codes, diagnostics and reports`, async (t) => {
    for (const { line, outcome } of record.commands)
      t.deepEqual(
        keysOf(outcome, await today.outcome(line, record.files)),
        stillPromised(outcome),
        line,
      );
  });

  test(`${version}: the library gives the same trees and results`, async (t) => {
    for (const { call, result } of record.calls)
      t.deepEqual(keysOf(result, await today.call(...call)), result, call[1]);
  });

  test(`${version}: what it formatted stays formatted`, async (t) => {
    for (const { language, text } of record.formatted)
      t.is(await today.format(text, language), text);
  });

  test(`${version}: its playground link and stored work open whole`, (t) => {
    t.deepEqual(today.storage().readFragment(record.link.fragment), record.link.shared);
    const storage = today.storage({ ...(record.draft ?? record.stored).items });
    if (record.draft) return t.deepEqual(storage.loadDraft(), record.draft.draft);
    const stored = { programs: new storage.Library().all(), settings: storage.loadSettings() };
    const { programs, settings } = record.stored;
    t.deepEqual(keysOf({ programs, settings }, stored), { programs, settings });
    for (const { items, program } of record.stored.tabs) {
      const reloaded = today.storage({ ...record.stored.items }, items);
      t.deepEqual(keysOf(program, reloaded.programOfTab(new reloaded.Library())), program);
    }
  });
}
