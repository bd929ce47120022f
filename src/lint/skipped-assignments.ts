import { completes } from '../analysis/reachability.js';
import type { Binding } from '../analysis/resolve-names.js';
import { Written } from '../analysis/written.js';
import type * as N from '../model/nodes.js';
import { isLiteral, isLoop, isOrdering, isShortCircuit, keyOf } from '../model/queries.js';
import { contains, type Span } from '../model/span.js';
import { expressionsOf, somePart } from '../model/walk.js';

/** Whether, once its statement starts, an earlier test can still keep it from being evaluated. */
function isGuardedInPlace(written: Written, read: N.Expression): boolean {
  const parent = written.parentOf(read);
  if (parent)
    return (isShortCircuit(parent) && parent.right === read) || isGuardedInPlace(written, parent);
  const statement = written.statementOf(read);
  if (statement.kind === 'For') return statement.step.value === read;
  return statement.kind === 'If' && statement.branches[0]!.test !== read;
}

/** Whether nothing before this test bears on its outcome: no other test, and no conditional value. */
function isOpen(written: Written, test: N.Expression, guard: N.Statement): boolean {
  const depth = written.pathOf(guard).length;
  const isTested = (use: N.Variable) =>
    'body' in written.statementOf(use) || written.statementOf(use).kind === 'If';
  const isConditional = (use: N.Variable) =>
    written.pathOf(written.statementOf(use)).length > depth;
  const isEarlier = ({ start }: Span) => start < guard.start;
  return !somePart(test, (node) => {
    const binding = node.kind === 'Variable' && written.names.bindingOf.get(node);
    if (!binding) return node.kind === 'Call';
    const { reads, writes } = binding;
    return reads.filter(isEarlier).some(isTested) || writes.filter(isEarlier).some(isConditional);
  });
}

/** `n >= 7`, then `n >= 5`: tests that all face one way leave the other end out. */
function leavesGap(tests: readonly (N.Expression | undefined)[]): boolean {
  const shapes = tests.map((test) =>
    test?.kind === 'Binary' && isOrdering(test.operator) && isLiteral(test.right)
      ? `${keyOf(test.left)} ${test.operator === 'less' || test.operator === 'atMost'}`
      : undefined,
  );
  return tests.length === 1 || shapes.every((shape) => shape && shape === shapes[0]);
}

function canBeSkipped(
  written: Written,
  guard: N.Statement,
  writes: readonly N.Variable[],
): boolean {
  if (guard.kind === 'While')
    return (
      writes.some((write) => guard.body.includes(written.statementOf(write))) &&
      isOpen(written, guard.test, guard)
    );
  if (guard.kind !== 'If') return false;
  const { branches } = guard;
  const forgets = (branch: N.Branch) =>
    branch.body.every(completes) && !writes.some((write) => contains(branch, write));
  return (
    (branches.some(forgets) || leavesGap(branches.map(({ test }) => test))) &&
    expressionsOf(guard).every((test) => isOpen(written, test, guard))
  );
}

/**
 * Whether some run plainly gets to a read past every assignment of its variable. Inference takes
 * each test on its own; here, any sign that two may be related is an answer of no.
 */
export function canSkipAssignments(
  written: Written,
  read: N.Variable,
  { writes }: Binding,
): boolean {
  if (isGuardedInPlace(written, read)) return false;
  const [statement, ...around] = written.pathOf(written.statementOf(read));
  const blocks = around.map((outer): Span =>
    outer.kind === 'If' ? outer.branches.find((branch) => contains(branch, read))! : outer,
  );
  const earlier = writes.filter(({ start }) => start < statement!.start);
  if (earlier.length === 0)
    return blocks.every((block) => writes.some((it) => contains(block, it)));
  if (around.some(isLoop) || !blocks.every((block) => earlier.every((it) => contains(block, it))))
    return false;
  const guard = written.pathOf(written.statementOf(earlier[0]!)).at(-1 - around.length)!;
  const leavesBetween = written.statements.some(
    ({ kind, start }) => kind === 'Return' && guard.end <= start && start < statement!.start,
  );
  return (
    !leavesBetween &&
    earlier.every((write) => contains(guard, write)) &&
    canBeSkipped(written, guard, earlier)
  );
}
