import { analyze } from '../analysis/analyze.js';
import { withinMemory } from '../diagnostics/raise.js';
import { parseProgram, type Parsed } from '../syntax/parse.js';
import type { Syntax } from '../syntax/syntax.js';

/** From source text to the elaborated program that the engines run. */
export function load(source: string, syntax: Syntax, options?: { float32?: boolean }): Parsed {
  const { program, problems } = parseProgram(source, syntax);
  if (!program) return { problems };
  return withinMemory(() => {
    const { elaborated, problems } = analyze(program, options);
    return { program: elaborated, problems };
  });
}
