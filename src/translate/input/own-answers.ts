import { say } from '../../diagnostics/catalogue.js';
import * as build from '../../model/build.js';
import type * as N from '../../model/elaborated.js';
import { isTemporary } from '../../model/names.js';
import { rewriteStatements } from '../../model/rewrite.js';
import { eachStatement } from '../../model/walk.js';
import type { Answer } from '../../runtime/input.js';
import type { Context } from '../context.js';
import type { ReadUse } from '../facts/read-kinds.js';
import { dispatch, sequence } from '../rewriting/branching.js';
import { aspectOf } from '../roles.js';
import { giving, givingNoted } from './giving.js';
import { isReading, type Reading, type Taken } from './rehearse.js';

/** A flat list is gone through at every read, so a longer one is searched by halving. */
const LONGEST_FLAT_LIST = 64;

/** Each turn has its answer, in order; a turn past those is where the reading fails. */
function listOf(
  node: Reading,
  { answers, failure }: Taken,
  turn: N.Variable,
  turns: number[],
  context: Context,
): N.Statement[] {
  const answerOf = new Map(turns.map((count, at) => [count, answers[at]]));
  const at = (count: number) => {
    const answer = answerOf.get(count);
    if (answer === undefined) return [build.stop(failure!)];
    return typeof answer === 'number' ? [giving(node, answer)] : givingNoted(node, answer, context);
  };
  if (turns.length > LONGEST_FLAT_LIST)
    return dispatch(
      turn,
      turns.toSorted((a, b) => a - b),
      at,
    );
  // The first needs no test, so that the variable is seen to keep nothing of its old value.
  return turns.flatMap((count, place) =>
    place === 0 ? at(count) : [build.when(build.binary('equal', turn, count), at(count))],
  );
}

/** Whether the loop's own counter tells the answers apart. */
const hasOwnRounds = ({ rounds, failure }: Taken): boolean =>
  rounds !== undefined &&
  !failure &&
  rounds.values.every(Number.isSafeInteger) &&
  new Set(rounds.values).size === rounds.values.length;

/** Gives each read the answers that it takes, and no others. */
export function withOwnAnswers(
  body: N.Statement[],
  taken: ReadonlyMap<N.Read, Taken>,
  useOf: (read: N.Read) => ReadUse,
  context: Context,
): N.Statement[] {
  const examples = new Map<string, Answer | undefined>();
  eachStatement(body, (node) => {
    if (isReading(node) && node.kind === 'Assign')
      examples.set(
        node.target.name,
        examples.get(node.target.name) ?? taken.get(node.value)!.answers[0],
      );
  });
  /** A stop would take the code after it away; a value of the usual kind keeps it. */
  const standIn = (node: Reading): Answer => {
    const example = node.kind === 'Assign' ? examples.get(node.target.name) : undefined;
    const { as } = node.value;
    if (as !== 'any') return as === 'bool' ? false : as === 'text' || as === 'char' ? '' : 0;
    const isText =
      example === undefined ? useOf(node.value).kind === 'text' : typeof example === 'string';
    return isText ? '' : 0;
  };

  const starts: N.Statement[] = [];
  const lowered = rewriteStatements(body, (node) => {
    if (!isReading(node)) return node;
    const own = taken.get(node.value)!;
    const [first] = own.answers;
    if (first === undefined)
      return own.failure
        ? build.stop(own.failure)
        : [
            build.note([context.inWords(say('unreachedReadNote'))], node),
            giving(node, standIn(node)),
          ];
    if (!own.failure && own.answers.every((it) => it === first))
      return givingNoted(node, first, context);

    const heading = build.note([context.inWords(say('answersNote'))], node);
    if (hasOwnRounds(own))
      return [
        heading,
        ...listOf(node, own, own.rounds!.counter, own.rounds!.values as number[], context),
      ];

    const turn =
      node.kind === 'Assign' && !isTemporary(node.target.name)
        ? build.variable(context.unique(aspectOf(node.target.name, 'count')), node)
        : context.fresh('answered', node);
    starts.push(build.assign(turn, 0));
    const turns = sequence(1, own.answers.length + (own.failure ? 1 : 0));
    return [heading, build.increment(turn), ...listOf(node, own, turn, turns, context)];
  });
  return [...starts, ...lowered];
}
