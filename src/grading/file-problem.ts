import type { ProblemCode } from '../model/codes.js';
import type { Message } from '../model/problem.js';

/** What is wrong with a whole file. In a submission it makes that `invalid`; among the cases it stops everything. */
export class FileProblem extends Error {
  constructor(
    readonly code: ProblemCode,
    readonly reason: Message,
    readonly path: string,
    readonly line?: number,
  ) {
    super(code);
  }
}
