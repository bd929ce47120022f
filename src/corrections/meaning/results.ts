// Which variable a function that gives no value was meant to give.

import { offsetOf } from '../../analysis/counting.js';
import type { Written } from '../../analysis/written.js';
import type * as N from '../../model/nodes.js';
import {
  assignmentsOf,
  holdsText,
  isLoop,
  isOperation,
  isVariable,
  keyOf,
  mentions,
  parameterNames,
  variablesIn,
} from '../../model/queries.js';
import { contains } from '../../model/span.js';
import { operandsOf } from '../../model/walk.js';

const isStep = ({ target, value }: { target: N.Variable; value: N.Expression }): boolean =>
  value.kind === 'Binary' &&
  isVariable(value.left, target.name) &&
  value.right.kind === 'Number' &&
  value.right.value === 1;

const steers = (loop: N.Loop, name: string): boolean =>
  loop.kind === 'Range' ? loop.counter?.name === name : mentions(loop.test, name);

/** What a print shows besides its texts. */
const valuesIn = (part: N.Expression): N.Expression[] =>
  isOperation(part, 'plus', 'join') && holdsText(part)
    ? operandsOf(part).flatMap(valuesIn)
    : part.kind === 'Text'
      ? []
      : [part];

/** Whether a function that gave back the result of this call to itself would give its base case, whatever it was asked. */
export function wouldGiveBaseCase(
  written: Written,
  fn: N.FunctionDefinition,
  call: N.Call,
): boolean {
  const results = written.statements.flatMap((it) =>
    it.kind === 'Return' && it.value && contains(fn, it) ? [it.value] : [],
  );
  const names = parameterNames(fn);
  const isWorkedOut = (name: string) => {
    const given = call.args[names.indexOf(name)];
    return !given || !isVariable(offsetOf(given).base, name);
  };
  return (
    call.name === fn.name &&
    new Set(results.map(keyOf)).size <= 1 &&
    !results.some((it) => [...variablesIn(it)].some(isWorkedOut))
  );
}

/** Nothing unless the function's last statement leaves just one that it can be. */
export function resultOf(
  written: Written,
  fn: N.FunctionDefinition,
  last: N.Statement,
): N.Variable | undefined {
  const statements = written.statements.filter((node) => contains(fn, node));
  // What it stores or reads is as likely to be its result.
  if (statements.some(({ kind }) => kind === 'Store' || kind === 'Input')) return undefined;
  const loops = statements.filter(isLoop).filter((loop) => contains(last, loop));
  const assignments = statements.flatMap(assignmentsOf);
  const theOne = (all: N.Variable[]) =>
    all.every(({ name }) => name === all[0]!.name) ? all.at(-1) : undefined;

  if (loops.length === 0) {
    const targets = assignments.filter((it) => !isStep(it)).map(({ target }) => target);
    const atEnd = targets.filter((target) => contains(last, target));
    const result = theOne(atEnd.length > 0 ? atEnd : targets);
    const isSpare = (it: N.Variable) =>
      it.name !== result?.name && written.names.bindingOf.get(it)?.reads.length === 0;
    if (targets.some(isSpare)) return undefined;
    // A function that ends by printing something else has that for its result.
    const isResult = (it: N.Expression) => isVariable(it, result?.name ?? '');
    const isParameter = (it: N.Expression) =>
      parameterNames(fn).some((name) => isVariable(it, name));
    const showsIt = (values: N.Expression[]) =>
      (values.length === 0 && last.kind !== 'If') ||
      (values.some(isResult) && values.every((it) => isResult(it) || isParameter(it)));
    const prints = statements.filter(
      (it): it is N.Print => it.kind === 'Print' && contains(last, it),
    );
    return prints.every(({ parts }) => showsIt(parts.flatMap(valuesIn))) ? result : undefined;
  }
  if (assignments.some(({ target }) => written.names.bindingOf.get(target)?.reads.length === 0))
    return undefined;
  // What a loop builds up was there before it, and does not steer it.
  const earlier = new Set([
    ...parameterNames(fn),
    ...statements
      .filter((node) => node.start < loops[0]!.start)
      .flatMap((node) => (node.kind === 'Declare' ? node.declarators : assignmentsOf(node)))
      .map(({ target }) => target.name),
  ]);
  return theOne(
    assignments
      .map(({ target }) => target)
      .filter((it) => contains(last, it) && earlier.has(it.name))
      .filter(({ name }) => !loops.some((loop) => steers(loop, name))),
  );
}
