import { walkForward } from '../../analysis/forward.js';
import type * as N from '../../model/elaborated.js';
import { isEquality, isShortCircuit, isVariable, mentions } from '../../model/queries.js';
import * as T from '../../model/type.js';

/** A variable that may tell whether a jump was taken: it holds `rest` until one is. */
export interface Witness {
  name: string;
  rest: number | boolean;
}

// A state is the set of the cases that can be, with a bit for each pairing of flag and witness.
const LOWERED = 0b0011;
const RAISED = 0b1100;
const RESTING = 0b0101;
const MOVED = 0b1010;
const ANY = 0b1111;
const AT_ODDS = (LOWERED & MOVED) | (RAISED & RESTING);

const withFlag = (state: number, cases: number): number =>
  ((state & RESTING ? RESTING : 0) | (state & MOVED ? MOVED : 0)) & cases;

const withWitness = (state: number, cases: number): number =>
  ((state & LOWERED ? LOWERED : 0) | (state & RAISED ? RAISED : 0)) & cases;

/** The value of a number or truth value that is written out. */
export function constantIn(node: N.Expression): Witness['rest'] | undefined {
  if (node.kind === 'Number' || node.kind === 'Boolean') return node.value;
  return node.kind === 'Unary' && node.operator === 'negate' && node.operand.kind === 'Number'
    ? -node.operand.value
    : undefined;
}

function casesOf(value: N.Expression, { rest }: Witness): number {
  const constant = constantIn(value);
  if (typeof constant === typeof rest) return constant === rest ? RESTING : MOVED;
  const { type } = value;
  const differs =
    typeof rest === 'number' && T.isOnly(type, T.NUMBER) && (type.min > rest || type.max < rest);
  return differs ? MOVED : ANY;
}

/** The cases in which a test can have this outcome. */
function casesWhere(test: N.Expression, outcome: boolean, witness: Witness, flag: string): number {
  const where = (part: N.Expression, wanted = outcome) => casesWhere(part, wanted, witness, flag);
  const { name, rest } = witness;
  if (isVariable(test, flag)) return outcome ? RAISED : LOWERED;
  if (isVariable(test, name) && typeof rest === 'boolean')
    return outcome === rest ? RESTING : MOVED;
  if (test.kind === 'Unary' && test.operator === 'not') return where(test.operand, !outcome);
  if (test.kind === 'Unary' && test.operator === 'truthy' && T.isOnly(test.operand.type, T.BOOLEAN))
    return where(test.operand);
  if (isShortCircuit(test))
    return outcome === (test.operator === 'and')
      ? where(test.left) & where(test.right)
      : where(test.left) | where(test.right);
  if (test.kind !== 'Binary' || !isEquality(test.operator) || !isVariable(test.left, name))
    return ANY;
  if (typeof rest === 'boolean' && !T.isOnly(test.left.type, T.BOOLEAN)) return ANY;
  const isEqual = outcome === (test.operator === 'equal');
  const other = casesOf(test.right, witness);
  if (isEqual || other === ANY) return other;
  return other === RESTING ? MOVED : typeof rest === 'boolean' ? RESTING : ANY;
}

/** Whether, wherever the flag is tested, the witness has left its rest just when the flag is raised. */
export function mirrors(witness: Witness, flag: string, body: readonly N.Statement[]): boolean {
  let holds = true;
  walkForward<number>(body, ANY, {
    merge: (a, b) => a | b,
    afterTest(state, test, outcome) {
      if (state & AT_ODDS && mentions(test, flag)) holds = false;
      return state & casesWhere(test, outcome, witness, flag);
    },
    afterStatement(state, node) {
      if (node.kind !== 'Assign') return state;
      const { target, value } = node;
      if (target.name === flag) return withFlag(state, constantIn(value) ? RAISED : LOWERED);
      return target.name === witness.name ? withWitness(state, casesOf(value, witness)) : state;
    },
  });
  return holds;
}
