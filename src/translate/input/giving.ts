import { say } from '../../diagnostics/catalogue.js';
import * as build from '../../model/build.js';
import type * as N from '../../model/elaborated.js';
import type { Answer } from '../../runtime/input.js';
import { Context } from '../context.js';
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

/** With a comment that says what the answer was, as a text will be a number by the end. */
export function givingNoted(node: Reading, answer: Answer, context: Context): N.Statement[] {
  const note = build.note([context.inWords(say('answerNote', { answer: String(answer) }))], node);
  return [giving(node, answer), { ...note, sameLine: true }];
}
