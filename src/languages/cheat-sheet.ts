import type { Bilingual } from '../diagnostics/bilingual.js';

/** One form of a language. The tests run each example, in both locales. */
export interface CheatSheetEntry {
  topic: Bilingual;
  /** The words and signs that it is about, as the formatter writes them. Each has only one entry. */
  keywords: readonly string[];
  summary: Bilingual;
  /** The form on one line, with names in place of its parts. */
  form: Bilingual;
  /** A whole program, which prompts before it reads. */
  example: Bilingual;
  input?: Bilingual;
  /** What it prints, less the last line break. */
  output: Bilingual;
}

export type CheatSheet = readonly CheatSheetEntry[];

/** Headings that the languages share. */
export const TOPICS = {
  program: ['The program', 'O programa'],
  printing: ['Printing', 'Imprimir'],
  variables: ['Variables', 'Variáveis'],
  reading: ['Reading', 'Ler'],
  arithmetic: ['Arithmetic', 'Contas'],
  texts: ['Texts', 'Textos'],
  comparing: ['Comparing', 'Comparar'],
  logic: ['Logic', 'Operadores lógicos'],
  choosing: ['Choosing', 'Decidir'],
  repeating: ['Repeating', 'Repetir'],
  counting: ['Counting', 'Repetir contando'],
  arrays: ['Arrays', 'Vetores'],
  functions: ['Functions', 'Funções'],
  comments: ['Comments', 'Comentários'],
} as const satisfies Record<string, Bilingual>;
