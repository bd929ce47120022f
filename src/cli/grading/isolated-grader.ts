import { fork, type ChildProcess } from 'node:child_process';
import type { Grader } from '../../grading/marking.js';
import type { Settings } from '../../grading/settings.js';
import { CRASHED } from '../../grading/stopped-runs.js';
import type { Case, Verdict } from '../../grading/verdict.js';
import type { Answer, Job } from './grading-process.js';

type Gradable = Parameters<Grader>[0];

/** Fixed unless the user has chosen one, so that a verdict does not depend on the computer's memory. */
const HEAP = /max.old.space.size/.test(process.env.NODE_OPTIONS ?? '')
  ? []
  : ['--max-old-space-size=1024'];

/** Grades programs in a process of their own, which is replaced if one of them brings it down. */
export class IsolatedGrader {
  private child?: ChildProcess;
  private casesSent?: readonly Case[];

  constructor(private readonly settings: Settings) {}

  grade: Grader = async (file, cases) => {
    const verdicts = await this.ask(file, cases);
    if (verdicts) return verdicts;
    // If it cannot even be loaded, every case would end the same way.
    if (cases.length === 1 || !(await this.ask(file, []))) return cases.map(() => CRASHED);
    const oneByOne: Verdict[] = [];
    for (const it of cases) oneByOne.push((await this.ask(file, [it]))?.[0] ?? CRASHED);
    return oneByOne;
  };

  stop(): void {
    this.child?.kill();
    this.child = this.casesSent = undefined;
  }

  private start(): ChildProcess {
    const child = fork(process.argv[1]!, ['grading-process'], {
      execArgv: [...HEAP, '--expose-gc'],
      serialization: 'advanced',
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    });
    return child.on('exit', () => this.child === child && this.stop());
  }

  /** Nothing if the process ended before it answered. */
  private async ask(file: Gradable, cases: readonly Case[]): Promise<Verdict[] | undefined> {
    const child = (this.child ??= this.start());
    const job: Job = {
      source: file.text,
      language: file.language,
      settings: this.settings,
      cases: cases === this.casesSent ? undefined : cases,
    };
    this.casesSent = cases;
    const answer = await new Promise<Answer | undefined>((resolve, reject) => {
      const settle = (result?: Answer) => {
        child.off('message', settle).off('exit', lose).off('error', reject);
        resolve(result);
      };
      const lose = () => settle();
      child.on('message', settle).on('exit', lose).on('error', reject);
      child.send(job, (failure) => failure && lose());
    });
    if (!answer || answer.isSpent) this.stop();
    return answer?.verdicts;
  }
}
