// Mistakes that run. Each rule's own example is tried in lint.js.
import test from 'ava';
import { lint } from '../../dist/lib/index.js';
import { program } from '../support/programs.js';
import { SLIPS } from '../support/slips.js';

const codesOf = (language, text) =>
  lint(program(language, text), { language }).diagnostics.map(({ code }) => code);

for (const [code, programs] of Object.entries(SLIPS))
  test(`${code} is found in each language`, (t) => {
    for (const [language, text] of programs) t.deepEqual(codesOf(language, text), [code], text);
  });

test('a name that is never given a value may be a total that nothing shows', (t) => {
  const source = program(
    'gb',
    '#Le (n) | #Var total = n; | total = total - 1; | #Imprime ($valor)',
  );
  t.regex(lint(source, { language: 'gb' }).diagnostics[0].hint, /Did you mean `total`/);
});

test('a word that labels a value is not taken for the value', (t) => {
  for (const label of ['A media foi: ', 'media = '])
    t.deepEqual(codesOf('gb', `#Le (a) | #Var media = a / 2; | #Imprime (${label})`), [
      'unused-variable',
    ]);
});

test('a bare declaration in a loop is told of where the value of the round before is wanted', (t) => {
  const text = 'loop (ask) | var antes | var x = ask | show x - antes | antes = x | endloop';
  t.deepEqual(codesOf('blank', text), ['redeclared']);
});

test('a hint names the first value that Krauts cannot declare', (t) => {
  const source = program('krauts', 'while lt i 3 | prt i | atr i add i 1 | done');
  t.regex(lint(source, { language: 'krauts' }).diagnostics[0].hint, /`new i`, `atr i …`/);
});

test('a backward `for` is one mistake, and its indexes are no other', (t) => {
  const text = 'array int _v[2] = {4, 5}; | int _i; | for (_i = 1, 0, ~1) { SysOut(_v[_i]); }';
  t.deepEqual(codesOf('bfs', text), ['backward-for']);
});

