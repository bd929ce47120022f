import type { Profile } from '../profile.js';
import { OPERATORS, wordType } from './lexer.js';

export const profile: Profile = {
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
  names: { ...profile.names, forbidden: /i(?=f)|(?<=f)i|(?<=wh)i(?=le)|(?<=d)o(?=ne)/gi },
  original: {
    declarationsFirst: true,
    notInsideIf: 'While',
    noIndentedComments: true,
    riskyText: /if|fi|while|done/i,
  },
};
