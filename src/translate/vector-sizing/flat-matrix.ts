import { changes, changesFrom, readsArrays } from '../../analysis/changes.js';
import type { Typed } from '../../analysis/infer/infer-types.js';
import * as build from '../../model/build.js';
import type * as N from '../../model/elaborated.js';
import { LIMITS } from '../../model/limits.js';
import { codeOf } from '../../model/queries.js';
import { spanOf, type Span } from '../../model/span.js';
import * as T from '../../model/type.js';
import { Context } from '../context.js';
import { nameOfArray } from '../facts/array-names.js';
import { longestUnbounded } from '../facts/bounds.js';
import type { Growth } from '../facts/growth.js';
import { coversStart, hasWholeSize, isUsedOnlyAfter } from '../facts/sizes.js';
import { aspectOf } from '../roles.js';
import type { Matrix } from './matrices.js';

/** Beyond this, room for the longest row in every row is too much waste. */
const MAX_PADDED = 1_000_000;

/** One side of a matrix: the room that it gets, and whether that is its length too. */
interface Side {
  room: N.Expression;
  isExact: boolean;
}

const fixedSide = ({ min, max }: T.Type, at: Span): Side => ({
  room: build.number(max, at),
  isExact: min === max,
});

const isLast = ({ isFull, isSealed, others }: Growth): boolean =>
  isFull && isSealed && others.length === 0;

function product(a: N.Expression, b: N.Expression): N.Expression {
  if (a.kind === 'Number' && b.kind === 'Number') return build.number(a.value * b.value, a);
  if (a.kind === 'Number' && a.value <= 1) return a.value === 0 ? a : b;
  return build.binary('multiply', a, b);
}

/** The variables that stand for a matrix, and the arithmetic that finds things in them. */
export class FlatMatrix {
  readonly items: N.Variable;
  private readonly height: N.Variable;
  /** One number if all the rows have it, or else an array of them. */
  private readonly widths: N.Variable;

  private constructor(
    readonly matrix: Matrix,
    private readonly rows: Side,
    private readonly columns: Side,
    /** The loop that fills the matrix, and the one that gives every row the same length. */
    private readonly loops: { outer?: Growth; inner?: Growth },
    name: string,
  ) {
    const { target } = matrix.statement;
    this.items = build.variable(name, target);
    this.height = build.variable(aspectOf(name, 'size'), target);
    this.widths = build.variable(aspectOf(name, 'columns'), target);
  }

  /** Nothing if the program does not tell its sides. */
  static of(
    matrix: Matrix,
    types: Typed,
    growths: Map<N.Expression, Growth>,
    context: Context,
  ): FlatMatrix | undefined {
    const { facts, program } = types;
    const { statement, block, site, rows, appends } = matrix;
    const rowType = facts.elementOf(statement.value.type);
    const outer = growths.get(statement.value);
    const fill = matrix.fill && growths.get([...rows.values()][0]!.statement.value);
    const isSteady = ({ size }: Growth) => !changesFrom(block, outer?.loopAt ?? matrix.at, size);
    const inner = fill && isLast(fill) && isSteady(fill) ? fill : undefined;

    const canBeOpen =
      context.profile.arrays === 'fixed' &&
      !T.isMixed(facts.elementOf(rowType)) &&
      isUsedOnlyAfter(matrix, [site, ...rows.keys()]);
    const side = (length: T.Type, growth: Growth | undefined): Side =>
      canBeOpen &&
      growth &&
      isLast(growth) &&
      isSteady(growth) &&
      hasWholeSize(growth) &&
      coversStart(growth, program)
        ? { room: growth.size, isExact: true }
        : fixedSide(length, statement);
    const [height, width] = [
      side(facts.lengthOf(statement.value.type), outer),
      side(facts.lengthOf(rowType), inner),
    ];
    const most =
      context.profile.arrays === 'none' || T.isMixed(facts.elementOf(rowType))
        ? Math.max(context.maxArray, longestUnbounded(context))
        : Math.sqrt(MAX_PADDED);
    const isKnown = ({ room, isExact }: Side) =>
      isExact || (room.kind === 'Number' && room.value <= most);
    const size = product(height.room, width.room);
    if (
      !isKnown(height) ||
      !isKnown(width) ||
      (size.kind === 'Number' && size.value > LIMITS.arrayLength)
    )
      return undefined;
    if (matrix.isWidthAsked && !appends.every(({ fills }) => fills)) return undefined;
    const name = context.unique(nameOfArray(matrix.owner, statement));
    return new FlatMatrix(matrix, height, width, { outer, inner }, name);
  }

