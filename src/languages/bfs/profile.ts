import type { Profile } from '../profile.js';
import { precedence } from './lexer.js';

export const profile: Profile = {
  branches: 'chain',
  countedLoop: 'range',
  break: true,
  functions: true,
  arrays: 'fixed',
  textVariables: true,
  input: 'typed',
  output: 'auto',
  operators: new Set([...precedence.operators, 'quotient' as const]),
  declarations: 'typed',
  comments: true,
  names: { prefix: '_', isReserved: () => false },
};
