import type * as N from '../../model/elaborated.js';
import { isStop } from '../../model/queries.js';

/** A stop, as a translation writes one. */
export const dividesByZero = (node: N.Statement): boolean =>
  node.kind === 'Assign' &&
  node.value.kind === 'Binary' &&
  node.value.operator === 'divide' &&
  node.value.right.kind === 'Number' &&
  node.value.right.value === 0;

export const halts = (node: N.Statement): boolean => isStop(node) || dividesByZero(node);
