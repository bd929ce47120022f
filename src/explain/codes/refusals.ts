import { inBoth } from '../../diagnostics/bilingual.js';
import type { Explanation } from '../explanation.js';

export const REFUSALS: readonly Explanation[] = [
  {
    code: 'no-input',
    what: [
      'The program reads, and Krauts cannot.',
      'O programa faz leituras, e Krauts não tem comando de leitura.',
    ],
    remedy: [
      'Put the answers in a file and give it with `--input`: they are built into the translation, in order.',
      'Coloque as respostas em um arquivo e indique-o com `--input`: elas são embutidas na tradução, em ordem.',
    ],
    example: {
      language: 'gb',
      source: inBoth('#Var n;', '#Imprime («How many?|Quantos?»)', '#Le (n)', '#Imprime ($n)'),
      to: 'krauts',
    },
    instead: { input: inBoth('3'), buildsInputIn: true },
  },
  {
    code: 'text-input',
    what: [
      'The program reads a text, and the target reads only numbers.',
      'O programa lê um texto, e a linguagem de destino só lê números.',
    ],
    remedy: [
      'Ask for a number, such as 1 for yes and 0 for no, or translate to Blank, VAL or BFS.',
      'Peça um número, como 1 para sim e 0 para não, ou traduza para Blank, VAL ou BFS.',
    ],
    example: {
      language: 'bfs',
      source: inBoth(
        'function main() {',
        '    string _r;',
        '    SysOut("«Go on?|Continuar?»");',
        '    SysIn(_r);',
        '    SysOut(_r);',
        '}',
      ),
      to: 'gb',
    },
    instead: {
      source: inBoth(
        'function main() {',
        '    int _r;',
        '    SysOut("«Go on? (1 or 0)|Continuar? (1 ou 0)»");',
        '    SysIn(_r);',
        '    SysOut(_r);',
        '}',
      ),
    },
  },
  {
    code: 'text-grows',
    what: [
      'A text is built while the program runs, and the target cannot store it.',
      'Um texto é montado durante a execução, e a linguagem de destino não consegue guardá-lo.',
    ],
    remedy: [
      'Krauts and GB store only numbers. Print each piece as it is made, or translate to Blank, VAL or BFS.',
      'Krauts e GB só guardam números. Imprima cada pedaço assim que ele ficar pronto, ou traduza para Blank, VAL ou BFS.',
    ],
    example: {
      language: 'val',
      source: inBoth(
        '<MAIN>',
        '    >> n("n?")',
        '    s("")',
        '    <RT> [i(0); i < n; i++]',
        '        s(i + " " + s + i)',
        '        << s',
        '    </RT>',
        '</MAIN>',
      ),
      to: 'gb',
    },
    instead: {
      source: inBoth(
        '<MAIN>',
        '    >> n("n?")',
        '    <RT> [i(0); i < n; i++]',
        '        << i + " "',
        '    </RT>',
        '</MAIN>',
      ),
    },
  },
  {
    code: 'text-operation',
    what: [
      'The target cannot measure or compare a text that is known only while running.',
      'A linguagem de destino não consegue medir nem comparar um texto que só é conhecido durante a execução.',
    ],
    remedy: [
      'Only VAL has the length of a text, and only VAL and BFS tell which of two comes first. Keep what you need to know in a number of its own.',
      'Só VAL calcula o tamanho de um texto, e só VAL e BFS dizem qual de dois textos vem antes. Guarde o que você precisa saber em uma variável numérica.',
    ],
    example: {
      language: 'val',
      source: inBoth(
        '<MAIN>',
        '    >> n("n?")',
        '    s("")',
        '    <RT> [i(0); i < n; i++]',
        '        s(s + "ab")',
        '    </RT>',
        '    << s.TAM',
        '</MAIN>',
      ),
      to: 'bfs',
    },
    instead: {
      source: inBoth(
        '<MAIN>',
        '    >> n("n?")',
        '    «size|tamanho»(0)',
        '    <RT> [i(0); i < n; i++]',
        '        «size|tamanho»(«size|tamanho» + 2)',
        '    </RT>',
        '    << «size|tamanho»',
        '</MAIN>',
      ),
    },
  },
  {
    code: 'unwritable-text',
    what: [
      "A text has a character that the target's texts cannot hold.",
      'Um texto tem um caractere que os textos da linguagem de destino não aceitam.',
    ],
    remedy: [
      'Blank cannot hold `"`, Krauts `~`, or GB `\\`. Use another character.',
      'Blank não aceita `"`, Krauts não aceita `~`, e GB não aceita `\\`. Use outro caractere.',
    ],
    example: { language: 'blank', source: inBoth('show "~10 km"'), to: 'krauts' },
    instead: { source: inBoth('show "«about|cerca de» 10 km"') },
  },
  {
    code: 'fractional-power',
    what: [
      'An exponent may not be whole, and the target has no powers.',
      'Um expoente pode não ser inteiro, e a linguagem de destino não tem potência.',
    ],
    remedy: [
      'Only whole powers and the square root, `x ^ 0.5`, can be made of other operations.',
      'Só as potências inteiras e a raiz quadrada, `x ^ 0.5`, podem ser calculadas com as outras operações.',
    ],
    example: {
      language: 'val',
      source: inBoth('<MAIN>', '    >> x("x?")', '    << x ^ 0.3', '</MAIN>'),
      to: 'blank',
    },
    instead: { source: inBoth('<MAIN>', '    >> x("x?")', '    << x ^ 3', '</MAIN>') },
  },
  {
    code: 'unsettled-type',
    what: [
      'The translator cannot tell what kind of value something holds.',
      'O tradutor não consegue determinar o tipo de um valor.',
    ],
    remedy: [
      'Keep one kind of value in each variable and vector, and nest vectors only to a fixed depth.',
      'Guarde um só tipo de valor em cada variável ou vetor, e só coloque vetores dentro de vetores até uma profundidade fixa.',
    ],
    example: {
      language: 'val',
      source: inBoth(
        '<MAIN>',
        '    >> n("n?")',
        '    v(0, 0)',
        '    <RT> [i(0); i < n; i++]',
        '        v(i, v)',
        '    </RT>',
        '    << v',
        '</MAIN>',
      ),
      to: 'bfs',
    },
    instead: {
      source: inBoth(
        '<MAIN>',
        '    >> n("n?")',
        '    v(0, 0)',
        '    <RT> [i(0); i < n; i++]',
        '        v(i, v[0])',
        '    </RT>',
        '    << v',
        '</MAIN>',
      ),
    },
  },
];
