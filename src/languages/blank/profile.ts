import type { Profile } from '../profile.js';
import { KEYWORDS, precedence } from './lexer.js';

export const profile: Profile = {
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

export const originalProfile: Profile = {
  ...profile,
  names: { ...profile.names, forbidden: /\p{N}/gu },
  original: { oneOperator: true, joinsOnlyInPrints: true },
};
