// A quick fix is right only if the program then does what its author meant.
import test from 'ava';
import { format, lint, parse, run } from '../../dist/lib/index.js';
import { problemsOf, withFixes } from '../support/fixing.js';
import { FIXTURES } from '../support/fixtures.js';
import { withForeignHabits } from '../support/foreign-habits.js';
import { program } from '../support/programs.js';

// A program with one mistake, and what it was meant to print with the answers 7 and 2.
const MEANT = {
  blank: [
    ['var n = ask | show "Deu:  . n', 'Deu: 7'],
    ['#Var n = 3 | show n', '3'],
    ['var a = ask | var b = ask | escreva("A soma é " + a + b)', 'A soma é 9'],
    ['var a = ask | print("Ano que vem: " + a + 1)', 'Ano que vem: 8'],
    ['var n = ask | if (n é 5) |     show "cinco" | endif | show n', '7'],
    ['var n = ask | var ok = 1 | if (ok and n > 5) |     show n | endif', '7'],
    ['var n = ask | # para terminar | show n', '7'],
    [
      'var a = ask | #Se (a > 9) |     show a | #Senao #Se (a < 0) |     show 0 | #Fimse | #Fimse | show 1',
      '1',
    ],
    [
      'var a = ask | if (a > 0) |     if (a > 9) |         show a |     #senao |     // um |     else |         show 1 |     endif | endif',
      '1',
    ],
    [
      '# le o valor | var a = ask | # se for par | if (a % 2 == 0) # se par |     show 1 | else #senao |     show 2 | endif # fim se',
      '2',
    ],
    ['var a = ask | if (a > 0) |     show a | #senao |  | else |     show 0 | endif', '7'],
    ['var a = ask | if (a > 0) |     show a | #Senao |     show 0 | endif', '7'],
    ['var a = ask | #Se (a > 0) |     show a | #SenaoSe (a < 0) |     show 0 | #Fimse', '7'],
    ['var a = ask | if (a > 0) |     show a | #senao: | else |     show 0 | endif', '7'],
    ['var a = ask | if (a > 0) |     show a |  endif | endif', '7'],
    ['var a = ask | #Se a > 0 |     show a | #Senao: |     show 2 | #Fimse', '7'],
    ['var a = ask | #Se a > 0 |     show a | #Senao Se a < 0 |     show 2 | #Fimse', '7'],
    ['var n = ask | loop (n > 5) |     show n | endloop |     n = n - 1 | endloop', '7 | 6'],
    ['var n = ask | #Se n > 9 | show 1 | #Fimse | show n', '7'],
    ['var n = ask | #Enquanto n > 5 |     show n |     n = n - 1 | #Fimenquanto', '7 | 6'],
    ['var valor1 = ask | var valor2 = ask | var m = valor1 + valor2 / 2 | show m', '4.5'],
    ['var n | #Le n; | show n', '7'],
    ['var n | #leia (n) | show n', '7'],
    ['var n | #le (n) | show n', '7'],
    ['var n = ask | #print(n + 1) | show n', '7'],
    ['var n = ask | show "O dobro é . n * 2', 'O dobro é 14'],
    ['var n = ask | show "Deu %d!", n', 'Deu 7!'],
    ['var n | #Le (n) | show n', '7'],
    ['var a = ask | show "Depois: " + a + 1 + " anos"', 'Depois: 8 anos'],
    ['var i = 2 | loop (i <= 4) |     p = p * i |     i = i + 1 | endloop | show p', '24'],
    ['var p1 = ask | var p2 = ask | var precoMedio = p1 + p2 / 2 | show precoMedio', '4.5'],
    ['var a = ask | var b = ask | show [a + 1] * b', '16'],
    ['var a = ask | var b = ask | var q = a : b | show q', '3.5'],
    ['var a = ask | if (a maior ou igual a 7) |     show "sim" | endif', 'sim'],
    ['var a = ask | show a * 1OO', '700'],
    ['var a = ask | if (a mais de 9) |     show 1 | endif | show 2', '2'],
    ['var a = ask | var b = ask | show -b + 16 / (2 * a)', '1'],
    ['var op = ask | if (op == "7") |     show "sete" | endif', 'sete'],
    ['var n = ask | if (n / 7 == 0) |     show "múltiplo" | endif', 'múltiplo'],
    ['var a = ask | var b = ask | var ok = a maior ou igual a 7 | show ok . b', '12'],
    [
      'var s = 20 | var i = 0 | loop (i < 2) |     var q = ask |     s =- q |     i = i + 1 | endloop | show s',
      '11',
    ],
    ['var n = ask | loop (n > 5) |     show n |     n =- 1 | endloop', '7 | 6'],
    ['var p = ask | show "Total: R${p}"', 'Total: R$7'],
    ['var a = ask | var b = ask | show a > 9 && b == 1 || 2', '0'],
    ['var a = ask | var b = ask | show a == 7 && a == 10 && b == 1', '0'],
    ['var vidas = ask | vidas =- 1 | show vidas', '6'],
    ['var a = ask | var b = ask | var t = a | a = b | b = a | show a . b', '27'],
    ['var x = ask | show "Taxa de 5% ao dia: ", x', 'Taxa de 5% ao dia: 7'],
    ['var x = ask | if (not x < 5) |     show "alto" | endif', 'alto'],
    ['var x = ask | if (!(x > 1 && x < 5)) |     show "fora" | endif', 'fora'],
    ['var x = ask | show (x + 2) div 2 . "!"', '4!'],
    ['var a = ask | var b = ask | show a - b) * 3', '15'],
    ['var a = ask | var b = ask | show (a + b / 2', '4.5'],
    ['var a = ask | var b = ask | show a * b + " ao todo"', '14 ao todo'],
    ['var a = ask | var b = ask | show "Soma: " + a + b', 'Soma: 9'],
    ['var a = ask | var b = ask | print(a, b, "e", "x ", a)', '7 2 e x 7'],
    ['var a = ask | var b = ask | escreva(a, b)', '72'],
    ['var a = ask | show 70 / a ^ 2 * 7', '10'],
    ['var a = ask | show a / 25%', '28'],
    ['var a = ask | print(f"R${a}")', 'R$7'],
    ['var a = ask | show 98 / a²', '2'],
    ['var a = ask | if (a > 5, a < 9) |     show 1 | endif', '1'],
    ['var numero de faltas = 3 | show numero de faltas', '3'],
    ['var a = ask | printf("%d%% de %d\\nfim\\n", a, 9)', '7% de 9 | fim'],
    ['for i in range(6, 0, -2): |     show i | show "fim"', '6 | 4 | 2 | fim'],
    [
      'var n = ask | if (n < 3) |     show 1 | elif (n < 9) |     show 2 | else |     show 3 | endif',
      '2',
    ],
    [
      'var n = ask | if (n < 3) |     show 1 | else if (n < 9) |     show 2 | show 3 | if (n) |     show 4',
      '2 | 3 | 4',
    ],
    ['var n = 4 | loop (n < 1) |     show n |     n = n - 2 | endloop', '4 | 2'],
  ],
  krauts: [
    ['new n | #Se gt n 9 | prt 1 | #Fimse | prt n', '0'],
    ['new soma | atr soma 3 // soma | prt soma', '3'],
    ['new i | atr i 2 | while lt i 5 |     atr p mul p i |     atr i add i 1 | done | prt p', '24'],
    ['new a | atr a 9 | prt div a, 3', '3'],
    ['new v | atr v 3 | if gt v 2 |     atr v 0 | else |     atr v 9 | fi | prt v', '0'],
    ['new v | if gt v 2 |     prt 1 | elif eq v 0 |     prt 2 | else |     prt 3 | fi', '2'],
    ['new v | atr v 10 - 2 * (1 + 2) - -1 | prt v', '5'],
    ['for k = 1 to 2 |     prt k | next', '1 | 2'],
    [
      'new p | new k | atr k 2 | while leq k 3 |     atr p mul p k |     atr k add k 1 | done | prt p',
      '6',
    ],
    ['new a | atr a 4 | new media | atr media add a div a 2 | prt media', '4'],
  ],
  gb: [
    ['#Le (n) | #Var dobro = n * 2; | #Imprime (O dobro e dobro)', 'O dobro e 14'],
    [
      '#Le (n) | #Se (n >> 0) |     #Var d = n * 2; |     #Imprime (Total: d) | #Fimse',
      'Total: 14',
    ],
    ['#Var a; | #Le (a) | #a = a * 2; | #Imprime ($a)', '14'],
    ['#Le (a) | #Se (a << 5) |     #Imprime (x) | #Se nao |     #Imprime (y) | #Fimse', 'y'],
    ['#Para (k = 5; k >= 1; k -= 2) |     #Imprime ($k) | #Fimpara', '5 | 3 | 1'],
    ['Imprime (Bom dia, turma!)', 'Bom dia, turma!'],
    ['# Imprime (Oi)', 'Oi'],
    ['#Le (n) | #Imprime (Deu $n) # mostra tudo', 'Deu 7'],
    [
      '#Le (n) | #Se (n == 1 ou 2) |     #Imprime (sim) | #Senao |     #Imprime (nao) | #Fimse',
      'nao',
    ],
    ['#imprime bom dia', 'bom dia'],
    ['# o dobro de sete | #Imprime (14)', '14'],
    [
      '#Le (a) | #Se (a >> 1 && a << 5) |     #Imprime (dentro) | #Senao |     #Imprime (fora) | #Fimse',
      'fora',
    ],
    ['#Le (a) | #Enquanto (a == 7 ou a == 8) |     a = a + 1; | #Fimenquanto | #Imprime ($a)', '9'],
    ['#Le (a) | #Imprime (Um\\) | print("vale", a) | #Imprime (Dois\\)', 'Um | vale 7 | Dois'],
    ['#Var n; | #Var dobro; | dobro = n * 2; | #Le (n) | #Imprime ($dobro)', '14'],
  ],
  val: [
    [
      '<FUNCTION> um() | i(1) | << i | </FUNCTION> | <FUNCTION> mostra(v, i) | <ENQ> [i <= v.TAM] | << v[i] | i++ | </ENQ> | </FUNCTION> | <MAIN> | v(7, 8) | um() | mostra(v, 0) | </MAIN>',
      '1 | 7 | 8',
    ],
    ['v(4, 6) | m((v[0] + v[1] / 2) | << m', '5'],
    ['v(4, 5) | <RT> [i(0); i <= v.TAM; i++] | << v[i] + v[1] | </RT>', '9 | 10'],
    ['v(4, 5) | <RT> [i(v - 1); i >= 0; i--] | << v[i] | </RT>', '5 | 4'],
    ['>> p | taxa = p X 2 // 10% taxa | << taxa', '14'],
    ['pi = 3.14 // pi | << pi', '3.14'],
    ['n(1234) | << n//10%10', '3'],
    ['>> n | << n X 2 // 2 x n', '14'],
    ['>> a | >> b | << "Soma: + (a + b)', 'Soma: 9'],
    ['t(0.1) // 10% | << t', '0.1'],
    ['>> n | << n // 2 X 2', '6'],
    ['>> a | >> b | << "Saldo: " + a - b + b + " reais"', 'Saldo: 7 reais'],
    [
      '<FUNCTION> conta(v) |     c(0) |     <RT> [i(0); i < v.TAM; i++] |         x(v[i]) |         <SE> [x > 0] |             c(c + 1) |         </SE> |     </RT> | </FUNCTION> | <MAIN> |     v(5, -1, 7) |     << conta(v) | </MAIN>',
      '2',
    ],
    ['<RT> [i(0); i menor que 2; i++] |     << i | </RT>', '0 | 1'],
    [
      '<FUNCTION> dobro(n) | RETORNA k X 2 | </FUNCTION> | <MAIN> | >> k | << dobro(k) | </MAIN>',
      '14',
    ],
    ['soma(0) | <RT> [k(0); k < 2; k++] | >> n | soma(n) | </RT> | << soma', '9'],
    ['>> a | >> b | << "Saldo: " + a + b - 1', 'Saldo: 8'],
    ['>> a | >> b | soma(a + b) // soma | << soma', '9'],
    ['>> a | <SE> [a < 0] |     << 1 |     <SENAO> |         << 2 |     </SENAO> | </SE>', '2'],
    ['>> a | >> b | media(a + b) / 2 | << media', '4.5'],
    ['>> a | >> b | print(a, b)', '7 2'],
    ['>> a | >> b | << a + b, " ao todo"', '9 ao todo'],
    ['>> a | << a // 2', '3'],
    ['>> a | <ENQ> [a > 5] |     <SE> [a > 1] |         a-- |     </ENQ> | </SE> | << a', '5'],
    ['<RT> [k(0); k >= 2; k++] |     << k | </RT>', '0 | 1 | 2'],
    ['>> a | >> b | << "Total: " + a + b', 'Total: 9'],
  ],
  bfs: [
    ['int a, b; | SysIn(a, b); | SysOut("Soma: " + a + b);', 'Soma: 9'],
    ['int _n = 123; | int _d = _n // 10% 10; | SysOut(_d);', '2'],
    ['int _m = 0, _n; | SysIn(_n); | if (_n > _m) { |     int _m = _n; | } | SysOut(_m);', '7'],
    ['int _m; | if (true) { |     int _m = 3; |     SysOut(_m); | } | SysOut(_m);', '3 | 3'],
    ['int _a = 4; | SysOut("Dobro, _a * 2);', 'Dobro8'],
    ['int _n = 3; | if (_n > 2 && _n < 9) { # (entre os dois) |     SysOut(_n); | }', '3'],
    ['int _a, _b; | SysIn(_a, _b); | SysOut("Soma: , _a + _b);', 'Soma: 9'],
    ['float _x = 10.0; | escreva(_x * 0,9);', '9'],
    [
      'function int _d(int _a) { |     int _r = _a * 2; |     SysOut(_a, " dá ", _r); | } | function main() { |     SysOut(_d(4)); | }',
      '4 dá 8 | 8',
    ],
    [
      'function int _m(int _a, int _b) { |     if (_b != 0) { |         _m(_b, _a % _b); |     } |     return _a; | } | function main() { |     SysOut(_m(12, 18)); | }',
      '6',
    ],
    ['int _a, _b; | SysIn(_a, _b); | SysOut((_a + _b) / 2.0);', '4.5'],
    ['int _b, _h; | SysIn(_b, _h); | SysOut(1 / 2 * _b * _h);', '7'],
    ['int _i; | for (_i = 1, 4) { |     int _s = 0; |     _s = _s + _i; | } | SysOut(_s);', '6'],
    [
      'function int _mdc(int _a, int _b) { |     while (_b != 0) { |         int _r = _a % _b; |         _a = _b; |         _b = _r; |     } | } | function main() { |     SysOut(_mdc(12, 18)); | }',
      '6',
    ],
    ['for (int _k = 1; _k < 9; _k *= 3) { |     SysOut(_k); | }', '1 | 3'],
    [
      'int _n = 4; | for (int _k = 0; _k < _n; _k++) { |     _n = _n - 1; |     SysOut(_k); | }',
      '0 | 1',
    ],
    ['for (float _x = 0; _x <= 1; _x += 0.5) { |     SysOut(_x); | }', '0 | 0.5 | 1'],
    ['int _a, _b; | SysIn(_a, _b); | SysOut(_a + _b) / 3);', '3'],
    ['int _a; | SysIn(_a); | if (_a > 9) |     SysOut(1); | SysOut(2);', '2'],
    [
      'function main() { |     if (false) { |         SysOut(1); |         else { |             SysOut(2); |         } |     } | }',
      '2',
    ],
    [
      'function _meio(float _a) { |     return _a / 2; | } | function main() { |     SysOut(_meio(3.0)); | }',
      '1.5',
    ],
  ],
};

