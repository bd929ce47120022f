import { say } from '../../diagnostics/catalogue.js';
import { isComparison } from '../../model/queries.js';
import type { Failure } from '../../syntax/syntax.js';
import type { Language } from '../language.js';
import grammar from './grammar.js';
import { COMMANDS, tokenize } from './lexer.js';
import { GbPrinter } from './printer.js';
import { originalProfile, profile } from './profile.js';

function explain({ found, at, expected, source }: Failure) {
  const rest = source.slice(found.offset, found.offset + 3);
  if (found.type === '=' && expected.has('orderSign'))
    return say('compareWith', { operator: '`==`' });
  if (/^(&&|\|\||e |ou )/i.test(rest) && at > 3) return say('oneComparison');
  if (/^(\/\/|# )/.test(rest) || source.startsWith('//', found.offset - 1))
    return say('noComments');
  return undefined;
}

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
  slips: {
    '<>': '!#',
    '!=': '!#',
    '<': '<<',
    '>': '>>',
    se: '#Se',
    le: '#Le',
    '#leia': '#Le',
    '#escreva': '#Imprime',
  },
  explain,
  extensionOf,
  print: (program, source) => new GbPrinter(tokenize, source).program(program),
  profile,
  originalProfile,
};
