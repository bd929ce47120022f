import test from 'ava';
import { lines, printsAlike, translated } from '../support/translating.js';

const calling = (definition, use, to = 'blank') =>
  translated('bfs', `${definition} function main() { int _n; SysIn(_n); ${use} }`, to);

const SUM = 'function int _soma(int _n) { if (_n <= 0) { return 0; } return _n + _soma(_n - 1); }';
const ECHO =
  'function void _eco(int _n) { if (_n > 0) { SysOut(_n); _eco(_n - 1); SysOut(_n * 10); } }';
const RULER =
  'function void _regua(int _n) { if (_n > 0) { _regua(_n - 1); SysOut(_n); _regua(_n - 1); } }';

test('one call whose results add up is one loop', (t) =>
  t.is(
    calling(SUM, 'SysOut(_soma(_n));').text,
    lines(
      'var n = ask',
      'var soma = 0',
      'loop (n > 0)',
      '    soma = soma + n',
      '    n = n - 1',
      'endloop',
      'show soma',
    ),
  ));

test('one call with work on both sides is a loop down and a loop back', (t) =>
  t.is(
    calling(ECHO, '_eco(_n);').text,
    lines(
      'var n = ask',
      'var depth = 0',
      'loop (n > 0)',
      '    show n',
      '    n = n - 1',
      '    depth = depth + 1',
      'endloop',
      'loop (depth > 0)',
      '    depth = depth - 1',
      '    n = n + 1',
      '    show n * 10',
      'endloop',
    ),
  ));

test('two calls that only print follow a numbered path', (t) => {
  const { text, codes } = translated('bfs', `${RULER} function main() { _regua(3); }`, 'blank');
  t.deepEqual(codes, []);
  t.is(
    text,
    lines(
      'var n = 3',
      '// path has a digit for each call of regua under way, to tell where it returns',
      'var path = 1',
      'var going = 1',
      'loop (path > 0)',
      '    if (going)',
      '        if (n > 0)',
      '            n = n - 1',
      '            path = path * 2',
      '        else',
      '            going = 0',
      '        endif',
      '    else',
      '        if (path == 1)',
      '            path = 0',
      '        else',
      '            if (path % 2 == 0)',
      '                n = n + 1',
      '                show n',
      '                n = n - 1',
      '                path = path + 1',
      '                going = 1',
      '            else',
      '                path = (path - 1) / 2',
      '                n = n + 1',
      '            endif',
      '        endif',
      '    endif',
      'endloop',
    ),
  );
});

const UNBOUNDED = {
  'a sum': [SUM, 'SysOut(_soma(_n));'],
  'prints on both sides': [ECHO, '_eco(_n);'],
  'a difference, whose order matters': [
    'function int _f(int _n) { if (_n <= 0) { return 7; } return _n - _f(_n - 1); }',
    'SysOut(_f(_n));',
  ],
  'a step that cannot be undone': [
    'function void _bits(int _n) { if (_n > 1) { _bits(_n / 2); } SysOut(_n % 2); }',
    '_bits(_n);',
  ],
};

for (const [name, [definition, use]] of Object.entries(UNBOUNDED))
  test(`one call has no bound: ${name}`, (t) => {
    for (const to of ['blank', 'gb']) {
      const translation = calling(definition, use, to);
      t.deepEqual(translation.codes, []);
      printsAlike(t, translation, ['-3', '0', '1', '6', '200']);
    }
  });

const BRANCHING = {
  'prints between them': [RULER, '_regua(_n);'],
  'results that add up': [
    'function int _c(int _n, int _k) { if (_k <= 0 or _k >= _n) { return 1; } return _c(_n - 1, _k - 1) + _c(_n - 1, _k); }',
    'SysOut(_c(_n, 3));',
  ],
  'parameters that swap': [
    'function void _move(int _n, int _a, int _b, int _c) { if (_n > 0) { _move(_n - 1, _a, _c, _b); SysOut(_a * 10 + _b); _move(_n - 1, _c, _b, _a); } }',
    '_move(_n, 1, 2, 3);',
  ],
};

for (const [name, [definition, use]] of Object.entries(BRANCHING))
  test(`two calls need no stack: ${name}`, (t) => {
    const translation = calling(definition, use);
    t.regex(translation.text, /path has a digit/);
    printsAlike(t, translation, ['-1', '0', '1', '4', '7']);
  });

test('a fractional argument comes back with every digit', (t) => {
  const source =
    '<FUNCTION> f(n) | <SE> [n > 0] | f(n - 1) | << n | </SE> | </FUNCTION> | <MAIN> | >> n | f(n) | </MAIN>';
  printsAlike(t, translated('val', source, 'blank'), ['0.3', '3.3', '4']);
});
