import test from 'ava';
import { run, translate } from '../../dist/lib/index.js';
import { sandbox } from '../support/cli.js';

const env = { NODE_OPTIONS: '--max-old-space-size=1024' };

test('100,000 lines format, lint, translate and run within a 1 GB heap', async (t) => {
  const { quinteto } = sandbox(t, {
    'a.blk': `var a = 0\n${'if (a >= 0 && a < 1000000)\n    a = a + 1\nelse\n    show a\nendif\n'.repeat(20_000)}show a\n`,
  });
  t.like(await quinteto('run a.blk', { env }), { code: 0, out: '20000\n' });
  for (const line of [
    'format --check a.blk',
    'lint a.blk',
    'translate a.blk --to krauts',
    'translate a.blk --to bfs',
  ])
    t.is((await quinteto(line, { env })).code, 0, line);
});

test('a long chain of copies or of calls is followed to its end', (t) => {
  const lines = (count, line) => Array.from({ length: count }, (_, n) => line(n)).join('');
  const copies = `${lines(4000, (n) => `var a${n}\n`)}var a4000 = 7\nvar k\nloop (k < 4000)\n${lines(4000, (n) => `a${n} = a${n + 1}\n`)}k = k + 1\nendloop\nshow a0\n`;
  t.is(run(copies, { language: 'blank' }).output, '7\n');
  const calls = `${lines(300, (n) => `function int _f${n + 1}() { return _f${n}() + 1; }\n`)}function int _f0() { return 0; } function main() { SysOut(_f300()); }`;
  t.is(run(translate(calls, { from: 'bfs', to: 'gb' }).text, { language: 'gb' }).output, '300\n');
});
