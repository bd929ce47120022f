import test from 'ava';
import * as quinteto from 'quinteto';

test('the public surface is five names', (t) => {
  t.deepEqual(Object.keys(quinteto), ['format', 'languages', 'parse', 'run', 'translate']);
  t.deepEqual(quinteto.languages[3], { id: 'val', name: 'VAL', extensions: ['.val', '.pg'] });
});

test('parse gives a tree of one node shape', (t) => {
  const leaf = (kind, start, end, rest) => ({ kind, start, end, ...rest, children: [] });
  t.deepEqual(quinteto.parse('a = -1 // x', { language: 'blank' }).tree.children, [
    {
      kind: 'Assign',
      start: 0,
      end: 6,
      children: [
        leaf('Variable', 0, 1, { name: 'a' }),
        {
          kind: 'Unary',
          start: 4,
          end: 6,
          operator: 'negate',
          children: [leaf('Number', 5, 6, { value: 1 })],
        },
      ],
    },
    leaf('Comment', 7, 11, { value: 'x' }),
  ]);
});

test("a program's fault is a diagnostic, and a caller's is thrown", (t) => {
  t.like(quinteto.format('show', { language: 'blank' }), {
    text: undefined,
    diagnostics: [{ line: 1, severity: 'error' }],
  });
  t.throws(() => quinteto.format('', { language: 'constructor' }), {
    instanceOf: TypeError,
    message: /language must be one of/,
  });
  t.throws(() => quinteto.translate('', { from: 'gb', to: 'val', maxArray: 0 }), {
    instanceOf: TypeError,
    message: /maxArray/,
  });
});
