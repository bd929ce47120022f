import type { Profile } from '../profile.js';
import { precedence } from './lexer.js';

export const profile: Profile = {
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
  unwritable: /[\\)]/,
  names: { ...profile.names, forbidden: /[^A-Za-z0-9]/gu },
  original: {
    declarationsFirst: true,
    oneOperator: true,
    notInsideIf: 'If',
    noBlankLines: true,
    explicitTemplates: true,
    spellings: { unequal: '#=', declare: 'parenthesized' },
  },
};
