import * as build from '../../model/build.js';
import type * as N from '../../model/elaborated.js';
import type { Answer } from '../../runtime/input.js';
import type { Reading } from './rehearse.js';

/** The statement, with an answer in place of its read. */
export function giving(node: Reading, answer: Answer): N.Statement {
  const value =
    typeof answer === 'number'
      ? build.number(answer, node.value)
      : typeof answer === 'string'
        ? build.text(answer, node.value)
        : build.boolean(answer, node.value);
  return { ...node, value };
}
