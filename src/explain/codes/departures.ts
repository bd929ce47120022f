import { inBoth } from '../../diagnostics/bilingual.js';
import type { Explanation } from '../explanation.js';

export const DEPARTURES: readonly Explanation[] = [
  {
    code: 'whitespace',
    what: [
      'The translation places a blank or a line break differently.',
      'A tradução coloca um espaço ou uma quebra de linha de outro jeito.',
    ],
    remedy: [
      'Everything else that it prints is the same. Krauts ends the line after each text or number, and Blank after each print. Print whole lines, or choose another target.',
      'Todo o resto da saída é igual. Krauts termina a linha depois de cada texto ou número, e Blank, depois de cada impressão. Imprima linhas inteiras ou escolha outra linguagem de destino.',
    ],
    example: { language: 'blank', source: inBoth('var n = 5', 'show "Total: " . n'), to: 'krauts' },
    instead: { source: inBoth('var n = 5', 'show "Total:"', 'show n') },
  },
  {
    code: 'input-type',
    what: [
      'A read of the translation accepts other answers than that of the source.',
      'Uma leitura da tradução não aceita as mesmas respostas que a do original.',
    ],
    remedy: [
      'Blank and VAL read a number or a text, whichever is typed; BFS and GB must choose. The choice follows how the value is used, and is a number when in doubt. With answers of that kind, both programs print the same. In the plain style, Python may also need a number not to be negative.',
      'Blank e VAL leem número ou texto, conforme o que for digitado; BFS e GB precisam escolher. A escolha depende de como o valor é usado e, na dúvida, é número. Com respostas desse tipo, os dois programas imprimem a mesma coisa. No estilo simples, o Python também pode exigir que um número não seja negativo.',
    ],
    example: {
      language: 'blank',
      source: inBoth('show "«Answer?|Resposta?»"', 'var x = ask', 'show x'),
      to: 'bfs',
    },
    instead: { to: 'val' },
  },
  {
    code: 'sample-answer',
    what: [
      "VAL's sample answer is left out of the translation.",
      'A resposta de exemplo de VAL fica de fora da tradução.',
    ],
    remedy: [
      'VAL uses what follows `>>` when the input has ended. No other language can, nor can a plain export, so the translation always needs the answer typed.',
      'VAL usa o que vem depois do `>>` quando a entrada acaba. As outras linguagens e o estilo simples não têm isso, então a tradução sempre precisa que a resposta seja digitada.',
    ],
    example: {
      language: 'val',
      source: inBoth('<MAIN>', '    << n("n?")', '    >> 4', '    << n X 2', '</MAIN>'),
      to: 'blank',
    },
    instead: { source: inBoth('<MAIN>', '    >> n("n?")', '    << n X 2', '</MAIN>') },
  },
  {
    code: 'bounded',
    what: [
      'An array or a recursion became a fixed number of variables.',
      'Um vetor ou uma recursão virou um número fixo de variáveis.',
    ],
    remedy: [
      'Past the bound, 32 by default, the translation says so and stops; it never goes on wrongly. Raise it with `--max-array` or `--max-depth`, or give the array a fixed size.',
      'Se passar do limite, que por padrão é 32, a tradução avisa e termina; ela nunca continua com valores errados. Aumente-o com `--max-array` ou `--max-depth`, ou dê ao vetor um tamanho fixo.',
    ],
    example: {
      language: 'bfs',
      source: inBoth(
        'function main() {',
        '    int _n;',
        '    SysOut("n?");',
        '    SysIn(_n);',
        '    array int _v[_n];',
        '    _v[_n - 1] = 7;',
        '    SysOut(_v[0]);',
        '}',
      ),
      to: 'gb',
    },
    instead: {
      source: inBoth(
        'function main() {',
        '    int _n;',
        '    SysOut("n?");',
        '    SysIn(_n);',
        '    array int _v[3];',
        '    _v[_n - 1] = 7;',
        '    SysOut(_v[0]);',
        '}',
      ),
    },
  },
  {
    code: 'extension',
    what: [
      'A translation into VAL uses a form that only Quinteto has.',
      'Uma tradução para VAL usa uma forma que só existe no Quinteto.',
    ],
    remedy: [
      "The authors' VAL cannot set an element or make an empty vector. The translation runs here, but not on their tools.",
      'O VAL dos autores não altera elementos nem cria vetores vazios. A tradução funciona no Quinteto, mas não nas ferramentas deles.',
    ],
    example: {
      language: 'bfs',
      source: inBoth(
        'function main() {',
        '    array int _v[2] = {1, 2};',
        '    _v[0] = 7;',
        '    SysOut(_v[0] + _v[1]);',
        '}',
      ),
      to: 'val',
    },
    instead: {
      source: inBoth(
        'function main() {',
        '    array int _v[2] = {7, 2};',
        '    SysOut(_v[0] + _v[1]);',
        '}',
      ),
    },
  },
  {
    code: 'comments-dropped',
    what: [
      'The comments are left out, as GB has none.',
      'Os comentários ficam de fora, pois GB não tem comentários.',
    ],
    remedy: [
      'The program does the same. Keep the source, which still has them.',
      'O programa continua fazendo a mesma coisa. Guarde o original, que ainda os tem.',
    ],
    example: {
      language: 'blank',
      source: inBoth('// «Minutes in a day|Minutos de um dia»', 'show 24 * 60'),
      to: 'gb',
    },
    instead: { source: inBoth('show 24 * 60') },
  },
  {
    code: 'precision',
    what: [
      'Numbers of the translation may differ from the 15th significant digit on.',
      'Os números da tradução podem ser diferentes a partir do 15º algarismo significativo.',
    ],
    remedy: [
      'A language with no powers finds a square root by iteration. Perfect squares are exact, and `--verify` allows the difference. To compare distances exactly, compare their squares. Python keeps every digit of a whole number past 2^53, where the source rounds, so a remainder or a comparison of such numbers may differ altogether.',
      'Uma linguagem sem potência calcula a raiz quadrada por aproximações. Quadrados perfeitos dão o valor exato, e `--verify` tolera a diferença. Para comparar distâncias com exatidão, compare os quadrados delas. O Python guarda todos os algarismos de um inteiro acima de 2^53, que o original arredonda; por isso, um resto ou uma comparação de números desse tamanho pode dar outro resultado.',
    ],
    example: {
      language: 'val',
      source: inBoth('<MAIN>', '    >> x("x?")', '    << x ^ 0.5 > 3', '</MAIN>'),
      to: 'blank',
    },
    instead: { source: inBoth('<MAIN>', '    >> x("x?")', '    << x > 3 ^ 2', '</MAIN>') },
  },
  {
    code: 'original',
    what: [
      "The authors' own interpreter may print something else for the translation.",
      'O interpretador dos autores pode imprimir outra coisa com esta tradução.',
    ],
    remedy: [
      "Blank's keeps about 7 digits, and misreads negative fractions, values from 10,000,000 up or below 0.001, and some answers. Krauts' and GB's print those sizes with an exponent, and go on after a division by zero. Krauts' also compares loosely, takes `mod` in 32 bits, drops tabs, and finds `while` and `done` inside texts. Small whole numbers are safe on all three. This is reported only with `--edition original`, and only where the values that the program can take do not rule it out.",
      'O de Blank guarda cerca de 7 algarismos e lê errado frações negativas, valores a partir de 10.000.000 ou abaixo de 0,001 e algumas respostas. Os de Krauts e GB imprimem esses valores com expoente e continuam depois de uma divisão por zero. O de Krauts também compara com tolerância, calcula `mod` em 32 bits, apaga tabulações e acha `while` e `done` dentro dos textos. Inteiros pequenos funcionam nos três. Este aviso só aparece com `--edition original`, e só quando os valores possíveis no programa não descartam o problema.',
    ],
    example: {
      language: 'blank',
      source: inBoth('var «side|lado» = 5000', 'show «side|lado» * «side|lado»'),
      to: 'krauts',
      edition: 'original',
    },
    instead: { source: inBoth('var «side|lado» = 50', 'show «side|lado» * «side|lado»') },
  },
  {
    code: 'mismatch',
    what: [
      '`--verify` found that the two programs do not print the same.',
      '`--verify` descobriu que os dois programas não imprimem a mesma coisa.',
    ],
    remedy: [
      'Nothing is written. If there is an `input-type` or a `bounded` warning, this input goes against it. If there is none, it is a bug in Quinteto; please report it.',
      'Nada é gravado. Se houver um aviso `input-type` ou `bounded`, esta entrada é o caso de que ele fala. Se não houver, é um defeito do Quinteto; por favor, avise quem o mantém.',
    ],
    example: {
      language: 'blank',
      source: inBoth('show "«Answer?|Resposta?»"', 'var x = ask', 'show x'),
      input: inBoth('«yes|sim»'),
      to: 'gb',
      verify: true,
    },
    instead: { input: inBoth('1') },
  },
  {
    code: 'unproved',
    what: [
      '`--verify` could not compare the two programs to their end.',
      '`--verify` não conseguiu comparar os dois programas até o fim.',
    ],
    remedy: [
      'The source stopped with an error on this input, or a program ran out of steps. Give an input on which it ends, or raise `--max-steps`.',
      'O original terminou com erro nesta entrada, ou um dos programas passou do limite de passos. Use uma entrada com a qual ele chegue ao fim, ou aumente `--max-steps`.',
    ],
    example: {
      language: 'gb',
      source: inBoth('#Var n;', '#Imprime («How many?|Quantos?»)', '#Le (n)', '#Imprime ($n)'),
      input: inBoth('«three|três»'),
      to: 'bfs',
      verify: true,
    },
    instead: { input: inBoth('3') },
  },
];
