import test from 'ava';
import { Lines } from '../../dist/lib/diagnostics/lines.js';
import { translate } from '../../dist/lib/index.js';
import { LANGUAGES } from '../../dist/lib/languages/all.js';
import { execute } from '../../dist/lib/runtime/execute.js';
import { memoryHost } from '../../dist/lib/runtime/host.js';
import { load } from '../../dist/lib/runtime/load.js';
import { FIXTURES } from '../support/fixtures.js';
import { program } from '../support/programs.js';

/** Each print that a run makes: its line, and how many visible characters it gave. */
function printsOf(source, language, input) {
  const lines = new Lines(source);
  const prints = [];
  const write = (text, at) =>
    prints.push({ line: lines.lineOf(at.start), length: text.replace(/\s/g, '').length });
  execute(
    load(source, LANGUAGES[language]).program,
    { ...memoryHost(input), write },
    { engine: 'reference' },
  );
  return prints;
}

/** For each visible character: the line that printed it, and those that printed blanks after it. */
function printersOf(prints) {
  const printers = [];
  for (const { line, length } of prints) {
    if (length === 0) printers.at(-1)?.push(line);
    for (let count = 0; count < length; count++) printers.push([line]);
  }
  return printers;
}

const mapped = (from, text, to) => translate(program(from, text), { from, to, lineMap: true });

/** Each line of a translation after the number of its line in the source. */
const listing = ({ text, lineMap }) =>
  lineMap.sourceLines.map((line, at) => `${line ?? '-'} ${text.split('\n')[at].trim()}`);

test('in every fixture and direction, a print maps to a line that printed those characters', (t) => {
  const wrong = new Set();
  for (const { name, source, language: from, input, refusedBy } of FIXTURES) {
    const printers = printersOf(printsOf(source, from, input));
    for (const to of Object.keys(LANGUAGES).filter((id) => !refusedBy.includes(id))) {
      const { text, lineMap } = translate(source, { from, to, input, lineMap: true });
      const { sourceLines, generated } = lineMap;
      t.is(sourceLines.length, text.split('\n').length - 1);
      let done = 0;
      for (const { line, length } of printsOf(text, to, input)) {
        const isFolded = generated.some(({ first, last }) => first <= line && line <= last);
        const origins = printers.slice(done, (done += length)).flat();
        if (isFolded || (length > 0 && !origins.includes(sourceLines[line - 1])))
          wrong.add(`${name} → ${to}, line ${line}`);
      }
      t.true(generated.every(({ first }, at) => at === 0 || first > generated[at - 1].last));
    }
  }
  t.deepEqual([...wrong], []);
});

test('the map is made only on demand, and changes nothing else', (t) => {
  const { source } = FIXTURES.find(({ name }) => name === 'quicksort.bfs');
  const { lineMap, ...rest } = translate(source, {
    from: 'bfs',
    to: 'gb',
    maxDepth: 4,
    lineMap: true,
  });
  t.deepEqual(rest, translate(source, { from: 'bfs', to: 'gb', maxDepth: 4 }));
  t.deepEqual(
    new Set(lineMap.generated.map(({ kind }) => kind)),
    new Set(['variables', 'array', 'stack']),
  );
  t.is(mapped('blank', 'show ask', 'krauts').lineMap, undefined);
});

test('branches, closers, comments and broken lines have their own origins', (t) => {
  const long = `"${'a'.repeat(70)}"`;
  const source = `## oi | <MAIN> | ## leia | >> n |  | <SE> [n > 1] | << ${long} | </SE> | <SENAO> | << "b" | </SENAO> | </MAIN>`;
  t.deepEqual(listing(mapped('val', source, 'bfs')), [
    '1 # oi',
    '2 function main() {',
    '3 # leia',
    '4 float _n;',
    '4 SysIn(_n);',
    '- ',
    '6 if (_n > 1) {',
    '7 SysOut(',
    `7 ${long}`,
    '7 );',
    '9 } else {',
    '10 SysOut("b");',
    '11 }',
    '12 }',
  ]);
});

