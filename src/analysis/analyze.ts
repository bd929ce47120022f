import { byPlace } from '../diagnostics/raise.js';
import type { Program as Elaborated } from '../model/elaborated.js';
import type { Expression, Program } from '../model/nodes.js';
import type { Problem } from '../model/problem.js';
import { checkTypes, type Mismatch, type StaticType } from './check-types.js';
import { elaborate } from './elaborate.js';
import { resolveNames, type Names } from './resolve-names.js';

export interface Analysis {
  names: Names;
  staticTypes: ReadonlyMap<Expression, StaticType>;
  mismatches: readonly Mismatch[];
  /** What keeps the program from starting. */
  problems: Problem[];
  /** Present when there are no such problems. It is made when it is first asked for. */
  elaborated?: Elaborated;
}

export function analyze(
  program: Program,
  { float32 = false }: { float32?: boolean } = {},
): Analysis {
  const names = resolveNames(program);
  const { types, mismatches } = checkTypes(program, names);
  const problems = [...names.blocking, ...mismatches.map(({ problem }) => problem)].sort(byPlace);
  let elaborated: Elaborated | undefined;
  return {
    names,
    staticTypes: types,
    mismatches,
    problems,
    get elaborated() {
      if (problems.length > 0) return undefined;
      return (elaborated ??= elaborate(program, {
        semantics: program.semantics,
        names,
        types,
        float32,
      }));
    },
  };
}
