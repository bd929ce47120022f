import * as build from '../../model/build.js';
import type * as N from '../../model/elaborated.js';
import { isElement } from '../../model/names.js';
import { isEquality } from '../../model/queries.js';
import { NOWHERE } from '../../model/span.js';
import { HOLE, isOnly, TEXT } from '../../model/type.js';
import { eachExpression, eachStatement } from '../../model/walk.js';
import { sequence } from '../rewriting/branching.js';

const ENTRIES_ON_A_LINE = 6;

/** The elements of an array share its legend. */
const ownerOf = (name: string): string =>
  isElement(name) ? name.slice(0, name.indexOf('#[')) : name;

/** The texts that each variable is given or compared with. */
function shapesByVariable(body: readonly N.Statement[]): Map<string, Set<string>> {
  const found = new Map<string, Set<string>>();
  const note = (holder: N.Expression, { type }: N.Expression) => {
    if (holder.kind !== 'Variable' || !isOnly(type, TEXT)) return;
    const owner = ownerOf(holder.name);
    found.set(owner, new Set([...(found.get(owner) ?? []), ...(type.shapes ?? [])]));
  };
  eachStatement(body, (node) => node.kind === 'Assign' && note(node.target, node.value));
  eachExpression(body, (node) => {
    if (node.kind !== 'Binary' || !isEquality(node.operator)) return;
    if (node.right.kind === 'Text') note(node.left, node.right);
    if (node.left.kind === 'Text') note(node.right, node.left);
  });
  return found;
}

/** Comments such as `tipo: 0 = "A", 1 = "G"`, for the text variables of a typed body. */
export function legendsFor(
  body: readonly N.Statement[],
  codes: ReadonlyMap<string, number>,
): N.Comment[] {
  return [...shapesByVariable(body)].flatMap(([name, shapes]) => {
    const entries = [...shapes]
      .filter((shape) => codes.has(shape))
      .sort((a, b) => codes.get(a)! - codes.get(b)!)
      .map((shape) => `${codes.get(shape)} = ${JSON.stringify(shape.replaceAll(HOLE, '…'))}`);
    return sequence(0, Math.ceil(entries.length / ENTRIES_ON_A_LINE) - 1).map((line) => {
      const shown = entries.slice(line * ENTRIES_ON_A_LINE, (line + 1) * ENTRIES_ON_A_LINE);
      return {
        ...build.note([' ', build.variable(name), `: ${shown.join(', ')}`], NOWHERE),
        isLegend: true,
      };
    });
  });
}
