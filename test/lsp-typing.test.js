// What the language server answers in the middle of an edit. In each source, `|` is the cursor.
import test from 'ava';
import { nameControls } from '../dist/lib/diagnostics/catalogue.js';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { localize, LOCALES } from '../dist/lib/diagnostics/catalogue.js';
import { LANGUAGES } from '../dist/lib/languages/all.js';
import { CHEAT_SHEETS } from '../dist/lib/languages/cheat-sheets.js';
import { parseProgram } from '../dist/lib/syntax/parse.js';
import { commandLineMessages } from './support/command-line-messages.js';
import { problemsOf } from './support/fixing.js';
import { importFrontEnd } from './support/front-end.js';

const {
  clientWith,
  completionsAt,
  flattened,
  symbolsOf,
  fixTitle,
  hoverAt,
  readingOf,
  renameObstacle,
  snippetsOf,
  namedAt,
  EDITOR_CONTROLS,
} = await importFrontEnd('src/lsp', [
  'client',
  'completion',
  'document-symbols',
  'fix-title',
  'hover',
  'reading',
  'rename',
  'snippets',
  'symbols',
  'controls',
]);

function at(id, marked, contentFormat = ['markdown', 'plaintext']) {
  const [offset, source, language] = [marked.indexOf('|'), marked.replace('|', ''), LANGUAGES[id]];
  const document = TextDocument.create('untitled:a', id, 1, source);
  const position = document.positionAt(offset);
  const reading = readingOf(source, language);
  const checked = { language, reading: () => reading };
  const completion = { completionItem: { snippetSupport: true } };
  const client = clientWith({ textDocument: { hover: { contentFormat }, completion } }, 'en');
  const named = () => namedAt(reading.subject, offset);
  return {
    hover: () => hoverAt(document, position, checked, client)?.contents.value,
    offers: (context) =>
      completionsAt(document, { position, context }, checked, client).map(({ label }) => label),
    lines: () => named().places.map(({ start }) => document.positionAt(start).line + 1),
    symbols: () =>
      flattened(symbolsOf(document, reading.subject))
        .map(({ name }) => name)
        .join(' '),
    obstacle: (newName) => localize(renameObstacle(named(), newName, reading) ?? 'none', 'en'),
  };
}

for (const [id, source, hover, lines, symbols] of [
  ['blank', 'var a = "x"\nshow 1 +\nshow |a', 'a: a text', [1, 3], 'a'],
  ['blank', 'var a = 2 *\nshow |a', 'a: a whole number', [1, 2], 'a'],
  ['blank', 'int a = 2\nif (a >\nshow |a\nendif', 'a: a whole number', [1, 2, 3], 'a'],
  ['krauts', 'new a\nwhile lt a\nprt |a', 'a: a whole number', [1, 2, 3], 'a'],
  ['gb', '#Var a = 1;\n#En\n#Imprime ($|a)', 'a: a whole number', [1, 3], 'a'],
  [
    'val',
    '<FUNCTION> f(n,\nRETORNA n\n</FUNCTION>\n<MAIN>\na("x")\n<< |a\n</MAIN>',
    'a: a text',
    [5, 6],
    'f n main a',
  ],
  ['val', '<MAIN>\n<RT> [i(0); i <\n<< |i\n</RT>', 'i: a whole number', [2, 2, 3], 'main i'],
  ['val', 'a(1)\n<< |a', 'a: a whole number', [1, 2], 'main a'],
  [
    'bfs',
    'function main() {\nint _a = ;\nfloat _b\nSysOut(|_a, _b);',
    '_a: int',
    [2, 4],
    'main _a _b',
  ],
  [
    'bfs',
    'function int _f(int _n {\nreturn |_n;\n}\nfunction main() {}',
    '_n: int',
    [1, 2],
    '_f _n main',
  ],
])
  test(`names are known on the intact lines of ${JSON.stringify(source)}`, (t) => {
    const cursor = at(id, source);
    t.deepEqual([cursor.hover(), cursor.lines(), cursor.symbols()], [hover, lines, symbols]);
  });

test('names are known before the errors grow too many to read on', (t) => {
  const cursor = at('blank', `var a\nloop (a)\nshow |a\n${'show )\n'.repeat(1300)}show a\nendloop`);
  t.deepEqual(cursor.lines(), [1, 2, 3]);
  t.regex(cursor.obstacle('b'), /line 1304/);
});

test('rename goes ahead only where a syntax error leaves no doubt', (t) => {
  const cursor = at('blank', 'var |a\nvar b\nshow b + + c\nshow a');
  t.is(cursor.obstacle('d'), 'none');
  t.regex(cursor.obstacle('c'), /^correct line 3 first.*`c`/);
  t.regex(cursor.obstacle('loop'), /cannot be a name/);
  t.regex(at('blank', 'var |a\nshow 1 ) a').obstacle('d'), /^correct line 2 first.*`a`/);
  t.regex(at('gb', '#Var |a;\n#Imprime ($a').obstacle('d'), /line 2/);
  t.regex(at('bfs', 'function main() {\nint |_a;\nSysOut(a);\n}').obstacle('_d'), /line 3/);

  const two = (end) => at('val', `<FUNCTION> f(|n)\nRETORNA n\n${end}\n<MAIN>\nn(1)\n</MAIN>`);
  t.is(two('<< 1 +\n</FUNCTION>').obstacle('k'), 'none');
  t.regex(two('').obstacle('k'), /where the blocks end/);
});

