import { analyze } from '../analysis/analyze.js';
import { withinMemory } from '../diagnostics/raise.js';
import type { Language } from '../languages/language.js';
import type { Program } from '../model/elaborated.js';
import type { Problem } from '../model/problem.js';
import { parseProgram } from '../syntax/parse.js';

export interface Loaded {
  program?: Program;
  problems: Problem[];
}

/** From source text to the elaborated program that the engines run. */
export function load(source: string, language: Language, options?: { float32?: boolean }): Loaded {
  const { program, problems } = parseProgram(source, language);
  if (!program) return { problems };
  return withinMemory(() => {
    const { elaborated, problems } = analyze(program, options);
    return { program: elaborated, problems };
  });
}
