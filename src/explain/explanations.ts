import type { Bilingual } from '../diagnostics/bilingual.js';
import { DEPARTURES } from './codes/departures.js';
import { READING } from './codes/reading.js';
import { REFUSALS } from './codes/refusals.js';
import { RUNNING } from './codes/running.js';
import { TOOLING } from './codes/tooling.js';
import type { Explanation } from './explanation.js';

/** Every code but the lint rules, which carry their own documentation. */
export const GROUPS: readonly { title: Bilingual; explanations: readonly Explanation[] }[] = [
  {
    title: ['Errors in the text of a program', 'Erros no texto do programa'],
    explanations: READING,
  },
  { title: ['Errors while running', 'Erros durante a execução'], explanations: RUNNING },
  { title: ['Where a translation differs', 'Diferenças na tradução'], explanations: DEPARTURES },
  { title: ['What cannot be translated', 'O que não pode ser traduzido'], explanations: REFUSALS },
  { title: ['Files and the command line', 'Arquivos e linha de comando'], explanations: TOOLING },
];

export const EXPLANATIONS = GROUPS.flatMap(({ explanations }) => explanations);
