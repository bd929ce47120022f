// Usage: node scripts/record-release.js [built checkout of a release]
// Writes test/releases/VERSION.json, which every later version must still satisfy. Never edit one.
import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { FIXTURES, ROOT } from '../test/support/fixtures.js';
import { Release } from '../test/support/release.js';

const release = new Release(resolve(process.argv[2] ?? ROOT));

const CONFIGURATION = {
  $schema: './node_modules/quinteto/schema.json',
  version: 1,
  select: ['unused-variable', 'division-by-zero'],
  extendSelect: ['portable'],
  ignore: ['division-by-zero'],
  targets: ['krauts'],
};

const FILES = {
  'ok.blk': 'show 1\n',
  'messy.blk': 'show  1\n',
  'broken.blk': 'show\n',
  'open.krauts': 'if 1\n',
  'findings.blk': 'var sobra = 1\nvar total = 2\nshow totl / 0\n',
  'zero.blk': 'show 1 / 0\n',
  'endless.blk': 'loop (1)\nendloop\n',
  'asks.blk': '// lê\nshow ask + 1\n',
  'types.bfs': 'function main() { int _a = 1.5; }\n',
  'overflow.bfs': 'function main() { int _a = 2147483647; SysOut(_a + 1); }\n',
  'outside.val': '<MAIN>\nv(1, 2)\n<< v[2]\n</MAIN>\n',
  'deep.val': '<FUNCTION> f()\nf()\n</FUNCTION>\n<MAIN>\nf()\n</MAIN>\n',
  'rom.gb': '\0\x01\x02\0\0\0',
  'notes.txt': 'show 1\n',
  'answers.txt': '4\n',
  'fixable.blk': 'var total = 2;\nshow total\n',
  'class/ana/dobro.blk': 'show ask * 2\n',
  'class/bia/dobro.blk': 'show ask + 2\n',
  'class/caio/dobro.blk': 'show ask *\n',
  'class/davi/dobro.blk': 'show ask / 0\n',
  'class/eva/dobro.blk': 'loop (1)\nendloop\n',
  'cases/um.in': '4\n',
  'cases/um.out': '8\n',
  'set/quinteto.json': JSON.stringify(CONFIGURATION),
  'set/a.blk': 'var sobra = 1\nvar n = ask\nshow n / 0\n',
};

const LINES = `--version
format ok.blk
format --check ok.blk
format -c messy.blk
format --diff messy.blk
format -w messy.blk
format broken.blk
format open.krauts
format nothing.blk
format notes.txt
format --from blank notes.txt
format --write --check ok.blk
lint ok.blk
lint findings.blk
lint --format json findings.blk
lint --format sarif findings.blk
lint --format github findings.blk
lint --select unused-variable --locale pt-BR findings.blk
lint --ignore division-by-zero zero.blk
lint --extend-select portable --targets krauts asks.blk
lint --select nothing ok.blk
lint set
lint --config set/quinteto.json zero.blk
lint types.bfs
lint rom.gb
run ok.blk --trace --engine reference
run zero.blk
run endless.blk --max-steps 10
run asks.blk
run overflow.bfs --float32
run outside.val
run deep.val
translate ok.blk --to gb --edition original -o ok.gb
translate asks.blk --to gb
translate asks.blk --to gb --strict
translate asks.blk --to krauts
translate asks.blk --to krauts --input answers.txt --verify --run --max-array 4 --max-depth 4
translate ok.blk --to nothing
translate asks.blk --to python
translate asks.blk --to javascript -o asks.js
translate class --to gb -o translated
lint --fix fixable.blk
run ok.blk --decimals 2
test class/ana --cases cases
test class --cases cases --max-steps 1000 --format json
test class/bia --cases cases --compare numbers --tolerance 2 --format json
test class --cases nothing
explain blank
explain unused-variable
explain nothing`.split('\n');

/** Every kind of node, with comments in odd places. */
const PROGRAMS = {
  blank:
    '// título\nvar a = (1 + 2) * -3 // fim\nif (a > 1 && a < 5 || (a == ask))\n// vazio\nelse\nshow "a" . a\nendif\nloop (a)\na = a % 2\nendloop\n',
  krauts:
    'NEW a\natr a mod 7.5 2 ~ fim\nif xor not a 1\n~ margem\nprt "oi\nfi\nwhile lt a 3\natr a add a 1\ndone\n',
  gb: '#Var a;\n#var(b=2;)\n#Le a;\n#Se (a #= b)\n#Imprime (a é $a\\)\n#Senao\n#Enquanto (a << 2)\na = -(a + 1);\n#Fimenquanto\n#Fimse\n',
  val: '<FUNCTION> f(a # um #, b)\nRETORNA a ^ b\n</FUNCTION>\n<MAIN>\nv(1 # jan #, 2)\nv[0] = f(1, NULO)\n<< n("Idade") ## pergunta\n>> 3\n<RT> [i(0); i++; i < v.TAM # todos #]\n<SE> [!vdd OU (i ? 1 E i # par # = 2)]\nf(i, [1])\n</SE> ## fecha\n<ESE> [falso]\n</ESE>\n<SENAO>\n>> n\n</SENAO>\n</RT>\n<ENQ> [n]\nn--\n</ENQ>\n</MAIN>\n',
  bfs: `function int _f(int _a, # um\narray int _v[]) # cabeça\n{ return # valor\n_v[_a]; }\nfunction main() {\nint _a = 1, # primeiro\n_b;\narray int _v[30] = {${Array.from({ length: 30 }, (_, at) => at * 7).join(', ')}};\nSysIn(_a, # dois\n_v[0]);\n_b = _f(1 + # soma\n2, _v) * # produto\n2;\nfor (_a = 0, # de\n3, 2) { if (not true or (_a > 1 and # e\n_b < _f(1, # lista\n_v))) { break; }\n# antes\nelif (false) {} else { SysOut('c' & "t", ~1.5); } }\nwhile (false) { _f(1, _v); _v[1] = 2; }\n}\n`,
};

