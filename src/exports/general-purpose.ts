import type { Profile } from '../languages/profile.js';
import type { Expression, Fail, Statement } from '../model/nodes.js';
import type { Semantics } from '../model/semantics.js';

const NODES = [
  ...(['Declare', 'Assign', 'Store', 'Print', 'Evaluate', 'Break', 'Return'] as const),
  ...(['If', 'While', 'For', 'Function', 'Fail'] as const),
  ...(['Number', 'Text', 'Boolean', 'Null', 'Variable', 'Call', 'Index'] as const),
  ...(['Vector', 'NewArray', 'Read', 'Unary', 'Binary'] as const),
];

type Exported<Node> = Extract<Node, { kind: (typeof NODES)[number] }>;

/** What a printer meets, as the program was checked against the profile. A `Fail` stands only as a stop. */
export type Value = Exclude<Exported<Expression>, Fail>;
export type Simple = Exclude<Exported<Statement>, { kind: 'If' | 'While' | 'For' | 'Function' }>;

/** What a dynamic general-purpose language can say, by itself or with a small helper. */
export const GENERAL_PROFILE: Omit<Profile, 'names' | 'declarations'> = {
  nodes: new Set(NODES),
  branches: 'chain',
  countedLoop: 'for',
  break: true,
  functions: true,
  arrays: 'both',
  textVariables: true,
  input: 'every',
  readsInExpressions: true,
  output: 'every',
  comments: true,
  operators: new Set([
    ...(['add', 'subtract', 'multiply', 'divide', 'power', 'negate'] as const),
    ...(['quotient', 'remainder', 'flooredRemainder'] as const),
    ...(['equal', 'unequal', 'less', 'atMost', 'greater', 'atLeast'] as const),
    ...(['and', 'or', 'not', 'truthy', 'toNumber', 'plus', 'join', 'length'] as const),
  ]),
};

export const GENERAL_SEMANTICS: Semantics = {
  typing: 'dynamic',
  scope: 'function',
  truth: 'boolean',
  ordersTexts: true,
};
