import type { Export } from '../export.js';
import { GENERAL_SEMANTICS } from '../general-purpose.js';
import { writeFile } from './file.js';
import { hidesModule } from './modules.js';
import { profile } from './profile.js';

export const language: Export = {
  title: 'Python',
  semantics: GENERAL_SEMANTICS,
  profile,
  interpreter: {
    commands: ['python3', 'python', 'py'],
    probe: ['-c', 'import sys; sys.exit(sys.version_info < (3, 9))'],
    // Isolated, so that no module in the user's folder or environment stands in for a standard one.
    flags: ['-I', '-X', 'utf8'],
    extension: '.py',
  },
  hidesModule,
  write: writeFile,
};
