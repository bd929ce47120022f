// Passes that are wrong on purpose, to see the check of every translation catch them.
import { keyOf, parameterNames } from '../../dist/lib/model/queries.js';
import { mapFunctions, rewriteStatements } from '../../dist/lib/model/rewrite.js';
import { translator } from '../../dist/lib/translate/translate.js';

const rewriting = (makeChange) => (program) => {
  const change = makeChange();
  return mapFunctions(program, ({ body }) => rewriteStatements(body, change));
};

/** Each is the `run` of a pass. */
export const FAULTS = {
  forgetsAssignedParameter: (program) =>
    mapFunctions(program, (fn) =>
      fn.body.filter(
        ({ kind, target }) => kind !== 'Assign' || !parameterNames(fn).includes(target.name),
      ),
    ),
  reusesStaleLookup: rewriting(() => {
    const holders = new Map();
    return (node) => {
      if (node.kind !== 'Assign' || node.value.kind !== 'Index') return node;
      const holder = holders.get(keyOf(node.value));
      holders.set(keyOf(node.value), node.target);
      return holder ? { ...node, value: holder } : node;
    };
  }),
  missesBoundary: rewriting(() => (node) => {
    if (node.kind !== 'If') return node;
    const [first, ...rest] = node.branches;
    const test = { ...first.test, operator: 'greater', type: undefined };
    return { ...node, branches: [{ ...first, test }, ...rest] };
  }),
  dropsDivision: rewriting(() => (node) => (node.value?.operator === 'divide' ? [] : node)),
  throwsRangeError() {
    throw new RangeError('Invalid array length');
  },
};

/** Does the work with that pass ahead of the others, and counts the fall-backs. */
export function withPlanted(run, purpose, work) {
  const saved = { ...translator };
  const pass = { name: 'plant a fault', purpose, removes: [], worksOn: 'anything', run };
  let fallBacks = 0;
  Object.assign(translator, { steps: [pass, ...saved.steps], onFallBack: () => fallBacks++ });
  try {
    return { ...work(), fallBacks };
  } finally {
    Object.assign(translator, saved);
  }
}
