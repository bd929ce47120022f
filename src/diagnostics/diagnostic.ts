import type { Problem } from '../model/problem.js';
import { localize, type Locale } from './catalogue.js';
import { Lines } from './lines.js';

/** A problem as users see it. Lines and columns count from 1, and the end is exclusive. */
export interface Diagnostic {
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
  severity: 'error' | 'warning';
  code: string;
  message: string;
  hint?: string;
}

export function toDiagnostics(
  problems: readonly Problem[],
  source: string,
  locale: Locale = 'en',
): Diagnostic[] {
  if (problems.length === 0) return [];
  const lines = new Lines(source);
  return problems.map(({ start, end, severity, code, message, hint }) => {
    const { line: endLine, column: endColumn } = lines.positionOf(end);
    return {
      ...lines.positionOf(start),
      endLine,
      endColumn,
      severity,
      code,
      message: localize(message, locale),
      ...(hint && { hint: localize(hint, locale) }),
    };
  });
}
