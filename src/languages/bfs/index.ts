import { readLineComment } from '../../syntax/block-printer.js';
import { addedEscape } from '../../syntax/escapes.js';
import type { Language } from '../language.js';
import grammar from './grammar.js';
import { tokenize, WORDS } from './lexer.js';
import { BfsPrinter } from './printer.js';
import { profile } from './profile.js';
import { spellings } from './spellings.js';

export const language: Language = {
  id: 'bfs',
  title: 'BFS',
  semantics: {
    typing: 'static',
    scope: 'block',
    truth: 'boolean',
    words: { true: 'true', false: 'false' },
    nullWord: 'null',
    ordersTexts: true,
  },
  grammar,
  tokenize,
  readComment: readLineComment(/^#+/),
  lineBased: false,
  keywords: [...WORDS.keys()],
  operators: new Set([
    'logicWord',
    'equalsSign',
    'orderSign',
    '&',
    'not',
    '+',
    '-',
    '~',
    'productSign',
  ]),
  looseOperators: new Set(['logicWord']),
  blocks: {
    function: { close: '}', standIn: 'function main ( ) {' },
    if: { close: '}', standIn: 'if ( number ) {' },
    elif: { close: '}', standIn: 'elif ( number ) {' },
    else: { close: '}', standIn: 'else {' },
    while: { close: '}', standIn: 'while ( number ) {' },
    for: { close: '}', standIn: 'for ( number , number ) {' },
  },
  branches: { of: 'if', keywords: ['elif', 'else'] },
  functions: { keywords: ['function'], main: 'function main()', standIn: 'function main ( ) {' },
  spellings,
  extensionOf: (node) => (node.kind === 'Text' ? addedEscape(node.spelling) : undefined),
  print: (program, source) => new BfsPrinter(tokenize, source).program(program),
  profile,
};
