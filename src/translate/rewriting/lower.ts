import type * as N from '../../model/elaborated.js';
import {
  mapBodies,
  mapFunctions,
  replaceEach,
  rewriteExpressions,
  rewriteStatements,
} from '../../model/rewrite.js';
import { isOnly, NUMBER } from '../../model/type.js';
import { withSameTypes } from '../facts/typed.js';

/** The same operation on numbers under another name, as `add` for `plus`. */
const isRenaming = (node: N.Expression, lowered: N.Expression): boolean =>
  node.kind === 'Binary' &&
  lowered.kind === 'Binary' &&
  lowered.left === node.left &&
  lowered.right === node.right &&
  isOnly(node.type, NUMBER);

/** The same print with another way to end its line. */
const printsSame = (node: N.Statement, lowered: N.Statement | N.Statement[]): boolean => {
  const [only, other] = Array.isArray(lowered) ? lowered : [lowered];
  return (
    node.kind === 'Print' &&
    only?.kind === 'Print' &&
    !other &&
    only.parts.length === node.parts.length &&
    only.parts.every((part, at) => part === node.parts[at])
  );
};

/** Operands first. A replacement takes the type of what it replaces, unless it has one. */
export function lowerExpressions(
  program: N.Program,
  lower: (node: N.Expression) => N.Expression,
): N.Program {
  let keepsTypes = true;
  const change = (node: N.Expression) => {
    const lowered = lower(node);
    if (lowered === node) return node;
    keepsTypes &&= isRenaming(node, lowered);
    return lowered.type || !node.type ? lowered : { ...lowered, type: node.type };
  };
  const result = mapFunctions(program, ({ body }) => rewriteExpressions(body, change));
  return keepsTypes ? withSameTypes(program, result) : result;
}

export function lowerStatements(
  program: N.Program,
  lower: (node: N.Statement) => N.Statement | N.Statement[],
): N.Program {
  let keepsTypes = true;
  const change = (node: N.Statement) => {
    const lowered = lower(node);
    keepsTypes &&= lowered === node || printsSame(node, lowered);
    return lowered;
  };
  const result = mapFunctions(program, ({ body }) => rewriteStatements(body, change));
  return keepsTypes ? withSameTypes(program, result) : result;
}

/** Replaces these statements. What stands inside one that is replaced is edited too. */
export function withEdits(
  program: N.Program,
  edits: ReadonlyMap<N.Statement, N.Statement[]>,
): N.Program {
  const block = (body: N.Statement[]): N.Statement[] =>
    replaceEach(body, (node) => (edits.get(node) ?? [node]).map((it) => mapBodies(it, block)));
  return edits.size === 0 ? program : mapFunctions(program, ({ body }) => block(body));
}
