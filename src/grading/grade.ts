import { say } from '../diagnostics/catalogue.js';
import { error } from '../diagnostics/raise.js';
import type { Language } from '../languages/language.js';
import { withRemedy } from '../lint/type-errors.js';
import { NOWHERE } from '../model/span.js';
import { prepare } from '../runtime/execute.js';
import { load } from '../runtime/load.js';
import { CaseHost } from './case-host.js';
import { compareExactly, compareLines } from './compare-lines.js';
import { compareNumbers } from './compare-numbers.js';
import { shortened } from './difference.js';
import type { Settings } from './settings.js';
import type { Case, Verdict } from './verdict.js';

/** Does some work, or gives nothing if it had to be stopped. Only the host has a clock that can do that. */
export type Timekeeper = <Result>(seconds: number, work: () => Result) => Result | undefined;

const COMPARE = { lines: compareLines, exact: compareExactly, numbers: compareNumbers };

/** A recursion without end fills the memory that calls have. */
const LIMIT_CODES = ['step-limit', 'too-large', 'call-depth'];

const MAX_PROBLEMS = 3;
/** Enough to read and compile 100,000 lines. */
const SECONDS_TO_LOAD = 15;

const outOfTime = (seconds: number): Verdict => ({
  status: 'limit',
  problems: [error('time-limit', NOWHERE, say('tookTooLong', { seconds }), say('raiseTimeout'))],
});

/** Reads and compiles a program once, and judges it on each case. */
export function grade(
  source: string,
  language: Language,
  cases: readonly Case[],
  settings: Settings,
  within: Timekeeper,
): Verdict[] {
  const { timeout, compare, tolerance } = settings;
  const secondsToLoad = Math.max(timeout, SECONDS_TO_LOAD);
  const loaded = within(secondsToLoad, () => {
    const { program, problems } = load(source, language, settings);
    return {
      run: program && prepare(program, settings),
      problems: problems.slice(0, MAX_PROBLEMS),
    };
  });
  if (!loaded) return cases.map(() => outOfTime(secondsToLoad));
  const { run, problems } = loaded;
  if (!run) return cases.map(() => ({ status: 'invalid', problems }));

  const judge = ({ expected }: Case, host: CaseHost): Verdict => {
    const problem = run(host);
    if (problem) {
      const status = LIMIT_CODES.includes(problem.code) ? 'limit' : 'error';
      return { status, problems: [withRemedy(problem, source, language)] };
    }
    const difference = COMPARE[compare](expected, host.output, tolerance);
    return difference
      ? { status: 'wrong', difference: shortened(difference) }
      : { status: 'passed' };
  };

  // A limit that owes nothing to the case would be met in every one, and is slow to reach.
  let inevitable: Verdict | undefined;
  return cases.map((testCase) => {
    if (inevitable) return inevitable;
    const host = new CaseHost(testCase);
    const verdict = within(timeout, () => judge(testCase, host)) ?? outOfTime(timeout);
    if (verdict.status === 'limit' && !host.caseMattered) inevitable = verdict;
    return verdict;
  });
}
