import { Lines } from '../../diagnostics/lines.js';
import type { Statement } from '../../model/nodes.js';
import type { Span } from '../../model/span.js';
import { bodiesOf, hasBody } from '../../model/walk.js';
import type { Located } from './locate.js';

/** A declaration that was put ahead of a block has the block's place, but says nothing of it. */
function declarationsAhead(block: readonly Statement[]): Set<Statement> {
  const ahead = new Set<Statement>();
  let anchor: Statement | undefined;
  for (const node of block.toReversed()) {
    if (node.kind !== 'Declare') anchor = bodiesOf(node).length > 0 ? node : undefined;
    else if (node.start === anchor?.start && node.end === anchor.end) ahead.add(node);
  }
  return ahead;
}

/** For each line of a translation, the line of the source that it comes from. */
export function originsOf(
  { body, rangeOf }: Located,
  text: string,
  source: string,
): (number | null)[] {
  const sourceLines = new Lines(source);
  const written = text.split(/\r\n?|\n/).slice(0, -1);
  const origins = written.map((): number | null => null);
  const firstLineOf = ({ start, end }: Span) => (end > 0 ? sourceLines.lineOf(start) : null);
  const lastLineOf = ({ start, end }: Span) =>
    end > 0 ? sourceLines.lineOf(Math.max(start, end - 1)) : null;

  function visit(block: readonly Statement[]): void {
    const unplaced = declarationsAhead(block);
    for (const node of block) {
      const range = rangeOf(node);
      // An export writes the main program's body with nothing around it.
      if (!range && node.kind === 'Function') visit(node.body);
      if (!range || unplaced.has(node)) continue;
      const parts = node.kind === 'If' ? node.branches : hasBody(node) ? [node] : [];
      origins.fill(firstLineOf(node), range.first - 1, range.last);
      // The lines ahead of a body are its heading, and those after the last one close the block.
      let done = range.first - 1;
      for (const part of parts) {
        const inner = part.body.map(rangeOf).filter((it) => it !== undefined);
        if (inner.length === 0) continue;
        origins.fill(firstLineOf(part) ?? firstLineOf(node), done, inner[0]!.first - 1);
        done = inner.at(-1)!.last;
        origins.fill(null, inner[0]!.first - 1, done);
        visit(part.body);
      }
      if (parts.length > 0) origins.fill(lastLineOf(node), Math.max(done, range.first), range.last);
    }
  }
  visit(body);
  return origins.map((line, at) => (written[at]!.trim() === '' ? null : line));
}
