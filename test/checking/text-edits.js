import test from 'ava';
import fc from 'fast-check';
import { editsBetween } from '../../dist/lib/syntax/text-edits.js';

test('formatting edits touch only what changes', (t) => {
  t.deepEqual(editsBetween('if (1)\nshow 1\n\n\nendif\n', 'if (1)\n    show 1\n\nendif\n'), [
    { start: 7, end: 7, text: '    ' },
    { start: 15, end: 16, text: '' },
  ]);
});

test('the edits give the new text, and cut no character or line break in two', (t) => {
  const text = fc
    .array(fc.constantFrom('a', 'B', ' ', '\n', '\r\n', '😀', '😁'))
    .map((parts) => parts.join(''));
  for (const [before, after] of fc.sample(fc.tuple(text, text), { seed: 5, numRuns: 500 })) {
    const edits = editsBetween(before, after);
    t.is(
      edits.reduceRight(
        (it, { start, end, text }) => it.slice(0, start) + text + it.slice(end),
        before,
      ),
      after,
    );
    for (const place of edits.flatMap(({ start, end }) => [start, end]))
      t.notRegex(before.slice(0, place), /[\r\ud83d]$/);
  }
});
