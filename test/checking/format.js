import test from 'ava';
import { format, translate } from '../../dist/lib/index.js';
import { LANGUAGES } from '../../dist/lib/languages/all.js';
import { formatSource } from '../../dist/lib/syntax/format.js';
import { FIXTURES } from '../support/fixtures.js';
import { program } from '../support/programs.js';
import { assertFormats } from '../support/properties.js';

const CASES = [
  [
    'blank',
    'show ((1+2))*(3)-(4-5) |  |  |  | show (1*2)+x//nota',
    'show (1 + 2) * 3 - (4 - 5)\n\nshow 1 * 2 + x // nota\n',
  ],
  [
    'blank',
    'if(1) | // vazio | else // senão | show 1 | endif',
    'if (1)\n    // vazio\nelse // senão\n    show 1\nendif\n',
  ],
  ['blank', '#!/usr/bin/env quinteto | show\u00a0“oi”', '#!/usr/bin/env quinteto\nshow "oi"\n'],
  [
    'blank',
    '// prettier-ignore | show  1+2 | show  1+2',
    '// prettier-ignore\nshow  1+2\nshow 1 + 2\n',
  ],
  [
    'blank',
    '// prettier-ignore | // soma | show  1+2 | show  1',
    '// prettier-ignore\n// soma\nshow  1+2\nshow 1\n',
  ],
  ['blank', 'show  1+2;  // prettier-ignore | show  1', 'show  1+2; // prettier-ignore\nshow 1\n'],
  [
    'krauts',
    'IF  1 ~ prettier-ignore | prt  1 | fi | prt  2',
    'IF  1 ~ prettier-ignore\nprt  1\nfi\nprt 2\n',
  ],
  [
    'val',
    'v(1,   2) # prettier-ignore # ## alinhado',
    '<MAIN>\n    v(1,   2) # prettier-ignore # ## alinhado\n</MAIN>\n',
  ],
  [
    'krauts',
    'if 1 | ~ margem |  ~ dentro | prt 1 | fi',
    'if 1\n~ margem\n    ~ dentro\n    prt 1\nfi\n',
  ],
  ['blank', 'if (1) | // margem | endif', 'if (1)\n    // margem\nendif\n'],
  ['krauts', 'PRT  ADD 2.50  .5~x', 'prt add 2.50 .5 ~ x\n'],
  [
    'gb',
    '#var(a=1;) | #se(a#=2) | #imprime( a  b ) | #fimse',
    '#Var(a = 1;)\n#Se (a #= 2)\n    #Imprime ( a  b )\n#Fimse\n',
  ],
  [
    'val',
    "x = 'a' | y(2*3) | <se>[x?y] | <\\se>",
    "<MAIN>\n    x = 'a'\n    y(2 * 3)\n    <SE> [x ? y]\n    </SE>\n</MAIN>\n",
  ],
  [
    'bfs',
    '_f(1, # um | 2);',
    'function main() {\n    _f(\n        1, # um\n        2\n    );\n}\n',
  ],
];

for (const [language, text, expected] of CASES)
  test(`${language}: ${text}`, (t) =>
    t.is(assertFormats(program(language, text), language), expected));

test('a long file, which is read with lookahead, gives the same result and the same errors', (t) => {
  for (const { language, source } of FIXTURES) {
    const once = format(source, { language }).text;
    t.is(format(`${once}\n`.repeat(150), { language }).text, `${once}\n`.repeat(150).slice(0, -1));
  }
  t.like(format(`${'show 1\n'.repeat(900)}show\n`, { language: 'blank' }).diagnostics, [
    { line: 901, message: '`show` needs something to print' },
  ]);
});

test('layout options apply', (t) => {
  const source = program('bfs', 'SysOut("um texto", "outro texto");');
  t.is(
    format(source, { language: 'bfs', useTabs: true, printWidth: 30, endOfLine: 'crlf' }).text,
    'function main() {\r\n\tSysOut(\r\n\t\t"um texto",\r\n\t\t"outro texto"\r\n\t);\r\n}\r\n',
  );
});

test('a printer that changed code or lost a comment is caught before anything is written', (t) => {
  for (const wrong of ['show 2 // nota\n', 'show 1\n', 'show\n']) {
    t.like(
      formatSource('show  1 // nota\n', { ...LANGUAGES.blank, print: () => wrong }, {}, true),
      { text: undefined, problems: [{ code: 'internal' }] },
    );
  }
});

test('a long list of numbers is filled, unless it stands one to a line', (t) => {
  const list = (separator) =>
    program(
      'bfs',
      `array int _v[6] = {${['100', '~200', '300', '400', '500', '600'].join(separator)}};`,
    );
  const inside = (source) =>
    format(source, { language: 'bfs', printWidth: 30 })
      .text.split('\n')
      .slice(2, -3)
      .map((line) => line.trim());
  t.deepEqual(inside(list(', ')), ['100, ~200, 300, 400,', '500, 600']);
  t.deepEqual(inside(list(',\n')), ['100,', '~200,', '300,', '400,', '500,', '600']);
  t.is(inside(list(', ').replace('600', '_x')).length, 6);
});

test('parentheses stay where `and` and `or` mix, and a translation adds them', (t) => {
  const formatted = (language, text) =>
    assertFormats(program(language, text), language).match(/(?:show|<<|return) (.*)/)[1];
  t.is(
    formatted('blank', 'show ((a && b)) || (c || d && (e && f))'),
    '(a && b) || (c || d && (e && f))',
  );
  t.is(formatted('blank', 'show (a && b) && c || d'), 'a && b && c || d');
  t.is(formatted('val', '<< a OU (b E c)'), 'a OU (b E c)');
  t.is(formatted('bfs', 'return (_a or _b) and _c;'), '(_a or _b) and _c;');
  const source = 'var a = ask\nif (a > 1 && a < 5 || a == 9)\nshow a\nendif\n';
  t.regex(translate(source, { from: 'blank', to: 'val' }).text, /\[\(a > 1 E a < 5\) OU a = 9]/);
  t.regex(
    translate(source, { from: 'blank', to: 'bfs' }).text,
    /\(\(_a > 1\S* and _a < 5\S*\) or /,
  );
  t.regex(translate(source, { from: 'blank', to: 'blank' }).text, /\(\(a > 1 && a < 5\) \|\| /);
});
