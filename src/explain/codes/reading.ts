import { inBoth } from '../../diagnostics/bilingual.js';
import type { Explanation } from '../explanation.js';

export const READING: readonly Explanation[] = [
  {
    code: 'syntax',
    what: [
      'A line is not written in any form that the language has.',
      'Uma linha não está escrita em nenhuma das formas da linguagem.',
    ],
    remedy: [
      "Nothing runs until it is fixed. Start with the first error, and compare the line with the language's cheat sheet, such as `quinteto explain blank`.",
      'Nada é executado enquanto ela não for corrigida. Comece pelo primeiro erro e compare a linha com o resumo da linguagem, por exemplo `quinteto explain blank`.',
    ],
    example: { language: 'blank', source: inBoth('var «price|preço» = 2,5', 'show «price|preço»') },
    instead: { source: inBoth('var «price|preço» = 2.5', 'show «price|preço»') },
  },
  {
    code: 'unclosed-block',
    what: ['A block was opened and never closed.', 'Um bloco foi aberto e não foi fechado.'],
    remedy: [
      'Each condition, loop and function needs its own closer, after its last line. Indenting the lines inside makes the missing one easy to see.',
      'Cada condição, laço ou função precisa do próprio fechamento, depois da última linha. Recuar as linhas de dentro ajuda a ver qual está faltando.',
    ],
    example: {
      language: 'krauts',
      source: inBoth('new i', 'while lt i 3', '    atr i add i 1', 'prt i'),
    },
    instead: { source: inBoth('new i', 'while lt i 3', '    atr i add i 1', 'done', 'prt i') },
  },
  {
    code: 'missing-main',
    what: [
      'A VAL or BFS program has no main block.',
      'Um programa em VAL ou BFS não tem o bloco principal.',
    ],
    remedy: [
      'A function runs only when it is called, and the first call comes from `<MAIN>` in VAL, or `function main()` in BFS.',
      'Uma função só é executada quando é chamada, e a primeira chamada parte de `<MAIN>`, em VAL, ou de `function main()`, em BFS.',
    ],
    example: {
      language: 'bfs',
      source: inBoth('function void _«greet|saudar»() {', '    SysOut("«Hello|Olá»");', '}'),
    },
    instead: { source: inBoth('function main() {', '    SysOut("«Hello|Olá»");', '}') },
  },
  {
    code: 'redeclared',
    what: [
      'Two functions, two parameters, or two variables of one BFS block have the same name.',
      'Duas funções, dois parâmetros ou duas variáveis de um mesmo bloco de BFS têm o mesmo nome.',
    ],
    remedy: [
      'That is an error, and the program does not start. To change a variable, assign to it without its type; for a new one, choose another name.',
      'Isso é um erro, e o programa nem começa. Para mudar uma variável, atribua sem repetir o tipo; para criar outra, escolha outro nome.',
    ],
    example: {
      language: 'bfs',
      source: inBoth(
        'function main() {',
        '    int _n = 1;',
        '    int _n = 2;',
        '    SysOut(_n);',
        '}',
      ),
    },
    instead: {
      source: inBoth('function main() {', '    int _n = 1;', '    _n = 2;', '    SysOut(_n);', '}'),
    },
  },
  {
    code: 'invalid-name',
    what: [
      'A VAL name is too long, or belongs to both a variable and a function.',
      'Um nome em VAL é longo demais, ou é ao mesmo tempo de uma variável e de uma função.',
    ],
    remedy: [
      'A name has at most 32 characters. As `name(…)` both assigns and calls, a variable cannot share the name of a function.',
      'Um nome tem no máximo 32 caracteres. Como `nome(…)` serve tanto para atribuir quanto para chamar, uma variável não pode ter o nome de uma função.',
    ],
    example: {
      language: 'val',
      source: inBoth(
        '<FUNCTION> «twice|dobro»(n)',
        '    RETORNA n X 2',
        '</FUNCTION>',
        '',
        '<MAIN>',
        '    «twice|dobro» = «twice|dobro»(4)',
        '    << «twice|dobro»',
        '</MAIN>',
      ),
    },
    instead: {
      source: inBoth(
        '<FUNCTION> «twice|dobro»(n)',
        '    RETORNA n X 2',
        '</FUNCTION>',
        '',
        '<MAIN>',
        '    total = «twice|dobro»(4)',
        '    << total',
        '</MAIN>',
      ),
    },
  },
  {
    code: 'argument-count',
    what: [
      'A function is called with too many or too few arguments.',
      'Uma função é chamada com argumentos a mais ou a menos.',
    ],
    remedy: [
      'Give one value for each parameter, in the order of the definition.',
      'Passe um valor para cada parâmetro, na ordem em que aparecem na definição.',
    ],
    example: {
      language: 'val',
      source: inBoth(
        '<FUNCTION> area(a, b)',
        '    RETORNA a X b',
        '</FUNCTION>',
        '',
        '<MAIN>',
        '    << area(3)',
        '</MAIN>',
      ),
    },
    instead: {
      source: inBoth(
        '<FUNCTION> area(a, b)',
        '    RETORNA a X b',
        '</FUNCTION>',
        '',
        '<MAIN>',
        '    << area(3, 4)',
        '</MAIN>',
      ),
    },
  },
  {
    code: 'type-mismatch',
    what: [
      'A value is not of the type that its place needs.',
      'Um valor não é do tipo esperado naquele lugar.',
    ],
    remedy: [
      'BFS checks types before it runs, and never converts one. Blank and VAL find out while running: often a text is used in a calculation, or a word was typed where a number was wanted.',
      'BFS confere os tipos antes de executar e nunca os converte. Em Blank e VAL, o erro aparece durante a execução: em geral, um texto entrou em uma conta, ou foi digitada uma palavra no lugar de um número.',
    ],
    example: { language: 'blank', source: inBoth('var total = 12', 'show "Total: " + total') },
    instead: { source: inBoth('var total = 12', 'show "Total: " . total') },
  },
  {
    code: 'stray-break',
    what: ['A `break` is outside every loop.', 'Um `break` está fora de qualquer laço.'],
    remedy: [
      '`break` leaves only a `while` or a `for`. To leave a function, write `return`.',
      'O `break` só sai de um `while` ou de um `for`. Para sair de uma função, escreva `return`.',
    ],
    example: {
      language: 'bfs',
      source: inBoth('function main() {', '    SysOut("«End|Fim»");', '    break;', '}'),
    },
    instead: {
      source: inBoth('function main() {', '    SysOut("«End|Fim»");', '    return;', '}'),
    },
  },
];
