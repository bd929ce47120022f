// A quick fix is right only if the program then does what its author meant.
import test from 'ava';
import { format, lint, parse, run } from '../../dist/lib/index.js';
import { withFixes } from '../support/fixing.js';
import { FIXTURES } from '../support/fixtures.js';
import { withForeignHabits } from '../support/foreign-habits.js';
import { program } from '../support/programs.js';

// A program with one mistake, and what it was meant to print with the answers 7 and 2.
const MEANT = {
  blank: [
    ['var n = ask | show "Deu: " . |     n . |     " reais"', 'Deu: 7 reais'],
    ['var n = ask | show "Deu: " |     . n', 'Deu: 7'],
    ['var n = ask | if (n | < 5) |     show 1 | endif | show n', '7'],
    [`var n = ask | show "Deu: ' . n`, 'Deu: 7'],
    [`show ''Oi"`, 'Oi'],
    [`show "Digite '+'`, "Digite '+'"],
    ['var s = 1 | var n = ask | shows -n * s', '-7'],
    [`show "Diga 'sim' agora''`, "Diga 'sim' agora"],
    [`show "Diga 'sim'`, "Diga 'sim'"],
    ['var n = ask | show "Deu: "" . n', 'Deu: 7'],
    ['var i = 2 | loop (i > 0) |     show i |     --i | endloop', '2 | 1'],
    ['var n = ask | shown', '7'],
    ['var n = ask | shown - 1', '6'],
    ['var w = ask | var h = ask | sho w - h', '5'],
    ['var p = ask | var h = ask | var imc = p / h * h | show imc', '1.75'],
    ['varn = ask | n = n + 1 | show n', '8'],
    ['var n = ask | show "Deu:  . n', 'Deu: 7'],
    ['#Var n = 3 | show n', '3'],
    ['var s = "sim" | if (s == "sim ) |     show 1 | endif', '1'],
    ['var f = ask | iff (f > 1) |     show f | endif', '7'],
    ['var n = ask | if (n % 2 == 0) |     n = n / 2 | else n = 3 * n + 1 | endif | show n', '22'],
    ['var a = ask | var b = ask | escreva("A soma é " + a + b)', 'A soma é 9'],
    ['var a = ask | print("Ano que vem: " + a + 1)', 'Ano que vem: 8'],
    ['var n = ask | if (n é 5) |     show "cinco" | endif | show n', '7'],
    ['var n = ask | var ok = 1 | if (ok and n > 5) |     show n | endif | ok = 0', '7'],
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
    ['var a = ask | show a - 50% * a', '3.5'],
    ['var n = ask | if (n é maior que 3) |     show n | endif', '7'],
    ['var a = 0 | var a = ask | show a', '7'],
    ['var 1nota = ask | var 2nota = ask | show 1nota + 2nota', '9'],
    ['var n = ask | loop (n > 5) |     escreva(n) |     n = ask | endloop', '7'],
    ['var nome = ask | show "Oi " . nme | show "Tchau " . nome', 'Oi 7 | Tchau 7'],
    ['var peso = ask | var peso ideal | peso ideal = peso - 5 | show peso ideal', '2'],
    ['var p = 20 | if (ask < 12) |     var p = 10 | endif | show p', '10'],
    ['var nome = ask | var op = ask | show "Oi " . nome | show op != 1 || op != 2', 'Oi 7 | 0'],
    ['var x = ask | show 2 x - 3', '11'],
    ['var cm = ask | show cm + "cm"', '7cm'],
    ['show Digite o nome aqui | var nome = ask | show nome', 'Digite o nome aqui | 7'],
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
    ['new n | atr n | add 1 2 | prt n', '3'],
    ['new n | atr n 2 | prtn', '2'],
    ['new preco | atr preco7.5 | prt preco', '7.5'],
    ['new n1 | atr n17.5 | prt n1', '7.5'],
    ['new n | atr n2 | prt n', '2'],
    ['new n | atr n2,5 | prt n', '2.5'],
    ['new n | atr n 2 | prt mul1.5 n', '3'],
    ['new n | atr n 2 | if gt n |     1 | prt n | fi', '2'],
    ['new n | #Se gt n 9 | prt 1 | #Fimse | prt n', '0'],
    ['new nota | atr nota 5 | new copia nota | prt copia', '5'],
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
    ['#Imprim e (Bom dia)', 'Bom dia'],
    ['#Var n; | #Le (n0 | #Imprime ($n)', '7'],
    ['#Var n = 8; | n = n |     / 2; | #Imprime ($n)', '4'],
    ['Imprime (em [0, 1)', 'em [0, 1'],
    ['#Var v = 7; | #Var v0 = 2; | #Imprime ($v e $v0', '7 e 2'],
    ['#Imprime (de [0 a 10]', 'de [0 a 10]'],
    ['#Le (n) | #Imprime ("Deu ", n) | #Imprime (fim)', 'Deu 7\nfim'],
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
    ['a(1) | << a |     ("Sair")', '1 | Sair'],
    ['a(9) | << a ^ 1 / 2', '3'],
    ['>> a |     ("Nota: ") | << a', 'Nota: 7'],
    ['n(3) | <SE> [n > 5] |     << 0 | </SE> | n(n + |     1) | << n', '4'],
    [
      'n(3) | <SE> [n > 5] |     << 0 | </SE> | <SENAO> |     n(n + |     1) | </SENAO> | << n',
      '4',
    ],
    ['n(3) << "Deu " + n', 'Deu 3'],
    ['n(2) | << "Deu " + [n X 10 / 4)', 'Deu 5'],
    ['<SE> [1 < 2] |     << 1 | <//SE>', '1'],
    [
      '<FUNCTION> dobraTudo(n) |     << n | </FUNCTION> | <MAIN> |     dobra Tudo(4) | </MAIN>',
      '4',
    ],
    ['>> a("A: ") | >> b("B: ") | << a + " com  + b', 'A: B: 7 com 2'],
    [
      '<FUNCTION> lerNota() | ler nota | RETORNA nota | </FUNCTION> | <MAIN> | << lerNota() | </MAIN>',
      '7',
    ],
    [
      '<FUNCTION> um() | i(1) | << i | </FUNCTION> | <FUNCTION> mostra(v, i) | <ENQ> [i <= v.TAM] | << v[i] | i++ | </ENQ> | </FUNCTION> | <MAIN> | v(7, 8) | um() | mostra(v, 0) | </MAIN>',
      '1 | 7 | 8',
    ],
    ['>> n | var v = [1,2*n,3*n] | << v', '(1, 14, 21)'],
    ['chove(vdd) | frio(falso) | << chove or frio', 'vdd'],
    ['>> a | >> b | << "A soma é " + a + b + " e mais nada"', 'A soma é 9 e mais nada'],
    ['>> a | << "A = " + a x a + " e B = " + a', 'A = 49 e B = 7'],
    ['>> a | >> b | print("A soma dá " + a + b)', 'A soma dá 9'],
    [
      '<FUNCTION> dobro(n) | RETORNA n X 2 | </FUNCTION> | <MAIN> | nota(0) | nota dobro(4) | << "nota dobro: " + nota | </MAIN>',
      'nota dobro: 8',
    ],
    [
      '<FUNCTION> dobro(n) | RETORNA n X 2 | </FUNCTION> | <MAIN> | valor dobro(dobro(4)) | << valor dobro | </MAIN>',
      '8',
    ],
    ['>> r | dobro(1,5 x r) | << dobro', '10.5'],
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
    ['SysOut9"Oi");', 'Oi'],
    ['int _a = 1, # first | SysOut(_a);', '1'],
    ['If (1 > 0 |     and 1 < 0) { |     SysOut(1); | } | SysOut(2);', '2'],
    ['Sys Out("Oi");', 'Oi'],
    ['if (1 > 0 and // 1 a 10 ou |     2 > 0) { |     SysOut(1); | }', '1'],
    ['int _n = 5; | SysOut(_n * 4 // 40% |     + 1);', '21'],
    ['int _s = 130; | SysOut(_s // 60, ":", |     _s % 60);', '2:10'],
    ['if (1 > 0 // first |     and 1 < 5) { |     SysOut(1); | }', '1'],
    ['int _a; | SysIn(_a # read | _a = _a * 2; | SysOut(_a);', '14'],
    ['int _a = 1, | if (_a > 0) | { |     SysOut(_a); | }', '1'],
    ['SysOut("a", // label |     1);', 'a1'],
    ['array int _v[2] = {1, // first |     2 // second | }; | SysOut(_v[1]);', '2'],
    ['int _a = 1, // first |     _b = 2; // second | SysOut(_a + _b);', '3'],
    ['SysOut(2 * [2 + 1);', '6'],
    ['SysOut"(2) Sair");', '(2) Sair'],
    [`SysOut("Copo d'agua');`, "Copo d'agua"],
    [`SysOut("Conte ate' 10);`, "Conte ate' 10"],
    ['int _n = 4, | SysOut(_n);', '4'],
    ['SysOut"(Oi");', 'Oi'],
    ['if (1 > 2) { |     SysOut(1); | { | SysOut(2);', '2'],
    ['int _n = 3; | if (_n > 2) (_n < 9) { |     SysOut(_n); | }', '3'],
    [
      'function void mostra(int _a) { | SysOut("Deu ", _a); | } | function main() { | mostra(3); | }',
      'Deu 3',
    ],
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

const DROPPED = /["()[\]{};,]|(?<= )[.+](?= )/g;
/** Nothing shows on which side of the lost sign a blank stood. */
const unspaced = (text) => text.replaceAll(' ', '');

for (const language of Object.keys(MEANT))
  test(`${language}: the fix for a dropped sign gives the program back`, (t) => {
    let fixed = 0;
    for (const { source, input, output } of FIXTURES.filter((it) => it.language === language))
      for (const { index } of source.matchAll(DROPPED)) {
        const mistaken = source.slice(0, index) + source.slice(index + 1);
        if (parse(mistaken, { language }).diagnostics.length === 0) continue;
        const { text } = withFixes(mistaken, language, ({ severity }) => severity === 'error');
        if (lint(text, { language }).diagnostics.some(({ severity }) => severity === 'error'))
          continue;
        t.is(
          unspaced(run(text, { language, input, maxSteps: 1e6 }).output),
          unspaced(output),
          text,
        );
        fixed++;
      }
    t.true(fixed >= 2, `${fixed} fixes`);
  });

test('a quote in a remark after a header opens no text', (t) => {
  const source = program('bfs', "function main() // caixa d'agua | { |     SysOut(1); | }");
  t.is(run(withFixes(source, 'bfs').text, { language: 'bfs' }).output, '1\n');
});
