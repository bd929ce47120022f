import { readLineComment } from '../../syntax/block-printer.js';
import type { Language } from '../language.js';
import grammar from './grammar.js';
import { KEYWORDS, tokenize } from './lexer.js';
import { BlankPrinter } from './printer.js';
import { originalProfile, profile } from './profile.js';
import { spellings } from './spellings.js';

export const language: Language = {
  id: 'blank',
  title: 'Blank',
  semantics: { typing: 'dynamic', scope: 'global', truth: 'number', ordersTexts: false },
  grammar,
  tokenize,
  readComment: readLineComment(/^\/+/),
  lineBased: true,
  keywords: KEYWORDS,
  operators: new Set(['.', '||', '&&', 'equalsSign', 'orderSign', '+', '-', 'productSign']),
  looseOperators: new Set(['.', '||', '&&']),
  blocks: {
    if: { close: 'endif', standIn: 'if ( number )' },
    else: { close: 'endif', standIn: 'else' },
    loop: { close: 'endloop', standIn: 'loop ( number )' },
  },
  branches: { of: 'if', keywords: ['else'] },
  spellings,
  extensionOf: (node) => ('inner' in node && node.inner ? '`(…)`' : undefined),
  print: (program, source) => new BlankPrinter(tokenize, source).program(program),
  profile,
  originalProfile,
};
