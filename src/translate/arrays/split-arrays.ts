// v = array(2)   →  if i == 0: x = v0
// x = v[i]          else: x = v1

import * as build from '../../model/build.js';
import { elementName } from '../../model/names.js';
import type * as N from '../../model/nodes.js';
import { hasEffects, isAtom, keyOf, mentions } from '../../model/queries.js';
import { mapFunctions, replaceEach, rewriteBlocks } from '../../model/rewrite.js';
import { isMixed } from '../../model/type.js';
import { eachStatement } from '../../model/walk.js';
import { checkSize } from '../context.js';
import { inferred } from '../facts/typed.js';
import type { Pass } from '../pass.js';
import { dispatch, sequence } from '../rewriting/branching.js';
import { hoistAndLower } from '../rewriting/hoist.js';
import { lowerExpressions } from '../rewriting/lower.js';

/** An access whose position is `selector * stride + offset`. */
interface Access {
  node: N.Assign | N.Store;
  array: string;
  selector: N.Expression;
  stride: number;
  offset: number;
}

/** Sees a fixed column of a table in `row * width + column`, which leaves fewer places to look in. */
function strided(index: N.Expression): Pick<Access, 'selector' | 'stride' | 'offset'> | undefined {
  if (index.kind === 'Variable') return { selector: index, stride: 1, offset: 0 };
  if (index.kind !== 'Binary' || index.operator !== 'add' || index.right.kind !== 'Number')
    return undefined;
  const { left } = index;
  if (
    left.kind !== 'Binary' ||
    left.operator !== 'multiply' ||
    left.right.kind !== 'Number' ||
    hasEffects(left.left) ||
    left.right.value < 1 ||
    index.right.value < 0
  )
    return undefined;
  const isName =
    left.left.kind === 'Variable' ||
    (left.left.kind === 'Unary' &&
      left.left.operator === 'slot' &&
      left.left.operand.kind === 'Variable');
  return isName
    ? { selector: left.left, stride: left.right.value, offset: index.right.value }
    : undefined;
}

const run: Pass['run'] = (source, context) => {
  const { program, facts } = inferred(source);
  const lengths = new Map<string, number>();
  eachStatement(program.body, (node) => {
    if (
      node.kind !== 'Assign' ||
      node.value.kind !== 'NewArray' ||
      node.value.size.kind !== 'Number'
    )
      return;
    if (context.profile.arrays === 'none' || isMixed(facts.elementOf(node.value.type)))
      lengths.set(node.target.name, node.value.size.value);
  });
  if (lengths.size === 0) return source;

  const nameOf = ({ array }: N.Index | N.Store) =>
    array.kind === 'Variable' && lengths.has(array.name) ? array.name : undefined;
  const element = (array: string, position: number, at: N.Statement | N.Expression) =>
    build.variable(elementName(array, position), at);
  const direct = lowerExpressions(program, (node) =>
    node.kind === 'Index' && nameOf(node) && node.index.kind === 'Number'
      ? element(nameOf(node)!, node.index.value, node)
      : node,
  );
  const hoisted = hoistAndLower(
    direct,
    (node, parent) => {
      if (node.kind === 'Index' && nameOf(node)) return true;
      if (
        (parent.kind !== 'Index' && parent.kind !== 'Store') ||
        !nameOf(parent) ||
        isAtom(node) ||
        parent.index.kind === 'Number'
      )
        return false;
      return node !== parent.index || !strided(node);
    },
    context,
  );

  function accessOf(node: N.Statement): Access | undefined {
    const place =
      node.kind === 'Store'
        ? node
        : node.kind === 'Assign' && node.value.kind === 'Index'
          ? node.value
          : undefined;
    const position = place && nameOf(place) && strided(place.index);
    return position
      ? { node: node as Access['node'], array: nameOf(place)!, ...position }
      : undefined;
  }

  let size = 0;
  function tree(accesses: Access[]): N.Statement[] {
    const { selector, array, stride, offset, node } = accesses[0]!;
    const last = Math.floor((lengths.get(array)! - 1 - offset) / stride);
    const { min = 0, max = last } = selector.type ?? {};
    const keys = sequence(Math.max(Math.ceil(min), 0), Math.min(max, last));
    checkSize((size += keys.length * (accesses.length + 1)), node);
    const leaf = (access: Access, key: number): N.Statement => {
      const variable = element(access.array, key * stride + offset, access.node);
      return access.node.kind === 'Store'
        ? build.assign(variable, access.node.value)
        : { ...access.node, value: variable };
    };
    return dispatch(selector, keys.length > 0 ? keys : [0], (key) =>
      accesses.map((access) => leaf(access, key)),
    );
  }

  /** Neighbouring accesses at one position, as when a stack is pushed, share a search. */
  function sharesSearch(group: Access[], next: Access | undefined): next is Access {
    const last = group.at(-1)!;
    const signature = ({ selector, stride, offset, array }: Access) =>
      [keyOf(selector), stride, offset, lengths.get(array)].join();
    return (
      next !== undefined &&
      signature(next) === signature(last) &&
      !(last.node.kind === 'Assign' && mentions(last.selector, last.node.target.name))
    );
  }

  function lowerBlock(block: N.Statement[]): N.Statement[] {
    let takenUntil = 0;
    return replaceEach(block, (node, at) => {
      if (at < takenUntil) return [];
      if (node.kind === 'Evaluate' && node.value.kind === 'Index' && nameOf(node.value)) return [];
      if (node.kind === 'Store' && nameOf(node) && node.index.kind === 'Number')
        return build.assign(element(nameOf(node)!, node.index.value, node), node.value, node);
      if (
        node.kind === 'Assign' &&
        node.value.kind === 'NewArray' &&
        lengths.has(node.target.name)
      ) {
        const { elements, fill } = node.value;
        const values = fill
          ? sequence(0, lengths.get(node.target.name)! - 1).map(
              (position) => elements[position] ?? fill,
            )
          : elements;
        checkSize((size += values.length), node);
        return values.map((value, position) =>
          build.assign(element(node.target.name, position, node), value, node),
        );
      }
      const first = accessOf(node);
      if (!first) return node;
      const group = [first];
      for (
        let next = block[at + 1] && accessOf(block[at + 1]!);
        sharesSearch(group, next);
        next = block[at + group.length] && accessOf(block[at + group.length]!)
      )
        group.push(next);
      takenUntil = at + group.length;
      return tree(group);
    });
  }
  return mapFunctions(hoisted, ({ body }) => rewriteBlocks(body, lowerBlock));
};

/**
 * Gives each element of a fixed array a variable of its own; an access finds it by halving. Where the
 * target has arrays, only those with elements of several kinds need this.
 */
export const splitArrays: Pass = {
  name: 'split arrays',
  isFor: ({ targetMixesKinds }) => !targetMixesKinds,
  removes: ({ profile }) => (profile.arrays === 'none' ? ['NewArray', 'Index', 'Store'] : []),
  worksOn: ['NewArray'],
  run,
};
