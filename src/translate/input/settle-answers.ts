// n = read(any)   →  n = read(int), where the answer given for it is 10
// print(fib(n))      print(fib(n))

import { has } from '../../analysis/constructs.js';
import type * as N from '../../model/elaborated.js';
import { INT_MAX, INT_MIN } from '../../model/limits.js';
import { isNumeric, splitLines, takeAnswer, type Answer } from '../../runtime/input.js';
import type { Context } from '../context.js';
import { readKinds } from '../facts/read-kinds.js';
import { typed } from '../facts/typed.js';
import type { Pass } from '../pass.js';
import { hoistAndLower } from '../rewriting/hoist.js';
import { lowerExpressions } from '../rewriting/lower.js';
import { isRead, rehearse, type Taken } from './rehearse.js';

const isInt = (answer: Answer): boolean =>
  typeof answer === 'number' && Number.isInteger(answer) && answer >= INT_MIN && answer <= INT_MAX;

function kindOf(answers: readonly Answer[]): N.ReadKind | undefined {
  if (answers.every(isInt)) return 'int';
  if (answers.every((it) => typeof it === 'number')) return 'number';
  return answers.every((it) => typeof it === 'string') ? 'text' : undefined;
}

/** The one kind of all the answers, if they are numbers. */
function kindOfAll(input: string): N.ReadKind | undefined {
  const tokens = splitLines(input).flatMap((line) => line.match(/\S+/g) ?? []);
  return tokens.every(isNumeric)
    ? kindOf(tokens.map((token) => takeAnswer(token, 'number').answer!))
    : undefined;
}

function settler(
  program: N.Program,
  input: string,
  context: Context,
): (read: N.Read) => N.ReadKind | undefined {
  const taken = rehearse(hoistAndLower(program, isRead, context), input);
  if (!taken) {
    const kind = kindOfAll(input);
    return ({ sample }) => (sample === undefined ? kind : undefined);
  }
  const byPlace = new Map<number, Taken[]>();
  for (const [{ start }, own] of taken) byPlace.set(start, [...(byPlace.get(start) ?? []), own]);
  const useOf = readKinds(program);
  return (read) => {
    const copies = byPlace.get(read.start)!;
    if (copies.some(({ failure }) => failure)) return undefined;
    const answers = copies.flatMap((it) => it.answers);
    if (answers.length > 0) return kindOf(answers);
    return read.as === 'any' && useOf(read).kind === 'text' ? 'text' : 'int';
  };
}

/**
 * Answers are built in only once the calls are gone, but how a recursion is taken apart depends on
 * whether its arguments are whole numbers. So each read first gets the type of the answers it takes.
 */
export const settleAnswers: Pass = {
  name: 'settle answers',
  purpose: 'need',
  after: {
    prune: 'a failure is reported before any answer is tried',
  },
  isFor: ({ profile, settings }) => profile.input === 'none' && settings.input !== undefined,
  removes: [],
  worksOn: ['function besides main'],
  run(source, context) {
    if (!has(source, 'any read', 'number read')) return source;
    const program = typed(source);
    const settled = settler(program, context.settings.input!, context);
    return lowerExpressions(program, (node) => {
      const as = isRead(node) && (node.as === 'any' || node.as === 'number') && settled(node);
      return as && as !== node.as ? { ...node, as } : node;
    });
  },
};
