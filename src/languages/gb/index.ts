import { isComparison } from '../../model/queries.js';
import type { Language } from '../language.js';
import grammar from './grammar.js';
import { COMMANDS, tokenize } from './lexer.js';
import { GbPrinter } from './printer.js';
import { originalProfile, profile } from './profile.js';
import { spellings } from './spellings.js';

/** The authors' GB takes one operator and two plain operands. */
const extensionOf: Language['extensionOf'] = (node) => {
  if ('inner' in node && node.inner) return '`(…)`';
  if (node.kind === 'Unary' && node.operand.kind !== 'Number') return '`-a`';
  const chains =
    node.kind === 'Binary' &&
    !isComparison(node.operator) &&
    [node.left, node.right].some((operand) => operand.kind === 'Binary' && !operand.inner);
  return chains ? '`a + b + c`' : undefined;
};

export const language: Language = {
  id: 'gb',
  title: 'GB',
  semantics: { typing: 'numeric', scope: 'global', truth: 'number', ordersTexts: false },
  grammar,
  tokenize,
  lineBased: true,
  keywords: COMMANDS,
  operators: new Set(['orderSign', '+', '-', 'productSign']),
  blocks: {
    '#Se': { close: '#Fimse', standIn: '#Se ( number orderSign number )' },
    '#Senao': { close: '#Fimse', standIn: '#Senao' },
    '#Enquanto': { close: '#Fimenquanto', standIn: '#Enquanto ( number orderSign number )' },
  },
  branches: { of: '#Se', keywords: ['#Senao'] },
  spellings,
  extensionOf,
  print: (program, source) => new GbPrinter(tokenize, source).program(program),
  profile,
  originalProfile,
};
