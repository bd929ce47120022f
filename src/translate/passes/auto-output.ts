import { say } from '../../diagnostics/catalogue.js';
import * as build from '../../model/build.js';
import type * as N from '../../model/nodes.js';
import { EMPTY, VISIBLE } from '../../model/type.js';
import type { Pass } from '../context.js';
import { endingsOf, joined, LEFT_OPEN, merged, outputOf } from '../tools/pieces.js';
import { lowerStatements } from '../tools/typed.js';

/** For a target whose print ends the line unless it ends in a blank or a line break. */
export const autoOutput: Pass = (program, context) =>
  lowerStatements(program, (node) => {
    if (node.kind !== 'Print' || node.ending === 'auto') return node;
    const printing = (pieces: N.Expression[]): N.Print => ({
      ...node,
      ending: 'auto',
      parts: [joined(pieces, node)],
    });
    const { pieces } = outputOf(node);
    const last = pieces.at(-1);
    if (!last) return [];
    if (last.kind === 'Text' && last.value.endsWith('\n')) {
      const withoutBreak = merged([
        ...pieces.slice(0, -1),
        build.text(last.value.slice(0, -1), last),
      ]);
      if (endingsOf(withoutBreak) & LEFT_OPEN) return printing(pieces);
      return node.ending === 'line' && node.parts.length === 1
        ? { ...node, ending: 'auto' }
        : printing(withoutBreak);
    }
    if (!(endingsOf(pieces) & (VISIBLE | EMPTY))) return printing(pieces);
    context.warn('whitespace', node, say('blankAdded', context.named));
    return printing(merged([...pieces, build.text(' ', node)]));
  });
