/** Mistakes that run, by the rule that finds them. */
export const SLIPS = {
  'single-round': [
    [
      'blank',
      'var divida = ask | var meses = 0 | if (divida > 0) | divida = divida - 50 | meses = meses + 1 | endif | show meses',
    ],
    ['krauts', 'new fator | if leq fator 9 | prt mul 8 fator | atr fator add fator 1 | fi'],
    ['gb', '#Var k = 5; | #Se (k >> 0) | #Imprime ($k) | k = k - 1; | #Fimse'],
    ['bfs', 'int _k; | for (_k = 0, 4) { if (_k == 2) { SysOut(_k); } break; }'],
    [
      'val',
      '<FUNCTION> primo(n) | <RT> [d(2); d < n; d++] | <SE> [n % d = 0] | RETORNA falso | </SE> | <SENAO> | RETORNA vdd | </SENAO> | </RT> | </FUNCTION> | <MAIN> | << primo(9) | </MAIN>',
    ],
  ],
  'spent-counter': [
    [
      'blank',
      'var n = ask | var p = 1 | loop (n > 1) | p = p * n | n = n - 1 | endloop | show n . "! = " . p',
    ],
    [
      'bfs',
      'int _n, _k; | SysIn(_n); | while (_n > 0) { _k = _k + 1; _n = _n / 10; } | SysOut(_n, " tem ", _k);',
    ],

    ['val', 'c(0) | <RT> [l(0); l < 3; l++] | <ENQ> [c < 3] | << l X c | c++ | </ENQ> | </RT>'],
  ],
  'never-assigned': [
    ['bfs', 'string _linha; | for (0, 3) { _linha = _linha & "*"; } | SysOut(_linha);'],
    [
      'blank',
      'var sim = 0 | var nao = 0 | loop (ask) | if (ask) | sim = sim + 1 | else | sim = sim + 1 | endif | endloop | show sim | show nao',
    ],
    [
      'gb',
      '#Var maior = 0; | #Le (n) | #Enquanto (n >> 0) | #Se (n >> maior) | n = maior; | #Fimse | #Le (n) | #Fimenquanto',
    ],

    ['krauts', 'new b | new h | atr b 10 | prt mul b h'],
    ['blank', 'var total | var preco = ask | preco = total | show preco'],
    ['bfs', 'int _n; | if (_n > 3) { SysOut(1); }'],
  ],
  'quoted-number': [
    ['blank', 'var senha = "77" | var chute = ask | if (chute == senha) | show "abriu" | endif'],
    ['val', '>> op | <SE> [op = "2"] | << "dois" | </SE>'],
  ],
  'overwritten-total': [
    [
      'gb',
      '#Var caixa = 0; | #Var k = 0; | #Enquanto (k << 3) | #Imprime (Quanto vendeu?) | #Le (venda) | caixa = venda; | k = k + 1; | #Fimenquanto | #Imprime ($caixa)',
    ],
    ['val', 'total(0) | >> v | <ENQ> [v ? 0] | total(v) | >> v | </ENQ> | << total'],

    ['val', 'cont(0) | <RT> [k(0); k < 5; k++] | <SE> [k > 2] | cont(1) | </SE> | </RT> | << cont'],
    ['bfs', 'int _soma, _k, _n; | for (_k = 0, 3) { SysIn(_n); _soma = _n; } | SysOut(_soma);'],
    ['blank', 'var vidas = 3 | vidas =- 1 | show vidas'],
  ],
  'zero-minimum': [
    [
      'blank',
      'var menor | loop (ask) | var n = ask | if (menor > n) | menor = n | endif | endloop | show menor',
    ],
  ],
  'reversed-extreme': [
    [
      'blank',
      'var melhor = 0 | loop (ask) | var x = ask | if (x > melhor) | x = melhor | endif | endloop | show melhor',
    ],
    [
      'blank',
      'var recorde = 9 | var salto = ask | if (salto > recorde) | salto = recorde | endif | show recorde',
    ],
    ['gb', '#Le (maior) | #Le (b) | #Se (b << maior) | maior = b; | #Fimse | #Imprime ($maior)'],
    ['krauts', 'new a | new maior | atr a mul 2 2 | if gt maior a | atr maior a | fi | prt maior'],
    ['val', 'v(4, 9) | maior(v[0]) | <SE> [maior > v[1]] | maior(v[1]) | </SE> | << maior'],
    [
      'bfs',
      'int _a, _b; | SysIn(_a, _b); | int _menor = _a; | if (_b > _menor) { _menor = _b; } | SysOut(_menor);',
    ],
  ],
  'division-or-remainder': [
    ['blank', 'var n = ask | var r = n / 2 | if (r == 0) | show "par" | endif'],
    ['val', '>> ano | <SE> [ano / 4 = 0] | << "bissexto" | </SE>'],
    ['blank', 'var preco = ask | var desconto = preco % 15 | show desconto'],
  ],
  'quadratic-formula': [
    ['val', '>> a | >> b | >> r | << (-b + r) / 2 X a'],
    ['gb', '#Le (a) | #Le (b) | #Le (r) | #Var x = -b + r / (2 * a); | #Imprime ($x)'],
  ],
  'unused-element': [
    ['val', 'cores("azul", "verde") | <RT> [k(1); k < cores.TAM; k++] | << cores[k] | </RT>'],
    [
      'blank',
      'var t = 0 | var k = 1 | loop (k <= 3) | var gols = ask | t = t + k | k = k + 1 | endloop | show t',
    ],
    ['val', 'v(3, 8) | <RT> [k(0); k < v.TAM; k++] | << k X 2 | </RT>'],

    ['val', 'v(9, 4) | <RT> [k(1); k < v.TAM; k++] | <SE> [v[k] > 6] | << k | </SE> | </RT>'],
    ['bfs', 'array int _v[3] = {4, 5, 6}; | int _k; | for (_k = 1, 3) { SysOut(_v[_k]); }'],
    ['val', 'v(4, 5) | s(0) | <RT> [k(0); k < v.TAM; k++] | s(s + k) | </RT> | << s'],
  ],
  'short-range': [
    ['bfs', 'int _k; | SysOut("Tabuada do 4"); | for (_k = 1, 10) { SysOut(4 * _k); }'],
    [
      'gb',
      '#Le (n) | #Var k = 1; | #Imprime (Numeros de 1 a $n) | #Enquanto (k << n) | #Imprime ($k) | k = k + 1; | #Fimenquanto',
    ],
    [
      'bfs',
      'int _n, _k, _fat = 1; | SysIn(_n); | for (_k = 1, _n) { _fat = _fat * _k; } | SysOut(_fat);',
    ],
    ['bfs', '# conta de 1 a 5 | int _k; | for (_k = 1, 5) { SysOut(_k); }'],
  ],
  'thousands-point': [['val', '>> renda | << renda < 2.000']],
  'infinite-loop': [
    ['bfs', 'int _n; | SysIn(_n); | while (_n >= 0) { SysOut(_n % 2); _n = _n / 2; }'],

    ['blank', 'var k = 1 | loop (k < 9) | if (k % 2 == 1) | show k | k = k + 1 | endif | endloop'],
    ['val', '<RT> [k(1); k ? 10; k(k + 2)] | << k | </RT>'],
  ],
  'constant-condition': [['blank', 'var a = ask | if (a > a) | show a | endif']],
  'integer-division': [['bfs', 'int _a, _b; | SysIn(_a, _b); | SysOut(_a / _b * 100);']],
  'variable-in-text': [
    [
      'krauts',
      'new dobro | new k | atr dobro 1 | while lt k 5 | atr dobro mul dobro 2 | atr k add k 1 | done | prt "dobro',
    ],
    ['gb', '#Le (n) | #Imprime (Dobro: $n * 2)'],
  ],
  'zero-product': [
    ['blank', 'var p | var k = 1 | loop (k < 4) | p = k * p | k = k + 1 | endloop | show p'],
    [
      'gb',
      '#Var p = 0; | #Le (k) | #Enquanto (k >> 1) | p = p * k; | k = k - 1; | #Fimenquanto | #Imprime ($p)',
    ],
    ['val', 'p(0) | <RT> [k(1); k < 4; k++] | p(p X k) | </RT> | << p'],
    ['bfs', 'int _p, _k; | for (_k = 1, 4) { _p = _p * _k; } | SysOut(_p);'],
  ],
  'index-out-of-range': [
    ['val', 'v(4, 5) | <RT> [k(v.TAM); k >= 0; k--] | << v[k] | </RT>'],
    [
      'bfs',
      'array int _v[2] = {4, 5}; | int _k = 2; | while (_k > 0) { SysOut(_v[_k]); _k = _k - 1; }',
    ],
  ],
  'reset-in-loop': [
    [
      'blank',
      'var n = ask | var primo | var d = 2 | loop (d < n) | if (n % d == 0) | primo = 0 | else | primo = 1 | endif | d = d + 1 | endloop | show primo',
    ],
    [
      'bfs',
      'array int _v[3] = {7, 8, 9}; | bool _tem; | int _k; | for (_k = 0, 3) { if (_v[_k] == 7) { _tem = true; } else { _tem = false; } } | SysOut(_tem);',
    ],
    ['blank', 'var k = 0 | loop (k < 3) | var s = 0 | s = s + ask | k = k + 1 | show s | endloop'],
    [
      'krauts',
      'new s | new k | while lt k 3 | atr s 0 | if gt k 0 | atr s add s k | fi | atr k add k 1 | done | prt s',
    ],
    [
      'val',
      '<RT> [k(0); k < 3; k++] | s(0) | <RT> [j(0); j < 3; j++] | s(s + j) | </RT> | </RT> | << s',
    ],
    ['bfs', 'int _s, _k; | for (_k = 0, 3) { _s = 0; _s = _s + _k; } | SysOut(_s);'],
  ],
  'computed-before-read': [
    ['krauts', 'new lado | new area | atr area mul lado lado | atr lado 4 | prt area'],
    ['blank', 'var a | var d = a * 2 | a = ask | show d'],
    ['val', 'a(0) | d(a X 2) | >> a | << d'],
    ['bfs', 'int _a, _b; | int _s = _a + _b; | SysIn(_a, _b); | SysOut(_s);'],
  ],
  'lost-swap': [
    [
      'blank',
      'var a = ask | var b = ask | loop (b != 0) | a = b | var r = a % b | b = r | endloop | show a',
    ],
    [
      'blank',
      '// Fibonacci | var x = 1 | var y = 1 | loop (y < 50) | x = y | var z = x + y | y = z | endloop | show y',
    ],
    [
      'blank',
      'var x = 1 | var y = 1 | loop (y < 50) | var z = x + y | y = z | x = y | endloop | show x',
    ],
    ['krauts', 'new a | new b | atr a 1 | atr a b | atr b a | prt a | prt b'],
    ['val', 'v(1, 2) | v[0](v[1]) | v[1](v[0]) | << v'],
    ['bfs', 'int _a = 1, _b = 2; | _a = _b; | _b = _a; | SysOut(_a, _b);'],
    [
      'gb',
      '#Le (a) | #Le (b) | #Enquanto (b >> 0) | a = b; | b = a % b; | #Fimenquanto | #Imprime ($a)',
    ],
    [
      'blank',
      'show "Fibonacci" | var a = 0 | var b = 1 | loop (b < 50) | show a | a = b | b = a + b | endloop',
    ],
  ],
  'hidden-branch': [
    [
      'blank',
      'var n = ask | if (n % 3 == 0) | show 1 | else | if (n % 15 == 0) | show 2 | endif | endif',
    ],
    [
      'gb',
      '#Le (n) | #Se (n << 30) | #Imprime (x) | #Senao | #Se (n << 18) | #Imprime (y) | #Fimse | #Fimse',
    ],
    [
      'bfs',
      'int _n; | SysIn(_n); | if (_n > 5) { SysOut(1); } elif (_n >= 7 and _n < 9) { SysOut(2); }',
    ],
  ],
  'shared-counter': [
    [
      'blank',
      'var k = 0 | loop (k < 3) | k = 0 | loop (k < 5) | show k | k = k + 1 | endloop | k = k + 1 | endloop',
    ],
    ['val', '<RT> [k(0); k < 3; k++] | <RT> [k(0); k < 5; k++] | << k | </RT> | </RT>'],
  ],
  'endless-recursion': [
    [
      'val',
      '<FUNCTION> f(n) | r(f(n - 1)) | <SE> [n = 0] | RETORNA 1 | </SE> | RETORNA r | </FUNCTION> | <MAIN> | << f(2) | </MAIN>',
    ],
    [
      'bfs',
      'function int _f(int _n) { if (_n < 1) { return 1; } return _n * _f(_n); } | function main() { SysOut(_f(2)); }',
    ],
  ],
  'division-by-zero': [
    [
      'gb',
      '#Var d; | #Var q; | #Enquanto (d << 5) | q = 10 / d; | #Imprime ($q) | d = d + 1; | #Fimenquanto',
    ],
    ['val', '>> n | <RT> [d(0); d <= n; d++] | <SE> [n % d = 0] | << d | </SE> | </RT>'],
    ['bfs', 'int _d; | for (_d = 0, 5) { SysOut(10 % _d); }'],
  ],
  'joined-sum': [
    ['val', '>> a | >> b | << "Ao todo: " + a + b'],
    ['val', '>> a("Quantas? ") | >> b("Quantos? ") | << "Na turma: " + a + b'],
    ['blank', 'var a = ask | var b = ask | show "A soma é " . a . b'],
    ['val', '>> idade | << "Ano que vem: " + idade + 1'],
    ['bfs', 'int _a = 1, _b = 2; | SysOut("Total: " + _a + _b);'],
  ],
  'partial-mean': [
    ['blank', 'var a = ask | var b = ask | var ponderada = (a * 4 + b * 6) / 2 | show ponderada'],
    ['gb', '#Le (a) | #Le (b) | #Le (c) | #Var m = a + b + c / 3; | #Imprime ($m)'],
    ['val', '>> n1 | >> n2 | << n1 X 2 + n2 X 3 / 5'],
    ['bfs', 'float _a, _b; | SysIn(_a, _b); | SysOut("Média: ", _a + _b / 2);'],
  ],
  'loop-never-runs': [
    [
      'val',
      '>> meta | >> parcela | pago(0) | <ENQ> [pago >= meta] | pago(pago + parcela) | </ENQ> | << pago',
    ],

    ['gb', '#Var n; | #Enquanto (n !# 0) | #Le (n) | #Fimenquanto'],
    ['bfs', 'int _k = 9; | while (_k < 0) { _k = _k - 1; }'],
    ['val', 'n(5) | <RT> [k(1); k > n; k++] | << k | </RT>'],
  ],
  'duplicate-condition': [['val', '>> a | >> b | >> c | << a = b OU b = c OU b = a']],
  'miscounted-rounds': [
    [
      'val',
      '>> n | s(0) | <RT> [k(1); k < n; k++] | >> x1 | s(s + x1) | </RT> | << "Média: " + s / n',
    ],
    [
      'bfs',
      'int _k, _s, _n; | for (_k = 0, 5) { SysIn(_n); _s = _s + _n; } | int _media = _s / 4; | SysOut(_media);',
    ],
    [
      'blank',
      'show "Digite 3 pesos" | var k = 0 | loop (k <= 3) | var p = ask | show p | k = k + 1 | endloop',
    ],
    [
      'val',
      's(0) | <RT> [a(0); a < 3; a++] | <RT> [k(0); k < 2; k++] | >> n | s(s + n) | </RT> | << "Média " + s / 2 | </RT>',
    ],
  ],
  'counted-sentinel': [
    [
      'gb',
      '#Var n; | #Var t; | #Enquanto (n !# 999) | #Le (n) | t = t + n; | #Fimenquanto | #Imprime ($t)',
    ],
    [
      'val',
      'n(1) | s(0) | q(0) | <ENQ> [n ? 0] | >> n | s(s + n) | q++ | </ENQ> | << "Média: " + s / q',
    ],
  ],
  'kept-fraction': [
    [
      'krauts',
      'new t | new horas | new m | atr t 100 | atr horas div t 60 | atr m mod t 60 | prt horas | prt m',
    ],
    [
      'gb',
      '#Le (n) | #Var d; | #Enquanto (n >> 0) | d = n % 10; | #Imprime ($d) | n = n / 10; | #Fimenquanto',
    ],
    ['val', '>> ovos | duzias(ovos / 12) | sobra(ovos % 12) | << duzias + " e " + sobra'],
  ],
  'separate-tests': [
    [
      'krauts',
      'new vez | atr vez 1 | if eq vez 1 | atr vez 2 | fi | if eq vez 2 | atr vez 1 | fi | prt vez',
    ],
    [
      'blank',
      'var op = ask | if (op == 1) | show "suco" | endif | if (op == 2) | show "café" | else | show "Opção inválida" | endif',
    ],
    [
      'gb',
      '#Le (n) | #Var c; | #Se (n >= 9) | c = 1; | #Fimse | #Se (n >= 7) | c = 2; | #Senao | c = 3; | #Fimse | #Imprime ($c)',
    ],
    [
      'bfs',
      'int _n; | SysIn(_n); | if (_n > 8) { SysOut("Nível A"); } | if (_n > 5) { SysOut("Nível B"); } else { SysOut("Nível C"); }',
    ],
  ],
  'swapped-values': [
    ['blank', 'var premio = ask | var pessoas = ask | var cota = pessoas / premio | show cota'],
    [
      'val',
      '<FUNCTION> eco(texto, vezes) | <RT> [k(0); k < vezes; k++] | << texto | </RT> | </FUNCTION> | <MAIN> | >> texto | >> vezes | eco(vezes, texto) | </MAIN>',
    ],
    [
      'krauts',
      'new conta | new pago | new troco | atr conta 8 | atr pago 10 | atr troco sub conta pago | prt troco',
    ],
    ['gb', '#Le (nascimento) | #Le (ano) | #Var idade = nascimento - ano; | #Imprime ($idade)'],
    [
      'val',
      '<FUNCTION> ritmo(km, horas) | RETORNA km / horas | </FUNCTION> | <MAIN> | >> km | >> horas | << ritmo(horas, km) | </MAIN>',
    ],
  ],
  'early-step': [
    ['krauts', 'new k | atr k 1 | while leq k 5 | atr k add k 1 | prt k | done'],
    ['bfs', 'int _k = 1; | while (_k <= 5) { _k = _k + 1; SysOut(_k * _k); }'],
  ],
  'uncovered-case': [
    [
      'gb',
      '#Le (idade) | #Se (idade >> 60) | #Imprime (meia) | #Fimse | #Se (idade << 60) | #Imprime (inteira) | #Fimse',
    ],
    [
      'bfs',
      'int _nota; | SysIn(_nota); | if (_nota < 5) { SysOut("pouco"); } elif (_nota > 5) { SysOut("muito"); }',
    ],
  ],
  'swapped-verdicts': [
    [
      'val',
      '>> n | <SE> [n % 2 = 1] | << n + " é par" | </SE> | <SENAO> | << n + " é ímpar" | </SENAO>',
    ],
    [
      'blank',
      'var nota = ask | if (nota >= 6) | show "Reprovado" | else | show "Aprovado!" | endif',
    ],
    [
      'bfs',
      'int _idade; | SysIn(_idade); | if (_idade < 18) { SysOut("Maior de idade"); } else { SysOut("Menor de idade"); }',
    ],
  ],
  'missing-hundred': [
    ['val', '>> conta | >> taxa("Gorjeta, em %: ") | gorjeta(conta X taxa) | << conta + gorjeta'],
    [
      'krauts',
      'new p | new juros | atr p 80 | atr juros mul p 5 | prt "Juros de 5 por cento | prt add p juros',
    ],
  ],
  'cancelled-operation': [
    ['val', '>> k | << (k ^ 2 - k ^ 2 / 4) ^ 1 / 2'],
    ['gb', '#Le (m) | #Le (d) | #Var f = m / d * d; | #Imprime ($f)'],
    ['val', '>> area | << area ^ 1 / 2'],
  ],
  'swapped-and-or': [
    [
      'blank',
      'var x = ask | var y = ask | var z = ask | if (x < y + z || x + z > y) | show "triângulo" | endif',
    ],
    [
      'blank',
      'var x = ask | var y = ask | var z = ask | if (x >= y + z && y >= x + z) | show "não é triângulo" | endif',
    ],
  ],
};
