// m = [[1, 2], [3, 4]]   →  m = array(4: 1, 2, 3, 4)
// print(m[i][j])            print(m[i * 2 + j])

import { has } from '../../analysis/constructs.js';
import * as build from '../../model/build.js';
import { variantOf } from '../../model/names.js';
import type * as N from '../../model/nodes.js';
import {
  assignedIn,
  changes,
  isAllocation,
  isOperation,
  mustRun,
  variablesIn,
} from '../../model/queries.js';
import {
  mapBodies,
  mapExpressions,
  mapFunctions,
  mapOperands,
  replaceEach,
  type Rewriter,
} from '../../model/rewrite.js';
import * as T from '../../model/type.js';
import { somePart } from '../../model/walk.js';
import { growthsIn } from '../facts/growth.js';
import { inferred } from '../facts/typed.js';
import type { Pass } from '../pass.js';
import { hoistAndLower, type Wanted } from '../rewriting/hoist.js';
import { FlatMatrix } from './flat-matrix.js';
import { matricesIn } from './matrices.js';

/** A row is now its number, which a variable holds under a name of its own, to be dropped if nothing needs it. */
const numberIn = (row: N.Variable): N.Variable => build.variable(variantOf(row.name, 'row'), row);

class Flattening {
  private readonly outer = new Map<number, FlatMatrix>();
  private readonly inner = new Map<number, FlatMatrix>();

  constructor(private readonly matrices: readonly FlatMatrix[]) {
    for (const flat of matrices) {
      this.outer.set(flat.matrix.site, flat);
      for (const site of flat.matrix.rows.keys()) this.inner.set(site, flat);
    }
  }

  /** `known` has the numbers of the rows that variables hold. */
  block(body: N.Statement[], known: Map<string, N.Expression>): N.Statement[] {
    return replaceEach(body, (node) => {
      const forget = () => {
        const changed = known.size > 0 ? assignedIn([node]) : undefined;
        for (const [name, number] of known)
          if (changed!.has(name) || [...variablesIn(number)].some((it) => changed!.has(it)))
            known.delete(name);
      };
      if (node.kind === 'While') forget();
      const lower = (it: N.Expression) => this.expression(it, known);
      const lowered = [
        ...this.matrices.flatMap((flat) => (flat.firstUse === node ? this.made(flat, lower) : [])),
        ...this.statement(node, lower).map((it) =>
          mapBodies(it, (inner) => this.block(inner, new Map(known))),
        ),
        ...this.matrices.flatMap((flat) => flat.after(node)),
      ];
      const number =
        node.kind === 'Assign' && this.rowsOf(node.value) ? lower(node.value) : undefined;
      forget();
      if (
        node.kind === 'Assign' &&
        number &&
        !mustRun(number) &&
        !changes([node], number) &&
        !somePart(number, isRowNumber)
      )
        known.set(node.target.name, number);
      return lowered;
    });
  }

  private matrixOf = ({ type }: N.Expression) => this.outer.get(type?.sites[0] ?? -1);
  private rowsOf = ({ type }: N.Expression) => this.inner.get(type?.sites[0] ?? -1);

  private made(flat: FlatMatrix, lower: Rewriter): N.Statement[] {
    const rows = flat.isOneList ? [...flat.matrix.rows.values()] : [];
    return flat.made(rows.flatMap(({ statement }) => statement.value.elements.map(lower)));
  }

  private statement(node: N.Statement, lower: Rewriter): N.Statement[] {
    if (node.kind === 'Store') {
      const [whole, flat] = [this.matrixOf(node.array), this.rowsOf(node.array)];
      if (whole) return whole.grownTo(build.plus(node.index, 1));
      if (!flat) return [mapExpressions(node, lower)];
      const [row, column] = [lower(node.array), lower(node.index)];
      return [
        build.store(flat.items, flat.position(row, column), lower(node.value), node),
        ...(node.appends && node.fills ? flat.rowGrownTo(row, build.plus(column, 1)) : []),
      ];
    }
    if (node.kind !== 'Assign') return [mapExpressions(node, lower)];
    const { target, value } = node;
    const flat = this.rowsOf(value);
    if (!flat) return this.matrixOf(value) ? [] : [mapExpressions(node, lower)];
    const row = lower(value);
    const held = build.assign(numberIn(target), row, node);
    if (!isAllocation(value) || flat.isOneList) return [held];
    const size =
      value.kind === 'NewArray' ? value.size : build.number(value.elements.length, value);
    return [
      ...value.elements.map((element, column) =>
        build.store(
          flat.items,
          flat.position(row, build.number(column, element)),
          lower(element),
          node,
        ),
      ),
      ...flat.rowGrownTo(row, size),
      held,
    ];
  }

  private expression(node: N.Expression, known: Map<string, N.Expression>): N.Expression {
    const lower = (it: N.Expression) => this.expression(it, known);
    const owner = this.rowsOf(node);
    if (owner && node.kind === 'Index') return lower(node.index);
    if (owner) {
      const [site, other] = node.type!.sites;
      const { number } = owner.matrix.rows.get(site!)!;
      if (node.kind !== 'Variable' || (other === undefined && !owner.matrix.fill)) return number;
      return known.get(node.name) ?? numberIn(node);
    }
    if (node.kind === 'Index') {
      const flat = this.rowsOf(node.array);
      if (flat)
        return {
          ...node,
          array: flat.items,
          index: flat.position(lower(node.array), lower(node.index)),
        };
    }
    if (node.kind !== 'Unary' || node.operator !== 'length') return mapOperands(node, lower);
    return (
      this.matrixOf(node.operand)?.length ??
      this.rowsOf(node.operand)?.lengthOf(lower(node.operand)) ??
      mapOperands(node, lower)
    );
  }
}

const isRowNumber = (node: N.Expression): boolean =>
  node.kind === 'Variable' && node.name.endsWith('#row');

/** The lowering drops a row that is only measured, so whatever finds it must have run already. */
const wanted: Wanted = (node, parent) =>
  isAllocation(node) ||
  (isOperation(parent, 'length') && node.kind === 'Index' && mustRun(node.index));

/** A matrix whose sides the program tells becomes one array, a row after another. */
export const flattenMatrices: Pass = {
  name: 'flatten matrices',
  isFor: ({ targetMixesKinds, source }) => !targetMixesKinds && has(source, 'Vector'),
  removes: [],
  worksOn: ['Vector', 'NewArray'],
  run(source, context) {
    const { program, facts } = inferred(source);
    if (!facts.sites.some(({ element }) => T.isOnly(element.type, T.ARRAY))) return program;
    const types = inferred(hoistAndLower(program, wanted, context));
    const growths = growthsIn(types);
    const flats = matricesIn(types).flatMap(
      (it) => FlatMatrix.of(it, types, growths, context) ?? [],
    );
    if (flats.length === 0) return program;
    const flattening = new Flattening(flats);
    return mapFunctions(types.program, ({ body }) => flattening.block(body, new Map()));
  },
};
