// v = [1, 2]   →  v = [1, 2]
// print(v)        print("(" & v[0] & ", " & v[1] & ")")

import { restricted } from '../../analysis/infer/lattice.js';
import * as build from '../../model/build.js';
import type * as N from '../../model/elaborated.js';
import { hasEffects, isEquality, isOperation, mustRun } from '../../model/queries.js';
import * as T from '../../model/type.js';
import { operandsOf } from '../../model/walk.js';
import { inferred } from '../facts/typed.js';
import type { Pass } from '../pass.js';
import { hoistAndLower } from '../rewriting/hoist.js';
import { lowerExpressions, lowerStatements } from '../rewriting/lower.js';
import { isText, joined, merged, piecesOf } from '../rewriting/pieces.js';
import { mayBeArray, VectorSpeller } from './vector-speller.js';

/** An operation that takes a vector as a whole, or that must first find out whether it has one. */
function takesWhole(node: N.Expression): boolean {
  if (node.kind === 'Binary')
    return (
      (isEquality(node.operator) || isOperation(node, 'plus', 'join')) &&
      operandsOf(node).some(mayBeArray)
    );
  return (
    node.kind === 'Unary' &&
    mayBeArray(node.operand) &&
    (node.operator === 'truthy' || (node.operator === 'length' && T.isMixed(node.operand.type)))
  );
}

/** Runs a statement with each of the operands known to be an array, or known not to be. */
function byArrayness(
  operands: readonly N.Expression[],
  body: (arrays: boolean[]) => N.Statement[],
  known: boolean[] = [],
): N.Statement[] {
  const operand = operands[known.length];
  if (!operand) return body(known);
  const assuming = (isArray: boolean) => byArrayness(operands, body, [...known, isArray]);
  return mayBeArray(operand) && T.isMixed(operand.type)
    ? [build.when(build.is('array', operand), assuming(true), assuming(false))]
    : assuming(mayBeArray(operand));
}

const run: Pass['run'] = (source, context) => {
  const { program, facts } = inferred(source);
  const isPrinted = (node: N.Expression) =>
    node.kind === 'Binary' && node.operator === 'plus' && (isText(node.left) || isText(node.right));
  const joins = lowerExpressions(program, (node) =>
    isPrinted(node) ? { ...(node as N.Binary), operator: 'join' } : node,
  );

  // A print's own joins need no text to be built, unless a call in it could change the vector.
  const printsAtOnce = (node: N.Statement): node is N.Print =>
    node.kind === 'Print' &&
    !node.parts.some(hasEffects) &&
    node.parts.flatMap((part) => piecesOf(part)).some(mayBeArray);
  const flat = lowerStatements(joins, (node) =>
    printsAtOnce(node) ? { ...node, parts: node.parts.flatMap((part) => piecesOf(part)) } : node,
  );
  const needsVariables = (parent: N.Expression | N.Statement) =>
    parent.kind === 'Print'
      ? parent.parts.some(mayBeArray)
      : 'operator' in parent && takesWhole(parent);
  const wanted = (node: N.Expression, parent: N.Expression | N.Statement) =>
    takesWhole(node) ||
    (mayBeArray(node) && node.kind !== 'Variable' && needsVariables(parent)) ||
    ((parent.kind === 'Print' ? hasEffects(node) : mustRun(node)) && needsVariables(parent));

  function collected(
    values: readonly N.Expression[],
    at: N.Statement,
    use: (text: N.Expression) => N.Statement,
  ): N.Statement[] {
    const text = context.fresh('text', at);
    const speller = new VectorSpeller(facts, context, (pieces) =>
      build.assign(text, joined([text, ...pieces], at)),
    );
    const stretches = speller.spell(values);
    const edge = (side: 'shift' | 'pop') => {
      const stretch = stretches.at(side === 'shift' ? 0 : -1);
      return stretch && 'pieces' in stretch && stretches[side]() ? merged(stretch.pieces) : [];
    };
    const start = edge('shift');
    if (stretches.length === 0) return [use(joined(start, at))];
    const end = edge('pop');
    return [
      build.assign(
        text,
        joined(start[0] && !isText(start[0]) ? [build.text('', at), ...start] : start, at),
      ),
      ...speller.written(stretches),
      use(joined([text, ...end], at)),
    ];
  }

  function print(node: N.Print): N.Statement[] {
    if (!node.parts.some(mayBeArray)) return [node];
    if (context.profile.textVariables)
      return collected(node.parts, node, (text) => ({ ...node, parts: [text] }));
    // Whether an `auto` line ends may hang on what came before a piece that is no vector this time.
    const last = node.parts.findLastIndex(({ type }) => T.mayBe(type, T.ARRAY));
    const [part, after] = [node.parts[last]!, node.parts.slice(last + 1)];
    const mayBeEmpty = ({ type }: N.Expression) => (T.printedEndings(type) & T.EMPTY) !== 0;
    if (
      node.ending === 'auto' &&
      T.isMixed(part.type) &&
      (after.length > 0 ? after : [part]).every(mayBeEmpty)
    )
      return byArrayness([part], ([isArray]) => {
        const type = restricted(part.type!, isArray ? T.ARRAY : ~T.ARRAY);
        return print({ ...node, parts: node.parts.with(last, { ...part, type }) });
      });
    const speller = new VectorSpeller(facts, context, (pieces) =>
      build.print(pieces, 'open', node),
    );
    const shown = speller.written(speller.spell(node.parts));
    const end = (statements: N.Statement[]): N.Statement[] =>
      statements.map((it, at) =>
        at < statements.length - 1
          ? it
          : it.kind === 'Print'
            ? { ...it, ending: node.ending }
            : it.kind === 'If'
              ? {
                  ...it,
                  branches: it.branches.map((branch) => ({ ...branch, body: end(branch.body) })),
                }
              : it,
      );
    return end(shown);
  }

  return hoistAndLower(flat, wanted, context, (node) => {
    if (node.kind === 'Print') return print(node);
    if ((node.kind !== 'Assign' && node.kind !== 'Evaluate') || !takesWhole(node.value))
      return node;
    const { value } = node;
    const operands = operandsOf(value);
    const giving = (result: N.Expression): N.Statement => ({ ...node, value: result });
    return byArrayness(operands, (arrays) => {
      if (!arrays.includes(true) || isOperation(value, 'length')) return [node];
      if (isOperation(value, 'truthy')) return [giving(build.boolean(true, value))];
      if (isOperation(value, 'equal', 'unequal'))
        return [
          arrays.includes(false)
            ? giving(build.boolean(isOperation(value, 'unequal'), value))
            : node,
        ];
      return collected(
        operands.map((operand, at) => ({
          ...operand,
          type: restricted(operand.type!, arrays[at] ? T.ARRAY : ~T.ARRAY),
        })),
        node,
        giving,
      );
    });
  });
};

/** Leaves vectors only indexed, stored into, measured, passed on, and compared with other vectors. */
export const spellOutVectors: Pass = {
  name: 'spell out vectors',
  purpose: 'need',
  after: {
    'check sizes': 'the length decides how a vector is spelt out',
  },
  isFor: ({ targetKeepsOperators }) => !targetKeepsOperators,
  removes: [],
  worksOn: 'anything',
  run,
};
