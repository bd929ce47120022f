import type { NewArray } from '../model/elaborated.js';
import { OutOfMemory } from '../model/heap.js';
import { LIMITS } from '../model/limits.js';

/**
 * Counts the elements of the arrays that the calls under way have declared, for a host that does not tell
 * how full its memory is. Nothing else takes much room in one step, and such an array ends with its call.
 */
export class HeldElements {
  /** Outermost call first. A declaration in a loop is there once, as each round drops the last one's array. */
  private readonly arrays: { node: NewArray; depth: number; size: number }[] = [];
  private total = 0;

  constructor(private readonly limit: number) {}

  /** A call starts at this depth, so the one that was there has ended. */
  release(depth: number): void {
    while ((this.arrays.at(-1)?.depth ?? -1) >= depth) this.total -= this.arrays.pop()!.size;
  }

  /** Gives the size back, if there is room for it. */
  hold(node: NewArray, size: number, depth: number): number {
    this.release(depth + 1);
    const at = this.arrays.findLastIndex((it) => it.depth < depth || it.node === node);
    if (this.arrays[at]?.depth === depth) this.total -= this.arrays.splice(at, 1)[0]!.size;
    // A size that no array may have gets its own error.
    if (size < 0 || size > LIMITS.arrayLength) return size;
    this.arrays.push({ node, depth, size });
    if ((this.total += size) > this.limit) throw new OutOfMemory(node);
    return size;
  }
}
