import test from 'ava';
import { foldRepeats } from '../../dist/lib/diagnostics/fold-repeats.js';
import { languages, run, translate } from '../../dist/lib/index.js';
import { checkExports, EXPORTS, interpreterOf } from '../support/exporting.js';
import { FIXTURES } from '../support/fixtures.js';
import { program } from '../support/programs.js';
import { matchSnapshot, section } from '../support/snapshot.js';
import { printsAlike, translated } from '../support/translating.js';

const plain = (from, text, to, more) =>
  translate(program(from, text), { from, to, style: 'plain', ...more });
const exact = (from, text, to, more) => plain(from, text, to, { style: 'exact', ...more });
const codesOf = ({ diagnostics }) => diagnostics.map(({ code }) => code);

/** Ordinary answers, on which the program's own values would still tell a textbook's operator apart. */
const OWN_VALUES = [
  [
    'val',
    'v(5, 6, 7) | k(4 X 0.5) | << v[k] + 7 % k + k ^ k + 0 X -1.5 | <RT> [i(0); i < k; i++] | << i X k | </RT>',
  ],
  ['val', '>> n | << (3 - n) % 4 | << (0 - n) X 0 | << n / 2', '10\n'],
  ['val', '>> nome("Nome: ") | << nome + " " + 1 / 200000 | << 0.1 + 0.2 - 0.3', 'Zé\n'],
  ['val', 'p(1.5) | <RT> [i(0); i < 90; i++] | p(p X 2) | </RT> | << p'],
  ['bfs', 'int _n; | SysIn(_n); | SysOut((2 - _n) / 2, (2 - _n) % 2);', '9\n'],
  [
    'val',
    '<FUNCTION> f(n) | <SE> [n = 0] | RETORNA 0 | </SE> | RETORNA 1 + f(n - 1) | </FUNCTION> | <MAIN> | << f(3000) | </MAIN>',
  ],
  ['val', '>> a | >> b | << (a - b) ^ 2 + a ^ 3 + 1.1 ^ b', '1.3\n7\n'],
  [
    'blank',
    'var senha = ask | if (senha == 1234) | show "ok" | endif | if (senha == "sair") | show "fim" | endif',
    'sair\n',
  ],
  [
    'val',
    '>> aluno("Aluno: ") | >> m("Nome de quem teve a maior nota: ") | >> anotacao | << aluno | << m + ":" + anotacao',
    'Rui\nEva\nleite\n',
  ],
  ['val', '>> m("Média do aluno: ") | << "Deu " + m', '7.0\n'],
  [
    'val',
    '>> senha | >> t("Digite o número: ") | >> a | >> b | << senha = t | << a = b',
    '1234\n1234\nuva\nuva\n',
  ],
  [
    'blank',
    'var v = ask | var n = 0 | loop (v >= 2) | v = v - 2 | n = n + 1 | endloop | show n . " " . v',
    '7.5\n',
  ],
  ['blank', 'var c = ask | loop (c < 40) | show c | c = c + 1 | endloop', '37.5\n'],
  ['val', 'v(5, 6) | >> k | <SE> [k % 1 = 0] | << v[k] | </SE> | << k', '0.5\n'],
  [
    'bfs',
    'char _c; | bool _b; | float _x; | SysOut("Letra: "); | SysIn(_c, _b, _x); | SysOut(_c, _b, _x);',
    'é\ntrue\n2.5',
  ],
  ['val', '>> a("Velocidade de A: ") | >> b("Velocidade de B: ") | << a > b', '100\n90\n'],
  ['blank', 'var percurso = ask | show "Foram " . percurso . " km, em " . percurso / 2', '80.50\n'],
  [
    'val',
    'maior(0) | <RT> [i(0); i < 2; i++] | >> senha | <SE> [senha > maior] | maior(senha) | </SE> | </RT> | << maior',
    '9\n10\n',
  ],
  [
    'val',
    '<FUNCTION> pede(t) | << t | >> r | RETORNA r | </FUNCTION> | <MAIN> | a(pede("?")) | b(pede("?")) | << a + b X 12 | </MAIN>',
    'Ana\n2\n',
  ],
  ['val', '>> nome | >> nota | aluno(nome, nota) | << aluno[0] + ": " + aluno[1] X 2', 'Ana\n2\n'],
  ['val', '>> filme("Qual o melhor do ano? ") | << "Escolheu " + filme', 'Cidade de Deus\n'],
  ['val', 'fim("sair", 0) | >> n | <RT> [i(0); i < 2; i++] | << n = fim[i] | </RT>', 'sair\n'],
  ['val', '>> preco | <RT> [i(1); i <= preco; i++] | << "moeda" | </RT>', '2.5\n'],
  ['val', '>> a("Tempo de funcionamento: ") | >> b | << a > b', '9\n10\n'],
  [
    'val',
    '<FUNCTION> ler() | >> x | RETORNA x | </FUNCTION> | <FUNCTION> pede(m) | << m | RETORNA ler() | </FUNCTION> | <MAIN> | nome(pede("Nome: ")) | idade(pede("Idade: ")) | << nome | << idade X 12 | </MAIN>',
    'Ana\n20\n',
  ],
  [
    'val',
    '>> n | >> t | d(n, t) | k(d[0]) | <RT> [i(0); i < k; i++] | << i X d[1] | </RT>',
    '2\n2.5\n',
  ],
  ['val', '>> a | >> b | p(a, b) | << "Oi " + p[0] | << p[1] + 1', 'Ana\n20\n'],
  [
    'val',
    '<FUNCTION> f(x, k) | <SE> [k = 1] | << x X 2 | </SE> | << x | </FUNCTION> | <MAIN> | >> nome | >> idade | f(nome, 0) | f(idade, 1) | </MAIN>',
    'Ana\n20\n',
  ],
  ['val', '>> a | >> b | s(a + b) | >> jogador | << jogador = s', '2\n3\n5\n'],
  [
    'val',
    '>> x | m(x) | <ENQ> [x ? "fim"] | <SE> [x > m] | m(x) | </SE> | >> x | </ENQ> | << m',
    '9\n10\nfim\n',
  ],
  ['val', '>> nota("Nota (ou fim): ") | <SE> [nota ? "fim"] | << nota | </SE>', '7.50\n'],
  ['val', '>> nome | p(nome, 100) | p[1](p[1] - 10) | << p[0] + " tem " + p[1]', 'Ana\n'],
  ['val', '>> n("Diga seu nome para saber quantos pontos fez: ") | << "Oi " + n', 'Ana\n'],
  ['val', '>> n("Veja quantas letras tem o seu nome: ") | << "Oi " + n', 'Ana\n'],
  ['val', '>> tamanho("Tamanho (P, M ou G): ") | << "Camiseta " + tamanho', 'G\n'],
  ['val', '>> x("Escreva em palavras o valor: ") | << "Cheque de " + x', 'cem reais\n'],
  ['val', '>> titulos1 | >> titulos2 | << titulos1 > titulos2', '10\n9\n'],
  ['val', '>> nome | >> sobrenome | c(nome + sobrenome) | >> busca | << busca = c', 'A\nB\nAB\n'],
  ['val', '>> tamanhoSenha | >> tamanhoMinimo | << tamanhoSenha > tamanhoMinimo', '10\n9\n'],
  ['val', '>> t("Para saber o tamanho, digite uma palavra: ") | << "Foi " + t', 'sol\n'],
  ['val', 'v() | >> r("Nota ou fim: ") | <SE> [r ? "fim"] | v[0](r) | </SE> | << v', '8.0\n'],
  ['val', '>> a("Um número ou palavra de qualquer tamanho: ") | << a', 'casa\n'],
  ['val', '>> n("Saiba o valor do seu signo! Qual o seu nome? ") | << "Oi " + n', 'Ana\n'],
  ['val', '>> a("Jogador número 1: ") | << "Oi " + a', 'Ana\n'],
  [
    'blank',
    'var distancia = ask | var km = 1 | loop (km <= distancia) | show km | km = km + 1 | endloop',
    '3.5\n',
  ],
].map(([language, text, input]) => ({
  name: text,
  language,
  source: program(language, text),
  input,
}));

