import type { Rewording } from '../../../src/diagnostics/catalogue.js';
import { EDITOR_WORDING } from '../../../src/lsp/wording.js';

const [MAX_ARRAY, MAX_DEPTH] = ['quinteto.translate.maxArray', 'quinteto.translate.maxDepth'];

/** What Run and Translate say in place of the hints that name a flag. */
export const VSCODE_WORDING = {
  ...EDITOR_WORDING,
  raiseBound: ({ option }) => {
    const setting = option === '--max-depth' ? MAX_DEPTH : MAX_ARRAY;
    return [
      `Past that, the program says so and stops. The setting ${setting} raises the bound.`,
      `Passando disso, o programa avisa e para. A configuração ${setting} aumenta o limite.`,
    ];
  },
  arrayFull: [
    `array larger than {limit}; raise the setting ${MAX_ARRAY} and translate again`,
    `vetor maior que {limit}; aumente a configuração ${MAX_ARRAY} e traduza de novo`,
  ],
  tooManyArrays: [
    `more than {limit} {limit:array|arrays}; raise the setting ${MAX_ARRAY} and translate again`,
    `mais de {limit} {limit:vetor|vetores}; aumente a configuração ${MAX_ARRAY} e traduza de novo`,
  ],
  stackFull: [
    `recursion deeper than {limit}; raise the setting ${MAX_DEPTH} and translate again`,
    `recursão com mais de {limit} {limit:nível|níveis}; aumente a configuração ${MAX_DEPTH} e traduza de novo`,
  ],
  shrinkIt: [
    `Lower the setting ${MAX_ARRAY} or ${MAX_DEPTH}, or translate to VAL or BFS, which have functions and arrays.`,
    `Diminua a configuração ${MAX_ARRAY} ou ${MAX_DEPTH}, ou traduza para VAL ou BFS, que têm funções e vetores.`,
  ],
  buildAnswersIn: [
    'Choose "Translate to…" again, and type the answers when it asks, to build them in.',
    'Escolha "Traduzir para…" de novo e digite as respostas quando forem pedidas, para embuti-las.',
  ],
} satisfies Rewording;
