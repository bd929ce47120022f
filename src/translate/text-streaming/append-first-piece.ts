// if i == 0: t = "" & i      →  if i == 0: t = t & i
// else: t = t & ", " & i        else: t = t & ", " & i

import { walkForward } from '../../analysis/forward.js';
import * as build from '../../model/build.js';
import type * as N from '../../model/elaborated.js';
import { assignedIn, isVariable, mentions, variablesIn } from '../../model/queries.js';
import { rewriteStatements } from '../../model/rewrite.js';
import { eachStatement } from '../../model/walk.js';
import { assignsText } from '../facts/text-uses.js';

/** A counter or flag, as far as it is known, and whether the text is empty at the same time. */
interface State {
  /** `above`: greater than `value`, as a counter is once it has been stepped. */
  guard: 'equal' | 'above' | 'unknown';
  value: number;
  isEmpty: boolean;
}

const distinct = (states: readonly State[]): State[] => [
  ...new Map(states.map((it) => [`${it.guard} ${it.value} ${it.isEmpty}`, it])).values(),
];

const valueOf = (node: N.Expression): number | undefined =>
  node.kind === 'Number' || node.kind === 'Boolean' ? Number(node.value) : undefined;

/** The outcome of a test of the guard alone, if the state decides it. */
function outcomeOf(test: N.Expression, name: string, state: State): boolean | undefined {
  const compared = (operator: string, other = NaN) => {
    const isAbove = state.guard === 'above' ? state.value >= other : state.value > other;
    const isEqual = state.guard === 'equal' && state.value === other;
    if (state.guard === 'unknown' || !(isAbove || state.guard === 'equal') || Number.isNaN(other))
      return undefined;
    return new Map([
      ['equal', isEqual],
      ['unequal', !isEqual],
      ['greater', isAbove],
      ['atMost', !isAbove],
    ]).get(operator);
  };
  if (isVariable(test, name)) return compared('unequal', 0);
  if (test.kind === 'Binary')
    return isVariable(test.left, name) ? compared(test.operator, valueOf(test.right)) : undefined;
  if (test.kind !== 'Unary' || (test.operator !== 'not' && test.operator !== 'nonzero'))
    return undefined;
  const inner = outcomeOf(test.operand, name, state);
  return inner === undefined ? inner : inner === (test.operator === 'nonzero');
}

function afterSetting(name: string, node: N.Expression, state: State): State {
  const value = valueOf(node);
  if (value !== undefined) return { ...state, guard: 'equal', value };
  const step =
    node.kind === 'Binary' && node.operator === 'add' && isVariable(node.left, name)
      ? (valueOf(node.right) ?? 0)
      : 0;
  return state.guard !== 'unknown' && state.value + step > state.value
    ? { ...state, guard: 'above' }
    : { ...state, guard: 'unknown', value: 0 };
}

/** The assignments to a text that may find something in it, judging by one guard. */
function overwriters(body: readonly N.Statement[], text: string, guard: string): Set<N.Statement> {
  const found = new Set<N.Statement>();
  walkForward<State[]>(body, [{ guard: 'unknown', value: 0, isEmpty: false }], {
    merge(a, b) {
      const both = distinct([...a, ...b]);
      return both.length === a.length ? a : both;
    },
    afterTest: (states, test, outcome) =>
      states.filter((it) => outcomeOf(test, guard, it) !== !outcome),
    afterStatement(states, node) {
      if (node.kind !== 'Assign') return states;
      const { target, value } = node;
      if (target.name === guard)
        return distinct(states.map((it) => afterSetting(guard, value, it)));
      if (target.name !== text) return states;
      if (states.some(({ isEmpty }) => !isEmpty)) found.add(node);
      const isEmpty = value.kind === 'Text' && value.value === '';
      return distinct(states.map((it) => ({ ...it, isEmpty })));
    },
  });
  return found;
}

/** For a list whose first item is set apart by a counter or a flag, which shows the text to be empty then. */
export function appendFirstPiece(body: N.Statement[], name: string): N.Statement[] | undefined {
  const firsts = new Set<N.Statement>();
  eachStatement(body, (node) => {
    if (node.kind !== 'If' || !assignedIn([node]).has(name)) return;
    const starts = node.branches
      .flatMap((branch) => branch.body)
      .filter((it) => assignsText(it) && it.target.name === name && !mentions(it.value, name));
    const [guard] = variablesIn(node.branches[0]!.test!);
    if (starts.length === 0 || guard === undefined || guard === name) return;
    const unsafe = overwriters(body, name, guard);
    for (const start of starts) if (!unsafe.has(start)) firsts.add(start);
  });
  if (firsts.size === 0) return undefined;
  return rewriteStatements(body, (node) =>
    firsts.has(node) && node.kind === 'Assign'
      ? { ...node, value: build.binary('join', node.target, node.value) }
      : node,
  );
}
