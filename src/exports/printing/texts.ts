import * as build from '../../model/build.js';
import type * as N from '../../model/nodes.js';
import type { Semantics } from '../../model/semantics.js';

const NAMED: Record<string, string> = { '\\': '\\\\', '\n': '\\n', '\t': '\\t', '\r': '\\r' };

/** A text with no backslash, line break or invisible character left bare. `astral` escapes one past U+FFFF. */
export const escaped = (text: string, astral: (hex: string) => string): string =>
  text.replace(/[\\\p{C}\u2028\u2029]/gu, (character) => {
    const hex = character.codePointAt(0)!.toString(16);
    return NAMED[character] ?? (hex.length > 4 ? astral(hex) : `\\u${hex.padStart(4, '0')}`);
  });

/** Double quotes, unless single ones need fewer escapes. Prettier and Ruff agree on that. */
export const quoteFor = (text: string): string =>
  text.split('"').length > text.split("'").length ? "'" : '"';

/** A literal that prints as a word, as that word. */
function asText(node: N.Expression, { words, nullWord }: Semantics): N.Expression {
  if (node.kind === 'Null') return build.text(nullWord!, node);
  return node.kind === 'Boolean' ? build.text(node.value ? words!.true : words!.false, node) : node;
}

/** The operands of joins from left to right, with neighbouring literals as one and no empty ones. */
export function piecesOf(
  nodes: readonly N.Expression[],
  semantics?: Semantics,
  pieces: N.Expression[] = [],
): N.Expression[] {
  for (const written of nodes) {
    const node = semantics ? asText(written, semantics) : written;
    const last = pieces.at(-1);
    if (node.kind === 'Binary' && node.operator === 'join')
      piecesOf([node.left, node.right], semantics, pieces);
    else if (node.kind === 'Text' && last?.kind === 'Text')
      pieces[pieces.length - 1] = build.text(last.value + node.value, last);
    else if (node.kind !== 'Text' || node.value !== '') pieces.push(node);
  }
  return pieces;
}
