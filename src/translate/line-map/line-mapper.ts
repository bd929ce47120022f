import { isExport, type Target, type WriteOptions } from '../../exports/export.js';
import type { Program } from '../../model/nodes.js';
import { render, type Layout } from '../../syntax/layout.js';
import { addedFunctions } from './added-functions.js';
import { generatedBlocks, type GeneratedBlock, type Passes } from './generated-blocks.js';
import { locate } from './locate.js';
import { originsOf } from './origins.js';

/** How a translation corresponds to its source. Lines count from 1. */
export interface LineMap {
  /** `sourceLines[n - 1]` is the line that line `n` of the translation comes from, if any. */
  sourceLines: (number | null)[];
  /** What a reader can fold away: in order, and none inside another. */
  generated: GeneratedBlock[];
}

/** Follows one translation, as its `mapper` setting. A translation with none pays nothing. */
export class LineMapper {
  private passes?: Passes & Omit<WriteOptions, 'warn'>;
  private printed?: Program;

  constructor(
    private readonly source: string,
    private readonly target: Target,
    private readonly layout?: Partial<Layout>,
  ) {}

  see(printed: Program, passes?: Passes & Omit<WriteOptions, 'warn'>): void {
    this.printed = printed;
    this.passes = passes;
  }

  /** `text` is the translation; a refused one has no map. */
  mapOf(text: string | undefined): LineMap | undefined {
    if (text === undefined || !this.printed) return undefined;
    const located = locate(this.printed, text, (marked) => this.print(marked));
    const sourceLines = originsOf(located, text, this.source);
    if (isExport(this.target)) return { sourceLines, generated: addedFunctions(text, sourceLines) };
    return { sourceLines, generated: this.passes ? generatedBlocks(located, this.passes) : [] };
  }

  private print(program: Program): string {
    const { target } = this;
    // The translation itself has given the warnings.
    return isExport(target)
      ? target.write(program, { ...this.passes!, warn: () => undefined }).text
      : render(target.print(program), { ...this.layout, endOfLine: 'lf' });
  }
}