test('an export maps its lines too, with its functions ahead of its main program', (t) => {
  const source =
    '<MAIN> | <SE> [f(2) > 1] | << "a" | </SE> | <SENAO> | << "b" | </SENAO> | </MAIN> | <FUNCTION> f(n) | RETORNA n + 1 | </FUNCTION>';
  const code = (to) => listing(mapped('val', source, to)).filter((line) => line !== '- ');
  t.deepEqual(code('python'), [
    '9 def f(n):',
    '10 return n + 1',
    '2 if f(2) > 1:',
    '3 print("a")',
    '5 else:',
    '6 print("b")',
  ]);
  t.deepEqual(code('javascript'), [
    '9 function f(n) {',
    '10 return n + 1;',
    '11 }',
    '2 if (f(2) > 1) {',
    '3 console.log("a");',
    '5 } else {',
    '6 console.log("b");',
    '7 }',
  ]);
});

test("in every fixture's exports, the prints are mapped, and only added functions fold", (t) => {
  const PRINT = /^\s*(print|console\.log|process\.stdout\.write)\(/;
  const wrong = [];
  let folds = 0;
  for (const { name, source, language: from, input } of FIXTURES) {
    const printing = printsOf(source, from, input).map(({ line }) => line);
    for (const [to, locale] of [
      ['python', 'pt-BR'],
      ['javascript', 'en'],
    ]) {
      const { text, lineMap } = translate(source, { from, to, locale, lineMap: true });
      if (text === undefined) continue;
      const { sourceLines, generated } = lineMap;
      const lines = text.split('\n').slice(0, -1);
      folds += generated.length;
      lines.forEach((line, at) => {
        const isFolded = generated.some(({ first, last }) => first <= at + 1 && at < last);
        const isMapped = sourceLines[at] !== null;
        if (isFolded ? isMapped : PRINT.test(line) && !isMapped)
          wrong.push(`${name} → ${to}: ${line}`);
      });
      for (const line of new Set(printing))
        if (!sourceLines.includes(line)) wrong.push(`${name} → ${to}: nothing for line ${line}`);
    }
  }
  t.deepEqual(wrong, []);
  t.true(folds > 0);
});

test('an array block folds under its comment, and has the same title in GB, which has none', (t) => {
  const source = 'v(5, 6, 7) | <RT> [i(0); i < 3; i++] | << v[i] | </RT>';
  for (const [to, head, tail] of [
    ['blank', '// vI = v[i]', 'endif'],
    ['krauts', '~ vI = v[i]', 'fi'],
    ['gb', '#Se (i == 0)', '#Fimse'],
  ]) {
    const { text, lineMap } = mapped('val', source, to);
    const [{ first, last, ...purpose }] = lineMap.generated.filter(
      ({ kind }) => kind !== 'variables',
    );
    const lines = text.split('\n').map((line) => line.trim());
    t.deepEqual(
      [purpose, lines[first - 1], lines[last - 1]],
      [{ kind: 'array', title: 'vI = v[i]' }, head, tail],
    );
    t.regex(lines[last], /^(show|prt|#Imprime)/);
    t.deepEqual(new Set(lineMap.sourceLines.slice(first - 1, last)), new Set([4]));
  }
});

test("a helper folds, and the user's own function does not", (t) => {
  const source =
    '<FUNCTION> f(x) | << x | RETORNA x ^ 0.5 | </FUNCTION> | <MAIN> | >> a | << f(a) | </MAIN>';
  t.like(mapped('val', source, 'bfs').lineMap.generated, [
    { kind: 'helper', title: '_squareRoot', first: 1 },
    undefined,
  ]);
  t.like(mapped('val', source, 'gb').lineMap.generated, [{ kind: 'helper' }]);
});