  position(row: N.Expression, column: N.Expression): N.Expression {
    const isWhole = (node: N.Expression) => node.kind === 'Number' || T.isWhole(node.type);
    // Whatever is an index of the flat array fits an `int`.
    const int32 = isWhole(row) && isWhole(column);
    const start = product(row, this.columns.room);
    if (start.kind === 'Number') return build.plus(column, start.value);
    const first =
      start.kind === 'Binary' && start !== row ? { ...start, int32: isWhole(row) } : start;
    return column.kind === 'Number' && column.value === 0
      ? first
      : { ...build.binary('add', first, column), int32 };
  }

  get length(): N.Expression {
    return this.rows.isExact ? this.rows.room : this.height;
  }

  lengthOf(row: N.Expression): N.Expression {
    if (this.columns.isExact) return this.columns.room;
    return this.loops.inner ? this.widths : build.index(this.widths, row);
  }

  private get isRagged(): boolean {
    return this.matrix.isWidthAsked && !this.columns.isExact && !this.loops.inner;
  }

  /** The statement that the flat array is made in front of. */
  get firstUse(): N.Statement {
    const { block, at, statement, rows, fill } = this.matrix;
    const { outer } = this.loops;
    if (!fill) return block[Math.min(...[...rows.values()].map((row) => row.at))]!;
    const between = block.slice(at, outer?.loopAt ?? at);
    return changes(between, this.rows.room) || changes(between, this.columns.room)
      ? outer!.loop
      : statement;
  }

  made(elements: N.Expression[]): N.Statement[] {
    const { statement } = this.matrix;
    const array = (size: N.Expression, given: N.Expression[] = []) => ({
      ...build.newArray(size, undefined, given),
      ...spanOf(statement.value),
      wasVector: true,
    });
    const size = product(this.rows.room, this.columns.room);
    return [
      build.assign(
        this.items,
        array(size.kind === 'Binary' ? { ...size, int32: true } : size, elements),
        statement,
      ),
      ...(this.isRagged ? [build.assign(this.widths, array(this.rows.room))] : []),
      ...(this.rows.isExact ? [] : [build.assign(this.height, 0)]),
    ];
  }

  /** What records that the matrix has this many rows. */
  grownTo(count: N.Expression): N.Statement[] {
    return this.rows.isExact ? [] : [build.assign(this.height, count)];
  }

  /** What records that a row has this many elements, if rows differ. */
  rowGrownTo(row: N.Expression, count: N.Expression): N.Statement[] {
    return this.isRagged ? [build.store(this.widths, row, count)] : [];
  }

  /** The loop that gives all the rows one length, if that must be recorded. */
  get rowLoop(): N.While | undefined {
    return this.columns.isExact ? undefined : this.loops.inner?.loop;
  }

  get afterRowLoop(): N.Statement {
    return build.assign(this.widths, this.loops.inner!.position);
  }

  /** Whether the rows are listed one after another, so that their elements can be in one list. */
  get isOneList(): boolean {
    const { block, at, rows, fill } = this.matrix;
    if (fill) return false;
    const made = [...rows.values()].map(({ statement }) => statement);
    const code = codeOf(block.slice(block.lastIndexOf(this.firstUse, at), at));
    return (
      this.columns.isExact &&
      code.length === made.length &&
      made.every(
        (it, row) => it === code[row] && it.value.kind === 'Vector' && !readsArrays(it.value),
      )
    );
  }
}
