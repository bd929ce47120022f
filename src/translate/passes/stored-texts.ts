import { say } from '../../diagnostics/catalogue.js';
import * as build from '../../model/build.js';
import type * as N from '../../model/nodes.js';
import { bottomUp, mapExpressions, mapOperands } from '../../model/rewrite.js';
import * as T from '../../model/type.js';
import { someStatement, somePart } from '../../model/walk.js';
import { refuse, type Pass } from '../context.js';
import { outputOf } from '../tools/pieces.js';
import { isOperation, lowerStatements, typed, uses } from '../tools/typed.js';
import { textCodes } from './text-codes.js';

const isJoin = (node: N.Expression): boolean => isOperation(node, 'join');

/** For a target that stores texts, but no line break in one, nor (in its original) a join. */
export const storedTexts: Pass = (source, context) => {
  const program = typed(source);
  const outsidePrints = (test: (node: N.Expression) => boolean): N.Expression | undefined => {
    let found: N.Expression | undefined;
    const search = (node: N.Expression, printed: boolean): N.Expression => {
      if (!printed && test(node)) found ??= node;
      return mapOperands(node, (operand) => search(operand, printed && isJoin(node)));
    };
    lowerStatements(program, (node) =>
      mapExpressions(node, (value) => search(value, node.kind === 'Print')),
    );
    return found;
  };
  const isMultiline = (node: N.Expression) => node.kind === 'Text' && node.value.includes('\n');
  const join = context.profile.original?.joinsOnlyInPrints ? outsidePrints(isJoin) : undefined;
  const unsure = someStatement(
    program.body,
    (node) => node.kind === 'Print' && outputOf(node).unsure,
  );
  if (!join && !unsure && !outsidePrints(isMultiline)) return program;
  if (!uses(program, ({ type }) => T.mayBe(type, T.TEXT) && (T.isMixed(type) || !type!.shapes)))
    return textCodes(program, context);
  if (join) refuse('text-grows', join, say('joinOutsidePrint'), say('printPieces'));

  const flatten = bottomUp((node) => {
    if (node.kind !== 'Text' || !isMultiline(node)) return node;
    context.warn('whitespace', node, say('breakBecameBlank', context.named));
    return build.text(node.value.replaceAll('\n', ' '), node);
  });
  const keepPrinted = (node: N.Expression): N.Expression =>
    isJoin(node)
      ? mapOperands(node, keepPrinted)
      : node.kind === 'Text' || !somePart(node, isMultiline)
        ? node
        : flatten(node);
  return lowerStatements(program, (node) =>
    mapExpressions(node, node.kind === 'Print' ? keepPrinted : flatten),
  );
};
