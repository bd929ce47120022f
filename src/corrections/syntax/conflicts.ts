import { say } from '../../diagnostics/catalogue.js';
import { error } from '../../diagnostics/raise.js';
import { LIMITS } from '../../model/limits.js';
import type { Problem } from '../../model/problem.js';

/** Git's marks make every line near them wrong, so nothing else is reported until they are gone. */
export function conflictsIn(source: string): Problem[] {
  const problems: Problem[] = [];
  let isOpen = false;
  for (const { 0: mark, index } of source.matchAll(/^(?:<{7}|={7}|>{7})(?= |\r|$)/gm)) {
    if ((!isOpen || mark.startsWith('<')) && problems.length < LIMITS.syntaxErrors)
      problems.push(
        error(
          'syntax',
          { start: index, end: index + mark.length },
          say('gitConflict'),
          say('resolveConflict'),
        ),
      );
    isOpen = !mark.startsWith('>');
  }
  return problems;
}
