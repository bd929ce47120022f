import { excerpt } from '../comparing/difference.js';
import { flagsFor, summaryOf } from './describe-failure.js';
import type { Grades } from './results.js';

const LONGEST_INPUT = 1000;

export function jsonReport({ programs, locale }: Grades): string {
  const rows = programs.flatMap((program) =>
    program.results.map((result) => ({
      student: program.student,
      exercise: program.exercise,
      file: program.path,
      case: result.case.name,
      status: result.status,
      note: result.status === 'missing' ? undefined : program.remark,
      ...(result.status !== 'passed' && {
        message: summaryOf(result, program, locale),
        input: excerpt(result.case.input, 0, LONGEST_INPUT),
        difference: result.difference,
        passesWith: result.passesWith && flagsFor(result.passesWith),
        diagnostics: result.diagnostics,
      }),
    })),
  );
  return `${JSON.stringify(rows, undefined, 2)}\n`;
}