test('programs that only look like a slip are clean', (t) => {
  for (const [language, text] of [
    ['val', '>> x | s(x ^ 1 / 2 + 2 X x ^ 2 / 3 + 3 X x ^ 3 / 4) | << s'],
    ['val', '>> x | t1(x ^ 1 / 2) | t2(x ^ 2 / 4) | t3(x ^ 3 / 8) | << t1 + t2 + t3'],
    ['val', '<< "Fibonacci" | b(1) | a(b) | c(a + b) | << c | a(b) | b(c) | c(a + b) | << c'],
    [
      'blank',
      'var a = ask | var b = ask | show "Porcentagem: " . a / b * 100 | show "De volta: " . a / b * b',
    ],
    ['blank', 'var a = ask | var b = ask | var volta = a / b * b | show "Prova real: " . volta'],
    ['val', '>> x | e(1 + x ^ 1 / 1 + x ^ 2 / 2 + x ^ 3 / 6) | << e'],
    [
      'blank',
      'show "Saldos:" | var a = ask | var b = ask | var c = ask | if (a > b + c && b > a + c) | show "sim" | endif',
    ],
    [
      'blank',
      'var vez = 1 | var r = 0 | loop (r < 3) | if (vez == 1) | show "Jogador 1 joga" | vez = 2 | endif | if (vez == 2) | show "Jogador 2 joga" | vez = 1 | endif | r = r + 1 | endloop',
    ],
    [
      'blank',
      'show "Prova vale 10, trabalho vale 5 (convertido)" | var p = ask | var t = ask | show "Simples: " . (p + t * 2) / 2 | show "Ponderada: " . (p * 7 + t * 2 * 3) / 10',
    ],
    [
      'blank',
      '// fibonacci | var a | var b | var c | b = 1 | a = b | c = a + b | show a | show b | show c',
    ],
    [
      'blank',
      'var t = ask | var horas = t / 60 | var sobra = t % 60 | show "Em horas decimais: " . horas | show "Minutos além da hora cheia: " . sobra',
    ],
    [
      'blank',
      'show "Exemplo: para 10% digite 0.10" | show "Preço:" | var v = ask | show "Porcentagem de desconto:" | var t = ask | show v - v * t',
    ],
    ['blank', 'var n = ask | var x = n * 3 + n | show x | show 3 % n'],
    [
      'blank',
      'var recorde = 50 | var pontos = ask | if (pontos > recorde) | show "Novo recorde: " . pontos | recorde = pontos | endif | show "Você fez " . pontos',
    ],
    [
      'blank',
      'var i = 1 | var f = 1 | loop (i <= 4) | i = i + 1 | f = f * i | endloop | show "5! = " . f',
    ],
    [
      'blank',
      'var andar = 1 | show "Elevador no andar 1" | loop (andar <= 9) | andar = andar + 1 | show "Subindo para o andar " . andar | endloop',
    ],
    [
      'blank',
      'show "Dias de atraso:" | var dias = ask | // juros de 2% ao dia | var porcentagem = dias * 2 | show "Acréscimo de " . porcentagem . "%"',
    ],
    [
      'blank',
      'show "Taxa mensal (%):" | var taxa = ask | var jurosAnual = taxa * 12 | show "Taxa anual: " . jurosAnual . "%"',
    ],
    [
      'blank',
      'show "Preço do produto (terá 10% de desconto):" | var preco = ask | var desconto = preco * 0.1 | show preco - desconto',
    ],
    [
      'blank',
      'var escolha = 0 | var i = 1 | loop (i <= 3) | show "Pode mudar de ideia 3 vezes. Sua escolha:" | var r = ask | escolha = r | i = i + 1 | endloop | show "Escolha final: " . escolha',
    ],
    [
      'blank',
      'show "Tabuada (1-9)" | var n = ask | var i = 1 | loop (i < 10) | show n * i | i = i + 1 | endloop',
    ],
    [
      'blank',
      'show "Tabuada" | var n = ask | var i = 1 | loop (i < 10) | show n * i | i = i + 1 | endloop | show n . " x 10 = " . n * 10',
    ],
    [
      'blank',
      'var casa = ask | var dado = ask | var voltas = 0 | casa = casa + dado | if (casa > 20) | casa = casa - 20 | voltas = voltas + 1 | endif | show "Casa " . casa . ", voltas " . voltas',
    ],
    [
      'blank',
      'var energia = ask | var passos = 0 | if (energia > 0) | energia = energia - 1 | passos = passos + 1 | show "Você deu um passo" | endif | show passos . " " . energia',
    ],
    [
      'blank',
      'var quantidade = ask | var meninos = ask | var meninas = ask | var soma = meninos + meninas | var cada = quantidade / soma | show "Balas para cada criança: " . cada',
    ],
    [
      'blank',
      'var n = ask | show "O sucessor do número é:" | if (n % 2 == 0) | show "ímpar" | else | show "par" | endif',
    ],
    [
      'blank',
      'var n = ask | if (n % 2 == 0) | show n + 1 . " é ímpar" | else | show n + 1 . " é par" | endif',
    ],
    [
      'blank',
      'show "Média de defeitos por lote:" | var media = ask | if (media > 3) | show "Reprovado" | else | show "Aprovado" | endif',
    ],
    [
      'blank',
      'var n = ask | show "A caixa deve ter 12 ovos" | if (n < 12) | show "Faltam " . 12 - n | endif | if (n > 12) | show "Sobram " . n - 12 | endif | show "Conferência concluída"',
    ],
    [
      'val',
      'dias("Domingo", "Segunda", "Terça", "Quarta", "Quinta", "Sexta", "Sábado") | << "Dias úteis:" | <RT> [i(1); i < 6; i++] | << dias[i] | </RT>',
    ],
    [
      'val',
      'menu("CARDÁPIO", "Pizza", "Suco") | <RT> [i(1); i < menu.TAM; i++] | << i + " - " + menu[i] | </RT>',
    ],
    [
      'val',
      'fila("Ana", "Bia", "Caio") | << "Ana foi atendida. Ainda na fila:" | <RT> [i(1); i < fila.TAM; i++] | << fila[i] | </RT>',
    ],
    [
      'blank',
      'var total = 0 | var semana = 1 | loop (semana <= 3) | show "Guarde R$ " . semana . " e aperte ENTER" | var resposta = ask | total = total + semana | semana = semana + 1 | endloop | show total',
    ],
    [
      'blank',
      'var bonus | var base = 100 | var antes = base + bonus | bonus = 20 | var depois = base + bonus | show "Antes: " . antes | show "Depois: " . depois',
    ],
    [
      'val',
      '>> a("Primeiro número: ") | >> b("Segundo número: ") | << "Escritos juntos, temos " + a + b',
    ],
    [
      'val',
      '<FUNCTION> desenha(linhas, colunas) | <RT> [i(0); i < linhas; i++] | <RT> [j(0); j < colunas; j++] | << "* " | </RT> | << "\\n" | </RT> | </FUNCTION> | <MAIN> | linhas(2) | colunas(3) | << "Retângulo girado:" | desenha(colunas, linhas) | </MAIN>',
    ],
    [
      'bfs',
      'int _meias; | SysIn(_meias); | int _pares = _meias / 2; | if (_pares != 0) { | SysOut("Tem pelo menos um par"); | } else { | SysOut("Nenhum par"); | }',
    ],
    ['blank', 'var x | var y = x + 1 | x = 10 | show "y continua " . y | show x'],
    [
      'blank',
      'var n = 1 | var soma = 1 | loop (n <= 99) | n = n + 1 | soma = soma + n | endloop | show "Soma de 1 a 100: " . soma',
    ],
    ['bfs', 'int _n, _k; | SysIn(_n, _k); | SysOut(_n / _k * _k);'],
    ['blank', 'var a = ask | var b = ask | show a - a / b * b'],
    [
      'blank',
      'var x = ask | var y = ask | var z = ask | if (x >= y + z || y >= x + z) | show "não é triângulo" | endif',
    ],
    ['blank', 'var a = ask | var b = ask | var ponderada = (a * 4 + b * 6) / 10 | show ponderada'],
    ['val', 'm("", "jan", "fev") | <RT> [k(1); k < m.TAM; k++] | << m[k] | </RT>'],
    [
      'val',
      'f("Ana", "Bia") | << "Todos, exceto quem já saiu" | <RT> [k(1); k < f.TAM; k++] | << f[k] | </RT>',
    ],
    [
      'blank',
      'var ultima = 0 | var k = 0 | loop (k < 3) | var n = ask | ultima = n | k = k + 1 | endloop | show ultima',
    ],
    [
      'blank',
      'var teto = 9 | var v = ask | if (v > teto) | v = teto | endif | show v . " de " . teto',
    ],
    [
      'blank',
      'var n = ask | var metade = n / 2 | if (metade == 0) | show "sem par" | endif | show metade',
    ],
    ['blank', 'var k = 1 | loop (k <= 5) | k = k + 1 | show k - 1 | endloop'],
    ['blank', 'var k = 0 | loop (k < 5) | k = k + 1 | show k | endloop'],
    [
      'blank',
      'var n = ask | if (n > 5) | show "a" | endif | if (n < 5) | show "b" | endif | if (n == 5) | show "c" | endif',
    ],
    [
      'blank',
      'var saldo = ask | if (saldo > 0) | show "lucro" | endif | if (saldo < 0) | show "perda" | endif',
    ],
    [
      'blank',
      'var n = ask | if (n % 2 == 0) | show "não é ímpar" | else | show "não é par" | endif',
    ],
    [
      'blank',
      'var k = 0 | loop (k < 4) | if (k % 2 == 0) | show "ímpar" | else | show "par" | endif | k = k + 1 | endloop',
    ],
    ['val', '>> p | >> taxa("Taxa (0.1 para 10%): ") | desconto(p X taxa) | << desconto'],
    [
      'val',
      '>> n("Quantas notas?") | >> maior | <RT> [k(1); k < n; k++] | >> x | maior(maior + x) | </RT> | << maior',
    ],
    ['bfs', 'int _k; | SysOut("Tabuada até 9"); | for (_k = 1, 10) { SysOut(4 * _k); }'],
    [
      'blank',
      'var total = ask | var dias = 0 | if (total > 24) | total = total - 24 | dias = dias + 1 | endif | show dias . " " . total',
    ],
    ['val', 'v(4, 5) | <RT> [k(v.TAM); k > 0; k--] | << v[k - 1] | </RT>'],
    [
      'blank',
      'var s = 0 | var ok | var i = 0 | loop (i < 3) | s = s + ask | if (s >= 6 * i) | ok = 1 | else | ok = 0 | endif | i = i + 1 | endloop | show ok',
    ],
    [
      'blank',
      'var ok | var t = 0 | var s = ask | loop (t < 3) | if (s == t) | ok = 1 | else | ok = 0 | endif | if (s == t) | t = 3 | endif | t = t + 1 | endloop | show ok',
    ],
    [
      'val',
      '>> s | ok(falso) | <RT> [t(0); t < 3 E t <= s; t++] | <SE> [s = t] | ok(vdd) | </SE> | <SENAO> | ok(falso) | </SENAO> | </RT> | << ok',
    ],
    [
      'blank',
      'var luz | var i = 0 | loop (i < 3) | if (ask == 1) | luz = 1 | else | luz = 0 | endif | i = i + 1 | endloop | show luz',
    ],
    [
      'val',
      '>> n | ok(falso) | <RT> [i(1); i X i <= n; i++] | <SE> [i X i = n] | ok(vdd) | </SE> | <SENAO> | ok(falso) | </SENAO> | </RT> | << ok',
    ],
    ['val', 'v(4, 5) | k(v.TAM) | <ENQ> [k > 0] | k-- | << v[k] | </ENQ>'],
    ['val', 'v(4, 5) | <RT> [k(v.TAM); k > 0; k--] | v[k](v[k - 1]) | << v[k] | </RT>'],
    [
      'bfs',
      'array int _v[3] = {7, 8, 9}; | bool _tem; | int _k; | for (_k = 0, 3) { if (_v[_k] == 7) { _tem = true; break; } else { _tem = false; } } | SysOut(_tem);',
    ],
    [
      'bfs',
      'array int _v[3] = {7, 8, 9}; | bool _tem; | int _k; | for (_k = 0, 3) { if (_v[_k] == 7) { _tem = true; } else { _tem = false; } SysOut(_tem); }',
    ],
    [
      'blank',
      'var estoque = ask | if (estoque > 0) | show "vendido" | estoque = estoque - 1 | endif',
    ],
    [
      'bfs',
      'array int _v[5]; | int _k; | SysOut("Notas de 0 a 5"); | for (_k = 0, 5) { SysIn(_v[_k]); } | SysOut(_v[4]);',
    ],
    [
      'blank',
      'var total = 0 | var h = 0 | loop (h <= 0) | h = ask | total = h * 20 | endloop | show total',
    ],
    [
      'val',
      '>> n | cont(0) | <RT> [k(2); k < n; k++] | <SE> [n % k = 0] | cont(1) | </SE> | </RT> | <SE> [cont = 0] | << "primo" | </SE>',
    ],
    ['blank', 'var n = ask | loop (n != 0) | if (n != 0) | n = ask | endif | endloop'],
    ['blank', 'var precoLitro = 5.900 | var salario = ask | show precoLitro + salario * 1.100'],
    ['gb', '#Le (n) | #Var d = n / 10; | #Imprime ($n = $d * 10)'],
    ['bfs', 'int _n; | SysOut("Começa em " + _n);'],
    [
      'val',
      'v(5, -3) | menor(0) | <RT> [k(0); k < 2; k++] | <SE> [v[k] < menor] | menor(v[k]) | </SE> | </RT> | << menor',
    ],
    ['blank', 'var x = ask | var m = x | if (x < 0) | m =- x | endif | show m'],
    ['blank', 'var x = ask | var sinal = 1 | if (x < 0) | sinal =- 1 | endif | show sinal'],
    ['blank', 'var d = 1 | loop (ask) | if (ask > 5) | d =- 1 | endif | show d | endloop'],
    ['blank', 'var m | loop (ask) | var x = ask | m =- x | show m | endloop'],
    ['blank', 'var t = 8 | show t | t =- 3 | show t'],
    ['blank', 'var vidas = 3 | if (vidas > 0) | show vidas | vidas = vidas - 1 | endif'],
    ['blank', 'var c = 1 | loop (c == 1) | show "oi" | c =- 1 | endloop | show c'],
    [
      'krauts',
      'new i | while lt i 3 | new j | while lt j 2 | prt add i j | atr j add j 1 | done | atr i add i 1 | done',
    ],
    ['blank', 'loop (ask) | var bonus | if (ask > 5) | bonus = 10 | endif | show bonus | endloop'],
    ['gb', '#Le (n) | #Var par = n % 2; | #Se (par == 0) | #Imprime (par) | #Fimse'],
    [
      'gb',
      '#Var nota; | #Imprime (nota) | #Le (nota) | #Se (nota >= 6) | #Imprime (passou) | #Fimse',
    ],
    ['blank', 'var preco1 = ask | var preco2 = ask | var total = preco1 + preco2 / 2 | show total'],
    ['blank', 'var li = ask | var h = ask | var mediana = li + h / 2 | show mediana'],
    ['bfs', 'int _n; | SysIn(_n); | if (_n / 2 != 0) { SysOut(_n / 2); } | SysOut(_n % 2);'],
    ['bfs', 'SysOut(7 / 2, " resto ", 7 % 2);'],
    [
      'blank',
      'loop (ask) | var frete | if (ask < 9) | frete = frete + 5 | endif | show frete | endloop',
    ],
    ['bfs', 'int _a, _b; | SysIn(_a, _b); | SysOut("Soma: ", _a + _b, " e depois ", _a + 1);'],
    ['blank', 'var nota = ask | var extra = ask | var media = nota + extra / 2 | show media'],
    ['bfs', 'int _n; | SysIn(_n); | if (_n / 2 == 0) { SysOut("sem dupla"); } | SysOut(_n % 2);'],
    ['blank', 'var x = ask | x =- x | show x'],
    ['blank', 'var a = ask | var b = ask | show (b - 1) / 2 * a'],
    ['blank', 'var k = ask | if (k < 3) | show k | k = k + 1 | endif | show k'],
    ['bfs', 'int _n; | while (true) { SysIn(_n); SysOut(_n); break; }'],
    ['val', 'c(0) | <RT> [l(0); l < 3; l++] | <ENQ> [c < l X 2] | << c | c++ | </ENQ> | </RT>'],
    ['krauts', 'new zero | prt sub zero 4'],
    ['val', 'op("2") | <SE> [op = "2"] | << op | </SE>'],
    ['val', 'total(0) | <RT> [k(1); k < 5; k++] | total(k) | </RT> | << total'],
    ['blank', 'var t = 3 | t = -1 | show t'],
    [
      'val',
      'menor(0) | <RT> [k(0); k < 3; k++] | >> n | <SE> [k = 0 OU n < menor] | menor(n) | </SE> | </RT> | << menor',
    ],
    ['bfs', 'int _n; | SysIn(_n); | if (_n / 10 == 0) { SysOut("um algarismo"); }'],
    ['blank', 'var a = ask | var b = ask | show b / 2 * a'],
    ['val', 'dias(0, 31, 28) | <RT> [m(1); m < dias.TAM; m++] | << dias[m] | </RT>'],
    ['val', 'v(3, 5) | <RT> [k(1); k < v.TAM; k++] | << v[k] - v[k - 1] | </RT>'],
    ['val', '<< "De 0 a 5" | <RT> [k(0); k < 5; k++] | << k + 1 | </RT>'],
    ['bfs', 'SysOut(50 - 50 / 12 * 12, 12 * (50 / 12));'],
    ['bfs', 'SysOut(375 - 375 / 100 * 100);'],
    ['blank', 'var n1 = ask | var n2 = ask | var r = n1 + n2 / 2 | show "Com a metade: " . r'],
    ['val', 'v(3, 9) | <RT> [k(1); k < v.TAM; k++] | <SE> [v[k] > 6] | << k | </SE> | </RT>'],
    ['blank', 'var maior = 100 | var c = ask | if (c < maior) | maior = c | endif | show maior'],
    ['blank', 'var maior = ask | if (maior > 10) | maior = 10 | endif | show maior'],
    [
      'blank',
      'var menor = ask | var b = ask | var rec = ask | if (b < menor) | menor = b | endif | if (rec > menor) | menor = rec | endif | show menor',
    ],
    [
      'blank',
      'var teto = 10 | var maior = ask | if (maior > teto) | maior = teto | endif | show maior',
    ],
    [
      'blank',
      'var menor = ask | var rec = ask | if (rec > menor) | menor = rec | endif | show (menor + 8) / 2',
    ],
    ['blank', 'var peso = 1.500 | show peso'],
    ['blank', 'var erro = 0 | loop (ask) | erro = erro + 1 | show "erro" | endloop'],
    [
      'blank',
      'var s = 0 | var c = 0 | var n = ask | loop (n != 0) | s = s + n | n = ask | c = c + 1 | endloop | show "media " . s / c',
    ],
    [
      'blank',
      'var n = ask | var s = n | var k = 1 | loop (k < n) | s = s + k | k = k + 1 | endloop | show "Soma de 1 a " . n . " = " . s',
    ],
    [
      'blank',
      'var vidas = ask | var p = 0 | loop (vidas > 0) | vidas = vidas - 1 | p = p + 10 | endloop | show "Vidas: " . vidas . " Pontos: " . p',
    ],
    [
      'blank',
      'var t = ask | var horas = t / 60 | var m = t % 60 | var h = (t - m) / 60 | show h . "h" . m . " = " . horas',
    ],
    ['blank', 'var k = ask | var fim = k + 3 | loop (k < fim) | k = k + 1 | endloop | show "fim"'],
    [
      'blank',
      'var total = 0 | var x = 0 | loop (x <= 0) | x = ask | total = x | endloop | show total',
    ],
    [
      'blank',
      'var n = ask | var parte = n / 3 | var r = n % 3 | show "Divisão " . parte | show "Resto " . r',
    ],
    [
      'blank',
      'var n = ask | var g = 0 | loop (n > 0) | n = n - 1 | g = g + 2 | endloop | show "Restam " . n . " e " . g',
    ],
    [
      'blank',
      'var s = 0 | var k = 0 | loop (k < 3) | s = s + ask | k = k + 1 | endloop | var media = s / 4 + ask / 4 | show media',
    ],
    [
      'blank',
      'var dinheiroTotal = ask | var pagamento = ask | var troco = dinheiroTotal - pagamento | show troco',
    ],
    ['blank', 'var frete = 0 | loop (ask) | show 1 | endloop | show "Frete " . frete'],
    [
      'blank',
      'var n = ask | show "De 1 a " . n | var k = 1 | loop (k < n) | show k . "," | k = k + 1 | endloop | show n',
    ],
    [
      'blank',
      'var limite = ask | var saldo = 0 | loop (saldo >= limite) | saldo = saldo + ask | endloop | show saldo',
    ],
    [
      'blank',
      'var s = 0 | var k = 0 | loop (k < 3) | s = s + ask | k = k + 1 | endloop | show "Média " . s / k',
    ],
    [
      'blank',
      'var s = 0 | var k = 0 | loop (k < 3) | s = s + ask | k = k + 1 | endloop | show "Semiperímetro " . s / 2',
    ],
    ['blank', 'var d = 0 | var t = 0 | loop (d != 6) | d = ask | t = t + d | endloop | show t'],
    [
      'blank',
      'var n = 0 | var t = 0 | loop (n != -1) | n = ask | t = t + n | endloop | show t + 1',
    ],
    ['blank', 'var n = ask | var r = n % 60 | var h = n / 60 | h = h - r / 60 | show h'],
    ['blank', 'var n = ask | var metade = n / 2 | var r = n % 2 | show metade . " " . r'],
    [
      'blank',
      'var n = ask | if (n == 10) | show "Parabéns" | endif | if (n < 6) | show "Reprovado" | else | show "Aprovado" | endif',
    ],
    ['blank', 'var preco = ask | var pago = ask | var troco = preco - pago | show -troco'],
    [
      'val',
      '<FUNCTION> area(base, altura) | RETORNA base X altura / 2 | </FUNCTION> | <MAIN> | >> base | >> altura | << area(altura, base) | </MAIN>',
    ],
    ['blank', 'var piso = 0 | loop (ask > piso) | show 1 | endloop | show piso'],
    [
      'krauts',
      'new soma | new k | while lt k 3 | atr soma add soma k | atr k add k 1 | done | prt "soma | prt add soma 0',
    ],
    ['blank', 'var a | var b = 1 | loop (a < 50) | a = b | b = a + b | endloop | show b'],
    ['blank', 'var saldo = ask | var saque | saque = saldo | saldo = saldo - saque | show saldo'],
    [
      'val',
      '>> a | >> b | <ENQ> [a ? b] | <SE> [a > b] | a(a - b) | </SE> | <ESE> [b > a] | b(b - a) | </ESE> | </ENQ> | << a',
    ],
    ['blank', 'var k = 0 | loop (k < 3) | if (ask > 0) | k = k + 1 | endif | endloop'],
    ['val', '<RT> [k(0); k ? 10; k(k + 2)] | << k | </RT>'],
    ['blank', 'var p = 0 | loop (ask) | p = p * 10 + 1 | endloop | show p'],
    ['blank', 'var k = 0 | loop (k < 3) | var d = k * 2 | show d | k = k + 1 | endloop'],
    ['krauts', 'new k | while lt k 3 | new d | atr d mul k 2 | prt d | atr k add k 1 | done'],
    [
      'val',
      '<RT> [k(0); k < 3; k++] | s(0) | <RT> [j(0); j < k; j++] | s(s + j) | </RT> | << s | </RT>',
    ],
    ['blank', 'var n | var s = 0 | loop (s < 9) | s = s + n | n = ask | endloop | show s'],
    ['blank', 'var a = ask | var b = ask | var t = a | a = b | b = t | show a . " " . b'],
    ['val', '>> n | <SE> [n > 5] | << 1 | </SE> | <ESE> [n >= 5] | << 2 | </ESE>'],
    ['val', '<RT> [k(0); k < 9; k++] | <ENQ> [k < 4] | k++ | </ENQ> | << k | </RT>'],
    [
      'val',
      '<FUNCTION> f(n) | RETORNA n < 1 OU f(n - 1) | </FUNCTION> | <MAIN> | << f(2) | </MAIN>',
    ],
    ['val', '<RT> [d(0); d < 5; d++] | <SE> [d > 0 E 10 % d = 0] | << d | </SE> | </RT>'],
    ['blank', 'var d = 0 | loop (d < 5) | d = d + 1 | show 10 / d | endloop'],
    ['val', '>> a | >> b | << "Código: " + a + b'],
    [
      'blank',
      'var base = ask | var bonus = ask | var ferias = ask | show base + bonus + ferias / 3',
    ],
    [
      'blank',
      'var inicio = ask | var largura = ask | var ponto_medio = inicio + largura / 2 | show ponto_medio',
    ],
    ['val', '>> dezena | >> unidade | << "Resultado: " + unidade + dezena'],
    ['blank', 'var a = ask | var b = ask | show "x = " . a . b'],
    ['blank', 'var t | loop (ask) | t = 0 | t = t + ask + ask | show t | endloop'],
    [
      'blank',
      'var d = 0 | var k = ask | loop (k > 0 && d > 0 || k == 99) | show 10 / d | d = d + 1 | k = k - 1 | endloop',
    ],
    ['blank', 'var base = ask | var extra = ask | show base + extra / 2'],
    ['blank', 'var k = 0 | if (ask) | k = 5 | endif | loop (k > 0) | k = k - 1 | endloop'],
    ['blank', 'var k = 0 | loop (ask) | loop (k > 0) | k = k - 1 | endloop | k = ask | endloop'],
  ])
    t.deepEqual(codesOf(language, text), [], text);
});