for (const [language, cases] of Object.entries(MEANT))
  test(`${language}: one fix makes the program do what was meant`, (t) => {
    for (const [mistaken, meant] of cases)
      for (const lineBreak of ['\n', '\r\n']) {
        const { text, taken } = withFixes(
          program(language, mistaken).replaceAll('\n', lineBreak),
          language,
        );
        t.is(taken, 1, mistaken);
        t.is(
          run(text, { language, input: '7\n2\n', maxSteps: 1000 }).output,
          `${meant.replaceAll(' | ', '\n')}\n`,
          mistaken,
        );
        t.notRegex(text.replaceAll(lineBreak, ''), /[\r\n]/);
      }
  });

const UNCLEAR = [
  ...[
    '#senao:',
    '#Senao Se a < 0',
    '# Senao',
    '#Else',
    '#Sinao',
    '#Caso contrario',
    'else #Imprime (zero)',
    'endif | #senao',
  ].map((line) => [
    'whether a remark is a branch',
    'blank',
    `var a = ask | if (a > 0) |     show a | ${line} |     show 0 | endif`,
  ]),
  [
    'whether an inner block lacks its first line',
    'blank',
    'var a = ask | if (a > 0) |         show a |     endif | endif',
  ],
  [
    'whether an inner block lacks its first line',
    'blank',
    'var a = ask | if (a > 0) |         show a |     else |         show 2 |     endif | endif',
  ],
  ...[
    '#Se gt a 0 | prt 1 | fi',
    '#Enqanto lt a 3 |     atr a add a 1 | done',
    '#Mostra (a)',
    '#Imprime O dobro e $a',
    '#Se gt a 9 | if gt a 1 | prt 1 | fi | fi',
  ].map((lines) => ['whether a remark is a command', 'krauts', `new a | ${lines}`]),
  ...['# le numero', '# imprime resultado', '#imprime os de 1 a 10', '# Escreva (Oi)'].map(
    (line) => ['whether a command is a remark', 'gb', `#Le (a) | ${line} | #Imprime ($a)`],
  ),
  ...['print("Deu " + a + b)', 'show "Deu " + a + b'].map((line) => [
    'a sum or a join',
    'blank',
    `var a = ask | var b = ask | ${line}`,
  ]),
  ...['a e b >> 5', 'a >> 5 e b', 'a % 3 == 0 e 5'].map((test) => [
    'whether a value is a test',
    'gb',
    `#Le (a) | #Le (b) | #Se (${test}) |     #Imprime ($a $b) | #Fimse`,
  ]),
  ...['f < 75%', 'f / 80 * 100%', 'f * 15% / 100'].map((value) => [
    'whether a percentage is a part',
    'blank',
    `var f = ask | show ${value}`,
  ]),
  ...['a + b * 15) / 100', '(1 + a / 100 * b'].map((value) => [
    'where a bracket goes',
    'blank',
    `var a = ask | var b = ask | show ${value}`,
  ]),
  ...['faltas > 3 faltas', 'km > 80km', 'km * 60 (faltas)'].map((value) => [
    'whether a word is a unit',
    'blank',
    `var faltas = ask | var km = ask | show ${value}`,
  ]),
  [
    'a bound or a size',
    'bfs',
    'array int _v[4]; | int _i; | for (_i = 0, 5) { |     SysIn(_v[_i]); | }',
  ],
  ['whether a word is a variable', 'val', '>> idade | << Voce tem idade anos'],
  ['what a printed sign is for', 'blank', 'var a = ask | var soma | show soma = a + 1'],
  ['that an assignment is a product', 'val', '>> a | soma(a + 1) | << soma(a + 1)'],
  ['that an assignment is a product', 'bfs', 'int _a = 3, _soma; | SysOut(_soma(_a + 1));'],
  ['the last round', 'val', '<RT> [i(1), 3, 1] |     << i | </RT>'],
  [
    'which step is meant',
    'blank',
    'var i | para i de 1 ate 5 faca |     show i |     i = i + 1 | fimpara',
  ],
  [
    'that two names are one',
    'blank',
    'var aprovados = 0 | reprovados = reprovados + 1 | show aprovados',
  ],
  ['where a result goes', 'blank', 'var a = ask | var b = ask | var s | a + b | show s'],
  ['whether a fraction is dropped', 'val', '>> t | int h = t / 60 | << h'],
  ['whether a remark gives the result', 'val', '>> a | >> b | << a + b // 9'],
  [
    'that a product goes on',
    'val',
    '>> n | <RT> [k(1); k <= n; k++] | f(1) | <RT> [i(1); i <= k; i++] | f(f X i) | </RT> | </RT> | << f',
  ],
  ['where a bracket ends', 'val', 'p(200) | << "Total: " + (p - p X 0.1'],
  ['whether a start is a decimal or a range', 'val', '<RT> [i(1,10); i <= 10; i++] | << i | </RT>'],
  ['where a bracket ends', 'val', 'p(200) | << "Total: " + (p + (p X 10) / 100'],
  [
    'whether a block lacks its first line',
    'blank',
    'var n = ask |     if (n > 5) |         show n |     endif | endloop',
  ],
  [
    'whether a closer stands for a branch',
    'blank',
    'var n = ask | if (n > 5) |     show 1 | endif |     show 2 | endif',
  ],
  ['whether a block lacks its first line', 'blank', 'var n = ask |     show n | endif'],
  ['where a bracket ends', 'blank', 'var s = 1000 | var n = (s + (s * 10) / 100 | show n'],
  [
    'what of an array is a bound',
    'bfs',
    'array int _v[3]; | int _i; | for (_i = 0, _v) { |     SysOut(_i); | }',
  ],
  ['where a bracket ends', 'val', 'v(100, 200) | m((v[0] + v[0] / 10) | << m'],
  ['where a bracket ends', 'val', 's(100) | <SE> [(s + s / 10 > 105] | << s | </SE>'],
  [
    'a size',
    'bfs',
    'array int _v[5]; | int _i; | SysOut("De 0 a 10"); | for (_i = 0, 10) { |     SysIn(_v[_i]); | }',
  ],
  ['where a text ends', 'blank', 'var n1 = ask | show "Antecessor: n1-1'],
  ['whether a line is a remark', 'blank', '#ler idade | var idade = ask | show idade'],
  ['whether a line is a remark', 'blank', 'var n = ask | #var n = 5 | show n'],
  ['whether a line is a remark', 'blank', 'var n = 1 | #Imprime o resultado; | show n'],
  [
    'a size',
    'bfs',
    'array int _v[5]; | int _i = 1; | SysOut("Digite 10 notas"); | while (_i <= 10) { |     SysIn(_v[_i]); |     _i = _i + 1; | }',
  ],
  [
    'a size',
    'bfs',
    'array int _t[10]; | int _i = 0; | SysOut("De 0 a 10"); | while (_i <= 10) { |     SysIn(_t[_i]); |     _i = _i + 1; | }',
  ],
  [
    'where counting starts',
    'bfs',
    'array int _v[3]; | int _i = 1; | for (_i, 4) { |     SysIn(_v[_i]); | } | SysOut(_v[1]);',
  ],
  [
    'what of a vector is compared',
    'val',
    'n(50, 20) | x(70) | <RT> [i(0); i < 2; i++] | <ENQ> [x >= n] | x(x - n[i]) | </ENQ> | </RT>',
  ],
  [
    'that a verdict is a value',
    'val',
    '>> n | ok(falso) | <SE> [n >= 7] | ok(vdd) | << "ok" | </SE>',
  ],
  [
    'where counting starts',
    'val',
    'v(1, 2) | w(0, 0) | w[0](5) | <RT> [i(1); i <= v.TAM; i++] | << v[i] | </RT>',
  ],
  [
    'a size',
    'bfs',
    'array int _v[4]; | int _i; | SysOut("Digite 5 notas"); | while (_i <= 4) { |     SysIn(_v[_i]); |     _i = _i + 1; | } | SysOut(_v[0]);',
  ],
  [
    'which print is the result',
    'val',
    '<FUNCTION> f(a, b) | m(b) | <SE> [a > b] | << a | </SE> | << m | </FUNCTION> | <MAIN> | << f(5, 2) + 1 | </MAIN>',
  ],
  [
    'where a position starts',
    'bfs',
    'int _i; | for (_i = 0, 2) { |     int _p = ~1; |     if (_i == 0) { |         _p = _i; |     } | } | SysOut(_p);',
  ],
  [
    'whether a fraction is dropped',
    'bfs',
    'float _v = 75.5; | int _n = _v / 50; | _v = _v - _n * 50; | SysOut(_n, _v);',
  ],
  ['whether a text is converted', 'bfs', 'string _s = "12"; | int _n = _s; | SysOut(_n + 1);'],
  ['that a heading is a value', 'gb', '#Var soma; | #Imprime (soma) | #Le (n) | soma = soma + n;'],
  ['where a bracket ends', 'blank', 'var s = 100 | var n = (s + s / 10 | show n'],
  [
    'a first debt',
    'blank',
    'var d | var t = ask | loop (ask) |     d = d * (1 + t / 100) | endloop | show d',
  ],
  ['whose a comma is', 'val', '>> nome | m("Oi, nome) | << m'],
  ['where a text ends', 'bfs', 'float _r = 2.0; | SysOut("Area: , 3.14 * _r * _r);'],
  ['where a text ends', 'val', '>> r | >> n | <SE> [r = "sim E n > 0] |     << 1 | </SE>'],
  ['whose a comma is', 'val', '<< "Informe x, y | >> x | >> y | << x + y'],
  ['whose a comma is', 'val', '>> nome | << "Oi, nome'],
  ['where a text starts', 'val', 'v(1, 2) | << v[0] + reais"'],
  ['what slashes are for', 'val', 'a(6) | m(0) | << a + m // a + m'],
  ['what slashes are for', 'val', 'v(1, 2, 3) | s(6) | << s // len(v)'],
  ['what slashes are for', 'val', 't(0.5) // 1/2 | << t'],
  ['what slashes are for', 'krauts', 'new a | atr a 2 | prt add a 3 // 5'],
  ['where a bracket ends', 'blank', 'var s = 100 | var n = (s + s * 0.1 | show n'],
  [
    'how a list is declared',
    'bfs',
    'if (true) { |     int _a = 1, _r; |     _r = _a; | } | SysOut(_r);',
  ],
  [
    'where a maximum starts',
    'bfs',
    'int _i; | for (_i = 0, 2) { |     int _m = 0; |     if (_i > _m) { |         _m = _i; |     } | } | SysOut(_m);',
  ],
  [
    'where a total starts',
    'bfs',
    'int _i, _s; | for (_i = 0, 3) { |     int _s = 0; |     _s = _s + _i; | } | SysOut(_s);',
  ],
  [
    'when a size is known',
    'bfs',
    'int _n; | if (true) { |     SysIn(_n); |     array int _a[_n]; | } | SysOut(_a[1]);',
  ],
  [
    'whether a text is converted',
    'bfs',
    'string _s; | SysIn(_s); | int _n = _s; | SysOut(_n + 1);',
  ],
  [
    'whether a fraction is dropped',
    'bfs',
    'float _s = 9.5; | int _h = _s / 60 / 60; | SysOut(_h);',
  ],
  [
    'whether a fraction is dropped',
    'bfs',
    'float _v = 9.5; | int _w = 0; | _w = _v; | SysOut(_v - _w);',
  ],
  ['whether a fraction is dropped', 'bfs', 'SysOut("Inteira: ", 7 / 2);'],
  [
    'what a result is for',
    'val',
    '<FUNCTION> f(n) | <SE> [n > 1] | f(n - 1) | </SE> | RETORNA 1 | </FUNCTION> | <MAIN> | << f(4) | </MAIN>',
  ],
  [
    'which print is the result',
    'val',
    '<FUNCTION> f(a, b) | <SE> [a > b] | << a | </SE> | << b | </FUNCTION> | <MAIN> | << f(5, 2) + 1 | </MAIN>',
  ],
  [
    'which variable is the result',
    'val',
    '<FUNCTION> f(a, b) | s(a + b) | d(a - b) | </FUNCTION> | <MAIN> | << f(5, 2) + 1 | </MAIN>',
  ],
  ['what of a vector is compared', 'val', 'v(5, 2) | i(0) | <ENQ> [i < 2 E v > 4] | i++ | </ENQ>'],
  ['which way to round', 'val', '>> x | << floor(x)'],
  [
    'that a prompt is a value',
    'gb',
    '#Var nota = 0; | #Imprime (nota) | #Le (nota) | #Var d = nota * 2; | #Imprime ($d)',
  ],
  [
    'that a verdict is a value',
    'blank',
    'var n = ask | var par = 0 | if (n % 2 == 0) |     par = 1 |     show "par" | endif',
  ],
  [
    'where counting starts',
    'val',
    'v(9, 2, 3) | m(v[1]) | <RT> [i(2); i <= v.TAM; i++] | m(m + v[i]) | </RT> | << m',
  ],
  [
    'a size',
    'bfs',
    'array int _v[4]; | int _i; | SysOut("Digite 5 notas"); | for (_i = 0, 5) { |     SysIn(_v[_i]); | } | SysOut(_v[0]);',
  ],
  [
    'which way a loop goes',
    'blank',
    'var i = 10 | loop (i <= 10) |     show i |     i = i - 1 | endloop',
  ],
  ['between or outside', 'blank', 'var n = ask | show n < 10 && n > 20'],
  ['between or outside', 'blank', 'var n = ask | show n > 0 || n < 10'],
  ['that a pair is a number', 'val', 'p(3,4) | << "Ponto: " + p'],
  [
    'that a quotient is a remainder',
    'bfs',
    'int _n; | SysIn(_n); | if (_n / 2 == 0) { |     SysOut("Nenhuma dupla"); | }',
  ],
  [
    'where a default belongs',
    'blank',
    'var i = 0 | loop (i < 2) |     var d |     if (i == 0) |         d = 10 |     endif |     show d |     i = i + 1 | endloop | show d',
  ],
  [
    'which read comes last',
    'blank',
    'var n | var d = n * 2 | n = ask | loop (n < 0) |     n = ask | endloop | show d',
  ],
  [
    'a first balance',
    'blank',
    'var saldo | loop (ask) |     saldo = saldo * 1.1 | endloop | show saldo',
  ],
  [
    'that two variables are one',
    'bfs',
    'int _n; | SysIn(_n); | if (_n > 0) { |     int _n = 5; |     SysOut(_n); | } | SysOut(_n);',
  ],
  ['that a word is a value', 'gb', '#Var fim = 0; | #Imprime (Programa sem fim)'],
  [
    'that a verdict is a value',
    'gb',
    '#Le (n) | #Var par = 0; | #Se (n % 2 == 0) |     #Imprime (Resultado: par) | #Fimse',
  ],
  [
    'that a verdict is a value',
    'blank',
    'var n = ask | var par = 0 | if (n % 2 == 0) |     show "par" | endif',
  ],
  ['whose a point is', 'blank', 'var x = ask | show "f: 2.x'],
  ['whose a comma is', 'val', '>> nota | << "Aprovado, nota >= 7'],
  ['whose a comma is', 'val', '<< "Digite a, b, c | >> a | >> b | >> c | << a + b + c'],
  [
    'whether a fraction is dropped',
    'bfs',
    'float _x = 7.5; | int _i = _x; | _i = _i + 1; | SysOut(_i);',
  ],
  [
    'what a result is for',
    'bfs',
    'function int _s(int _n) { | int _c = 0; | if (_n > 0) { | _c = _c + _n; | _s(_n - 1); | } | return _c; | } | function main() { | SysOut(_s(3)); | }',
  ],
  ['whether a fraction is dropped', 'bfs', 'float _x = 7.5; | int _i; | _i = _x; | SysOut(_i);'],
  [
    'a result',
    'bfs',
    'function int _f(int _a, int _b) { | int _m = _a; | if (_b > _a) { | SysOut(_b); | } else { | SysOut(_m); | } | } | function main() { | SysOut(_f(1, 2)); | }',
  ],
  ['where a text starts', 'blank', 'var n = ask | show n . anos"'],
  ['where a text ends', 'blank', 'show "Oi // saudação'],
  ['a product or a join', 'blank', 'var b = ask | var h = ask | var area = b.h | show area'],
  ['a product or a join', 'val', '>> b | p(2.(b + 1)) | << p'],
  ['that words are variables', 'gb', '#Var idade; | #Le (Digite sua idade) | #Imprime ($idade)'],
  ['that words are variables', 'val', '>> a e b | << a + b'],
  ['a read or a print', 'bfs', 'int _n; | SysIn("Digite: " + _n); | SysOut(_n * 2);'],
  ['the direction', 'val', '>> n | para i de n ate 1 faca |     << i | fimpara'],
  ['the direction', 'val', '<RT> [i(10); i > 0; 1] |     << i | </RT>'],
  ['the last round', 'val', '<RT> [i(1), 4] |     << i | </RT>'],
  ['that a sign is a comment', 'val', '>> n | <SE> [n # 3] |     << n | </SE>'],
  ['whose the spare operand is', 'krauts', 'new a | atr a 1 | prt mul add a 2 3 4'],
  ['a product of elements', 'bfs', 'array int _v[2] = {4, 5}; | SysOut(_v[0] _v[1]);'],
  [
    'that a read is made once',
    'blank',
    'var s = 0 | loop (n != 0) | var n = ask | s = s + n | endloop | show s',
  ],
  ['which value is meant', 'blank', 'var a = ask | show d | a = a + 1 | var d = a * 2'],
  ['a first value', 'blank', 'var saque = ask | saldo = saldo - saque | show saldo'],
  [
    'a first value',
    'blank',
    'loop (ask) | var x = ask | if (x < menor) | menor = x | endif | endloop | show menor',
  ],
  ['where a count starts', 'blank', 'var n = ask | loop (i <= n) | show i | i = i + 1 | endloop'],
  ['a first value', 'val', '>> a | total(total + a) | << total'],
  ['a first value', 'val', '<RT> [i(0); i < 2; i++] | >> p | frase(frase + p) | </RT> | << frase'],
  [
    'a result',
    'bfs',
    'function float _m(float _a) { | float _s = _a + _a; | SysOut("M: ", _s / 2); | } | function main() { | SysOut(_m(4.0)); | }',
  ],
  [
    'that a copy will do',
    'bfs',
    'function void _dep(int _v) { | _saldo = _saldo + _v; | } | function main() { | int _saldo = 1; | _dep(5); | SysOut(_saldo); | }',
  ],
  [
    'that one result is another',
    'val',
    '<FUNCTION> f(a) | p(a X a) | << p | RETORNA a | </FUNCTION> | <MAIN> | f(3) | << p | </MAIN>',
  ],
  [
    'a sum or a join',
    'bfs',
    'string _a, _b; | SysIn(_a, _b); | int _soma = _a + _b; | SysOut(_soma);',
  ],
  ['whether a fraction is dropped', 'bfs', 'float _p = 7.5; | int _i = _p; | SysOut(_i);'],
  ['even or odd', 'bfs', 'int _n; | SysIn(_n); | if (_n % 2) { | SysOut("par"); | }'],
  ['a text or a variable', 'blank', 'var base = ask | show base | show area'],
  ['a text or a variable', 'val', '>> a | << a = c'],
  [
    'what a counter shows',
    'val',
    'v(4, 9) | <RT> [i(1); i <= v.TAM; i++] | << i + ": " + v[i] | </RT>',
  ],
  [
    'the next argument',
    'bfs',
    'function int _f(int _n) { | if (_n <= 1) { | return 1; | } | return _n * _f(); | } | function main() { | SysOut(_f(4)); | }',
  ],
  [
    'what a result is for',
    'bfs',
    'function int _f(int _n) { | if (_n <= 1) { | return 1; | } | _f(_n - 1); | return _n; | } | function main() { | SysOut(_f(4)); | }',
  ],
  ['a test or a text', 'blank', 'var a = ask | var b = ask | show a maior que b'],
  ['a list of names', 'blank', 'var a = ask | var b = ask | var c igual a mais b | show c'],
  ['that a total goes on', 'blank', 'loop (ask) | var t = 0 | t = t + ask * 2 | show t | endloop'],
  ['that a total goes on', 'blank', 'loop (ask) | var t | t = t + ask | show t | endloop'],
  ['a value or a divisor', 'blank', 'var n = ask | if (n % 3 == 0 && 5) | show n | endif'],
  ['inside or outside', 'blank', 'var n = ask | if (n <= 12 && n >= 18) | show n | endif'],
  ['which must differ', 'blank', 'var a = ask | var b = ask | var c = ask | show a != b != c'],
  ['the last round', 'bfs', 'int _i; | for (_i = 10, 1) { |     SysOut(_i); | }'],
  ['the direction', 'bfs', 'int _i; | for (_i = 0, 5, ~1) { |     SysOut(_i); | }'],
  [
    'the last element',
    'bfs',
    'array int _v[3] = {4, 5, 6}; | int _i; | for (_i = 2, 0, ~1) { |     SysOut(_v[_i]); | }',
  ],
  ['a first value', 'val', '>> x | saldo(saldo - x) | << saldo'],
  ['a first value', 'val', '<RT> [i(0); i < 2; i++] | p(p X 1.1) | </RT> | << p'],
  [
    'where a total starts',
    'val',
    '<RT> [a(0); a < 2; a++] | <RT> [j(0); j < 2; j++] | s(s + j) | </RT> | << s | </RT>',
  ],
  ['that a counter is meant', 'bfs', 'int _i; | for (_i = 0, 2) { | int _i = 7; | SysOut(_i); | }'],
  [
    'that nothing is printed',
    'bfs',
    'function int _f(int _a) { | SysOut(_a + 1); | } | function main() { | _f(2); | }',
  ],
  [
    'a result',
    'val',
    '<FUNCTION> f(n) | a(0) | b(1) | <RT> [i(0); i < n; i++] | t(a + b) | a(b) | b(t) | </RT> | </FUNCTION> | <MAIN> | << f(6) | </MAIN>',
  ],
  [
    'that a sign is a subtraction',
    'blank',
    'var r = 10 | loop (ask) |     if (ask < 0) |         r =- 1 |     endif | endloop | show r',
  ],
  ['that a value is a test', 'blank', 'var a = ask | var b = ask | var t = a menos de b | show t'],
  ['what a unit is worth', 'blank', 'var t = 1h + 30min | show t'],
  ['what a unit is worth', 'blank', 'var s = R$ 1.250 | show s'],
  ['that a time is a division', 'blank', 'var t = 10:30 | show t'],
  ['that a slice is a division', 'val', 'v(1, 2, 3) | a(0) | b(2) | << v[a : b]'],
  ['that a degree is a zero', 'blank', 'var t = 30o | show t'],
  ['a target', 'krauts', 'new a | atr add a 1 | prt a'],
  ['a joint', 'krauts', 'new a | new b | if gt a 1 gt b 1 | fi'],
  [
    'a place for the function',
    'val',
    '<MAIN> | <FUNCTION> f() | << 1 | </FUNCTION> | f() | </MAIN>',
  ],
  ['a step', 'blank', 'var n = 123 | loop (n > 0) |     show n % 10 | endloop'],
  ['a step', 'val', '<RT> [k(0); k < 3] |     << k | </RT>'],
  ['a read in a loop', 'gb', '#Le (n) | #Enquanto (n !# 0) |     #Imprime ($n) | #Fimenquanto'],
  ['the step or the test', 'val', '>> n | <RT> [k(1); k > n; k++] |     << k | </RT>'],
  ['a variable', 'blank', 'var a = ask | var b = ask | a = b | b = a | show a . b'],
  ['a variable', 'val', '<< preco X 2'],
  ['a variable', 'blank', 'var custo = 4 | show valor * 2'],
  ['a type', 'bfs', 'SysIn(_nome); | SysOut(_nome);'],
  ['a type', 'bfs', 'var _nome; | SysIn(_nome); | SysOut(_nome);'],
  ['a size', 'bfs', '_v[0] = 1; | SysOut(_v[0]);'],
  [
    'an argument',
    'val',
    '<FUNCTION> f(a) | RETORNA a | </FUNCTION> | <MAIN> | << f(1, 2) | </MAIN>',
  ],
  ['where a bracket goes', 'blank', 'var a = 1 | show 3 * a + a) / 2'],
  ['where a bracket goes', 'blank', 'var a = 1 | show (a - 32 * 5 / 9'],
  ['where a block ends', 'krauts', 'if 1 | prt 1 | prt 2'],
  ['what is divided by', 'blank', 'var a = 4 | show 8 / 2a'],
  ['what a percentage is of', 'blank', 'var p = 8 | p -= 10% | show p'],
  ['how a line ends', 'blank', 'print("Oi", end="")'],
  ['and or or', 'blank', 'var x = ask | if (x < 0, x > 10) |     show x | endif'],
  ['half a test', 'bfs', 'int _a = 1, _b = 5; | if (_a or _b == 5) { |     SysOut(1); | }'],
  ['a bound', 'bfs', 'int _i, _n = 9; | for (_i = 1, _i * _i <= _n) { |     SysOut(_i); | }'],
  ['the last round', 'val', '<RT> [i(3), 0, i--] |     << i | </RT>'],
  ['an argument', 'val', 'a(27) | << raiz(a, 3)'],
  ['an argument', 'val', 'v(1, 2) | v.add(0, 9) | << v'],
  ['a number', 'blank', 'show 1.000.000'],
  ['a variable', 'blank', '(ask)'],
  ['a variable', 'blank', 'var notaA = 1 | var notaB = 2 | show (notaA + notaB + notaC) / 3'],
  ['a variable', 'blank', 'var pares = 1 | show pares | show impares * 2'],
  ['where a block ends', 'bfs', 'int _a = 1; | if (_a > 0) SysOut(1); SysOut(2);'],
  [
    'which division keeps its fraction',
    'bfs',
    'int _m = 135; | SysOut(_m / 60); | float _p = 0.5; | SysOut(_m * _p);',
  ],
  [
    'the order of arguments',
    'bfs',
    'function void _f(string _s, int _a, int _b) { |     SysOut(_s, _a - _b); | } | function main() { |     _f(7, 2, "x"); | }',
  ],
  ['a format', 'bfs', 'printf("%.2f", 1.5);'],
  ['a conversion', 'bfs', 'int _a = 7; | SysOut((float) _a / 2);'],
  ['what a percentage is of', 'blank', 'var a = 8 | show a + 10%'],
  ['a loop that tests last', 'blank', 'var n = 3 | do |     n = n - 1 | while (n > 0)'],
  ['what a name is', 'blank', 'var a = 1 | show a, zebra'],
];

