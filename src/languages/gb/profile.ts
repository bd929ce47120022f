import type { Only } from '../../model/nodes.js';
import { JAVA_PLAIN_NUMBERS } from '../original-limits.js';
import type { Profile } from '../profile.js';
import { precedence } from './lexer.js';

const NODES = [
  'Declare',
  'Assign',
  'Input',
  'Print',
  'If',
  'While',
  'Number',
  'Variable',
  'Text',
  'Unary',
  'Binary',
] as const;

/** A node as this language can have it. */
export type Own<Node> = Only<Node, (typeof NODES)[number]>;

export const profile: Profile = {
  nodes: new Set(NODES),
  branches: 'else',
  break: false,
  functions: false,
  arrays: 'none',
  textVariables: false,
  input: 'numbers',
  output: 'template',
  operators: precedence.operators,
  singleComparisons: true,
  declarations: 'valued',
  comments: false,
  unwritable: /\\/,
  names: { isReserved: () => false },
};

export const originalProfile: Profile = {
  ...profile,
  branches: 'if',
  declarations: 'bare',
  names: { ...profile.names, forbidden: /[^A-Za-z0-9]/gu },
  original: {
    declarationsFirst: true,
    oneOperator: true,
    notInsideIf: 'If',
    noBlankLines: true,
    explicitTemplates: true,
    spellings: { unequal: '#=', declare: 'parenthesized' },
    texts: { unprintable: /[)$\u0085\u2028\u2029]/ },
    numbers: {
      plain: JAVA_PLAIN_NUMBERS,
      byZero: { goesOn: ['divide', 'remainder'], stop: 'twice' },
    },
    // It has room for 2,000 lines, and needs the last to be empty.
    most: { lines: 1999, nestedLoops: 199 },
  },
};
