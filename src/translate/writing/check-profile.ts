import type { Profile } from '../../languages/profile.js';
import { LIMITS } from '../../model/limits.js';
import type * as N from '../../model/nodes.js';
import { isStop, isTrivia } from '../../model/queries.js';
import { bodiesOf, eachOwnExpression, eachPart } from '../../model/walk.js';

const allowsExpression = ({ nodes, operators }: Profile, node: N.Expression): boolean =>
  nodes.has(node.kind) &&
  node.kind !== 'Fail' &&
  (!('operator' in node) || operators.has(node.operator));

function allowsStatement(profile: Profile, node: N.Statement): boolean {
  if (node.kind === 'Assign') return profile.textVariables || node.value.kind !== 'Text';
  if (node.kind !== 'If') return isTrivia(node) || profile.nodes.has(node.kind);
  return (
    node.branches.length === 1 ||
    profile.branches === 'chain' ||
    (profile.branches === 'else' && !node.branches[1]!.test)
  );
}

/** Below these, the text of a program is surely within the limits on nesting. */
const FEW_BLOCKS = LIMITS.blockDepth / 2;
const FEW_PARTS = LIMITS.expressionDepth / 10;

export interface Inspection {
  /** The first node that the passes should have removed and did not. */
  leftover?: N.Statement | N.Expression;
  mayBeTooDeep: boolean;
}

export function inspect(program: N.Program, profile: Profile): Inspection {
  const result: Inspection = { mayBeTooDeep: false };
  let parts = 0;
  const part = (node: N.Expression) => {
    if (!allowsExpression(profile, node)) result.leftover ??= node;
    if (++parts > FEW_PARTS) result.mayBeTooDeep = true;
  };
  const expression = (node: N.Expression) => {
    parts = 0;
    eachPart(node, part);
  };
  const block = (body: readonly N.Statement[], depth: number): void => {
    if (depth > FEW_BLOCKS) result.mayBeTooDeep = true;
    body.forEach((node) => {
      if (!allowsStatement(profile, node)) result.leftover ??= node;
      if (!isStop(node) || !profile.nodes.has('Fail')) eachOwnExpression(node, expression);
      bodiesOf(node).forEach((inner) => block(inner, depth + 1));
    });
  };
  block(program.body, 0);
  return result;
}
