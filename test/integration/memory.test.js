import test from 'ava';
import { CLI, execute, sandbox } from '../support/cli.js';
import { program } from '../support/programs.js';

function withHeap(t, megabytes, files) {
  const { folder } = sandbox(t, files);
  return (line) =>
    execute(process.execPath, [`--max-old-space-size=${megabytes}`, CLI, ...line.split(' ')], {
      cwd: folder,
    });
}

const LONG_TEXT = 's("ç€") | <RT> [i(0); i < 18; i++] | s(s + s) | </RT>';
const KEEPING = (make) => `v() | <ENQ> [vdd] | v[v.TAM](${make}) | </ENQ>`;

const RUNAWAYS = {
  'vectors in vectors': ['val', 'v() | <ENQ> [vdd] | v(v, 0) | </ENQ>'],
  'growing vectors': [
    'val',
    'v() | <ENQ> [vdd] | v = [v] | <RT> [i(1); i < 900; i++] | v[i](0.5) | </RT> | </ENQ>',
  ],
  'texts that are compared': [
    'val',
    `${LONG_TEXT} | ${KEEPING('s + v.TAM').replace(' | </', ' | b(v[v.TAM - 1] < s) | </')}`,
  ],
  'arrays of numbers in a recursion': [
    'bfs',
    'function void _f() { array float _v[900000]; _f(); _v[0] = 1; } function main() { _f(); }',
  ],
  'arrays of texts in a recursion': [
    'bfs',
    'function void _f() { array string _v[900000]; _f(); _v[0] = ""; } function main() { _f(); }',
  ],
};

for (const [name, [language, text]] of Object.entries(RUNAWAYS)) {
  test(`endless ${name} end in a located error`, async (t) => {
    const quinteto = withHeap(t, 48, { [`a.${language}`]: program(language, text) });
    for (const engine of ['fast', 'reference']) {
      const { code, err } = await quinteto(`run a.${language} --engine ${engine}`);
      t.is(code, 1);
      t.regex(
        err,
        /^a\.\w+:(?!1:1:)\d+:\d+: error\[too-large]: the program has used up the memory/,
      );
    }
  });
}

test('garbage is not counted', async (t) => {
  const source = program('bfs', 'for (0, 60) { array string _v[900000]; } SysOut("fim");');
  t.like(await withHeap(t, 48, { 'a.bfs': source })('run a.bfs'), { code: 0, out: 'fim\n' });
});

test('a file too large for the heap is refused, and the next one is read', async (t) => {
  const quinteto = withHeap(t, 48, {
    'a.gb': `#Var a\n${'a=a+1\n'.repeat(200_000)}`,
    'b.gb': '#Var b',
  });
  for (const line of ['format a.gb', 'run a.gb', 'translate a.gb --to val', 'lint .']) {
    const { code, out, err } = await quinteto(line);
    t.is(code, 1);
    t.regex(out + err, /^a.gb:1:1: error\[too-large]: this program is too large for the memory/);
    t.is(out.includes('unused-variable'), line === 'lint .');
  }
});

test('many breaks or branches take little memory', async (t) => {
  const many = (line) => Array.from({ length: 2000 }, (_, n) => line(n)).join('\n');
  const declared = many((n) => `int _v${n}; SysIn(_v${n});`);
  const quinteto = withHeap(t, 96, {
    'a.bfs': program(
      'bfs',
      `while (true) { ${many((n) => `int _v${n}; SysIn(_v${n}); if (_v${n} > 0) { break; }`)} }`,
    ),
    'b.bfs': program(
      'bfs',
      `${declared} if (_v0 < 0) { return; } ${many((n) => `elif (_v${n} > 5) { SysOut(${n}); }`)}`,
    ),
  });
  t.like(await quinteto('lint --select division-by-zero'), { code: 0, out: '' });
});
