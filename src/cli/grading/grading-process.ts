import { createContext, Script } from 'node:vm';
import { say } from '../../diagnostics/catalogue.js';
import { error } from '../../diagnostics/raise.js';
import { errorCodeOf } from '../../files/failure.js';
import { graderOf } from '../../grading/grade.js';
import type { Settings } from '../../grading/settings.js';
import type { Case, Verdict } from '../../grading/verdict.js';
import { loadLanguage, type LanguageId } from '../../languages/registry.js';
import { NOWHERE } from '../../model/span.js';

export interface Job {
  source: string;
  language: LanguageId;
  settings: Settings;
  /** Left out when they are those of the last job. */
  cases?: readonly Case[];
}

export interface Answer {
  verdicts: Verdict[];
  /** Reading was cut short, which may have left a reader half changed. */
  isSpent?: boolean;
}

/** Enough to read and compile 100,000 lines. */
const SECONDS_TO_LOAD = 15;
const LONGEST_TIMEOUT_MS = 2 ** 31 - 1;

/** A script's timeout is the one way to stop code that never returns to the event loop. */
function timekeeper() {
  const [context, script] = [createContext(), new Script('work()')];
  return <Result>(seconds: number, work: () => Result): Result | undefined => {
    context.work = work;
    const timeout = Math.min(Math.ceil(1000 * seconds), LONGEST_TIMEOUT_MS);
    try {
      return script.runInContext(context, { timeout }) as Result;
    } catch (thrown) {
      if (errorCodeOf(thrown) === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return undefined;
      throw thrown;
    }
  };
}

const outOfTime = (seconds: number): Verdict => ({
  status: 'limit',
  problems: [error('time-limit', NOWHERE, say('tookTooLong', { seconds }), say('raiseTimeout'))],
});

/** Answers the jobs of the process that started this one. A fault of any other kind ends it. */
export function serveGrading(): void {
  const within = timekeeper();
  let cases: readonly Case[] = [];

  async function answer({ source, language, settings, ...job }: Job): Promise<Answer> {
    cases = job.cases ?? cases;
    const { timeout } = settings;
    const [loaded, secondsToLoad] = [
      await loadLanguage(language),
      Math.max(timeout, SECONDS_TO_LOAD),
    ];
    const grade = within(secondsToLoad, () => graderOf(source, loaded, settings));
    if (!grade) return { verdicts: cases.map(() => outOfTime(secondsToLoad)), isSpent: true };
    return { verdicts: cases.map((it) => within(timeout, () => grade(it)) ?? outOfTime(timeout)) };
  }

  process.on('message', async (job: Job) => process.send!(await answer(job)));
}
