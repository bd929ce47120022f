import type { Expression, Statement } from '../../model/nodes.js';
import { expressionsOf, operandsOf } from '../../model/walk.js';
import { addedEscape } from '../../syntax/escapes.js';
import type { Language } from '../language.js';
import grammar from './grammar.js';
import { readComment, TAG_NAMES, TAGS, tokenize } from './lexer.js';
import { ValPrinter } from './printer.js';
import { profile } from './profile.js';
import { spellings } from './spellings.js';

const HEADERS: Record<string, string> = {
  FUNCTION: ' functionName ( )',
  SE: ' [ number ]',
  ESE: ' [ number ]',
  ENQ: ' [ number ]',
  RT: ' [ name stepSign ; number ; name stepSign ]',
};

const extensionOf: Language['extensionOf'] = (node) => {
  if (node.kind === 'Store') return '`v[i](e)`';
  if (node.kind === 'Text') return addedEscape(node.spelling);
  if (node.kind === 'Vector' && node.elements.length === 0) return '`v()`';
  const isAssigned = node.kind === 'Assign' && node.spelling === 'equals';
  const holdsList = (operands: readonly Expression[]) =>
    operands.some((operand) => operand.kind === 'Vector' && operand.spelling === '[');
  return !isAssigned &&
    holdsList([...expressionsOf(node as Statement), ...operandsOf(node as Expression)])
    ? '`f([…])`'
    : undefined;
};

export const language: Language = {
  id: 'val',
  title: 'VAL',
  semantics: {
    typing: 'dynamic',
    scope: 'function',
    truth: 'boolean',
    words: { true: 'vdd', false: 'falso' },
    nullWord: 'NULO',
    ordersTexts: true,
    maxNameLength: 32,
  },
  grammar,
  tokenize,
  readComment,
  lineBased: true,
  keywords: [...TAGS, 'RETORNA'],
  operators: new Set([
    'OU',
    'E',
    'orderSign',
    '=',
    '+',
    '-',
    '!',
    'productSign',
    'powerSign',
    '.TAM',
  ]),
  looseOperators: new Set(['OU', 'E']),
  blocks: Object.fromEntries(
    TAG_NAMES.map((name) => [
      `<${name}>`,
      { close: `</${name}>`, standIn: `<${name}>${HEADERS[name] ?? ''}` },
    ]),
  ),
  branches: { of: '<SE>', keywords: ['<ESE>', '<SENAO>'] },
  functions: { keywords: ['<MAIN>', '<FUNCTION>'], main: '<MAIN>', standIn: '<MAIN>' },
  spellings,
  extensionOf,
  print: (program, source) => new ValPrinter(tokenize, source).program(program),
  profile,
};
