import type { Profile } from '../../languages/profile.js';
import { LIMITS } from '../../model/limits.js';
import type * as N from '../../model/nodes.js';
import { bodiesOf, eachOwnExpression, eachPart } from '../../model/walk.js';

function allowsExpression(profile: Profile, node: N.Expression): boolean {
  switch (node.kind) {
    case 'Unary':
    case 'Binary':
      return profile.operators.has(node.operator);
    case 'Call':
      return profile.functions;
    case 'Index':
      return profile.arrays !== 'none';
    case 'Vector':
    case 'Null':
      return profile.arrays === 'vectors' || profile.arrays === 'both';
    case 'NewArray':
      return profile.arrays === 'both';
    case 'Fail':
      return profile.stops === true;
    case 'Read':
      return profile.readsInExpressions === true;
    default:
      return node.kind !== 'Choose';
  }
}

function allowsStatement(profile: Profile, node: N.Statement): boolean {
  switch (node.kind) {
    case 'If':
      return (
        node.branches.length === 1 ||
        profile.branches === 'chain' ||
        (profile.branches === 'else' && !node.branches[1]!.test)
      );
    case 'Break':
      return profile.break;
    case 'Function':
    case 'Return':
    case 'Evaluate':
      return profile.functions;
    case 'Store':
      return profile.arrays !== 'none';
    case 'Input':
      return profile.input !== 'none';
    case 'Assign':
      return profile.textVariables || node.value.kind !== 'Text';
    default:
      return true;
  }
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
      eachOwnExpression(node, expression);
      bodiesOf(node).forEach((inner) => block(inner, depth + 1));
    });
  };
  block(program.body, 0);
  return result;
}
