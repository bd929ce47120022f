import type { Only } from '../../model/nodes.js';
import { JAVA_PLAIN_NUMBERS } from '../original-limits.js';
import type { Profile } from '../profile.js';
import { KEYWORDS, precedence } from './lexer.js';

const NODES = [
  'Declare',
  'Assign',
  'Print',
  'If',
  'While',
  'Number',
  'Variable',
  'Text',
  'Read',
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
  textVariables: true,
  input: 'untyped',
  readsInExpressions: true,
  output: 'line',
  operators: precedence.operators,
  declarations: 'valued',
  comments: true,
  unwritable: /"/,
  names: { isReserved: (name) => KEYWORDS.includes(name) },
};

// The authors' interpreter searches each whole line for its commands and operators, texts included.

const anyOf = (patterns: RegExp[], flags?: string): RegExp =>
  new RegExp(patterns.map(({ source }) => source).join('|'), flags);

/** It looks for these even in the lines that it skips, and there in comments too. */
const INSIDE_BLOCK_WORDS = [
  /(?<=\bel)(?=se\b)/,
  /(?<=\ben)(?=d(?:if|loop)\b)/,
  /(?<=\blo)(?=op\s*\()/,
  /(?<=i)(?=f\s*\()/,
];
const INSIDE_OTHER_WORDS = [/(?<=\bv)(?=ar\b)/, /(?<=\ba)(?=sk\b)/, /(?<=\bsh)(?=ow\s)/];
const BEFORE_OPERATOR = /(?=(?:[-+*/%<>]|[<>=!]=|&&|\|\|)\s*[\w.])(?<=[\w.]\s*)/;
const BEFORE_ASSIGNMENT = /(?==)(?<=\w\s*)/;
const BETWEEN_SLASHES = /(?<=\/)(?=\/)/;
/** A dot with no letter or digit beside it is taken for a join. */
const LOOSE_DOTS = /(\.{3,}|(?<!\w)\.\.|\.\.(?!\w)|(?<![\w.])\.(?![\w.]))/;

export const originalProfile: Profile = {
  ...profile,
  names: {
    // A variable of such a name would be the result of a division by zero.
    isReserved: (name) => [...KEYWORDS, 'Infinity', 'NaN'].includes(name),
    forbidden: /[^A-Za-z_]/gu,
  },
  original: {
    valuedDeclarations: true,
    oneOperator: true,
    joinsOnlyInPrints: true,
    printsStoredValues: true,
    noNestedElse: true,
    commentCuts: anyOf(INSIDE_BLOCK_WORDS, 'g'),
    pastesAnswers: true,
    texts: {
      cuts: anyOf([
        ...INSIDE_BLOCK_WORDS,
        ...INSIDE_OTHER_WORDS,
        BEFORE_OPERATOR,
        BEFORE_ASSIGNMENT,
        BETWEEN_SLASHES,
      ]),
      held: LOOSE_DOTS,
      unstorable: /=/,
      noEmpty: true,
      noComparisons: true,
    },
    numbers: { plain: JAVA_PLAIN_NUMBERS, float32: true },
  },
};
