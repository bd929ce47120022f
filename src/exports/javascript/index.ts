import type { Export } from '../export.js';
import { GENERAL_SEMANTICS } from '../general-purpose.js';
import { writeFile } from './file.js';
import { STACK_FLAG } from './needs.js';
import { profile } from './profile.js';

// Node queues what a full pipe cannot take until the program is over, and drops it on an error.
const WAIT_FOR_READER = encodeURIComponent('process.stdout._handle?.setBlocking(true)');

export const language: Export = {
  title: 'JavaScript',
  semantics: GENERAL_SEMANTICS,
  profile,
  interpreter: {
    flags: [STACK_FLAG, `--import=data:text/javascript,${WAIT_FOR_READER}`],
    extension: '.cjs',
  },
  write: writeFile,
};
