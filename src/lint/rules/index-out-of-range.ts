import { changes } from '../../analysis/changes.js';
import { stepFrom } from '../../analysis/counting.js';
import type { Inferred } from '../../analysis/flow.js';
import { isLengthOf } from '../../analysis/odd-shapes.js';
import { inBoth } from '../../diagnostics/bilingual.js';
import { say } from '../../diagnostics/catalogue.js';
import * as build from '../../model/build.js';
import type * as N from '../../model/nodes.js';
import { assignedIn, codeOf, isOperation, isVariable, numberOf } from '../../model/queries.js';
import { contains, spanOf } from '../../model/span.js';
import * as T from '../../model/type.js';
import { bodiesOf, eachPart, expressionsOf, somePart, someStatement } from '../../model/walk.js';
import type { Rule } from '../rule.js';

type Access = N.Index | N.Store;

/** In a loop that tests a counter and ends each round by stepping it, the accesses that every round makes with it. */
function countedAccesses({ test, body }: N.While, by: 1 | -1): Access[] {
  const code = codeOf(body);
  const step = code.at(-1);
  if (test.kind !== 'Binary' || test.left.kind !== 'Variable' || step?.kind !== 'Assign') return [];
  const { name } = test.left;
  const { amount, sign } = stepFrom(name, step.value) ?? {};
  if (
    step.target.name !== name ||
    sign !== by ||
    T.constantOf(amount?.type) !== 1 ||
    !T.isWhole(test.left.type) ||
    assignedIn(code.slice(0, -1)).has(name) ||
    someStatement(code, ({ kind }) => kind === 'Break' || kind === 'Return')
  )
    return [];
  const accesses: Access[] = code.filter(
    (node): node is N.Store => node.kind === 'Store' && !node.appends,
  );
  for (const node of code) {
    const [first] = expressionsOf(node);
    const always = node.kind === 'If' ? [first!] : expressionsOf(node);
    for (const root of always.filter(
      (it) =>
        !somePart(
          it,
          (part) => part.kind === 'Binary' && (part.operator === 'and' || part.operator === 'or'),
        ),
    ))
      eachPart(root, (part) => part.kind === 'Index' && accesses.push(part));
  }
  return accesses.filter(({ index }) => isVariable(index, name));
}

function lastRoundAccesses(
  loop: N.While,
): { access: Access; last: N.Expression; inclusive: boolean }[] {
  const { test } = loop;
  if (test.kind !== 'Binary' || !isOperation(test, 'atMost', 'less')) return [];
  const inclusive = test.operator === 'atMost';
  return countedAccesses(loop, 1).map((access) => ({ access, last: test.right, inclusive }));
}

/** Those of a countdown that starts, just above its loop, from the size of the array. */
function firstRoundAccesses(block: readonly N.Statement[], { facts }: Inferred): Access[] {
  const code = codeOf(block).filter(({ kind }) => kind !== 'Print');
  return code.flatMap((loop, at) => {
    const start = code[at - 1];
    if (loop.kind !== 'While' || start?.kind !== 'Assign') return [];
    const { test } = loop;
    if (test.kind !== 'Binary' || !isOperation(test, 'atLeast', 'greater')) return [];
    if (!isVariable(test.left, start.target.name) || !T.isWithin(test.right.type, -1, 1)) return [];
    return countedAccesses(loop, -1).filter(
      ({ array }) =>
        T.isOnly(array.type, T.ARRAY) &&
        !changes(loop.body, build.unary('length', array), { facts }) &&
        (isLengthOf(start.value, array) ||
          T.isWithin(start.value.type, Math.max(facts.lengthOf(array.type).max, 2), Infinity)),
    );
  });
}

export const indexOutOfRange: Rule = {
  code: 'index-out-of-range',
  doc: {
    what: [
      'An index that is certainly outside its array, or a loop that goes one element too far.',
      'Um índice que certamente está fora do vetor, ou um laço que passa um elemento do fim.',
    ],
    why: [
      'Indexes count from 0, so the last one is the size minus one. The program stops there.',
      'Os índices começam em 0, então o último é o tamanho menos um. O programa para ali.',
    ],
    language: 'val',
    example: inBoth('<MAIN>\n    «grades|notas»(7, 8, 9)\n    << «grades|notas»[3]\n</MAIN>'),
    instead: inBoth('<MAIN>\n    «grades|notas»(7, 8, 9)\n    << «grades|notas»[2]\n</MAIN>'),
  },
  *check(subject) {
    const hasAccess = subject.all('Index', 'Store').length > 0;
    const flow = hasAccess && subject.flow;
    if (!flow) return;
    const { facts, statements, expressions } = flow;
    // The program stops at such a step, so the indexes that it would lead to are never reached.
    const backward = subject.all('Range').filter(({ step }) => (numberOf(step) ?? 1) < 0);
    const reported = new Set<N.Expression>();
    const finding = ({ index, array }: Access) => {
      const length = T.constantOf(facts.lengthOf(array.type));
      reported.add(index);
      return {
        ...spanOf(index),
        message: say('outsideArray'),
        hint: length ? say('countFromZero', { last: length - 1 }) : undefined,
      };
    };
    for (const node of [...expressions, ...statements]) {
      if ((node.kind !== 'Index' && node.kind !== 'Store') || facts.unreached.has(node.index))
        continue;
      if (backward.some((loop) => contains(loop, node))) continue;
      const { type } = node.index;
      if (!T.isOnly(type, T.NUMBER) || !T.isOnly(node.array.type, T.ARRAY)) continue;
      const room = node.kind === 'Store' && node.appends ? 1 : 0;
      const isFraction = type.min === type.max && !Number.isInteger(type.min);
      if (
        type.max < 0 ||
        isFraction ||
        type.min >= facts.lengthOf(node.array.type).max + room ||
        (room === 0 && isLengthOf(node.index, node.array))
      )
        yield subject.advise(finding(node), ({ lastElement }, written) =>
          lastElement(written, node, facts.lengthOf(node.array.type)),
        );
    }
    for (const block of statements.flatMap(bodiesOf))
      for (const access of firstRoundAccesses(block, flow))
        if (!reported.has(access.index) && !facts.unreached.has(access.index))
          yield {
            ...finding(access),
            message: say('outsideInFirstRound'),
            hint: say('whyLastIndex'),
          };
    for (const { access, last, inclusive } of statements.flatMap((node) =>
      node.kind === 'While' ? lastRoundAccesses(node) : [],
    )) {
      if (
        reported.has(access.index) ||
        facts.unreached.has(access.index) ||
        !T.isOnly(access.array.type, T.ARRAY)
      )
        continue;
      const highest = T.isOnly(last.type, T.NUMBER)
        ? inclusive
          ? Math.floor(last.type.min)
          : Math.ceil(last.type.min) - 1
        : -1;
      if (
        (inclusive && isLengthOf(last, access.array)) ||
        highest >= facts.lengthOf(access.array.type).max
      )
        yield subject.advise(
          { ...finding(access), message: say('outsideInLastRound') },
          ({ earlierStop }, written) =>
            earlierStop(
              written,
              access.array,
              last,
              inclusive,
              isLengthOf(last, access.array)
                ? 1
                : highest + 1 - facts.lengthOf(access.array.type).max,
            ),
        );
    }
  },
};
