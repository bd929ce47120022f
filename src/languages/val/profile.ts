import type { Profile } from '../profile.js';
import { precedence, TAG_NAMES, WORDS } from './lexer.js';

export const profile: Profile = {
  branches: 'chain',
  countedLoop: 'for',
  break: false,
  functions: true,
  arrays: 'vectors',
  textVariables: true,
  input: 'untyped',
  output: 'auto',
  operators: new Set([...precedence.operators, 'length' as const]),
  declarations: 'none',
  comments: true,
  names: { isReserved: (name) => WORDS.has(name) || TAG_NAMES.includes(name) || name === 'TAM' },
};
