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
import { giving } from './giving.js';
import { isReading, type Reading, type Taken } from './rehearse.js';

/** A flat list is gone through at every read, so a longer one is searched by halving. */
const LONGEST_FLAT_LIST = 64;

function listOf(node: Reading, { answers, failure }: Taken, turn: N.Variable): N.Statement[] {
  const turns = sequence(1, answers.length + (failure ? 1 : 0));
  const at = (count: number) => [
    count > answers.length ? build.stop(failure!) : giving(node, answers[count - 1]!),
  ];
  if (turns.length > LONGEST_FLAT_LIST) return dispatch(turn, turns, at);
  // The first needs no test, so that the variable is seen to keep nothing of its old value.
  return turns.flatMap((count) =>
    count === 1 ? at(count) : [build.when(build.binary('equal', turn, count), at(count))],
  );
}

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
    if (!own.failure && own.answers.every((it) => it === first)) return giving(node, first);

    const turn =
      node.kind === 'Assign' && !isTemporary(node.target.name)
        ? build.variable(context.unique(aspectOf(node.target.name, 'count')), node)
        : context.fresh('answered', node);
    starts.push(build.assign(turn, 0));
    return [
      build.note([context.inWords(say('answersNote'))], node),
      build.increment(turn),
      ...listOf(node, own, turn),
    ];
  });
  return [...starts, ...lowered];
}
