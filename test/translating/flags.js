import test from 'ava';
import { lines, printsAlike, translated } from '../support/translating.js';

const INPUTS = ['-1', '0', '1', '2', '4', '6', '7', '9'];
const search = (text, to = 'blank') => translated('bfs', `int _n, _i; SysIn(_n); ${text}`, to);

test('an index that was -1 stops the loop', (t) => {
  const translation = search(
    'int _pos = ~1; for (_i = 0, 5) { if (_i * _i == _n) { _pos = _i; break; } } SysOut(_pos);',
  );
  t.is(
    translation.text,
    lines(
      'var n = ask',
      'var pos = -1',
      'var i = 0',
      'loop (pos == -1 && i < 5)',
      '    if (i * i == n)',
      '        pos = i',
      '    else',
      '        i = i + 1',
      '    endif',
      'endloop',
      'show pos',
    ),
  );
  printsAlike(t, translation, INPUTS);
});

const HIT = 'if (_i == _n) { _achou = true; break; }';

const WITH_A_FLAG_ALREADY = {
  'a default': `bool _achou; for (_i = 0, 5) { ${HIT} }`,
  'one that starts true':
    'bool _achou = true; for (_i = 0, 5) { if (_i == _n) { _achou = false; break; } }',
  'one that the loop tests': `bool _achou; while (not _achou and _i < 5) { SysOut(_i); ${HIT} _i = _i + 1; }`,
  'one that is reset': `bool _achou; for (0, 2) { _achou = false; for (_i = 0, 5) { ${HIT} } }`,
  'two loops': `bool _achou; int _j; for (_j = 0, 3) { for (_i = _j, _j + 2) { ${HIT} } if (_achou) { break; } }`,
  'a return':
    'bool _achou; for (_i = 0, 5) { if (_i == _n) { _achou = true; SysOut(0); return; } }',
};

const WITH_NONE = {
  'may start true': `bool _achou = _n > 1; for (_i = 0, 5) { ${HIT} }`,
  'is not reset': `bool _achou; for (0, 2) { for (_i = 0, 5) { SysOut(_i); ${HIT} } }`,
  'is set with no jump': `bool _achou; for (_i = 0, 5) { if (_i == 1) { _achou = true; } ${HIT} }`,
  'misses a jump': `bool _achou; for (_i = 0, 5) { ${HIT} if (_i == 3) { break; } }`,
  'may keep its value': 'int _achou; for (_i = 0, 5) { if (_i == _n) { _achou = _i; break; } }',
};

for (const [cases, needsFlag] of [
  [WITH_A_FLAG_ALREADY, false],
  [WITH_NONE, true],
])
  for (const [name, text] of Object.entries(cases))
    test(
      needsFlag ? `a flag is added if the variable ${name}` : `no flag is added: ${name}`,
      (t) => {
        const translation = search(`${text} SysOut(_achou); SysOut(_i);`, 'val');
        t.is(/done/.test(translation.text), needsFlag);
        t.notRegex(translation.text, /!achou E !achou/);
        printsAlike(t, translation, INPUTS);
      },
    );

const calling = (definition, use) =>
  translated('bfs', `${definition} |  | function main() { int _n; SysIn(_n); ${use} }`, 'blank');

test("a function's result is its flag, and its title keeps no blank line", (t) => {
  const translation = calling(
    '# Quadrados | function bool _ehQuadrado(int _x) { int _i; for (_i = 0, 4) { if (_i * _i == _x) { return true; } } return false; }',
    'if (_ehQuadrado(_n)) { SysOut("sim"); }',
  );
  t.is(
    translation.text,
    lines(
      '// Quadrados',
      'var n = ask',
      'var ehQuadrado = 0',
      'var i = 0',
      'loop (ehQuadrado == 0 && i < 4)',
      '    if (i * i == n)',
      '        ehQuadrado = 1',
      '    else',
      '        i = i + 1',
      '    endif',
      'endloop',
      'if (ehQuadrado)',
      '    show "sim"',
      'endif',
    ),
  );
  printsAlike(t, translation, INPUTS);
});

const rootOr = (missing) =>
  `function int _raiz(int _x) { int _i; for (_i = 0, 4) { SysOut(_i); if (_i * _i == _x) { return _i; } } return ${missing}; }`;

test('a result that is the flag does not overwrite its own argument', (t) => {
  const translation = calling(rootOr('~1'), '_n = _raiz(_n); SysOut(_n);');
  t.regex(translation.text, /loop \(raiz == -1 && i < 4\)/);
  printsAlike(t, translation, INPUTS);
});

test('a result that an early return may give too is no flag', (t) => {
  const translation = calling(rootOr('0'), 'SysOut(_raiz(_n));');
  t.regex(translation.text, /done/);
  printsAlike(t, translation, INPUTS);
});

test("two calls joined by `and` are tested by the function's own result", (t) => {
  const translation = translated(
    'val',
    '<FUNCTION> f(x) | <RT> [d(2); d < x; d++] | <SE> [x % d = 0] | RETORNA falso | </SE> | </RT> | RETORNA vdd | </FUNCTION> | <MAIN> | >> n | <SE> [f(n - 1) E f(n X 2 - 1)] | << "sim" | </SE> | </MAIN>',
    'blank',
  );
  t.notRegex(translation.text, /= f$/m);
  t.regex(translation.text, /^if \(f\)\n {4}show "sim"/m);
  printsAlike(t, translation, INPUTS);
});

test('a stored `or` sets its own variable, with no flag', (t) => {
  const translation = translated(
    'blank',
    'var n = ask | var ok = n == 0 || (n > 3 && n != 7) | show ok + 1',
    'gb',
  );
  t.notRegex(translation.text, /test/);
  printsAlike(t, translation, INPUTS);
});
