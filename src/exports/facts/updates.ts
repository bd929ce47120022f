import type * as N from '../../model/nodes.js';
import { hasEffects, keyOf } from '../../model/queries.js';
import { isOnly, TEXT } from '../../model/type.js';
import { piecesOf } from '../printing/texts.js';

/** Whether an operand is the place that a statement assigns, and reading it once is as good as twice. */
export const isPlace = (operand: N.Expression, place: N.Expression): boolean =>
  operand.kind === place.kind && keyOf(operand) === keyOf(place) && !hasEffects(place);

/** The pieces that a value joins to the end of the text that is in this place already. */
export function appendedTo(place: N.Expression, value: N.Expression): N.Expression[] | undefined {
  if (value.kind !== 'Binary' || value.operator !== 'join') return undefined;
  const [first, ...rest] = piecesOf([value]);
  return first && rest.length > 0 && isPlace(first, place) && isOnly(first.type, TEXT)
    ? rest
    : undefined;
}
