import type { ProblemCode } from '../model/codes.js';
import { OutOfMemory } from '../model/heap.js';
import type { Message, Problem } from '../model/problem.js';
import { NOWHERE, type Span } from '../model/span.js';
import { say } from './catalogue.js';

export function error(
  code: ProblemCode,
  { start, end }: Span,
  message: Message,
  hint?: Message,
): Problem {
  return { code, severity: 'error', start, end, message, hint };
}

export function warning(code: ProblemCode, at: Span, message: Message, hint?: Message): Problem {
  return { ...error(code, at, message, hint), severity: 'warning' };
}

/** Unwinds a run or a translation that cannot go on. */
export class ProblemError extends Error {
  constructor(readonly problem: Problem) {
    super(problem.code);
  }
}

export const byPlace = (a: Problem, b: Problem): number => a.start - b.start;

export const TOO_LARGE_FOR_MEMORY = error(
  'too-large',
  NOWHERE,
  say('fileFillsMemory'),
  say('raiseHeap', { remedy: say('memoryControl') }),
);

/** Does some work on a program, or refuses the program if the work would fill the memory. */
export function withinMemory<Result>(work: () => Result): Result | { problems: Problem[] } {
  try {
    return work();
  } catch (thrown) {
    if (thrown instanceof OutOfMemory) return { problems: [TOO_LARGE_FOR_MEMORY] };
    throw thrown;
  }
}
