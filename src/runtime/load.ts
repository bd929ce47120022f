import { analyze } from '../analysis/analyze.js';
import { parseProgram, type Parsed } from '../syntax/parse.js';
import type { Syntax } from '../syntax/syntax.js';

/** From source text to the elaborated program that the engines run. */
export function load(source: string, syntax: Syntax, options?: { float32?: boolean }): Parsed {
  const parsed = parseProgram(source, syntax);
  if (!parsed.program) return parsed;
  const { elaborated, problems } = analyze(parsed.program, options);
  return { program: elaborated, problems };
}
