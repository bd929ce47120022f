import { say } from '../../diagnostics/catalogue.js';
import { readLineComment } from '../../syntax/block-printer.js';
import type { Failure } from '../../syntax/syntax.js';
import type { Language } from '../language.js';
import grammar from './grammar.js';
import { KEYWORDS, tokenize } from './lexer.js';
import { BlankPrinter } from './printer.js';
import { originalProfile, profile } from './profile.js';

function explain({ unit, found }: Failure) {
  if (unit[0]?.type === 'else' && found.type === 'if') return say('noElseIf');
  if (found.text === '!') return say('noNot');
  if (found.text === '.') return say('spacedJoin');
  return undefined;
}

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
  slips: {
    while: 'loop',
    endwhile: 'endloop',
    print: 'show',
    fi: 'endif',
    int: 'var',
    let: 'var',
    and: '&&',
    or: '||',
    '<>': '!=',
    '=<': '<=',
    '=>': '>=',
    '#': '//',
  },
  explain,
  extensionOf: (node) => ('inner' in node && node.inner ? '`(…)`' : undefined),
  print: (program, source) => new BlankPrinter(tokenize, source).program(program),
  profile,
  originalProfile,
};
