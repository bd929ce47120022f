import type { Profile } from '../../languages/profile.js';
import type * as N from '../../model/nodes.js';
import { eachPart, eachStatement, expressionsOf } from '../../model/walk.js';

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
      return profile.arrays === 'vectors';
    case 'Read':
      return profile.readsInExpressions === true;
    default:
      return node.kind !== 'NewArray' && node.kind !== 'Choose' && node.kind !== 'Fail';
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

/** The first node that the passes should have removed and did not. */
export function outsideProfile(
  body: readonly N.Statement[],
  profile: Profile,
): N.Statement | N.Expression | undefined {
  let found: N.Statement | N.Expression | undefined;
  eachStatement(body, (node) => {
    if (!allowsStatement(profile, node)) found ??= node;
    for (const expression of expressionsOf(node))
      eachPart(expression, (part) => allowsExpression(profile, part) || (found ??= part));
  });
  return found;
}
