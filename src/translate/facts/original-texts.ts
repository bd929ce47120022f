import type { TextLimits } from '../../languages/original-limits.js';
import type * as N from '../../model/elaborated.js';
import { isEquality } from '../../model/queries.js';
import { isText } from '../rewriting/pieces.js';

export const isTextComparison = (node: N.Expression): boolean =>
  node.kind === 'Binary' && isEquality(node.operator) && (isText(node.left) || isText(node.right));

/** Whether the authors' interpreter would take part of a literal for code, if a variable were given it. */
export const isMisreadWhenStored = (
  { value }: N.TextLiteral,
  { cuts, unstorable }: TextLimits,
): boolean => [cuts, unstorable].some((pattern) => pattern?.test(value));
