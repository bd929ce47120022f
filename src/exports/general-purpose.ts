import type { Profile } from '../languages/profile.js';
import type { Semantics } from '../model/semantics.js';

/** What a dynamic general-purpose language can say, by itself or with a small helper. */
export const GENERAL_PROFILE: Omit<Profile, 'names' | 'declarations'> = {
  branches: 'chain',
  countedLoop: 'for',
  break: true,
  functions: true,
  arrays: 'both',
  textVariables: true,
  input: 'every',
  readsInExpressions: true,
  output: 'every',
  stops: true,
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
