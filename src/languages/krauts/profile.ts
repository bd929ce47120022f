import type { Only } from '../../model/nodes.js';
import { JAVA_PLAIN_NUMBERS } from '../original-limits.js';
import type { Profile } from '../profile.js';
import { OPERATORS, wordType } from './lexer.js';

const NODES = [
  'Declare',
  'Assign',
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
  branches: 'if',
  break: false,
  functions: false,
  arrays: 'none',
  textVariables: false,
  input: 'none',
  output: 'piece',
  operators: new Set([...OPERATORS.values(), 'not' as const]),
  declarations: 'bare',
  comments: true,
  unwritable: /~/,
  names: { isReserved: (name) => wordType(name) !== 'name' },
};

export const originalProfile: Profile = {
  ...profile,
  names: {
    isReserved: (name) => profile.names.isReserved(name) || name === 'NaN',
    forbidden: /i(?=f)|(?<=f)i|(?<=wh)i(?=le)|(?<=d)o(?=ne)/gi,
  },
  original: {
    declarationsFirst: true,
    eagerLogic: true,
    notInsideIf: 'While',
    marginComments: true,
    texts: {
      unprintable: /[\u0085\u2028\u2029]/,
      counted: { words: /if|fi/i, both: 'if/fi' },
      risky: /while|done/i,
      dropsTabs: true,
    },
    numbers: {
      plain: JAVA_PLAIN_NUMBERS,
      tolerance: 1e-14,
      largestInRemainder: 2 ** 31 - 1,
      byZero: { goesOn: ['divide'], stop: 'remainder' },
    },
    most: { lines: 2000, variables: 1000 },
  },
};
