import { excerpt } from '../../grading/difference.js';
import { summaryOf } from './describe-failure.js';
import type { Grades } from './results.js';

const LONGEST_INPUT = 1000;

export function jsonReport({ programs, locale }: Grades): string {
  const rows = programs.flatMap(({ path, results }) =>
    results.map((result) => ({
      file: path,
      case: result.case.name,
      status: result.status,
      ...(result.status !== 'passed' && {
        message: summaryOf(result, locale),
        input: excerpt(result.case.input, 0, LONGEST_INPUT),
        difference: result.difference,
        diagnostics: result.diagnostics,
      }),
    })),
  );
  return `${JSON.stringify(rows, undefined, 2)}\n`;
}
