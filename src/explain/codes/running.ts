import { inBoth } from '../../diagnostics/bilingual.js';
import type { Explanation } from '../explanation.js';

export const RUNNING: readonly Explanation[] = [
  {
    code: 'division-by-zero',
    what: [
      'A running program divides by 0, or takes a remainder by 0.',
      'Durante a execução, o programa divide por 0 ou calcula o resto de uma divisão por 0.',
    ],
    remedy: [
      'The divisor is often a count that nothing has raised, or an answer that was typed. Test it before dividing.',
      'Muitas vezes o divisor é um contador que não foi aumentado, ou um valor digitado. Teste-o antes de dividir.',
    ],
    example: {
      language: 'blank',
      source: inBoth('show "«How many?|Quantos?»"', 'var n = ask', 'show 60 / n'),
      input: inBoth('0'),
    },
    instead: {
      source: inBoth(
        'show "«How many?|Quantos?»"',
        'var n = ask',
        'if (n != 0)',
        '    show 60 / n',
        'endif',
      ),
    },
  },
  {
    code: 'index-out-of-range',
    what: [
      'A running program uses an index that its array does not have, or an impossible size.',
      'Durante a execução, o programa usa um índice que o vetor não tem, ou um tamanho impossível.',
    ],
    remedy: [
      'Indexes are whole numbers from 0, so the last is one less than the length. A loop over an array tests with `<`, and not `<=`.',
      'Os índices são inteiros e começam em 0; por isso, o último é o tamanho menos 1. Um laço que percorre o vetor testa com `<`, e não com `<=`.',
    ],
    example: {
      language: 'val',
      source: inBoth('<MAIN>', '    v(7, 9, 4)', '    << v[v.TAM]', '</MAIN>'),
    },
    instead: { source: inBoth('<MAIN>', '    v(7, 9, 4)', '    << v[v.TAM - 1]', '</MAIN>') },
  },
  {
    code: 'unassigned',
    what: [
      'A VAL variable is used before it has a value.',
      'Uma variável de VAL é usada antes de receber um valor.',
    ],
    remedy: [
      'The line that assigns it comes later, or is in a part that did not run. Give it a first value at the start.',
      'A linha que dá valor a ela vem depois, ou está em um trecho que não foi executado. Dê a ela um valor inicial no começo.',
    ],
    example: {
      language: 'val',
      source: inBoth('<MAIN>', '    total(total + 5)', '    << total', '</MAIN>'),
    },
    instead: {
      source: inBoth('<MAIN>', '    total(0)', '    total(total + 5)', '    << total', '</MAIN>'),
    },
  },
  {
    code: 'overflow',
    what: ['A result does not fit in a BFS `int`.', 'Um resultado não cabe em um `int` de BFS.'],
    remedy: [
      'An `int` goes from -2147483648 to 2147483647. Use a `float` for larger numbers. If the number should be small, look for a loop that does not stop.',
      'Um `int` vai de -2147483648 a 2147483647. Para números maiores, use `float`. Se o número deveria ser pequeno, procure um laço que não termina.',
    ],
    example: {
      language: 'bfs',
      source: inBoth('function main() {', '    int _n = 50000;', '    SysOut(_n * _n);', '}'),
    },
    instead: {
      source: inBoth('function main() {', '    float _n = 50000;', '    SysOut(_n * _n);', '}'),
    },
  },
  {
    code: 'invalid-step',
    what: [
      'The step of a BFS `for` is 0 or negative.',
      'O passo de um `for` de BFS é 0 ou negativo.',
    ],
    remedy: [
      'A `for` only counts up. To count down, use a `while`, or subtract the counter from the top.',
      'O `for` só conta em ordem crescente. Para uma contagem regressiva, use `while` ou subtraia o contador do valor inicial.',
    ],
    example: {
      language: 'bfs',
      source: inBoth(
        'function main() {',
        '    int _i;',
        '    for (_i = 3, 0, ~1) {',
        '        SysOut(_i);',
        '    }',
        '}',
      ),
    },
    instead: {
      source: inBoth(
        'function main() {',
        '    int _i;',
        '    for (_i = 0, 3) {',
        '        SysOut(3 - _i);',
        '    }',
        '}',
      ),
    },
  },
  {
    code: 'invalid-input',
    what: [
      'What was typed is not of the type that the read needs.',
      'O que foi digitado não é do tipo que a leitura espera.',
    ],
    remedy: [
      'Type only the number, with no unit or sign of money; `4,5` and `4.5` are the same. An `int` takes no decimals, and a `bool` takes `true` or `false`.',
      'Digite só o número, sem unidade nem "R$"; `4,5` e `4.5` valem o mesmo. Um `int` não aceita casas decimais, e um `bool` aceita `true` ou `false`.',
    ],
    example: {
      language: 'gb',
      source: inBoth('#Var n;', '#Imprime («How many?|Quantos?»)', '#Le (n)', '#Imprime ($n)'),
      input: inBoth('«three|três»'),
    },
    instead: { input: inBoth('3') },
  },
  {
    code: 'end-of-input',
    what: [
      'The program reads, and the input has no more values.',
      'O programa tenta ler, mas a entrada não tem mais valores.',
    ],
    remedy: [
      'Give one value for each read. If there are enough, look for a loop that reads once too often.',
      'Forneça um valor para cada leitura. Se já houver valores suficientes, procure um laço que lê uma vez a mais.',
    ],
    example: {
      language: 'blank',
      source: inBoth(
        'show "«Two numbers?|Dois números?»"',
        'var a = ask',
        'var b = ask',
        'show a + b',
      ),
      input: inBoth('4'),
    },
    instead: { input: inBoth('4 5') },
  },
  {
    code: 'call-depth',
    what: [
      'More than 10,000 calls are under way, nearly always in an endless recursion.',
      'Há mais de 10.000 chamadas em andamento, quase sempre por uma recursão sem fim.',
    ],
    remedy: [
      'A recursion needs a case that returns without calling again, and each call must come closer to it. The arguments listed under the error show where they were heading.',
      'Uma recursão precisa de um caso base, que retorna sem chamar de novo, e cada chamada deve chegar mais perto dele. Os argumentos listados abaixo do erro mostram para onde ela estava indo.',
    ],
    example: {
      language: 'val',
      source: inBoth(
        '<FUNCTION> «sum|soma»(n)',
        '    RETORNA n + «sum|soma»(n - 1)',
        '</FUNCTION>',
        '',
        '<MAIN>',
        '    << «sum|soma»(4)',
        '</MAIN>',
      ),
    },
    instead: {
      source: inBoth(
        '<FUNCTION> «sum|soma»(n)',
        '    <SE> [n = 0]',
        '        RETORNA 0',
        '    </SE>',
        '    RETORNA n + «sum|soma»(n - 1)',
        '</FUNCTION>',
        '',
        '<MAIN>',
        '    << «sum|soma»(4)',
        '</MAIN>',
      ),
    },
  },
  {
    code: 'step-limit',
    what: [
      'The program took more steps than `--max-steps` allows.',
      'O programa executou mais passos do que `--max-steps` permite.',
    ],
    remedy: [
      'The error points at the loop that went round the most. See that something in it brings the condition closer to false; if the program is only long, raise the limit.',
      'O erro aponta o laço que deu mais voltas. Veja se algo dentro dele faz a condição ficar falsa; se o programa for apenas demorado, aumente o limite.',
    ],
    example: {
      language: 'blank',
      source: inBoth('var i = 1', 'loop (i != 10)', '    i = i + 2', 'endloop', 'show i'),
      maxSteps: 1000,
    },
    instead: { source: inBoth('var i = 1', 'loop (i < 10)', '    i = i + 2', 'endloop', 'show i') },
  },
  {
    code: 'time-limit',
    what: [
      'In `quinteto test`, a program took longer on one case than `--timeout` allows.',
      'No `quinteto test`, um programa demorou mais em um caso do que `--timeout` permite.',
    ],
    remedy: [
      'Look for a loop that works on a huge text or array in every round. If the program is only long, or the computer slow, raise the limit.',
      'Procure um laço que mexe em um texto ou vetor enorme a cada volta. Se o programa for apenas demorado, ou o computador for lento, aumente o limite.',
    ],
    example: {
      situation: [
        'A loop makes an array of a million elements in every round. It takes few steps, but each one is slow.',
        'Um laço cria um vetor de um milhão de elementos a cada volta. São poucos passos, mas cada um é demorado.',
      ],
    },
  },
  {
    code: 'too-large',
    what: [
      'A file, a text, an array or a translation is past its limit, or the memory is full.',
      'Um arquivo, texto, vetor ou tradução passou do limite, ou a memória acabou.',
    ],
    remedy: [
      'A file may have 10 MB, and a text or an array 10 million items. Look for a loop that keeps making something grow. For a translation, lower `--max-array` or `--max-depth`.',
      'Um arquivo pode ter 10 MB, e um texto ou vetor, 10 milhões de itens. Procure um laço que faz algo crescer sem parar. Em uma tradução, diminua `--max-array` ou `--max-depth`.',
    ],
    example: {
      language: 'bfs',
      source: inBoth('function main() {', '    array int _v[50000000];', '    SysOut(_v[0]);', '}'),
    },
    instead: {
      source: inBoth('function main() {', '    array int _v[50];', '    SysOut(_v[0]);', '}'),
    },
  },
  {
    code: 'too-deep',
    what: [
      'Blocks, parentheses or vectors are nested too deeply.',
      'Há blocos, parênteses ou vetores demais, uns dentro dos outros.',
    ],
    remedy: [
      'The limits are 200 blocks, 1,000 levels in an expression, and 200 vectors in a print; split the work into smaller parts. A vector that holds itself can never be printed.',
      'Os limites são 200 blocos, 1.000 níveis em uma expressão e 200 vetores em uma impressão; divida em partes menores. Um vetor que contém a si mesmo nunca pode ser impresso.',
    ],
    example: {
      language: 'val',
      source: inBoth('<MAIN>', '    v(1, 2)', '    v[1](v)', '    << v', '</MAIN>'),
    },
    instead: { source: inBoth('<MAIN>', '    v(1, 2)', '    v[1](v[0])', '    << v', '</MAIN>') },
  },
];
