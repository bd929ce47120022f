import type { CallNote, Problem } from '../model/problem.js';
import { localize, say, type Locale } from './catalogue.js';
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
  /**
   * The calls that led to a run-time error, innermost first, each at the place that made it.
   * An entry with a `count` above 1 stands for that many, and has the place of the innermost.
   */
  calls?: { line: number; column: number; count: number; message: string }[];
}

export function describeCalls(
  calls: readonly CallNote[],
  lines: Lines,
  locale: Locale,
): NonNullable<Diagnostic['calls']> {
  return calls.map(({ start, count, message }) => {
    const position = lines.positionOf(start);
    const placed =
      count > 1 ? message : say('calledOnLine', { call: message, line: position.line });
    return { ...position, count, message: localize(placed, locale) };
  });
}

export function toDiagnostics(
  problems: readonly Problem[],
  source: string,
  locale: Locale = 'en',
): Diagnostic[] {
  if (problems.length === 0) return [];
  const lines = new Lines(source);
  return problems.map(({ start, end, severity, code, message, hint, calls }) => {
    const { line: endLine, column: endColumn } = lines.positionOf(end);
    return {
      ...lines.positionOf(start),
      endLine,
      endColumn,
      severity,
      code,
      message: localize(message, locale),
      ...(hint && { hint: localize(hint, locale) }),
      ...(calls && { calls: describeCalls(calls, lines, locale) }),
    };
  });
}
