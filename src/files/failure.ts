import { say } from '../diagnostics/catalogue.js';
import type { Position } from '../diagnostics/lines.js';
import { FileProblem } from '../grading/file-problem.js';
import type { ProblemCode } from '../model/codes.js';
import type { Message } from '../model/problem.js';
import { readable } from './file-names.js';

export const FINE = 0;
export const PROGRAM_PROBLEM = 1;
export const USAGE_OR_IO = 2;

/** An error that has no code to show. It prints as one line. */
export class Failure extends Error {
  constructor(
    readonly code: ProblemCode,
    readonly reason: Message,
    readonly path?: string,
    readonly exitCode = USAGE_OR_IO,
    readonly position?: Position,
  ) {
    super(code);
  }
}

export const usage = (reason: Message): Failure => new Failure('usage', reason);

/** Anything but a failure is a fault of Quinteto's own. */
export const failureOf = (thrown: unknown, path?: string): Failure =>
  thrown instanceof Failure
    ? thrown
    : thrown instanceof FileProblem
      ? new Failure(
          thrown.code,
          thrown.reason,
          thrown.path,
          USAGE_OR_IO,
          thrown.line ? { line: thrown.line, column: 1 } : undefined,
        )
      : new Failure(
          'internal',
          say('internalError', { reason: String(thrown) }),
          path && readable(path),
        );

export const errorCodeOf = (thrown: unknown): string | undefined =>
  (thrown as NodeJS.ErrnoException | undefined)?.code;

const REASONS: Record<string, Message> = {
  ENOENT: say('noSuchFile'),
  ENOTDIR: say('noSuchFile'),
  EISDIR: say('isFolder'),
  EACCES: say('noPermission'),
  EPERM: say('noPermission'),
  EROFS: say('noPermission'),
  ENOSPC: say('diskFull'),
  EBUSY: say('fileInUse'),
};

/** Runs a file operation, and words whatever the system says against it. */
export function attempt<Result>(
  action: 'cannotRead' | 'cannotWrite',
  path: string | undefined,
  operation: () => Result,
): Result {
  try {
    return operation();
  } catch (thrown) {
    const code = errorCodeOf(thrown);
    if (thrown instanceof Failure || code === undefined) throw thrown;
    throw new Failure('io', say(action, { reason: REASONS[code] ?? code }), path && readable(path));
  }
}
