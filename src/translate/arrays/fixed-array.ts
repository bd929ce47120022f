import * as build from '../../model/build.js';
import type * as N from '../../model/nodes.js';
import type { Context } from '../context.js';
import type { Pool } from '../facts/storage-plan.js';
import { aspectOf } from '../roles.js';

/** The variables that stand for a pool, and the arithmetic that finds things in them. */
export class FixedArray {
  readonly items: N.Variable;
  /** One number for a single slot, or else an array of them. */
  readonly sizes: N.Variable;

  constructor(
    readonly pool: Pool,
    context: Context,
  ) {
    const { target } = pool.allocations[0]!.statement;
    this.items = build.variable(
      context.unique(pool.slots > 1 ? aspectOf(target.name, 'items') : target.name),
      target,
    );
    this.sizes = build.variable(aspectOf(context.unique(target.name), 'size'), target);
  }

  get isSingle(): boolean {
    return this.pool.slots === 1;
  }

  get isMadeInPlace(): boolean {
    return this.isSingle && !this.pool.searched;
  }

  /** Only vectors can be asked their length. */
  get tracksSize(): boolean {
    return this.pool.length === undefined && this.pool.allocations[0]!.node.kind === 'Vector';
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
