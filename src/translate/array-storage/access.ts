import { indexOffsetOf } from '../../analysis/counting.js';
import * as build from '../../model/build.js';
import type * as N from '../../model/elaborated.js';
import * as T from '../../model/type.js';

/** A position that is `selector * stride + offset`. */
interface Position {
  selector: N.Expression;
  stride: number;
  offset: number;
}

/** A lookup or a store, as a statement of its own. */
export interface Access extends Position {
  node: N.Assign | N.Store;
  array: string;
}

const isName = (node: N.Expression): boolean =>
  node.kind === 'Variable' ||
  (node.kind === 'Unary' && node.operator === 'slot' && isName(node.operand));

/** Sees a neighbour in `i + 1`, and a fixed column in `row * width + 2`, which need no index of their own. */
export function strided(index: N.Expression): Position | undefined {
  const { base, offset } = indexOffsetOf(index);
  if (isName(base)) return { selector: base, stride: 1, offset };
  if (base.kind !== 'Binary' || base.operator !== 'multiply' || base.right.kind !== 'Number')
    return undefined;
  const stride = base.right.value;
  // `0.5 * 2` is a good index, but no whole selector gives it.
  const isWhole = base.left.kind === 'Unary' || T.isWhole(base.left.type);
  return isName(base.left) && isWhole && Number.isInteger(stride) && stride >= 1
    ? { selector: base.left, stride, offset }
    : undefined;
}

/** The values of the selector for which the position is within an array of this length. */
export function keysOf({ selector, stride, offset }: Position, length: number): [number, number] {
  const { min = -Infinity, max = Infinity } = selector.type ?? {};
  return [
    Math.ceil(Math.max(min, -offset / stride)) + 0,
    Math.floor(Math.min(max, (length - 1 - offset) / stride)),
  ];
}

const shown = (node: N.Expression): string | N.Variable => {
  if (node.kind === 'Variable') return node;
  if (node.kind === 'Unary') return shown(node.operand);
  return node.kind === 'Text' ? '…' : 'value' in node ? String(node.value) : 'null';
};

/** A comment with the operation that a block of tests stands for. */
export function headingOf({ node, array, selector, stride, offset }: Access): N.Comment {
  const element = [
    build.variable(array, node),
    '[',
    shown(selector),
    stride === 1 ? '' : ` * ${stride}`,
    offset === 0 ? ']' : ` ${offset < 0 ? '-' : '+'} ${Math.abs(offset)}]`,
  ];
  const words =
    node.kind === 'Store'
      ? [...element, ' = ', shown(node.value)]
      : [node.target, ' = ', ...element];
  return build.note([' ', ...words], node);
}
