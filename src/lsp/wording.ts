import type { Rewording } from '../diagnostics/catalogue.js';

/** In place of the hints that name a flag or a command. They name only what every editor has. */
export const EDITOR_WORDING = {
  seeCheatSheet: [
    'Completion lists the commands, and hovering over one explains it.',
    'O preenchimento automático lista os comandos; aponte para um deles para ver a explicação.',
  ],
  listRules: [
    'A rule is named by the code that its warnings show, such as `unused-variable`.',
    'O nome de uma regra é o código que aparece nos avisos dela, como `unused-variable`.',
  ],
  raiseHeap: ['Split it into smaller programs.', 'Divida-o em programas menores.'],
  raiseBound: [
    'Past that, the program says so and stops.',
    'Passando disso, o programa avisa e para.',
  ],
  buildAnswersIn: [
    'Give the variable a value instead, or choose other `targets` in quinteto.json.',
    'Dê um valor fixo à variável, ou escolha outros `targets` no quinteto.json.',
  ],
  shrinkIt: [
    'Use smaller arrays or less recursion, or keep to VAL and BFS, which have functions and arrays.',
    'Use vetores menores ou menos recursão, ou fique com VAL e BFS, que têm funções e vetores.',
  ],
} satisfies Rewording;
