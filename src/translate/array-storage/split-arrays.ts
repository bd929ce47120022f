// v = array(3)   →  // x = v[i]
// x = v[i]          if i == 0: x = v0
//                   if i == 1: x = v1
//                   if i == 2: x = v2

import { NEVER, union } from '../../analysis/infer/lattice.js';
import * as build from '../../model/build.js';
import type * as N from '../../model/elaborated.js';
import { elementName } from '../../model/names.js';
import { isAtom, isStop, keyOf, mentions, mustRun } from '../../model/queries.js';
import { mapFunctions, replaceEach, rewriteBlocks } from '../../model/rewrite.js';
import { spanOf } from '../../model/span.js';
import { FALSE, isMixed, type Type } from '../../model/type.js';
import { eachStatement } from '../../model/walk.js';
import { checkSize } from '../context.js';
import { inferred } from '../facts/typed.js';
import type { Pass } from '../pass.js';
import { dispatch, sequence } from '../rewriting/branching.js';
import { hoistAndLower } from '../rewriting/hoist.js';
import { lowerExpressions } from '../rewriting/lower.js';
import { headingOf, keysOf, strided, type Access } from './access.js';

/** Up to this many elements, one test after another is shorter than a search by halves, and easier to follow. */
const MAX_FLAT_TESTS = 32;

/** A range check that an earlier one has made needless. */
function isNeedlessCheck(node: N.Statement): boolean {
  if (node.kind !== 'If' || node.branches.length > 1) return false;
  const [{ test, body }] = node.branches as [N.Branch];
  return test!.type?.bits === FALSE && !mustRun(test!) && body.length === 1 && isStop(body[0]!);
}

function variablesOfSeveralKinds(program: N.Program): Set<string> {
  const kinds = new Map<string, Type>();
  eachStatement(program.body, (node) => {
    if (node.kind === 'Assign')
      kinds.set(
        node.target.name,
        union(kinds.get(node.target.name) ?? NEVER, node.value.type ?? NEVER),
      );
  });
  return new Set([...kinds].filter(([, type]) => isMixed(type)).map(([name]) => name));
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
  // An index outside the array has a stop ahead of it, so any element will do.
  const element = (array: string, position: number, at: N.Statement | N.Expression) => {
    const inside = Math.max(Math.min(Math.trunc(position), lengths.get(array)! - 1), 0);
    return build.variable(elementName(array, inside), at);
  };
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

  const changesKind = variablesOfSeveralKinds(hoisted);
  let size = 0;
  function search(accesses: Access[]): N.Statement[] {
    const { selector, node } = accesses[0]!;
    const ranges = accesses.map((access) => keysOf(access, lengths.get(access.array)!));
    const [from, to] = [
      Math.max(...ranges.map(([it]) => it)),
      Math.min(...ranges.map(([, it]) => it)),
    ];
    const keys = sequence(from, Math.max(from, to));
    checkSize((size += keys.length * (accesses.length + 1)), node);
    const leaf = (access: Access, key: number): N.Statement => {
      const variable = element(access.array, key * access.stride + access.offset, access.node);
      return access.node.kind === 'Store'
        ? build.assign(variable, access.node.value)
        : { ...access.node, value: variable };
    };
    const bodyOf = (key: number) => accesses.map((access) => leaf(access, key));
    if (keys.length === 1) return bodyOf(from);
    const tests =
      context.profile.arrays === 'none' &&
      keys.length > 2 &&
      keys.length <= MAX_FLAT_TESTS &&
      accesses.every(allowsFlatTests)
        ? keys.map((key) => build.when(build.binary('equal', selector, key), bodyOf(key)))
        : dispatch(selector, keys, bodyOf);
    return [
      ...accesses.map((access) => ({ ...headingOf(access), ...spanOf(node) })),
      ...tests.map((it) => ({ ...it, ...spanOf(node) })),
    ];
  }

  /** Tests in a row seem to let the target keep its old value, which must then be of the same kind. */
  const allowsFlatTests = ({ node, selector }: Access): boolean =>
    node.kind === 'Store' ||
    (!mentions(selector, node.target.name) && !changesKind.has(node.target.name));

  /** Neighbouring accesses by one selector, as in a swap, share a search. */
  function sharesSearch(group: Access[], next: Access | undefined): next is Access {
    const last = group.at(-1)!;
    return (
      next !== undefined &&
      keyOf(next.selector) === keyOf(last.selector) &&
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
      return search(group);
    });
  }
  return mapFunctions(hoisted, ({ body }) =>
    rewriteBlocks(body, (block) => lowerBlock(block.filter((node) => !isNeedlessCheck(node)))),
  );
};

/**
 * Gives each element of a fixed array a variable of its own; an access finds it by testing the index. Where the
 * target has arrays, only those with elements of several kinds need this.
 */
export const splitArrays: Pass = {
  name: 'split arrays',
  purpose: 'need',
  after: {
    'fix array storage': 'an array must have one name and one size',
  },
  isFor: ({ targetMixesKinds }) => !targetMixesKinds,
  removes: ({ profile }) => (profile.arrays === 'none' ? ['NewArray', 'Index', 'Store'] : []),
  worksOn: ['NewArray'],
  run,
};
