import test from 'ava';
import { run } from '../../dist/lib/index.js';
import { assertEnginesAgree } from '../support/properties.js';

const printed = (source, language, options) => assertEnginesAgree(source, language, options).output;

test('only a number that is not whole gets the decimals, rounded as it is written', (t) => {
  const shown = (code, decimals) => printed(`show ${code}\n`, 'blank', { decimals }).trim();
  t.deepEqual(
    ['0.1 + 0.2', '7', '1.005', '-2.675', '-0.001', '9.999', '1 / 30000000', '1234567.5'].map(
      (it) => shown(it, 2),
    ),
    ['0.30', '7', '1.01', '-2.68', '0.00', '10.00', '0.00', '1234567.50'],
  );
  t.is(shown('2.5', 0), '3');
  t.is(shown('0.1 + 0.2', undefined), '0.30000000000000004');
});

test('both engines show them in texts, in vectors and under float32', (t) => {
  const val =
    '<MAIN>\nv(1, 0.25)\nw(v, 1 / 3)\nt("x" + 0.5)\n<< w\n<< t + "|" + t.TAM + w\n</MAIN>\n';
  t.is(printed(val, 'val', { decimals: 3 }), '((1, 0.250), 0.333)\nx0.500|6((1, 0.250), 0.333)\n');
  t.is(printed('#Var a = 1.5;\n#Imprime (2.5 $a)\n', 'gb', { decimals: 2 }), '2.5 1.50\n');
  t.is(printed('prt div 2 3\n', 'krauts', { decimals: 1 }), '0.7\n');
  const bfs = 'function main() { float _x = 0.1; SysOut(_x, " " & _x * 3.0); }';
  for (const float32 of [false, true])
    t.is(printed(bfs, 'bfs', { decimals: 2, float32 }), '0.10 0.30\n');
});

test('a bad count of decimals is thrown', (t) => {
  for (const decimals of [-1, 1.5, 21, '2'])
    t.throws(() => run('show 1', { language: 'blank', decimals }), { instanceOf: TypeError });
});
