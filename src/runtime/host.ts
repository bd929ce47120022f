import { OutOfMemory } from '../model/heap.js';
import { LIMITS } from '../model/limits.js';
import type { Span } from '../model/span.js';
import { splitLines } from './input.js';

/** A program's only way to the world. */
export interface Host {
  /** `at` is the print that the text comes from, and `route` the places of the calls that led to it, recursion aside. */
  write(text: string, at: Span, route?: string): void;
  /** The next line of input, or nothing at its end. */
  readLine(): string | undefined;
  /** The fast engine tells of each read, even one that takes what is left of a line. */
  beforeRead?(): void;
}

export function memoryHost(input = ''): Host & { output: string } {
  const lines = splitLines(input);
  let next = 0;
  return {
    output: '',
    write(text, at) {
      if (this.output.length + text.length > LIMITS.keptOutput) throw new OutOfMemory(at);
      this.output += text;
    },
    readLine: () => lines[next++],
  };
}
