import test from 'ava';
import { format, run, translate } from '../../dist/lib/index.js';
import { LANGUAGES } from '../../dist/lib/languages/all.js';
import { lintSource } from '../../dist/lib/lint/lint.js';
import { program } from '../support/programs.js';
import { assertEnginesAgree, IDS } from '../support/properties.js';

const nest = (open, inside, close, depth) => open.repeat(depth) + inside + close.repeat(depth);

const SHAPES = {
  blank: {
    blocks: (n) => nest('if (1)\n', 'show 7\n', 'else\nendif\n', n),
    operators: (n) => `show 7${' * 1'.repeat(n)}`,
    logic: (n) => `if (1${' && 1 || 0'.repeat(n / 2)})\nshow 7\nendif`,
  },
  krauts: {
    blocks: (n) => nest('if 1\n', 'prt 7\n', 'fi\n', n),
    operators: (n) => `prt ${'add 0 '.repeat(n)}7`,
  },
  gb: {
    blocks: (n) => nest('#Se (1 == 1)\n', '#Imprime (7)\n', '#Fimse\n', n),
    operators: (n) => `#Var a = ${nest('(0 + ', '7', ')', n)};\n#Imprime ($a)`,
  },
  val: {
    blocks: (n) => nest('<RT> [i(0); i < 1; i++]\n', '<< 7\n', '</RT>\n', n),
    operators: (n) => `<< 7${' + ""'.repeat(n)}`,
  },
  bfs: {
    blocks: (n) => nest('while (true) {', 'SysOut(7);', 'break; }', n),
    operators: (n) => `SysOut(7${' / 1'.repeat(n)});`,
  },
};

for (const [language, shapes] of Object.entries(SHAPES)) {
  for (const [name, make] of Object.entries(shapes)) {
    test(`${language}: deep ${name} work in every command, and deeper ones are refused`, (t) => {
      const source = program(language, make(name === 'blocks' ? 100 : 500));
      t.is(assertEnginesAgree(format(source, { language }).text, language).output, '7\n');
      t.false(
        lintSource(source, LANGUAGES[language]).problems.some(
          ({ severity }) => severity === 'error',
        ),
      );
      for (const to of IDS) {
        const { text, diagnostics } = translate(source, { from: language, to });
        t.is(run(text ?? '', { language: to }).output, '7\n', `${to}: ${diagnostics[0]?.message}`);
      }
      t.like(format(program(language, make(30_000)), { language }).diagnostics, [
        { code: 'too-deep' },
      ]);
    });

    test(`${language}: ${name} at the very limit do not overflow the stack`, (t) => {
      const source = program(language, make(name === 'blocks' ? 199 : 998));
      t.is(assertEnginesAgree(format(source, { language }).text, language).output, '7\n');
      t.truthy(lintSource(source, LANGUAGES[language]).subject);
    });
  }
}

test('arrays and texts cannot grow without bound', (t) => {
  const stops = (language, text) =>
    assertEnginesAgree(program(language, text), language).diagnostics[0].code;
  t.is(stops('bfs', 'array int _v[2000000000];'), 'too-large');
  t.is(stops('blank', 'var s = "x" | loop (1) | s = s . s | endloop'), 'too-large');
  t.is(stops('val', 'v(1, 2) | v[0](v) | << v'), 'too-deep');
});
