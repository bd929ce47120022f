// Variables that a loop adds to, and what becomes of them.

import { stepFrom } from '../analysis/counting.js';
import { plainWords } from '../diagnostics/suggest.js';
import type * as N from '../model/nodes.js';
import { isLoop } from '../model/queries.js';
import { contains, type Span } from '../model/span.js';
import type { Subject } from './subject.js';
import { numberGiven, type Write } from './writes.js';

/** Each costs a look at all the writes of a variable. */
export const MAX_TOTALS = 200;

export const SUM = /^_?(?:soma|sum(?![a-z])|acum)/;
export const COUNT = /^_?(?:cont(?:ador|agem)?|count(?:er)?|qtd|quantidade)(?![a-z])/;
export const ANY_TOTAL = new RegExp(`${SUM.source}|${COUNT.source}|^_?total`);
export const MEAN = /(?:^|[^a-z])(?<!ponto.)(?:media(?!na)|(?<=[a-z].)medio|mean|average|avg)/;

/** Whether the words before a division call it a mean, and it is no part of a larger calculation. */
export function isMean({ written, source }: Subject, division: N.Binary): boolean {
  const before = source.slice(written.statementOf(division).start, division.start);
  const label = plainWords(before.split('/').at(-1)!);
  const user = written.parentOf(division);
  // A `mean per person` is not that of the values.
  return MEAN.test(label) && !/ p[eo]r /.test(label) && (!user || written.isShown(division));
}

export interface Total {
  /** Where it is last set to 0. */
  start: Span;
  loop: N.Loop;
  amount: N.Expression;
}

/** A variable that starts at 0 and is changed only by one addition, in every round of a loop. */
export function totalOf(subject: Subject, variable: N.Variable): Total | undefined {
  const writes = subject.writesOf(variable);
  const [start, update] = writes.slice(-2);
  const step = update?.value && stepFrom(variable.name, update.value);
  if (step?.sign !== 1 || !writes.every((it) => it === update || numberGiven(it) === 0))
    return undefined;
  const loop = subject.written.pathOf(update!.statement)[1];
  return loop && isLoop(loop) && !contains(loop, start!.target)
    ? { start: start!.target, loop, amount: step.amount }
    : undefined;
}

/** Whether the value that the loop leaves in it is used. */
export function isWantedAfter(subject: Subject, variable: N.Variable, loop: N.Loop): boolean {
  const reads = subject.readsOf(variable);
  const nextRead = reads.find(({ start }) => start >= loop.end);
  const nextWrite = subject.writesOf(variable).find(({ target }) => target.start >= loop.end);
  return nextRead !== undefined && (!nextWrite || nextRead.start < nextWrite.statement.end);
}

export const writesWithin = (subject: Subject, variable: N.Variable, loop: N.Loop): Write[] =>
  subject.writesOf(variable).filter(({ target }) => contains(loop, target));
