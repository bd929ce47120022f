import { getHeapStatistics } from 'node:v8';
import { createContext, Script } from 'node:vm';
import { say } from '../../diagnostics/catalogue.js';
import { error } from '../../diagnostics/raise.js';
import { errorCodeOf } from '../../files/failure.js';
import { grade, type Timekeeper } from '../../grading/grade.js';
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
  /** Work was cut short and may have left something half changed, so the process is not to be used again. */
  isSpent: boolean;
}

const LONGEST_TIMEOUT_MS = 2 ** 31 - 1;
/** Added to each timeout, for cases that are begun this long after the clock. */
const FRESH_MS = 20;
const BYTES_WORTH_COLLECTING = 128 * 2 ** 20;

function hasLeftovers(): boolean {
  const { used_heap_size, external_memory } = getHeapStatistics();
  return used_heap_size + external_memory >= BYTES_WORTH_COLLECTING;
}

/** What one run left behind must not count against the memory or the time of the next. */
function clearLeftovers(): void {
  if (!hasLeftovers()) return;
  // Typed arrays are freed in the background; the second collection waits for that.
  globalThis.gc?.();
  globalThis.gc?.();
}

/** Answers the jobs of the process that started this one. */
export function serveGrading(): void {
  const [context, script] = [createContext(), new Script('work()')];
  let cases: readonly Case[] = [];
  let isSpent = false;

  // A script's timeout is the one way to stop code that never returns to the event loop.
  const within: Timekeeper = (seconds, work) => {
    clearLeftovers();
    const start = performance.now();
    context.work = () => work(() => performance.now() - start < FRESH_MS && !hasLeftovers());
    try {
      const timeout = Math.min(Math.ceil(1000 * seconds) + FRESH_MS, LONGEST_TIMEOUT_MS);
      return script.runInContext(context, { timeout });
    } catch (thrown) {
      if (errorCodeOf(thrown) !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw thrown;
      isSpent = true;
      return undefined;
    }
  };

  async function answer({ source, language, settings }: Job): Promise<Answer> {
    try {
      const verdicts = grade(source, await loadLanguage(language), cases, settings, within);
      return { verdicts, isSpent };
    } catch (thrown) {
      const problems = [
        error('internal', NOWHERE, say('internalError', { reason: String(thrown) })),
      ];
      return { verdicts: cases.map(() => ({ status: 'error', problems })), isSpent: true };
    }
  }

  process.on('message', async (job: Job) => {
    cases = job.cases ?? cases;
    process.send!(await answer(job));
  });
}
