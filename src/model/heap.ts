import { NOWHERE, type Span } from './span.js';

// V8 ends the whole process when its heap is full, so whatever can fill it says what it is about to
// use, and the heap is looked at every few megabytes. This is the core's only look at its host: a
// browser does not tell, so a run there counts its elements instead (runtime/held-elements.ts).

const MEGABYTE = 2 ** 20;
const BYTES_BETWEEN_LOOKS = 2 * MEGABYTE;
/** The part of V8's limit that is only for new objects. */
const NURSERY = 48 * MEGABYTE;
/** Garbage is collected past the first share; what is left must be below the second. */
const CROWDED = 0.78;
const FULL = 0.7;

/** What is used of Node's `process.getBuiltinModule`. */
interface Load {
  (name: 'node:v8'): {
    getHeapStatistics(): Record<'used_heap_size' | 'external_memory' | 'heap_size_limit', number>;
    setFlagsFromString(flags: string): void;
  };
  (name: 'node:vm'): { runInNewContext(code: string): unknown };
}

export class OutOfMemory extends Error {
  constructor(readonly at: Span) {
    super('out of memory');
  }
}

let untilNextLook = 8 * BYTES_BETWEEN_LOOKS;
let collectGarbage: (() => void) | undefined;

function isAbove(share: number, wanted: number, load: Load): boolean {
  const heap = load('node:v8').getHeapStatistics();
  return (
    heap.used_heap_size + heap.external_memory + wanted > share * (heap.heap_size_limit - NURSERY)
  );
}

function exposeCollector(load: Load): () => void {
  load('node:v8').setFlagsFromString('--expose-gc');
  return load('node:vm').runInNewContext('gc') as () => void;
}

function look(wanted: number, at: Span): void {
  untilNextLook = BYTES_BETWEEN_LOOKS;
  const load = (globalThis as { process?: { getBuiltinModule?: Load } }).process?.getBuiltinModule;
  if (!load || !isAbove(CROWDED, wanted, load)) return;
  (collectGarbage ??= exposeCollector(load))();
  if (isAbove(FULL, wanted, load)) throw new OutOfMemory(at);
}

/** Throws if there is no room for about this many more bytes. */
export function reserve(bytes: number, at: Span = NOWHERE): void {
  if ((untilNextLook -= bytes) < 0) look(bytes, at);
}

/** For work that makes a few nodes, types or lines out of one node. */
export const reserveNode = (): void => reserve(1000);
