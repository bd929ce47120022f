import type * as N from '../../model/nodes.js';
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
  let leaving = 0;
  // Kept between visits of a loop, so that nested loops do not take exponential time.
  const heads = new Map<N.While, number>();

  function assuming(test: N.Expression, outcome: boolean, state: number): number {
    if (state & AT_ODDS && mentions(test, flag)) holds = false;
    return state & casesWhere(test, outcome, witness, flag);
  }

  function loop(node: N.While, entry: number): number {
    const outer = leaving;
    leaving = 0;
    let head = entry | (heads.get(node) ?? 0);
    for (let old = -1; old !== head;) {
      old = head;
      head |= block(node.body, assuming(node.test, true, head));
    }
    heads.set(node, head);
    const after = leaving | assuming(node.test, false, head);
    leaving = outer;
    return after;
  }

  function statement(state: number, node: N.Statement): number {
    switch (node.kind) {
      case 'Assign':
        if (node.target.name === flag)
          return withFlag(state, constantIn(node.value) ? RAISED : LOWERED);
        return node.target.name === witness.name
          ? withWitness(state, casesOf(node.value, witness))
          : state;
      case 'If': {
        let after = 0;
        for (const { test, body: inner } of node.branches) {
          after |= block(inner, test ? assuming(test, true, state) : state);
          state = test ? assuming(test, false, state) : 0;
        }
        return after | state;
      }
      case 'While':
        return loop(node, state);
      case 'Break':
        leaving |= state;
        return 0;
      default:
        return node.kind === 'Return' ? 0 : state;
    }
  }

  const block = (statements: readonly N.Statement[], state: number): number =>
    statements.reduce(statement, state);

  block(body, ANY);
  return holds;
}
