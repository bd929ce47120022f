import { fixedStepOf } from '../analysis/counting.js';
import { completes } from '../analysis/reachability.js';
import * as build from '../model/build.js';
import type * as N from '../model/nodes.js';
import {
  hasEffects,
  isComparison,
  isLoop,
  isOrdering,
  isVariable,
  keyOf,
  lastCodeIndex,
  numberOf,
  variablesIn,
} from '../model/queries.js';
import { contains } from '../model/span.js';
import { eachStatement, someExpression, somePart, someStatement } from '../model/walk.js';
import { Subject } from './subject.js';
import { numberGiven, writesIn, type Write } from './writes.js';

/** The variable that a loop tests and steps in every round. */
export function counterOf(loop: N.Loop): N.Variable | undefined {
  if (loop.kind !== 'While') return loop.kind === 'For' ? loop.step.target : loop.counter;
  const { test } = loop;
  const counter =
    test.kind === 'Binary' && isOrdering(test.operator) && test.left.kind === 'Variable'
      ? test.left
      : undefined;
  return counter &&
    loop.body.some(
      (node) => node.kind === 'Assign' && node.target.name === counter.name && fixedStepOf(node),
    )
    ? counter
    : undefined;
}

/** Whether the counter goes up by one, as the last thing in each round. */
export function stepsByOneAtEnd(loop: N.Loop): boolean {
  if (loop.kind === 'Range') return !loop.step || numberOf(loop.step) === 1;
  const step = loop.kind === 'For' ? loop.step : loop.body[lastCodeIndex(loop.body)];
  return (
    step?.kind === 'Assign' && step.target.name === counterOf(loop)?.name && fixedStepOf(step) === 1
  );
}

/** The statement that leaves a loop in its first round, whatever the values. An endless one may be meant so. */
export const exitOfEveryRound = (loop: N.Loop): N.Statement | undefined =>
  loop.kind !== 'Range' && variablesIn(loop.test).size === 0
    ? undefined
    : loop.body.find((node) => !isLoop(node) && !completes(node));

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

/** An `if` with a way through it on which nothing changes that it or the loop tests. */
export function stickingPlace(loop: N.While): N.If | undefined {
  const [choice, other] = loop.body.filter((node) => node.kind === 'If');
  if (!choice || other) return undefined;
  const rest = loop.body.filter((node) => node !== choice);
  if (mayChangeTest({ ...loop, body: rest })) return undefined;
  const { branches } = choice;
  const test = branches.reduce(
    (all, it) => (it.test ? build.binary('or', all, it.test) : all),
    loop.test,
  );
  // Several tests with no `else` may leave no case out, and so may one that the loop has just made.
  const first = keyOf(branches[0]!.test!);
  const mayTakeNone =
    branches.length === 1 && !somePart(loop.test, (part) => keyOf(part) === first);
  const ways = [...branches.map(({ body }) => body), ...(mayTakeNone ? [[]] : [])];
  const sticks = (way: N.Statement[]) => !mayChangeTest({ ...loop, test, body: [...rest, ...way] });
  return ways.some(sticks) ? choice : undefined;
}

/** The limit of a loop on `!=`, if its counter is seen to step over it or away from it. */
export function missedLimit(loop: N.While | N.For, subject: Subject): number | undefined {
  const { test } = loop;
  if (test.kind !== 'Binary' || test.operator !== 'unequal' || test.left.kind !== 'Variable')
    return undefined;
  const limit = numberOf(test.right);
  const steps = loop.kind === 'For' ? [...loop.body, loop.step] : loop.body;
  const step = steps.find((it) => it.kind === 'Assign' && isVariable(test.left, it.target.name));
  const by = fixedStepOf(step);
  if (limit === undefined || !by || !Number.isInteger(by)) return undefined;
  if (
    mayChangeTest(
      build.loop(
        test,
        steps.filter((it) => it !== step),
      ),
    )
  )
    return undefined;
  const misses = (start: number) =>
    Number.isInteger(start) && ((limit - start) % by !== 0 || (limit - start) / by < 0);
  return numberOnEntry(subject, test.left, loop, misses) === undefined ? undefined : limit;
}

export const HOLDS: Record<N.Comparison, (a: number, b: number) => boolean> = {
  equal: (a, b) => a === b,
  unequal: (a, b) => a !== b,
  less: (a, b) => a < b,
  atMost: (a, b) => a <= b,
  greater: (a, b) => a > b,
  atLeast: (a, b) => a >= b,
};

/** The first value of a loop's counter, if the program shows that the test has some outcome with it, plus an offset. */
export function startWith(
  outcome: boolean,
  loop: N.While | N.For,
  subject: Subject,
  offset = 0,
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
    : numberOnEntry(subject, test.left, loop, (start) => holds(start + offset, bound) === outcome);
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

/** What a loop counts up to, and whether it makes a round at that value. */
export function limitOf(loop: N.Loop): { limit: N.Expression; isIncluded: boolean } | undefined {
  if (loop.kind === 'Range') return { limit: loop.to, isIncluded: false };
  const { test } = loop;
  return test.kind === 'Binary' && (test.operator === 'less' || test.operator === 'atMost')
    ? { limit: test.right, isIncluded: test.operator === 'atMost' }
    : undefined;
}
