// What becomes of a variable that a loop starts afresh in every round.

import type * as N from '../model/nodes.js';
import { isOperation, isVariable, mentions } from '../model/queries.js';
import { contains } from '../model/span.js';
import { operandsOf } from '../model/walk.js';
import type { Subject } from './subject.js';
import { numberGiven, type Write } from './writes.js';

export const addsTo = ({ target, value }: Write): boolean =>
  value !== undefined &&
  isOperation(value, 'add', 'plus', 'subtract', 'multiply') &&
  mentions(value, target.name);

/** Adding once to a fresh start is no total, whatever is done with it. */
export function addsOnce(start: Write, [update, second]: readonly Write[], loop: N.Loop): boolean {
  return (
    update !== undefined &&
    !second &&
    addsTo(update) &&
    loop.body.includes(update.statement) &&
    operandsOf(update.value!).some((it) => isVariable(it, start.target.name)) &&
    numberGiven(start) === (isOperation(update.value!, 'multiply') ? 1 : 0)
  );
}

/** Whether the value that the loop leaves in it is used. */
export function isWantedAfter(subject: Subject, variable: N.Variable, loop: N.Loop): boolean {
  const { reads } = subject.analysis.names.bindingOf.get(variable)!;
  const nextRead = reads.find(({ start }) => start >= loop.end);
  const nextWrite = subject.writesOf(variable).find(({ target }) => target.start >= loop.end);
  return nextRead !== undefined && (!nextWrite || nextRead.start < nextWrite.statement.end);
}

export const writesWithin = (subject: Subject, variable: N.Variable, loop: N.Loop): Write[] =>
  subject.writesOf(variable).filter(({ target }) => contains(loop, target));
