import { readdirSync, readFileSync } from 'node:fs';
import test from 'ava';
import { catalogue } from '../../dist/lib/diagnostics/catalogue.js';
import { renderDiagnostics } from '../../dist/lib/diagnostics/code-frame.js';
import { parse } from '../../dist/lib/index.js';
import { program } from '../support/programs.js';
import { assertEnginesAgree } from '../support/properties.js';
import { matchSnapshot, section } from '../support/snapshot.js';

const MISTAKES = {
  blank: [
    'var x = 2,5',
    'var x = 1 | if (x = 1) | show x | endif',
    'var x | loop (x < 3) | x = x + 1',
    'shw 1',
    'var total | show totl',
    'show "oi',
    'if (1) | show 1',
    'show (1 + 2',
    'var a | if (a) | show 1 | else if (a) | show 2 | endif',
    'show "a" * 2',
    'show ask',
    'var loop = 1',
  ],
  krauts: [
    'prt add 1',
    'prt not 1 2',
    'new a | atr a a + 1',
    'if 1 | prt 1 | else | prt 2 | fi',
    'whle 1 | done',
    'if 1 | prt 1 | done',
    'prt mod 5 0.5',
    'new a;',
  ],
  gb: [
    '#Var a; | #Se (a < 1) | #Fimse',
    '#Var a; | #Se (a = 1) | #Fimse',
    '#Imprimi (oi)',
    '#Var a; | #Enquanto (a << 1)',
    '#Imprime ($nome)',
    '#Senao',
    '// nota',
    '#Var a; | #Se (a >> 0 && a << 9) | #Fimse',
  ],
  val: [
    '<SE> [1 == 1] | </SE>',
    '<ENQ> [vdd] | </SE>',
    'x',
    '<ESE> [vdd] | </ESE>',
    'v(1, 2) | << v[2]',
    '<< 1 < "a"',
    '<FUNCTION> dobro(n) | </FUNCTION> | <MAIN> | << dobor(2) | </MAIN>',
    'x(1) | <MAIN> | </MAIN>',
    '<SE> [vdd] | </SE> | <SENÃO> | </SENAO>',
    '<SE> [falso] | x(1) | </SE> | << x',
  ],
  bfs: [
    'int total = 1;',
    'int _a = 1 | SysOut(_a);',
    'int _a; | if (_a = 1) {}',
    'int _a = 1; | float _b = _a;',
    'if (true) {',
    'sysout(1);',
    'int _a = 2147483647; | _a = _a + 1;',
    'SysOut(1 < 2 < 3);',
    'break;',
    'int _a; | int _a;',
    'array int _v[2]; | _v[2] = 1;',
  ],
};

for (const [language, mistakes] of Object.entries(MISTAKES)) {
  test(`${language}: error messages`, (t) => {
    const report = mistakes.map((text) => {
      const source = program(language, text);
      const rendered = ['en', 'pt-BR'].map((locale) => {
        const { diagnostics } = assertEnginesAgree(source, language, { locale });
        t.is(diagnostics.length, 1, text);
        return renderDiagnostics(diagnostics, { path: 'program', text: source }, locale);
      });
      return section('', `${source}----\n${rendered.join('')}`);
    });
    matchSnapshot(t, `errors/${language}`, report.join(''));
  });
}

const SEVERAL = [
  ['blank', 'var a = | loop (a <) | show a a | show a | endloop | show )', [1, 2, 3, 6]],
  ['krauts', 'new | while lt 1 | prt 1 2 | done | prt add', [1, 2, 3, 5]],
  ['gb', '#Var 1; | #Se (1 < 2) | #Imprime (ok) | #Senao | a = ; | #Fimse', [1, 2, 5]],
  ['val', '<MAIN> | a(1 | <SE> [a >] | << | </SE> | <SENAO> | </SENAO> | </MAIN>', [2, 3, 4]],
  [
    'bfs',
    'function main() { | int _a = ; | if (_a <) { | _a = 1 +; | } else { | _a = 2; | } | }',
    [2, 3, 4],
  ],
];

for (const [language, text, lines] of SEVERAL) {
  test(`${language}: every syntax error is reported, and none that follows from another`, (t) => {
    t.deepEqual(
      parse(program(language, text), { language }).diagnostics.map(({ line }) => line),
      lines,
    );
  });
}

test('both locales of a message take the same arguments', (t) => {
  const argumentsOf = (text) => [...new Set(text.match(/\{\w+(?=[:}])/g))].sort();
  for (const [key, [english, portuguese]] of Object.entries(catalogue))
    t.deepEqual(argumentsOf(portuguese), argumentsOf(english), key);
});

test("a program's control characters do not reach the terminal", (t) => {
  const text = 'show \x1b[2J\n';
  t.false(
    renderDiagnostics(
      parse(text, { language: 'blank' }).diagnostics,
      { path: 'a\x1b.blk', text },
      'en',
    ).includes('\x1b'),
  );
});

test('no two files of the catalogue have one key', (t) => {
  const folder = new URL('../../src/diagnostics/messages/', import.meta.url);
  const keys = readdirSync(folder).flatMap((name) =>
    readFileSync(new URL(name, folder), 'utf8').match(/^ {2}\w+(?=: \[)/gm),
  );
  t.deepEqual(
    keys.filter((key, at) => keys.indexOf(key) !== at),
    [],
  );
});