const CALLS = [
  ...Object.entries(PROGRAMS).map(([language, source]) => ['parse', source, { language }]),
  ['parse', 'show', { language: 'blank', locale: 'pt-BR' }],
  [
    'format',
    'show  1',
    { language: 'blank', tabWidth: 2, useTabs: false, printWidth: 60, endOfLine: 'crlf' },
  ],
  [
    'run',
    'show ask\nshow 1 / 0',
    { language: 'blank', input: '2', engine: 'reference', maxSteps: 9, float32: false },
  ],
  [
    'translate',
    'show ask',
    { from: 'blank', to: 'krauts', edition: 'manual', maxArray: 4, maxDepth: 4, strict: true },
  ],
  ['translate', '// a\nshow 1', { from: 'blank', to: 'gb' }],
  ['translate', 'var a = 1\nshow a', { from: 'blank', to: 'python', lineMap: true }],
  ['run', 'show 1 / 3', { language: 'blank', decimals: 2 }],
  ['lint', 'var sobra = 1\nshow totl', { language: 'blank', ignore: ['unused-variable'] }],
  ['lint', 'var a = 1;\nshow a', { language: 'blank', fix: true }],
  ['lint', 'show ask', { language: 'blank', extendSelect: ['portable'], targets: ['krauts'] }],
];

const shared = {
  from: 'val',
  to: 'gb',
  source: '<MAIN>\n    << "Olá, ação? ~>>"\n</MAIN>\n',
  name: 'Lição 1',
  options: { maxArray: 8, maxDepth: 4, edition: 'original', decimals: 2 },
};
const programs = [
  {
    id: 'a',
    name: 'Lição 2',
    language: 'blank',
    source: 'show "meu"\n',
    to: 'gb',
    options: shared.options,
    changed: 2,
  },
  {
    id: 'b',
    name: 'antigo',
    language: 'krauts',
    source: 'prt "também\n',
    to: 'bfs',
    options: {},
    changed: 1,
    deleted: true,
  },
];
const settings = { locale: 'pt-BR', dark: true, showsHelp: false, last: 'a' };
const items = {};
const storage = release.storage(items);
for (const program of programs) new storage.Library().put(program);
storage.saveSettings(settings);
const tabs = [programs[0], { ...programs[0], id: 'example', name: 'Exemplo' }].map((program) => {
  const tabItems = {};
  release.storage(items, tabItems).rememberInTab(program, programs.includes(program));
  return { items: tabItems, program };
});

const each = (list, observe) => Promise.all(list.map(observe));
const sources = [
  ...Object.entries(PROGRAMS).map(([language, source]) => ({ language, source })),
  ...FIXTURES.filter((_, at) => at % 4 === 0),
];
const record = {
  exports: await release.exports(),
  flags: Object.fromEntries(
    await each(
      ['format', 'lint', 'translate', 'run', 'test', 'explain', 'playground', 'lsp'],
      async (command) => [command, await release.flags(command)],
    ),
  ),
  rules: await release.rules(),
  files: FILES,
  commands: await each(LINES, async (line) => ({
    line,
    outcome: await release.outcome(line, FILES),
  })),
  calls: await each(CALLS, async (call) => ({ call, result: await release.call(...call) })),
  formatted: await each(sources, async ({ language, source }) => ({
    language,
    text: await release.format(source, language),
  })),
  link: { fragment: release.storage().fragmentOf(shared), shared },
  stored: { items, programs, settings, tabs },
};

// One entry a line keeps the file short and its differences readable.
const written = (value) =>
  Array.isArray(value) && typeof value[0] === 'object'
    ? `[\n${value.map((it) => JSON.stringify(it)).join(',\n')}\n]`
    : JSON.stringify(value);
writeFileSync(
  join(ROOT, 'test/releases', `${release.manifest.version}.json`),
  `{\n${Object.entries(record)
    .map(([key, value]) => `"${key}": ${written(value)}`)
    .join(',\n')}\n}\n`,
);
