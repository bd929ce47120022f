import type { Program } from '../../model/nodes.js';
import type { Layout } from '../../syntax/layout.js';
import type { Syntax } from '../../syntax/syntax.js';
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
  private passes?: Passes;
  private printed?: Program;

  constructor(
    private readonly source: string,
    private readonly target: Pick<Syntax, 'print'>,
    private readonly layout?: Partial<Layout>,
  ) {}

  see(printed: Program, passes?: Passes): void {
    this.printed = printed;
    this.passes = passes;
  }

  /** `text` is the translation; a refused one has no map. */
  mapOf(text: string | undefined): LineMap | undefined {
    if (text === undefined || !this.printed) return undefined;
    const located = locate(this.printed, text, this.target, this.layout);
    return {
      sourceLines: originsOf(located, text, this.source),
      generated: this.passes ? generatedBlocks(located, this.passes) : [],
    };
  }
}
