import type { LineMap } from '../../../src/translate/line-map/line-mapper.js';
import type { Editor } from '../editor/editor.js';
import type { Side } from '../protocol.js';

interface Place {
  side: Side;
  line: number;
}

/** Lights a line of the program together with the lines that it was translated to. */
export class Counterparts {
  private sourceLines: LineMap['sourceLines'] = [];
  /** Where the cursor or the debugger last went. The mouse wins over it, while it is on a line. */
  private chosen?: Place;
  private hovered?: Place;

  constructor(private readonly editors: Record<Side, Editor>) {
    for (const side of ['source', 'translation'] as const)
      editors[side].pointingListener = {
        hover: (line) => this.hover(side, line),
        choose: (line) => this.choose(side, line),
      };
  }

  follow(map: LineMap | undefined): void {
    this.sourceLines = map?.sourceLines ?? [];
    this.light();
  }

  forget(): void {
    this.chosen = this.hovered = undefined;
    this.follow(undefined);
  }

  choose(side: Side, line?: number): void {
    this.chosen = line ? { side, line } : undefined;
    this.hovered = undefined;
    this.light();
  }

  private hover(side: Side, line?: number): void {
    if (line === this.hovered?.line) return;
    this.hovered = line ? { side, line } : undefined;
    this.light(line !== undefined);
  }

  private light(mayScroll = true): void {
    const { sourceLines, editors } = this;
    const place = this.hovered ?? this.chosen;
    const origin = place?.side === 'translation' ? sourceLines[place.line - 1] : place?.line;
    const translated = sourceLines.flatMap((from, at) => (from && from === origin ? [at + 1] : []));
    editors.source.light(translated.length > 0 ? [origin!] : []);
    editors.translation.light(translated);
    if (translated.length === 0 || !mayScroll) return;
    if (place!.side === 'source') editors.translation.reveal(translated[0]!);
    // A mouse that only passes by must not scroll away the program that is being written.
    else if (!this.hovered) editors.source.reveal(origin!);
  }
}
