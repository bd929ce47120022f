import { splitLines } from './input.js';

/** A program's only way to the world. */
export interface Host {
  write(text: string): void;
  /** The next line of input, or nothing at its end. */
  readLine(): string | undefined;
}

export function memoryHost(input = ''): Host & { output: string } {
  const lines = splitLines(input);
  let next = 0;
  return {
    output: '',
    write(text) {
      this.output += text;
    },
    readLine: () => lines[next++],
  };
}
