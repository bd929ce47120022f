// m = [[1, 2], [3, 4]]   →  m = array(4: 1, 2, 3, 4)
// print(m[i][j])            print(m[i * 2 + j])

import { has } from '../../analysis/constructs.js';
import { walkFacts } from '../../analysis/known-facts.js';
import * as build from '../../model/build.js';
import type * as N from '../../model/elaborated.js';
import { groupBy } from '../../model/groups.js';
import { variantOf } from '../../model/names.js';
import { isAllocation, isOperation, isVariable, mustRun } from '../../model/queries.js';
import {
  mapBodies,
  mapExpressions,
  mapFunctions,
  mapOperands,
  replaceEach,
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

/** A variable that holds the row with this number. */
interface HeldRow {
  row: N.Variable;
  number: N.Expression;
}

class Flattening {
  private readonly numbers = new Map<N.Expression, N.Expression>();
  private readonly outer = new Map<number, FlatMatrix>();
  private readonly inner = new Map<number, FlatMatrix>();

  /** The matrices that are made in front of a statement, and those whose rows a loop fills. */
  private readonly madeAt: Map<N.Statement, FlatMatrix[]>;
  private readonly filledAt: Map<N.Statement | undefined, FlatMatrix[]>;

  constructor(matrices: readonly FlatMatrix[]) {
    this.madeAt = groupBy(matrices, (flat) => flat.firstUse);
    this.filledAt = groupBy(matrices, (flat) => flat.rowLoop);
    for (const flat of matrices) {
      this.outer.set(flat.matrix.site, flat);
      for (const site of flat.matrix.rows.keys()) this.inner.set(site, flat);
    }
  }

  run(body: N.Statement[]): N.Statement[] {
    walkFacts<HeldRow>(body, {
      isSpoiled: ({ row, number }, { affect }) => affect(row) || affect(number),
      fromStatement: (node, _, changes) => {
        if (node.kind !== 'Assign' || !this.rowsOf(node.value)) return [];
        const number = this.numberOf(node.value);
        const isPlain = number && !mustRun(number) && !somePart(number, (it) => !!this.rowsOf(it));
        return isPlain && !changes().affect(number) ? [{ row: node.target, number }] : [];
      },
      seeExpression: (node, known) => {
        const held = known.find(({ row }) => isVariable(node, row.name));
        if (held) this.numbers.set(node, held.number);
      },
    });
    return this.block(body);
  }

  private block(body: N.Statement[]): N.Statement[] {
    return replaceEach(body, (node) => [
      ...(this.madeAt.get(node) ?? []).flatMap((flat) => this.made(flat)),
      ...this.statement(node).map((it) => mapBodies(it, (inner) => this.block(inner))),
      ...(this.filledAt.get(node) ?? []).map((flat) => flat.afterRowLoop),
    ]);
  }

  /** A row's number, in the terms of the program as it was; nothing if only a variable has it. */
  private numberOf(row: N.Expression): N.Expression | undefined {
    if (row.kind === 'Index') return row.index;
    const { matrix } = this.rowsOf(row)!;
    const [site, other] = row.type!.sites;
    const isOneRow = row.kind !== 'Variable' || (other === undefined && !matrix.fill);
    return isOneRow ? matrix.rows.get(site!)!.number : this.numbers.get(row);
  }

  private matrixOf = ({ type }: N.Expression) => this.outer.get(type?.sites[0] ?? -1);
  private rowsOf = ({ type }: N.Expression) => this.inner.get(type?.sites[0] ?? -1);

  private made(flat: FlatMatrix): N.Statement[] {
    const rows = flat.isOneList ? [...flat.matrix.rows.values()] : [];
    return flat.made(rows.flatMap(({ statement }) => statement.value.elements.map(this.lower)));
  }

  private statement(node: N.Statement): N.Statement[] {
    const { lower } = this;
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

  private lower = (node: N.Expression): N.Expression => {
    const { lower } = this;
    if (this.rowsOf(node)) {
      const number = this.numberOf(node);
      return number ? lower(number) : numberIn(node as N.Variable);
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
  };
}

/** The lowering drops a row that is only measured, so whatever finds it must have run already. */
const wanted: Wanted = (node, parent) =>
  isAllocation(node) ||
  (isOperation(parent, 'length') && node.kind === 'Index' && mustRun(node.index));

/** A matrix whose sides the program tells becomes one array, a row after another. */
export const flattenMatrices: Pass = {
  name: 'flatten matrices',
  purpose: 'readability',
  after: {
    'size vectors': 'both sides must be known',
    'spell out vectors': 'nothing may take the matrix as a whole',
  },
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
    return mapFunctions(types.program, ({ body }) => flattening.run(body));
  },
};