const ORDINARY_FIXTURES = FIXTURES.filter(
  ({ source, input = '' }) => !/\d[ ,]+[-\d]|^-|\r|^$\n/m.test(input) && !/>> *[\d"]/.test(source),
);

for (const to of EXPORTS)
  (interpreterOf(to) ? test : test.skip)(
    `plain ${to}: prints the same in ordinary use, and pleases its formatter`,
    async (t) => {
      const programs = [...ORDINARY_FIXTURES, ...OWN_VALUES].map((it) => ({
        ...it,
        style: 'plain',
        locale: 'pt-BR',
      }));
      const results = await checkExports(programs, to);
      t.true(ORDINARY_FIXTURES.length > 30);
      t.deepEqual(
        results.flatMap(({ name, faults }) => faults.map((fault) => `${name}: ${fault}`)),
        [],
      );
      const reading = results.filter(({ input }) => input !== '');
      matchSnapshot(
        t,
        `exports-${to}-plain`,
        reading.map(({ name, text }) => section(name, text)).join(''),
      );
    },
  );

test('a plain read takes its prompt, and the kind that its use shows', (t) => {
  const text = '>> nome("Nome: ") | >> n("Vezes: ") | <RT> [i(0); i < n; i++] | << nome | </RT>';
  t.is(
    plain('val', text, 'python').text,
    'nome = input("Nome: ")\nn = int(input("Vezes: "))\nfor i in range(n):\n    print(nome)\n',
  );
  t.regex(plain('val', text, 'javascript').text, /^const n = Number\(prompt\("Vezes: "\)\);$/m);
  t.regex(plain('val', text, 'bfs').text, /int _n;[^]*for \(_i = 0, _n\)/);
});

test('a count that is counted down stays whole', (t) => {
  const text = 'var n = ask | loop (n > 0) | show n | n = n - 1 | endloop';
  t.regex(plain('blank', text, 'bfs').text, /int _n;/);
});

test('an answer that is no count is not made whole', (t) => {
  const filling = (bound, value) =>
    `v() | <RT> [i(0); i < ${bound}; i++] | v[i](${value}) | </RT> | << v`;
  for (const [text, input] of [
    [`>> x | ${filling('x - x % 1', 'i')}`, '2.5'],
    [`>> peso | ${filling('peso X 2', 'i')}`, '1.5'],
    [
      `<FUNCTION> le() | >> x | RETORNA x | </FUNCTION> | <MAIN> | n(le()) | ${filling('n', 'le()')} | </MAIN>`,
      '2 7.5 8',
    ],
  ])
    printsAlike(t, translated('val', text, 'bfs', { style: 'plain' }), [input]);
});

test('a read keeps its kind where the hints that differ are not its own', (t) => {
  const asking = '<FUNCTION> ler(t) | << t | >> r | RETORNA r | </FUNCTION>';
  const first = '<FUNCTION> um(v) | RETORNA v[0] | </FUNCTION>';
  for (const [text, input] of [
    [
      `${asking} | <MAIN> | nome(ler("Nome: ")) | idade(ler("Idade: ")) | << nome + ", " + idade | </MAIN>`,
      'Ana\n20',
    ],
    [
      `${first} | <MAIN> | >> nome | v(nome, nome) | maiorNota(um(v)) | << maiorNota | </MAIN>`,
      'Ana',
    ],
    [
      'm(0) | <RT> [i(0); i < 2; i++] | >> x("População da cidade: ") | <SE> [x > m] | m(x) | </SE> | </RT> | << m',
      '9\n10',
    ],
    ['<< "Digite dois nomes:" | >> a | >> b | << a < b', 'Bia\nAna'],
    ['>> name1 | >> name2 | << name1 < name2', 'Bia\nAna'],
    [
      'menor(0) | <RT> [i(0); i < 2; i++] | >> nome | <SE> [i = 0 OU nome < menor] | menor(nome) | </SE> | </RT> | << menor',
      'Bia\nAna',
    ],
  ])
    printsAlike(t, translated('val', text, 'bfs'), [input]);
  for (const text of [
    `${first} | <MAIN> | >> a | v(a, 1) | << um(v) > 5 | << um(v) | </MAIN>`,
    '>> n("Jogador 1, escolha um número: ") | << "Saiu " + n',
  ])
    t.false(codesOf(plain('val', text, 'bfs')).includes('input-type'), text);
});

test('a plain read is told of where its kind may surprise', (t) => {
  const warns = (text, to) => codesOf(plain('val', text, to)).includes('input-type');
  const loop = (test) => `>> n | <RT> [d(2); ${test}; d++] | << d | </RT>`;
  t.true(warns('>> senha | << senha = 1234', 'python'));
  t.false(warns('>> opcao | << opcao = 1', 'python'));
  t.true(warns(loop('d <= n E n % d > 0'), 'bfs'));
  t.false(warns(loop('d <= n'), 'bfs'));
});

test('a kind that neither a use of its own nor a word vouches for is told of', (t) => {
  const told = (text, to) =>
    plain('val', text, to).diagnostics.flatMap(({ code, line }) =>
      code === 'input-type' ? line - 1 : [],
    );
  const show = '<FUNCTION> f(x, k) | <SE> [k = 1] | << x X 2 | </SE> | << x | </FUNCTION>';
  for (const to of ['python', 'gb', 'bfs']) {
    t.deepEqual(told('>> a("Código: ") | >> b("Sufixo: ") | << a + b', to), [1, 2]);
    t.deepEqual(told('>> a | >> b | >> c | t(a + b) | << t + c', to), [1, 2, 3]);
    t.deepEqual(told('>> a | >> b | p(a, b) | << p[0] | << p[1] X 2', to), [1, 2]);
    t.deepEqual(told('a(0) | b(0) | >> a | >> b | << a + b', to), [3, 4]);
    t.deepEqual(told('>> item | <SE> [item ? 0] | << "Anotei " + item | </SE>', to), [1]);
    t.deepEqual(
      told(
        'v() | <RT> [i(0); i < 2; i++] | >> r | v[i](r) | </RT> | << v[0] + ": " + v[1] X 2',
        to,
      ),
      [3],
    );
    t.deepEqual(told('>> a("Limite de palavras: ") | << "Até " + a', to), [1]);
    t.is(told(`${show} | <MAIN> | >> a | >> b | f(a, 0) | f(b, 1) | </MAIN>`, to).length, 2);
    for (const text of [
      '>> a("Número: ") | >> b | >> c | << a + b + c',
      '>> a("Aluno digite sua nota: ") | >> b | << a + b',
      '>> a | >> b | << (a + b) / 2',
      '>> n("Há quantos anos mora nesta cidade? ") | << "Há " + n',
      's(0) | >> meta | <RT> [i(0); i < 3; i++] | >> x | s(s + x) | </RT> | << s > meta',
      '>> x | <ENQ> [x ? 0] | << x | >> x | </ENQ>',
    ]) {
      t.deepEqual(told(text, to), [], text);
      t.notRegex(plain('val', text, to).text, /number_or_text/);
    }
  }
});

test('words choose the kind of answers that are only added to each other', (t) => {
  for (const [text, input] of [
    ['>> nome | >> sobrenome | << nome + sobrenome', 'Ana\nLima'],
    ['>> nameofpet | >> namelast | << nameofpet + namelast', 'Rex\nLima'],
    ['>> a("Sigla da cidade") | >> b("Sigla do curso") | << a + b', 'RJ\nDIR'],
    ['>> a("Vagas no curso A") | >> b("Vagas no curso B") | << a + b', '90\n100'],
    ['>> palavras1 | >> palavras2 | << palavras1 + palavras2', '100\n20'],
    ['>> nome | >> senha | << (nome + senha) / 2', '100\n20'],
  ])
    for (const to of ['bfs', 'blank']) printsAlike(t, translated('val', text, to), [input]);
});

test('a reply that is only tested against texts is a text, whatever the question names', (t) => {
  const { text, diagnostics } = plain('val', '>> r("Outra nota? (s/n) ") | << r = "s"', 'python');
  t.regex(text, /^r = input\(/);
  t.deepEqual(diagnostics, []);
});

test('a question of how many asks for a count, whatever it is of', (t) => {
  const text =
    '>> n("Media de quantas notas? ") | v() | <RT> [i(0); i < n; i++] | v[i](i) | </RT> | << v[0]';
  t.regex(exact('val', text, 'bfs').text, /int _n;/);
});

test('an operator that only a negative answer tells apart is plain, with one warning at its place', (t) => {
  const { text, diagnostics } = plain(
    'bfs',
    'int _n; | SysIn(_n); | SysOut(_n % 10); | SysOut(_n / 10);',
    'python',
  );
  t.regex(text, /n % 10[^]*n \/\/ 10/);
  t.deepEqual(
    diagnostics.map(({ code, line }) => [code, line]),
    [['input-type', 4]],
  );
});

test('a remainder of the program’s own negative number needs no helper', (t) => {
  const { text } = plain('bfs', 'int _n; | SysIn(_n); | SysOut((3 - _n) % 4);', 'python');
  t.regex(text, /print\(int\(math\.fmod\(3 - n, 4\)\)\)/);
  t.notRegex(text, /def /);
});

test('a product that happens to be whole is not cut to an int', (t) => {
  const { text } = plain('blank', 'var preco = 80 | var taxa = preco * 0.25 | show taxa', 'python');
  t.regex(text, /taxa = preco \* 0\.25\nprint\(show\(taxa\)\)/);
});

test('a variable that is declared bare and then holds a text keeps its name', (t) => {
  const source = (last) =>
    `var nome // quem | var n = ask | loop (n > 0) | nome = "Bia" | show nome | n = n - 1 | endloop${last}`;
  const { text } = exact('blank', source(''), 'bfs');
  t.regex(text, /string _nome; # quem/);
  t.notRegex(text, /int _nome/);
  const { text: withDefault } = exact('blank', source(' | show nome'), 'bfs');
  t.is(run(withDefault, { language: 'bfs', input: '0' }).output, '0\n');
});

for (const [kind, result] of [
  ['a step on the way back', 'n X conta(n - 1)'],
  ['a last call', 'conta(n - 2)'],
  ['two calls', 'conta(n - 1) X 2 - conta(n / 2)'],
])
  test(`the result of a recursion with ${kind} takes its function’s name`, (t) => {
    const { text } = exact(
      'val',
      `<FUNCTION> conta(n) | <SE> [n <= 1] | RETORNA n | </SE> | RETORNA ${result} | </FUNCTION> | <MAIN> | >> k | << conta(k) + conta(3) | </MAIN>`,
      'gb',
    );
    t.notRegex(text, /result/);
    t.regex(text, /conta = /);
  });

test('a plain export that has no sample answer says so', (t) => {
  t.deepEqual(codesOf(plain('val', '<< n("N: ") | >> 4 | << n X 2', 'python')), ['sample-answer']);
});

test('a division by the program’s own zero stays an error in a plain export', (t) => {
  t.regex(
    plain('blank', 'var a = 3 | loop (a >= 0) | show 6 / a | a = a - 1 | endloop', 'javascript')
      .text,
    /divide\(/,
  );
});

test('the library refuses a style that it does not have', (t) => {
  t.throws(() => plain('blank', 'show 1', 'val', { style: 'short' }), { instanceOf: TypeError });
});

test('texts that became numbers get a legend, and an answer says what it was', (t) => {
  const text = 'var cor = ask | if (cor == "azul") | show 1 | endif';
  const written = exact('blank', text, 'krauts', { input: 'verde\n' }).text;
  t.regex(written, /^~ cor: 0 = "verde", 1 = "azul"$/m);
  t.regex(written, /~ answer: verde$/m);
});

test('answers go straight into the elements, or by the loop’s own counter', (t) => {
  const fill =
    'array int _v[3]; | int _i; | for (_i = 0, 3) { | SysIn(_v[_i]); | } | SysOut(_v[2] - _v[0] + _v[1], _i);';
  const filled = exact('bfs', fill, 'krauts', { input: '5 6 9' }).text;
  t.regex(filled, /atr v0 5\natr v1 6\natr v2 9\n/);
  t.is(run(filled, { language: 'krauts' }).output, '10\n3\n');
  const sum =
    'var s = 0 | var i = 3 | loop (i > 0) | s = s * 10 + ask | i = i - 1 | endloop | show s';
  const summed = exact('blank', sum, 'krauts', { input: '1 2 3' }).text;
  t.regex(summed, /if eq i 2\n/);
  t.is(run(summed, { language: 'krauts' }).output, '123\n');
});

test('a constant table of texts is one ladder, unless it is changed or its index moves', (t) => {
  const table = (middle) => `d("seg", "ter", "qua") | >> i | n(d[i]) | ${middle} | << "Dia " + n`;
  t.is(exact('val', table('<< 1'), 'gb').text.match(/#Se \(i == \d/g).length, 3);
  for (const middle of ['i(0)', 'd[i]("dom")']) {
    const { text } = exact('val', table(middle), 'gb');
    t.regex(run(text, { language: 'gb', input: '2' }).output, /^Dia qua\n$/);
  }
});

test('a chain of tests that nests to the right needs no parentheses', (t) => {
  const text = 'new a | atr a 4 | if and gt a 1 and lt a 9 neq a 5 | prt a | fi';
  t.regex(exact('krauts', text, 'blank').text, /\(a > 1 && a < 9 && a != 5\)/);
});

test('an inlined result takes its function’s name, and an element its array’s', (t) => {
  const text =
    '<FUNCTION> teto(x) | <SE> [x > 9] | RETORNA 9 | </SE> | RETORNA x | </FUNCTION> | <MAIN> | v(4, 12, 7) | >> k | << teto(k) + " " + v[k] | </MAIN>';
  t.regex(exact('val', text, 'gb').text, /#Imprime \(\$teto \$vK\b/);
});

test('a program that reads nothing has no range check that its one run passes', (t) => {
  const walk = (last) =>
    `v(3, 1, 2) | i(0) | j(0) | <ENQ> [i < ${last}] | << v[j] | j(j + 1) | i(i + 2) | </ENQ>`;
  t.notRegex(exact('val', walk(6), 'blank').text, /outside/);
  t.regex(exact('val', walk(8), 'blank').text, /outside/);
});

test('the comment above a look-up names the variable that is assigned', (t) => {
  let headings = 0;
  for (const { source, language, input, name } of FIXTURES)
    for (const to of ['blank', 'krauts'].filter((it) => it !== language)) {
      const { text = '' } = translate(source, { from: language, to, input });
      for (const { 1: target, index } of text.matchAll(/^ *(?:\/\/|~) (\w+) = \w+\[.*\]$/gm)) {
        headings++;
        t.regex(
          text.slice(index),
          new RegExp(`^ *(atr ${target} |(var )?${target} = )`, 'm'),
          `${name} to ${to}`,
        );
      }
    }
  t.true(headings > 20);
});

test('input-type is told only where another answer would have worked', (t) => {
  const warns = (text, to) => codesOf(exact('blank', text, to)).includes('input-type');
  t.false(warns('var n = ask | show n * 2', 'bfs'));
  t.false(warns('var n = ask | show n * 2', 'gb'));
  t.true(warns('var n = ask | show n == 3', 'gb'));
  t.true(
    languages.every(({ id }) => id === 'blank' || id === 'krauts' || !warns('show ask - 1', id)),
  );
});

test('precision is not told of a sum of counters, but is of what doubles', (t) => {
  const warns = (step) =>
    codesOf(
      exact(
        'blank',
        `var n = ask | var i = 0 | var a = 1 | var b = 1 | loop (i < n) | i = i + 1 | ${step} | endloop | show a`,
        'python',
      ),
    ).includes('precision');
  t.deepEqual(
    [
      'a = a + i',
      'a = i * 2',
      'a = a + a',
      'b = a + b | a = b - a',
      'a = a * 2',
      'a = a + i * i',
      'b = b + 999 | a = a + b',
    ].map(warns),
    [false, false, true, true, true, true, true],
  );
});

test('repeats of a warning fold into one, with their lines; errors never do', (t) => {
  const at = (line, severity, message = 'm') => ({ line, severity, code: 'whitespace', message });
  const folded = foldRepeats(
    [
      at(1, 'warning'),
      at(2, 'error'),
      at(3, 'warning'),
      at(4, 'error'),
      at(5, 'warning', 'n'),
      at(6, 'warning'),
    ],
    'en',
  );
  t.deepEqual(
    folded.map(({ line, message }) => `${line} ${message}`),
    ['1 m (also on lines 3, 6)', '2 m', '4 m', '5 n'],
  );
});

const kept = (body, after = '<< 0') =>
  `v() | w(v) | k(0) | >> x | <ENQ> [x > 0] | ${body} | >> x | </ENQ> | ${after} | << v | << k`;

(interpreterOf('python') ? test : test.skip)(
  'a store is an append just while its index keeps in step with the length',
  async (t) => {
    const inStep = [
      kept('<SE> [x > 1] | v[k](x) | </SE> | <SENAO> | v[k](7) | </SENAO> | k(k + 1)'),
      kept('<SE> [x > 1] | v[k](x) | << k | k(k + 1) | </SE>'),
      kept('v[k](x) | k(k + 1) | v[k](0) | k(k + 1)', '<SE> [k > 2] | v[k](9) | k(k + 1) | </SE>'),
    ];
    const outOfStep = [
      'm([1, 2], [3, 4]) | m[m.TAM % 3]([]) | <RT> [k(0); k < 2; k++] | m[m.TAM % 3][k](k + 50) | </RT> | << m',
      kept('<SE> [x < 3] | v[k](x) | </SE> | <SENAO> | k(k - 2) | v[k](7) | </SENAO> | k(k + 1)'),
      kept('v[k](x) | <SE> [x > 1] | k(k + 1) | </SE>'),
      kept('v[k](x) | w[w.TAM](0) | k(k + 1)'),
      kept('v[k](x) | k(k + 1) | <SE> [x = 2] | k(0) | </SE>'),
      kept('v[k](x) | k(k + 1)', 'k(k - 1) | <SE> [k > 0] | v[k](9) | k(k + 1) | </SE>'),
    ];
    for (const text of inStep) t.notRegex(plain('val', text, 'python').text, /\bput\(/, text);
    const results = await checkExports(
      [...inStep, ...outOfStep].map((text) => ({
        name: text,
        language: 'val',
        source: program('val', text),
        input: '1\n2\n3\n0\n',
        style: 'plain',
      })),
      'python',
    );
    t.deepEqual(
      results.flatMap(({ name, faults }) => faults.map((fault) => `${name}: ${fault}`)),
      [],
    );
  },
);