for (const [missing, language, text] of UNCLEAR)
  test(`no fix guesses ${missing}: ${text}`, (t) => {
    const problems = problemsOf(program(language, text), language).filter(
      ({ code }) => code !== 'unused-variable',
    );
    t.deepEqual([...new Set(problems.map(({ suggestion }) => suggestion))], [undefined]);
  });

for (const language of Object.keys(MEANT))
  test(`${language}: a statement in a foreign habit is fixed back to what it did`, (t) => {
    let tried = 0;
    for (const { source, input } of FIXTURES.filter((it) => it.language === language)) {
      const outputOf = (text) => run(text, { language, input }).output;
      const variants = [...withForeignHabits(format(source, { language }).text, language)];
      for (const { code, text } of variants.slice(0, 12)) {
        const isWrong = ({ code: found }) =>
          /syntax|unclosed-block|assignment-like-call|undefined-name/.test(found);
        t.is(outputOf(withFixes(text, language, isWrong).text), outputOf(source), code);
        tried++;
      }
    }
    t.true(tried >= 30, `${tried} statements`);
  });

const PASTED = [
  ['Portugol Studio', 'val', 'programa { |   funcao inicio() { |     escreva("Oi") |   } | }'],
  [
    'VisuAlg',
    'gb',
    'algoritmo "dobro" | var n: inteiro | inicio | leia(n) | escreval(n * 2) | fimalgoritmo',
  ],
  ['Python', 'blank', 'n = int(input()) | if n > 0: |     print(n)'],
  ['C', 'bfs', '#include <stdio.h> | int main() { |     printf("Oi"); |     return 0; | }'],
  [
    'Java',
    'krauts',
    'public class A { | public static void main(String[] a) { | System.out.println(1); | } | }',
  ],
  ['VAL', 'blank', '<MAIN> |     >> n |     << n X 2 | </MAIN>'],
  ['GB', 'bfs', '#Var n; | #Le (n) | n = n + 1; | #Imprime ($n)'],
  ['Krauts', 'val', 'new n | atr n 2 | prt n | prt add n'],
];

for (const [name, language, text] of PASTED)
  test(`a program in ${name} gets one message that names it`, (t) => {
    const source = `${text.replaceAll(' | ', '\n')}\n`;
    const { diagnostics } = lint(source, { language });
    t.deepEqual(
      diagnostics.map(({ message }) => message.split(',')[0]),
      [`this program is written in ${name}`],
    );
    t.deepEqual(parse(source, { language }).diagnostics, diagnostics);
  });
