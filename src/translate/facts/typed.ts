import { inferTypes, type Typed } from '../../analysis/infer/infer-types.js';
import type { Program, Statement } from '../../model/nodes.js';

/** What inference gave for a body, or for the body that it made. No pass changes one in place. */
const known = new WeakMap<Statement[], Typed>();

/** The program with a type on every expression, and what is known of its arrays. */
export function inferred(program: Program): Typed {
  let result = known.get(program.body);
  if (!result) {
    result = inferTypes(program);
    known.set(program.body, result).set(result.program.body, result);
  }
  return { program: { ...program, body: result.program.body }, facts: result.facts };
}

export const typed = (program: Program): Program => inferred(program).program;
