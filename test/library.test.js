import test from 'ava';
import * as quinteto from 'quinteto';

test('the public surface is seven names', (t) => {
  t.deepEqual(Object.keys(quinteto), [
    'format',
    'languages',
    'lint',
    'parse',
    'run',
    'targets',
    'translate',
  ]);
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

test('lint takes the rules of quinteto.json, and fixes on request', (t) => {
  const source = 'var sobra = 1\nshow ask / 0\n';
  const codes = (options) =>
    quinteto.lint(source, { language: 'blank', ...options }).diagnostics.map(({ code }) => code);
  t.deepEqual(codes({}), ['unused-variable', 'division-by-zero']);
  t.deepEqual(codes({ select: [], extendSelect: ['portable'], targets: ['krauts'] }), ['portable']);
  t.deepEqual(codes({ ignore: ['unused-variable'] }), ['division-by-zero']);
  t.like(quinteto.lint(source, { language: 'blank', fix: true, locale: 'pt-BR' }), {
    text: 'show ask / 0\n',
    diagnostics: [{ line: 1, message: 'divisão por zero' }],
  });
  t.throws(() => codes({ select: ['nada'] }), { instanceOf: TypeError, message: /no rule `nada`/ });
});
