import * as build from '../../model/build.js';
import type * as N from '../../model/nodes.js';
import {
  assignedIn,
  isVariable,
  lastCodeIndex,
  mentions,
  mustRun,
  variablesIn,
} from '../../model/queries.js';
import { rewriteBlocks } from '../../model/rewrite.js';
import { someStatement } from '../../model/walk.js';
import type { Context } from '../context.js';

/** The sign of a step of one, which has a spelling of its own. */
const stepsByOne = ({ target, value }: N.Assign): boolean =>
  value.kind === 'Binary' &&
  (value.operator === 'add' || value.operator === 'subtract') &&
  isVariable(value.left, target.name) &&
  value.right.kind === 'Number' &&
  value.right.value === 1;

function asRange(
  loop: N.While,
  init: N.Assign,
  step: N.Assign,
  body: N.Statement[],
): N.Range | undefined {
  const { test, start, end } = loop;
  const { name } = step.target;
  const by =
    step.value.kind === 'Binary' &&
    step.value.operator === 'add' &&
    isVariable(step.value.left, name)
      ? step.value.right
      : undefined;
  if (
    by?.kind !== 'Number' ||
    by.value <= 0 ||
    by.float ||
    test.kind !== 'Binary' ||
    !isVariable(test.left, name)
  )
    return undefined;
  const bound = test.right;
  const inclusive = bound.kind === 'Number' ? build.number(bound.value + 1, bound) : undefined;
  const to =
    test.operator === 'less'
      ? bound
      : test.operator === 'atMost' && inclusive && inclusive.value < 2 ** 31
        ? inclusive
        : undefined;
  const assigned = assignedIn(body).add(name);
  const changes =
    assignedIn(body).has(name) || [...variablesIn(bound)].some((it) => assigned.has(it));
  if (
    !to ||
    changes ||
    mustRun(bound) ||
    someStatement(
      body,
      (node) =>
        node.kind === 'Declare' &&
        node.declarators.some(({ target }) => mentions(bound, target.name)),
    )
  )
    return undefined;
  return {
    kind: 'Range',
    start,
    end,
    counter: step.target,
    from: init.value,
    to,
    step: by.value === 1 ? undefined : by,
    body,
  };
}

/** A loop that was counted in the source, and still has its start and its step, is written as one. */
export function withCountedLoops(body: N.Statement[], { profile }: Context): N.Statement[] {
  if (!profile.countedLoop) return body;
  return rewriteBlocks(body, (block) => {
    const result: N.Statement[] = [];
    for (const node of block) {
      const before = result.at(-1);
      const [declarator] = before?.kind === 'Declare' ? before.declarators : [];
      const init =
        before?.kind === 'Assign'
          ? before
          : declarator?.value && build.assign(declarator.target, declarator.value);
      const last = node.kind === 'While' && node.counted ? lastCodeIndex(node.body) : -1;
      const step = node.kind === 'While' ? node.body[last] : undefined;
      let counted: N.Loop | undefined;
      if (
        node.kind === 'While' &&
        init &&
        step?.kind === 'Assign' &&
        init.target.name === step.target.name &&
        init.value.kind !== 'Read'
      ) {
        const rest = node.body.toSpliced(last, 1);
        const spelling = stepsByOne(step) ? 'step' : undefined;
        counted =
          profile.countedLoop === 'range'
            ? asRange(node, init, step, rest)
            : {
                ...node,
                kind: 'For',
                init,
                step: { ...step, spelling },
                body: rest,
                stepFirst: spelling && true,
              };
      }
      if (counted) result.pop();
      if (counted && before?.kind === 'Declare')
        result.push({ ...before, declarators: [{ target: init!.target }] });
      result.push(counted ?? node);
    }
    return result;
  });
}
