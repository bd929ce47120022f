import { fixedStepOf } from '../analysis/counting.js';
import type * as N from '../model/nodes.js';
import { hasEffects, isComparison, isOrdering, numberOf, variablesIn } from '../model/queries.js';
import { contains } from '../model/span.js';
import { eachStatement, someExpression, somePart, someStatement } from '../model/walk.js';
import { Subject } from './subject.js';
import { isLoop, numberGiven, writesIn, type Write } from './writes.js';

export function mayChangeTest(loop: N.While | N.For): boolean {
  const tested = variablesIn(loop.test);
  const body = loop.kind === 'For' ? [...loop.body, loop.step] : loop.body;
  if (
    hasEffects(loop.test) ||
    someStatement(body, (node) => writesIn(node).some(({ name }) => tested.has(name)))
  )
    return true;
  // An array can change under any of its names.
  const looksInArray = somePart(
    loop.test,
    (part) => part.kind === 'Index' || (part.kind === 'Unary' && part.operator === 'length'),
  );
  return (
    looksInArray &&
    (someStatement(body, ({ kind }) => kind === 'Store' || kind === 'Input') ||
      someExpression(body, ({ kind }) => kind === 'Call'))
  );
}

/** The one step of a loop's counter, if it leads away from a bound that stays where it is. */
export function wrongStep(loop: N.While | N.For): (N.Assign & { by: number }) | undefined {
  const { test } = loop;
  if (test.kind !== 'Binary' || !isOrdering(test.operator) || test.left.kind !== 'Variable')
    return undefined;
  const { name } = test.left;
  const writes: N.Statement[] = [];
  eachStatement(loop.kind === 'For' ? [...loop.body, loop.step] : loop.body, (node) => {
    if (writesIn(node).some((it) => it.name === name)) writes.push(node);
  });
  const by = writes.length === 1 ? fixedStepOf(writes[0]) : undefined;
  const mustRise = test.operator === 'less' || test.operator === 'atMost';
  const isWrong =
    by !== undefined &&
    by !== 0 &&
    by > 0 !== mustRise &&
    !mayChangeTest({ ...loop, test: test.right });
  return isWrong ? { ...(writes[0] as N.Assign), by } : undefined;
}

const HOLDS: Record<N.Comparison, (a: number, b: number) => boolean> = {
  equal: (a, b) => a === b,
  unequal: (a, b) => a !== b,
  less: (a, b) => a < b,
  atMost: (a, b) => a <= b,
  greater: (a, b) => a > b,
  atLeast: (a, b) => a >= b,
};

/** The first value of a loop's counter, if the program shows that the test has some outcome with it. */
export function startWith(
  outcome: boolean,
  loop: N.While | N.For,
  subject: Subject,
): number | undefined {
  const { test } = loop;
  if (test.kind !== 'Binary' || !isComparison(test.operator) || test.left.kind !== 'Variable')
    return undefined;
  const holds = HOLDS[test.operator];
  const looksAtBound = test.right.kind === 'Variable' && wrongStep(loop) !== undefined;
  const bound = looksAtBound
    ? numberOnEntry(subject, test.right as N.Variable, loop, () => true)
    : numberOf(test.right);
  return bound === undefined
    ? undefined
    : numberOnEntry(subject, test.left, loop, (start) => holds(start, bound) === outcome);
}

function lastBefore(writes: readonly Write[], offset: number): Write | undefined {
  let [low, high] = [0, writes.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (writes[middle]!.target.start < offset) low = middle + 1;
    else high = middle;
  }
  return writes[low - 1];
}

/** The number that a variable surely holds each time that a loop starts, if it is one that `isWanted`. */
export function numberOnEntry(
  subject: Subject,
  variable: N.Variable,
  loop: N.Loop,
  isWanted: (value: number) => boolean,
): number | undefined {
  const from =
    loop.kind === 'For' && loop.init.target.name === variable.name
      ? loop.init.value
      : loop.kind === 'Range' && loop.counter?.name === variable.name
        ? loop.from
        : undefined;
  const writes = subject.writesOf(variable);
  const last = from ? undefined : lastBefore(writes, loop.start);
  const value = from
    ? numberOf(from)
    : last && !isLoop(last.statement)
      ? numberGiven(last)
      : undefined;
  if (value === undefined || !isWanted(value)) return undefined;
  if (!last) return value;
  const [own, around] = [last.statement, loop].map((it) => subject.written.pathOf(it).slice(1)) as [
    N.Statement[],
    N.Statement[],
  ];
  const blockOf = (outer: N.Statement) =>
    outer.kind === 'If' ? outer.branches.find((it) => contains(it, last.statement))! : outer;
  const isSure =
    own.every((outer) => contains(blockOf(outer), loop)) &&
    around.every(
      (outer) =>
        !isLoop(outer) ||
        contains(outer, last.statement) ||
        !writes.some(({ target }) => contains(outer, target)),
    );
  return isSure ? value : undefined;
}
