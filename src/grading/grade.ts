import { say } from '../diagnostics/catalogue.js';
import { error } from '../diagnostics/raise.js';
import type { Language } from '../languages/language.js';
import { withAdvice } from '../lint/with-advice.js';
import { NOWHERE } from '../model/span.js';
import { prepare } from '../runtime/execute.js';
import { load } from '../runtime/load.js';
import { CaseHost } from './case-host.js';
import { compareExactly, compareLines } from './compare-lines.js';
import { compareNumbers } from './compare-numbers.js';
import { shortened } from './difference.js';
import type { Settings } from './settings.js';
import type { Case, Verdict } from './verdict.js';

/**
 * Does some work, or gives nothing if it had to be stopped: only the host has a clock that can do that.
 * Starting it costs more than most cases do, so more may be begun while `isFresh` says that the whole
 * time and memory are still there.
 */
export type Timekeeper = <Result>(
  seconds: number,
  work: (isFresh: () => boolean) => Result,
) => Result | undefined;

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
  if (!run) {
    const advised = withAdvice(problems, source, language);
    return cases.map(() => ({ status: 'invalid', problems: advised }));
  }

  const judge = ({ expected }: Case, host: CaseHost): Verdict => {
    const problem = run(host);
    if (problem) {
      const status = LIMIT_CODES.includes(problem.code) ? 'limit' : 'error';
      return { status, problems: withAdvice([problem], source, language) };
    }
    const difference = COMPARE[compare](expected, host.output, tolerance);
    return difference
      ? { status: 'wrong', difference: shortened(difference) }
      : { status: 'passed' };
  };

  const verdicts: Verdict[] = [];
  while (verdicts.length < cases.length) {
    let at = verdicts.length;
    let host: CaseHost | undefined;
    within(timeout, (isFresh) => {
      do {
        at = verdicts.length;
        host = new CaseHost(cases[at]!);
        verdicts.push(judge(cases[at]!, host));
      } while (verdicts[at]!.status !== 'limit' && verdicts.length < cases.length && isFresh());
    });
    const last = (verdicts[at] ??= outOfTime(timeout));
    // A limit that owes nothing to the case would be met in every one, and is slow to reach.
    if (last.status === 'limit' && host?.caseMattered === false)
      return cases.map((_, it) => verdicts[it] ?? last);
  }
  return verdicts;
}
