// length(t)   →  t == "sim" ? 3 : 2

import { say } from '../../diagnostics/catalogue.js';
import * as build from '../../model/build.js';
import type * as N from '../../model/elaborated.js';
import { isAtom, isOrdering, uses } from '../../model/queries.js';
import { operandsOf } from '../../model/walk.js';
import { refuse } from '../context.js';
import { typed } from '../facts/typed.js';
import type { Pass } from '../pass.js';
import { hoistAndLower } from '../rewriting/hoist.js';
import { lowerExpressions } from '../rewriting/lower.js';
import { isText, literalsOf } from '../rewriting/pieces.js';

const run: Pass['run'] = (source, context) => {
  const isQuery = (node: N.Expression | N.Statement): node is N.Unary | N.Binary =>
    'operator' in node &&
    (node.operator === 'length' ||
      (isOrdering(node.operator) && !context.target.semantics.ordersTexts)) &&
    operandsOf(node).every(isText);
  if (!uses(source, isQuery)) return source;
  const program = typed(source);

  const literals = (node: N.Expression) =>
    literalsOf(node) ??
    refuse('text-operation', node, say('textOperation', context.named), say('keepNumber'));
  const mapped = (node: N.Expression, measure: (text: string) => number): N.Expression => {
    const [last, ...others] = literals(node).toReversed();
    const result = (text: string) => build.number(measure(text), node);
    return others.reduce<N.Expression>(
      (rest, text) =>
        build.choose(build.binary('equal', node, build.text(text, node)), result(text), rest),
      result(last!),
    );
  };
  return lowerExpressions(
    hoistAndLower(program, (node, parent) => isQuery(parent) && !isAtom(node), context),
    (node) => {
      if (!isQuery(node)) return node;
      if (node.kind === 'Unary') return mapped(node.operand, (text) => [...text].length);
      const sorted = [...literals(node.left), ...literals(node.right)].sort();
      const rank = (text: string) => sorted.indexOf(text);
      return { ...node, left: mapped(node.left, rank), right: mapped(node.right, rank) };
    },
  );
};

/** The length and the order of texts, worked out for each literal that a text can be. */
export const tabulateTextQueries: Pass = {
  name: 'tabulate text queries',
  purpose: 'need',
  after: {
    'resolve dynamic operators': 'a test of a text is a comparison by then',
  },
  isFor: ({ sourceIsDynamic, target, targetKeepsOperators }) =>
    !targetKeepsOperators && (sourceIsDynamic || !target.semantics.ordersTexts),
  removes: [],
  worksOn: ['Text', 'any read', 'text read', 'char read', 'function besides main'],
  run,
};
