import test from 'ava';
import { checkExports, EXPORTS, interpreterOf } from '../support/exporting.js';
import { PITFALLS } from '../support/pitfalls.js';
import { assertEnginesAgree, assertTranslates, IDS } from '../support/properties.js';
import { printsAlike, translated } from '../support/translating.js';

for (const pitfall of PITFALLS) {
  const { name, language, source, input, output } = pitfall;

  test(name, (t) => {
    t.deepEqual(assertEnginesAgree(source, language, { input }), { output, diagnostics: [] });
    const written = IDS.filter((to) => to !== language).filter(
      (to) => assertTranslates(pitfall, language, to).text !== undefined,
    );
    t.true(written.length >= 2, `only ${written} took it`);
  });
}

test('a line break does not become a blank in a text that is compared with one', (t) => {
  const comparing = (other) =>
    translated(
      'val',
      `>> nome | >> k | s("-") | <SE> [k X 7 = 301] | s("\\n") | </SE> | << s + nome | << s = "${other}"`,
      'blank',
    );
  t.deepEqual(comparing(' ').codes, ['text-operation']);
  t.truthy(
    translated(
      'val',
      't("Itens de hoje:") | <ENQ> [vdd] | >> n | t(t + "\\n- " + n) | << t = "Itens de hoje:" | </ENQ>',
      'blank',
    ).text,
  );
  t.is(comparing('-').found('Ana\n1').output.replace(/\s/g, ''), '-Anavdd');
});

test("a division by zero in a row's index stays an error where the rows are all one", (t) => {
  const text =
    'r(3, 4) | m(r, r) | >> k | << m[0 / (k X 7 - 301)][1] | << m[0 / (k X 7 - 308)].TAM';
  const { found } = translated('val', text, 'bfs');
  for (const input of ['43', '44']) t.is(found(input).diagnostics[0]?.code, 'division-by-zero');
});

test('a recursion from a fraction has room for one call more than its distance says', (t) => {
  const text =
    '<FUNCTION> f(n) | <SE> [n <= 4.1] | >> a | f(n + 1) | << a X 2 | </SE> | </FUNCTION> | <MAIN> | f(0.1) | </MAIN>';
  printsAlike(t, translated('val', text, 'gb'), ['1 2 3 4 5']);
});

test('a fractional limit that the counter may equal does not pass the bound early', (t) => {
  const text = '>> n | v() | <RT> [i(0); i <= n; i++] | v[i](i) | </RT> | << v[i - 1]';
  printsAlike(t, translated('val', text, 'gb'), ['31.5']);
});

for (const to of EXPORTS)
  (interpreterOf(to) ? test : test.skip)(`${to}: falls into no pitfall`, async (t) => {
    for (const { name, faults } of await checkExports(PITFALLS, to)) t.deepEqual(faults, [], name);
  });

test('an element that nothing sets may stand on the right of an `and`', (t) => {
  const text =
    '<FUNCTION> g(n) | RETORNA 1 | </FUNCTION> | <MAIN> | >> a | v(1, 1) | <ENQ> [a > 0 OU (1 ? g(w) E v[0])] | w() | v() | </ENQ> | </MAIN>';
  t.truthy(translated('val', text, 'blank').text);
});

test('a text may answer a read of Blank’s that is computed with only in a branch', (t) => {
  const text = '>> a | >> b | <SE> [a > 100] | << b X 2 | </SE> | << b';
  printsAlike(t, translated('val', text, 'blank'), ['1\nsol', '101\n2']);
});
