import { inferTypes, type Typed } from '../../analysis/infer/infer-types.js';
import type { Program, Statement } from '../../model/elaborated.js';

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

/** For a program that was just elaborated, which needs no copy. */
export function typedInPlace(program: Program): Program {
  known.set(program.body, inferTypes(program, { inPlace: true }));
  return program;
}

export const typed = (program: Program): Program => inferred(program).program;

/** Says that `result` has all the values of `source` in the same places, so its types need no new inference. */
export function withSameTypes(source: Program, result: Program): Program {
  const types = known.get(source.body);
  if (types?.program.body === source.body) known.set(result.body, { ...types, program: result });
  return result;
}

export const isTyped = ({ body }: Program): boolean => known.get(body)?.program.body === body;
