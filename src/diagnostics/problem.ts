import type { Message, Problem } from '../model/problem.js';
import type { Span } from '../model/span.js';

export function error(
  code: string,
  { start, end }: Span,
  message: Message,
  hint?: Message,
): Problem {
  return { code, severity: 'error', start, end, message, hint };
}

export function warning(code: string, at: Span, message: Message, hint?: Message): Problem {
  return { ...error(code, at, message, hint), severity: 'warning' };
}

/** Unwinds a run or a translation that cannot go on. */
export class ProblemError extends Error {
  constructor(readonly problem: Problem) {
    super(problem.code);
  }
}

export const byPlace = (a: Problem, b: Problem): number => a.start - b.start;
