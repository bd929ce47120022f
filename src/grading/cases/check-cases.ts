import { say } from '../../diagnostics/catalogue.js';
import type { Message } from '../../model/problem.js';
import { hasNumber, numbersIn } from '../comparing/compare-numbers.js';
import { wordsIn } from '../comparing/compare-words.js';
import { FileProblem } from '../file-problem.js';
import { comparesNumbers, ruleOf, type Rule } from '../settings.js';
import type { FoundCase } from './find-cases.js';

/** Throws for a case that any output would pass, and gives a warning if any number would. */
export function checkCases(
  cases: readonly FoundCase[],
  chosen: Partial<Rule>,
): Message | undefined {
  let [largest, widest] = [0, 0];
  for (const { expected, path, rule: own } of cases) {
    const rule = ruleOf(chosen, own);
    if (rule.compare === 'numbers' && !hasNumber(expected))
      throw new FileProblem('usage', say('noNumberExpected'), path);
    if (rule.compare === 'words' && expected.trim() !== '' && wordsIn(expected).length === 0)
      throw new FileProblem('usage', say('noWordExpected'), path);
    if (!comparesNumbers(rule)) continue;
    widest = Math.max(widest, rule.tolerance);
    for (const number of numbersIn(expected))
      if (Number.isFinite(number)) largest = Math.max(largest, Math.abs(number));
  }
  return largest > 0 && widest >= largest
    ? say('toleranceTooWide', { tolerance: widest, largest })
    : undefined;
}
