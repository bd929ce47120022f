import * as build from '../../model/build.js';
import type * as N from '../../model/elaborated.js';
import type { Context } from '../context.js';
import { nameOfArray } from '../facts/array-names.js';
import type { Pool } from '../facts/storage-plan.js';
import { aspectOf } from '../roles.js';
import type { OpenSize } from './open-size.js';

/** The variables that stand for a pool, and the arithmetic that finds things in them. */
export class FixedArray {
  readonly items: N.Variable;
  /** One number for a single slot, or else an array of them. */
  readonly sizes: N.Variable;

  constructor(
    readonly pool: Pool,
    readonly open: OpenSize | undefined,
    context: Context,
  ) {
    const { owner, statement } = pool.allocations[0]!;
    const name = nameOfArray(owner, statement);
    this.items = build.variable(
      context.unique(pool.slots > 1 ? aspectOf(name, 'items') : name),
      statement.target,
    );
    this.sizes = build.variable(aspectOf(context.unique(name), 'size'), statement.target);
  }

  get isSingle(): boolean {
    return this.pool.slots === 1;
  }

  get isMadeInPlace(): boolean {
    return this.isSingle && !this.pool.searched;
  }

  get isBounded(): boolean {
    return this.pool.bounded && !this.open;
  }

  get tracksSize(): boolean {
    return this.pool.measured === true && this.pool.length === undefined && !this.open?.isLength;
  }

  handleOf(slot: N.Expression): N.Expression {
    return this.pool.mixed ? build.unary('handle', slot) : slot;
  }

  slotOf(handle: N.Expression): N.Expression {
    if (this.isSingle) return build.number(0, handle);
    return this.pool.mixed ? build.unary('slot', handle) : handle;
  }

  position(slot: N.Expression, index: N.Expression): N.Expression {
    if (slot.kind !== 'Number')
      return build.binary('add', build.binary('multiply', slot, this.pool.capacity), index);
    const offset = slot.value * this.pool.capacity;
    if (index.kind === 'Number') return build.number(offset + index.value, index);
    return offset === 0 ? index : build.binary('add', index, offset);
  }

  size(slot: N.Expression): N.Expression {
    if (this.open?.isLength) return this.open.size;
    if (!this.tracksSize) return build.number(this.pool.length ?? this.pool.capacity, slot);
    return this.isSingle ? this.sizes : build.index(this.sizes, slot);
  }

  resize(slot: N.Expression, size: N.Expression): N.Statement[] {
    if (!this.tracksSize) return [];
    return [this.isSingle ? build.assign(this.sizes, size) : build.store(this.sizes, slot, size)];
  }

  /** What a function starts with, for a pool that outlives each of its arrays. */
  declarations(): N.Statement[] {
    const array = (variable: N.Variable, length: number) =>
      build.assign(variable, build.newArray(build.number(length, variable)));
    if (this.isMadeInPlace) return [];
    return [
      array(this.items, this.pool.slots * this.pool.capacity),
      ...(this.tracksSize && !this.isSingle ? [array(this.sizes, this.pool.slots)] : []),
    ];
  }
}
