import { fixedStepOf } from '../../analysis/counting.js';
import type * as N from '../../model/nodes.js';
import { countReads, functionsOf, keyOf } from '../../model/queries.js';
import { someBlock } from '../../model/walk.js';
import { flat, type Phrase } from './layout.js';

// Ruff has rules against what an author may write on purpose, such as `1 < 2` or `vdd E falso` in a
// truth table. An export keeps such code, and names the rule in a comment at its top.

/** Ruff's rule against naming one that finds nothing, for where that cannot be foreseen. */
const IF_NEEDED = 'RUF100';

const isConstant = ({ skeleton, chain }: Phrase): boolean =>
  !chain && /^(?:["']|[\d.]+(?:e-\d+)?$|(?:True|False|None)$)/.test(skeleton);

export function waiversOfComparison(left: Phrase, right: Phrase): string[] {
  if (isConstant(left) && isConstant(right)) return ['PLR0133'];
  const isName = /^\p{XID_Continue}+$/u.test(left.skeleton);
  if (isName) return left.skeleton === right.skeleton ? ['PLR0124'] : [];
  return /^(?:len|int|bool|str)\(\n\)$/.test(left.skeleton) && flat(left) === flat(right)
    ? ['PLR0124', IF_NEEDED]
    : [];
}

/** `decisive` is the truth value that settles the whole chain. */
export function waiversOfLogic(decisive: boolean, tests: readonly N.Expression[]): string[] {
  const codes: string[] = [];
  const at = tests.findIndex((test) => test.kind === 'Boolean' && test.value === decisive);
  const isSure = at >= 0 && (at < tests.length - 1 || tests[at - 1]!.kind === 'Boolean');
  if (at >= 0) codes.push(decisive ? 'SIM222' : 'SIM223', ...(isSure ? [] : [IF_NEEDED]));
  const keys = new Set(tests.map(keyOf));
  const denied = tests.find(
    (test) => test.kind === 'Unary' && test.operator === 'not' && keys.has(keyOf(test.operand)),
  );
  if (denied) codes.push(decisive ? 'SIM221' : 'SIM220', IF_NEEDED);
  return codes;
}

/** A second counter that starts beside its loop, and that only the loop reads, could be `enumerate`'s. */
export function waiversOfCounters(program: N.Program): string[] {
  const countsAlong = ({ body }: N.FunctionDefinition) => {
    const reads = countReads(body);
    const isCounted = (name: string, loop: N.For, block: readonly N.Statement[]) =>
      countReads(loop.body).get(name) === reads.get(name) &&
      block.some((it) => it.kind === 'Assign' && it.target.name === name);
    return someBlock(body, (block) =>
      block.some(
        (loop) =>
          loop.kind === 'For' &&
          loop.body.some(
            (it) =>
              it.kind === 'Assign' &&
              fixedStepOf(it) === 1 &&
              isCounted(it.target.name, loop, block),
          ),
      ),
    );
  };
  return functionsOf(program).some(countsAlong) ? ['SIM113', IF_NEEDED] : [];
}
