// t = array {"jan", "fev"}   →  if i == 0: print("Mês: ", "jan")
// m = t[i]                      if i == 1: print("Mês: ", "fev")
// print("Mês: ", m)

import { Changes } from '../../analysis/changes.js';
import * as build from '../../model/build.js';
import type * as N from '../../model/elaborated.js';
import { countReads, keyOf, mentions, numberOf } from '../../model/queries.js';
import { mapFunctions, replaceEach, rewriteBlocks, substitute } from '../../model/rewrite.js';
import { spanOf } from '../../model/span.js';
import { eachStatement } from '../../model/walk.js';
import { typed } from '../facts/typed.js';
import type { Pass } from '../pass.js';
import { sequence } from '../rewriting/branching.js';
import { lowerStatements } from '../rewriting/lower.js';
import { keysOf, strided, type Access } from './access.js';

/** How far above its print a lookup may stand. */
const MAX_DISTANCE = 12;
const MAX_ENTRIES = 32;

/** The arrays of texts that are written out once and never changed. */
function tablesIn({ body }: N.Program): Map<string, N.Expression[]> {
  const tables = new Map<string, N.Expression[]>();
  const changed = new Set<string>();
  eachStatement(body, (node) => {
    if (node.kind === 'Store' && node.array.kind === 'Variable') changed.add(node.array.name);
    if (node.kind !== 'Assign') return;
    const { target, value } = node;
    const isTable =
      value.kind === 'NewArray' &&
      numberOf(value.size) === value.elements.length &&
      value.elements.length <= MAX_ENTRIES &&
      value.elements.every(({ kind }) => kind === 'Text');
    if (isTable && !tables.has(target.name)) tables.set(target.name, value.elements);
    else changed.add(target.name);
  });
  return new Map([...tables].filter(([name]) => !changed.has(name)));
}

const run: Pass['run'] = (source) => {
  const program = typed(source);
  const tables = tablesIn(program);
  if (tables.size === 0) return source;
  const reads = countReads(program.body);

  /** The lookups whose text only this print uses, and whose index is still the same there. */
  function lookupsFor(block: N.Statement[], at: number): (Access & { node: N.Assign })[] {
    const shown = countReads([block[at]!]);
    const from = Math.max(at - MAX_DISTANCE, 0);
    return block.slice(from, at).flatMap((node, place) => {
      if (node.kind !== 'Assign' || node.value.kind !== 'Index') return [];
      const [{ name }, { array, index }] = [node.target, node.value];
      if (
        array.kind !== 'Variable' ||
        !tables.has(array.name) ||
        !shown.has(name) ||
        shown.get(name) !== reads.get(name)
      )
        return [];
      const position = strided(index);
      const later = new Changes(block.slice(from + place + 1, at + 1));
      return position &&
        !later.affect(position.selector) &&
        !later.affect(node.target) &&
        !mentions(index, name)
        ? [{ node, array: array.name, ...position }]
        : [];
    });
  }

  function ladder(print: N.Print, lookups: (Access & { node: N.Assign })[]): N.Statement[] {
    const { selector } = lookups[0]!;
    const ranges = lookups.map((it) => keysOf(it, tables.get(it.array)!.length));
    const keys = sequence(
      Math.max(...ranges.map(([from]) => from)),
      Math.min(...ranges.map(([, to]) => to)),
    );
    const printAt = (key: number) =>
      substitute([print], (name) => {
        const lookup = lookups.find(({ node }) => node.target.name === name);
        return lookup && tables.get(lookup.array)![key * lookup.stride + lookup.offset];
      });
    return keys.length === 1
      ? printAt(keys[0]!)
      : keys.map((key) => ({
          ...build.when(build.binary('equal', selector, key), printAt(key)),
          ...spanOf(print),
        }));
  }

  const printed = mapFunctions(program, ({ body }) =>
    rewriteBlocks(body, (block) => {
      const edits = new Map<N.Statement, N.Statement[]>();
      block.forEach((node, at) => {
        if (node.kind !== 'Print') return;
        const all = lookupsFor(block, at);
        const lookups = all.filter(({ selector }) => keyOf(selector) === keyOf(all[0]!.selector));
        const tests =
          lookups.length > 0 && lookups[0]!.selector.kind === 'Variable'
            ? ladder(node, lookups)
            : [];
        if (tests.length === 0) return;
        edits.set(node, tests);
        for (const lookup of lookups) edits.set(lookup.node, []);
      });
      return edits.size === 0 ? block : replaceEach(block, (node) => edits.get(node) ?? node);
    }),
  );
  const left = countReads(printed.body);
  const isSpent = (name: string) => tables.has(name) && reads.has(name) && !left.has(name);
  return lowerStatements(printed, (node) =>
    node.kind === 'Assign' && isSpent(node.target.name) ? [] : node,
  );
};

/** A text that is looked up in a constant table only to be printed needs one ladder of tests, and no number. */
export const printFromTables: Pass = {
  name: 'print from tables',
  purpose: 'readability',
  after: {
    'fix array storage': 'a table has one name by then, and each lookup its checks',
  },
  isFor: ({ profile }) => profile.arrays === 'none' && !profile.textVariables,
  removes: [],
  worksOn: ['NewArray'],
  run,
};
