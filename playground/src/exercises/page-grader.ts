import type { Grader } from '../../../src/grading/marking.js';
import { withDefaults } from '../../../src/grading/settings.js';
import { CRASHED, outOfTime, PATIENCE } from '../../../src/grading/stopped-runs.js';
import type { Verdict } from '../../../src/grading/verdict.js';
import { NOWHERE } from '../../../src/model/span.js';
import { Helper } from '../helper.js';
import type { GradeRequest } from '../protocol.js';

const { timeout } = withDefaults({});
/** Each try allows for a worker's start. */
const SECONDS_OF_TRIES = [timeout + 1, PATIENCE * timeout + 1];

/** Grades in a worker, which is replaced if a case takes too long. Grading that is cancelled never settles. */
export class PageGrader {
  private settle?: (verdict?: Verdict) => void;
  private timer?: number;
  private readonly helper = new Helper(() => this.settle?.(CRASHED));

  grade: Grader = async ({ text, language }, cases) => {
    const verdicts: Verdict[] = [];
    for (const it of cases) {
      let verdict = verdicts[0]?.status === 'invalid' ? verdicts[0] : undefined;
      const request: GradeRequest = { tool: 'grade', source: text, language, case: it };
      for (const seconds of SECONDS_OF_TRIES) verdict ??= await this.within(seconds, request);
      verdict ??= await this.within(timeout + 1, { ...request, wasStopped: true });
      verdicts.push(verdict ?? outOfTime(timeout, NOWHERE));
    }
    return verdicts;
  };

  cancel(): void {
    clearTimeout(this.timer);
    this.settle = undefined;
    this.helper.cancel();
  }

  private within(seconds: number, request: GradeRequest): Promise<Verdict | undefined> {
    this.cancel();
    return new Promise((resolve) => {
      const settle = (this.settle = (verdict?: Verdict) => (this.cancel(), resolve(verdict)));
      this.timer = setTimeout(() => settle(), seconds * 1000);
      void this.helper.ask(request).then(settle);
    });
  }
}
