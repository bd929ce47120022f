import { say } from '../diagnostics/catalogue.js';
import { isTerminal } from '../files/streams.js';
import type { Reporter } from './reporter.js';

/** The system gives every process two module folders, and PowerShell adds the user's own. */
const isPowerShell = (): boolean =>
  process.platform === 'win32' && (process.env.PSModulePath ?? '').split(';').length > 2;

/** PowerShell reads what is redirected in the console's code page, which garbles accents. */
export function warnOfRedirection(text: string, flag: '-o' | '--write', reporter: Reporter): void {
  if (isPowerShell() && /\P{ASCII}/u.test(text) && !isTerminal(1))
    reporter.note(say('powerShellGarbles', { flag }));
}
