import * as build from '../../model/build.js';
import type * as N from '../../model/nodes.js';
import { takeAnswer } from '../../runtime/input.js';

/** What a read gives once the input has ended. */
export function sampleOf(sample: string): N.Literal {
  const { answer } = takeAnswer(sample, 'any');
  return typeof answer === 'number' ? build.number(answer) : build.text(String(answer));
}
