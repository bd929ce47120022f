import { readLineComment } from '../../syntax/block-printer.js';
import type { Language } from '../language.js';
import { explain } from './explain.js';
import grammar from './grammar.js';
import { COMMANDS, tokenize } from './lexer.js';
import { KrautsPrinter } from './printer.js';
import { originalProfile, profile } from './profile.js';
import { spellings } from './spellings.js';

export const language: Language = {
  id: 'krauts',
  title: 'Krauts',
  semantics: {
    typing: 'numeric',
    scope: 'global',
    truth: 'number',
    words: { true: 'True', false: 'False' },
    ordersTexts: false,
  },
  grammar,
  tokenize,
  readComment: readLineComment(/^~+/),
  lineBased: true,
  keywords: COMMANDS,
  operators: new Set(['binaryWord', 'not']),
  blocks: {
    if: { close: 'fi', standIn: 'if number' },
    while: { close: 'done', standIn: 'while number' },
  },
  spellings,
  explain,
  print: (program, source) => new KrautsPrinter(tokenize, source).program(program),
  profile,
  originalProfile,
};
