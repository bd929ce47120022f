import type { Export } from '../export.js';
import { GENERAL_SEMANTICS } from '../general-purpose.js';
import { writeFile } from './file.js';
import { STACK_FLAG } from './needs.js';
import { profile } from './profile.js';

export const language: Export = {
  title: 'JavaScript',
  semantics: GENERAL_SEMANTICS,
  profile,
  interpreter: { flags: [STACK_FLAG], extension: '.cjs' },
  write: writeFile,
};
