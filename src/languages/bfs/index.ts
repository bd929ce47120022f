import { quote, say } from '../../diagnostics/catalogue.js';
import { closest } from '../../diagnostics/suggest.js';
import { readLineComment } from '../../syntax/block-printer.js';
import { addedEscape } from '../../syntax/escapes.js';
import type { Failure } from '../../syntax/syntax.js';
import type { Language } from '../language.js';
import grammar from './grammar.js';
import { tokenize, WORDS } from './lexer.js';
import { BfsPrinter } from './printer.js';
import { profile } from './profile.js';

const SLIPS = {
  '&&': 'and',
  '||': 'or',
  '!': 'not',
  '//': '#',
  '<>': '!=',
  print: 'SysOut',
  printf: 'SysOut',
  double: 'float',
  boolean: 'bool',
};

function explain({ unit, at, found, expected }: Failure) {
  const first = unit[0]!;
  if (first.type === 'else' && found.type === 'if')
    return say('writeInstead', { language: 'BFS', right: '`elif`', wrong: '`else if`' });
  if (first.type === 'for' && (found.type === ';' || found.type === 'type'))
    return say('rangeForm');
  if (found.type === 'orderSign' && unit.slice(0, at).some(({ type }) => type === 'orderSign'))
    return say('noChaining');
  if (found.type === 'longCharacter') return say('oneCharacter');
  if (found.type !== 'word') return undefined;
  const keyword = closest(
    found.text,
    [...WORDS].filter(([, type]) => expected.has(type)).map(([word]) => word),
  );
  if (keyword && found.text.length > 3) return say('didYouMean', { word: quote(keyword) });
  return expected.has('name')
    ? say('needsUnderscore', { name: quote(`_${found.text}`) })
    : undefined;
}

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
  slips: SLIPS,
  explain,
  extensionOf: (node) => (node.kind === 'Text' ? addedEscape(node.spelling) : undefined),
  print: (program, source) => new BfsPrinter(tokenize, source).program(program),
  profile,
};
