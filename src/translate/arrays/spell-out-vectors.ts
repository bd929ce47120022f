// v = [1, 2]   →  v = [1, 2]
// print(v)        print("(" & v[0] & ", " & v[1] & ")")

import { restricted } from '../../analysis/infer/lattice.js';
import type { ProgramFacts } from '../../analysis/infer/program-facts.js';
import { say } from '../../diagnostics/catalogue.js';
import * as build from '../../model/build.js';
import type * as N from '../../model/nodes.js';
import { hasEffects, isEquality, isOperation, mustRun } from '../../model/queries.js';
import * as T from '../../model/type.js';
import { operandsOf } from '../../model/walk.js';
import { refuse, type Context } from '../context.js';
import { inferred } from '../facts/typed.js';
import type { Pass } from '../pass.js';
import { countUp, sequence } from '../rewriting/branching.js';
import { hoistAndLower } from '../rewriting/hoist.js';
import { lowerExpressions, lowerStatements } from '../rewriting/lower.js';
import { isText, joined, merged, piecesOf } from '../rewriting/pieces.js';

const MAX_LISTED = 8;
const MAX_NESTING = 8;

const mayBeArray = ({ type }: N.Expression): boolean => T.mayBe(type, T.ARRAY);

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

/** Spells out how vectors print, piece by piece, for `put` to show or to collect. */
class Speller {
  constructor(
    private readonly facts: ProgramFacts,
    private readonly context: Context,
    private readonly put: (pieces: N.Expression[]) => N.Statement,
  ) {}

  /** The pieces of a value, if no loop is needed for them. */
  listed(value: N.Expression): N.Expression[] | undefined {
    if (!mayBeArray(value)) return [value];
    const length = T.constantOf(this.facts.lengthOf(value.type));
    const type = this.facts.elementOf(value.type);
    if (
      T.isMixed(value.type) ||
      length === undefined ||
      length > MAX_LISTED ||
      T.mayBe(type, T.ARRAY)
    )
      return undefined;
    const items = sequence(0, length - 1).flatMap((at) => [
      build.text(at > 0 ? ', ' : '', value),
      { ...build.index(value, build.number(at, value)), type },
    ]);
    return [build.text('(', value), ...items, build.text(')', value)];
  }

  spell(values: readonly N.Expression[], depth = 0): N.Statement[] {
    const out: N.Statement[] = [];
    let pending: N.Expression[] = [];
    for (const value of values) {
      const pieces = this.listed(value);
      if (pieces) pending.push(...pieces);
      else {
        if (merged(pending).length > 0) out.push(this.put(merged(pending)));
        pending = [];
        out.push(...this.looped(value, depth));
      }
    }
    return merged(pending).length > 0 ? [...out, this.put(merged(pending))] : out;
  }

  private looped(value: N.Expression, depth: number): N.Statement[] {
    if (depth > MAX_NESTING)
      refuse('unsettled-type', value, say('unsettledType'), say('nestedTooDeep'));
    if (T.isMixed(value.type))
      return [
        build.when(
          build.is('array', value),
          this.spell([{ ...value, type: restricted(value.type!, T.ARRAY) }], depth),
          [this.put([{ ...value, type: restricted(value.type!, ~T.ARRAY) }])],
        ),
      ];
    const counter = this.context.fresh('index', value);
    const item = { ...this.context.fresh('value', value), type: this.facts.elementOf(value.type) };
    const literal = (text: string) => this.put([build.text(text, value)]);
    const round = [
      build.when(build.binary('greater', counter, 0), [literal(', ')]),
      build.assign(item, build.index(value, counter)),
      ...this.spell([item], depth + 1),
    ];
    return [
      literal('('),
      ...(item.type.bits === 0 ? [] : countUp(counter, 0, build.unary('length', value), round)),
      literal(')'),
    ];
  }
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
    const speller = new Speller(facts, context, (pieces) =>
      build.assign(text, joined([text, ...pieces], at)),
    );
    const listed = values.map((value) => speller.listed(value));
    if (listed.every((pieces) => pieces !== undefined))
      return [use(joined(merged(listed.flat()), at))];
    return [build.assign(text, build.text('', at)), ...speller.spell(values), use(text)];
  }

  function print(node: N.Print): N.Statement[] {
    if (context.profile.textVariables)
      return collected(node.parts, node, (text) => ({ ...node, parts: [text] }));
    const shown = new Speller(facts, context, (pieces) => build.print(pieces, 'open', node)).spell(
      node.parts,
    );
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
    if (node.kind === 'Print' && node.parts.some(mayBeArray)) return print(node);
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
  removes: [],
  worksOn: 'anything',
  run,
};
