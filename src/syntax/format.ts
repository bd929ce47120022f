import { say } from '../diagnostics/catalogue.js';
import { error, withinMemory } from '../diagnostics/raise.js';
import type { Problem } from '../model/problem.js';
import { sameModel } from '../model/same-model.js';
import { NOWHERE } from '../model/span.js';
import { render, type Layout } from './layout.js';
import { parseProgram } from './parse.js';
import type { Syntax } from './syntax.js';

export interface Formatted {
  text?: string;
  problems: Problem[];
}

/** `guarded` reads the new text back, and withholds it unless its code and comments are the old. */
export function formatSource(
  source: string,
  syntax: Syntax,
  layout?: Partial<Layout>,
  guarded = false,
): Formatted {
  const { program, problems } = parseProgram(source, syntax);
  if (!program) return { problems };
  return withinMemory(() => {
    const text = render(syntax.print(program, source), layout, source);
    if (guarded && text !== source) {
      const again = parseProgram(text, syntax);
      if (again.problems[0]?.code === 'too-large') return { problems: again.problems };
      if (!again.program || !sameModel(program, again.program)) {
        return {
          problems: [error('internal', NOWHERE, say('formatChangesProgram'), say('reportBug'))],
        };
      }
    }
    return { text, problems };
  });
}