test('nothing is offered in a comment, a text, a number or a new name', (t) => {
  for (const [id, ...sources] of [
    ['blank', 'show 1 // s|', 'show "s|"', 'show "s|', '#!/usr/b|', 'var s|', 'show 1|'],
    ['krauts', 'prt "n|', 'prt 1 ~ n|', 'new n|'],
    ['gb', '#Imprime (a|)', '#Imprime (a #|', '#Var n|'],
    [
      'val',
      '# a\nR|\n#',
      "<MAIN>\n<< 'v|",
      '<MAIN>\n>> n|\n</MAIN>',
      '<MAIN>\n<< n("?")\n>> v|\n</MAIN>',
    ],
    ['bfs', 'function main() { #|', 'function main() {\nint _n|'],
  ])
    for (const source of sources) t.deepEqual(at(id, source).offers(), [], source);
});

test('what is offered suits the place', (t) => {
  t.deepEqual(
    at('krauts', 'new n\nprt |')
      .offers()
      .filter((it) => /^(n|mod)$|…/.test(it)),
    ['n', 'mod'],
  );
  t.true(at('blank', '// a\nlo|').offers().includes('loop … endloop'));
  t.deepEqual(at('val', '<MAIN>\nv(1, 2)\n<< v.|').offers(), ['.TAM']);
  t.true(at('val', '<MAIN>\n<|').offers({ triggerKind: 2 }).includes('<SE> … </SE>'));
  t.deepEqual(at('val', '<MAIN>\n<<|').offers({ triggerKind: 2 }), []);
  t.deepEqual(at('blank', 'var a\nif (a <|').offers({ triggerKind: 2 }), []);
});

test('every keyword and sign of a cheat sheet has its help as hover', (t) => {
  for (const [id, sheet] of Object.entries(CHEAT_SHEETS))
    for (const { keywords, summary } of sheet)
      for (const keyword of keywords.filter((it) => id !== 'gb' || !'$\\'.includes(it)))
        t.true(at(id, `1 |${keyword} `).hover()?.includes(summary[0]), `${id} ${keyword}`);
  t.regex(at('krauts', 'prt |MOD 1 2').hover(), /^\*\*Remainder\*\*: `mod a b`[^]*```krauts\n/);
  t.regex(at('val', '<MAIN>\na |= 2 * 3').hover(), /Variables/);
  t.regex(at('val', '<MAIN>\na = 2 |* 3').hover(), /Arithmetic/);
  t.is(at('blank', '// a |loop').hover(), undefined);
});

test('a name stays text in a Markdown hover', (t) => {
  t.is(at('bfs', 'function main() { int |_a_; }', ['markdown']).hover(), '```text\n_a_: int\n```');
});

test('every snippet is a block that parses, with help', (t) => {
  const filled = ({ body }) => body.replace(/\$\{\d:([^}]*)\}|\$\d/g, '$1');
  for (const language of Object.values(LANGUAGES))
    for (const locale of LOCALES) {
      const snippets = snippetsOf(language, locale);
      const { functions, branches, lineBased, blocks, id } = language;
      for (const snippet of snippets) {
        let code = filled(snippet);
        if (branches?.keywords.includes(snippet.keyword)) code = `${filled(snippets[0])}\n${code}`;
        if (functions && !functions.keywords.some((it) => code.startsWith(it)))
          code = `${functions.main}${lineBased ? '' : ' {'}\n${code}\n${blocks[functions.keywords[0]].close}`;
        code = code.replace(/condition|condição/g, id === 'gb' ? '1 == 1' : '1');
        t.deepEqual(parseProgram(code, language).problems, [], code);
        t.true(
          CHEAT_SHEETS[id].some(({ keywords }) => keywords.includes(snippet.keyword)),
          code,
        );
      }
    }
});

test('a quick fix of several lines is named by what it changes', (t) => {
  const titleOf = (id, source, locale = 'en') =>
    localize(fixTitle(problemsOf(source, id)[0].suggestion, source), locale);
  t.is(titleOf('krauts', 'new x = 1'), 'Change to `new x` and `atr x 1`');
  t.is(titleOf('val', '<< 1\n<< 2', 'pt-BR'), 'Acrescentar `<MAIN>` e `</MAIN>`');
  t.is(
    titleOf('blank', 'while (1) {\n  show 1\n}'),
    'Change to `loop (1)`, and correct 1 more line',
  );
});

test('no message that the server can show names a flag or a command', (t) => {
  nameControls(EDITOR_CONTROLS);
  t.deepEqual(commandLineMessages(), []);
});
