import { byPlace } from '../diagnostics/raise.js';
import type { Program as Elaborated } from '../model/elaborated.js';
import type { Expression, Program } from '../model/nodes.js';
import type { Problem } from '../model/problem.js';
import { advise } from './advice/advise.js';
import { Written, type Origin } from './advice/written.js';
import { checkTypes, type StaticType } from './check-types.js';
import { elaborate } from './elaborate.js';
import { resolveNames, type Names } from './resolve-names.js';

export interface Analysis {
  names: Names;
  staticTypes: ReadonlyMap<Expression, StaticType>;
  /** What keeps the program from starting. */
  problems: Problem[];
  /** Present when there are no such problems. It is made when it is first asked for. */
  elaborated?: Elaborated;
}

export interface AnalysisOptions {
  float32?: boolean;
  /** With the text that the program was read from, errors come with their remedies. */
  origin?: Origin;
}

export function analyze(
  program: Program,
  { float32 = false, origin }: AnalysisOptions = {},
): Analysis {
  const names = resolveNames(program);
  const { types, mismatches } = checkTypes(program, names);
  const errors = [...names.blocking, ...mismatches.map(({ problem }) => problem)].sort(byPlace);
  const problems =
    origin && errors.length + names.faults.size > 0
      ? advise(new Written(origin, program, names, types), mismatches)
      : errors;
  let elaborated: Elaborated | undefined;
  return {
    names,
    staticTypes: types,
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
