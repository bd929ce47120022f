import { changes } from '../../analysis/changes.js';
import type { Typed } from '../../analysis/infer/infer-types.js';
import * as build from '../../model/build.js';
import type * as N from '../../model/elaborated.js';
import { addTo } from '../../model/groups.js';
import { functionsOf, isAllocation, isOperation, isVariable } from '../../model/queries.js';
import * as T from '../../model/type.js';
import { eachBlock, eachOperand, eachOwnExpression, eachStatement } from '../../model/walk.js';

/** Where an array is made. */
export interface Making {
  statement: N.Assign & { value: N.Vector | N.NewArray };
  owner: N.FunctionDefinition;
  block: N.Statement[];
  at: number;
}

/** A vector of rows, in which each row has one place from the moment that it is made. */
export interface Matrix extends Making {
  site: number;
  /** By site: where its arrays are made, and the number that each then has. */
  rows: Map<number, Making & { number: N.Expression }>;
  /** The store that puts in the rows of a loop. Without it, they are listed. */
  fill?: N.Store;
  /** Those into its rows that may append. */
  appends: N.Store[];
  /** Whether anything asks the length of a row. */
  isWidthAsked: boolean;
}

const sitesOf = (node: N.Expression): readonly number[] => node.type!.sites;

function makingsIn({ program }: Typed): Map<number, Making> {
  const makings = new Map<number, Making>();
  for (const owner of functionsOf(program))
    eachBlock(owner.body, (block) =>
      block.forEach((node, at) => {
        if (node.kind === 'Assign' && isAllocation(node.value))
          makings.set(sitesOf(node.value)[0]!, {
            statement: node as Making['statement'],
            owner,
            block,
            at,
          });
      }),
    );
  return makings;
}

/** Whether, at a later place in its block, a variable still holds the array that was made. */
const stillHolds = (
  { statement, block, at }: Making,
  value: N.Expression,
  later: number,
): boolean =>
  later > at &&
  isVariable(value, statement.target.name) &&
  !changes(block.slice(at + 1, later), value);

function listedRows(outer: Making, makings: Map<number, Making>): Matrix['rows'] | undefined {
  const rows: Matrix['rows'] = new Map();
  for (const [at, element] of outer.statement.value.elements.entries()) {
    const [site] = sitesOf(element);
    const row = makings.get(site!);
    if (row?.block !== outer.block || rows.has(site!) || !stillHolds(row, element, outer.at))
      return undefined;
    rows.set(site!, { ...row, number: build.number(at, element) });
  }
  return outer.statement.value.kind === 'Vector' ? rows : undefined;
}

function filledRows(fill: N.Store, makings: Map<number, Making>): Matrix['rows'] | undefined {
  const [site] = sitesOf(fill.value);
  const row = makings.get(site!);
  const at = row?.block.indexOf(fill, row.at) ?? -1;
  if (!fill.fills || !row || !stillHolds(row, fill.value, at)) return undefined;
  return changes(row.block.slice(row.at, at), fill.index)
    ? undefined
    : new Map([[site!, { ...row, number: fill.index }]]);
}

/** Every use of an array in a program, by site. */
function usesIn({ program }: Typed) {
  const uses = new Map<number, { node: N.Expression; parent: N.Expression | N.Statement }[]>();
  const visit = (node: N.Expression, parent: N.Expression | N.Statement): void => {
    for (const site of sitesOf(node)) addTo(uses, site, { node, parent });
    eachOperand(node, (operand) => visit(operand, node));
  };
  eachStatement(program.body, (node) => eachOwnExpression(node, (it) => visit(it, node)));
  return (site: number) => uses.get(site) ?? [];
}

/** The matrices of a typed program in which each allocation is an assignment's value. */
export function matricesIn(types: Typed): Matrix[] {
  const { facts } = types;
  const makings = makingsIn(types);
  const usesOf = usesIn(types);
  return [...makings].flatMap(([site, outer]): Matrix[] => {
    const rowType = facts.sites[site]!.element.type;
    if (!T.isOnly(rowType, T.ARRAY) || T.mayBe(facts.elementOf(rowType), T.ARRAY)) return [];
    const storesInto = (id: number) =>
      usesOf(id).flatMap(({ node, parent }) =>
        parent.kind === 'Store' && parent.array === node ? [parent] : [],
      );
    const [fill, other] = storesInto(site);
    const isListed = outer.statement.value.elements.length > 0;
    if (other || isListed === (fill !== undefined)) return [];
    const rows = fill ? filledRows(fill, makings) : listedRows(outer, makings);
    if (rows?.size !== rowType.sites.length) return [];

    const isPlain = (sites: readonly number[]) =>
      sites.flatMap(usesOf).every(
        ({ node, parent }) =>
          T.isOnly(node.type, T.ARRAY) &&
          sitesOf(node).every((it) => sites.includes(it)) &&
          // One of an earlier round could be in a variable that the first round has not set.
          (node.kind === 'Variable'
            ? !node.unassigned
            : node.kind === 'Index' || isAllocation(node)) &&
          (parent === fill ||
            parent === outer.statement.value ||
            parent.kind === 'Assign' ||
            isOperation(parent, 'length') ||
            ((parent.kind === 'Index' || parent.kind === 'Store') && parent.array === node)),
      );
    if (!isPlain([site]) || !isPlain(rowType.sites)) return [];
    return [
      {
        ...outer,
        site,
        rows,
        fill,
        appends: [...new Set(rowType.sites.flatMap(storesInto))].filter((store) =>
          facts.mayGrow(store),
        ),
        isWidthAsked: rowType.sites
          .flatMap(usesOf)
          .some(({ parent }) => isOperation(parent, 'length')),
      },
    ];
  });
}
