// i = 0                 →  i = 0
// while i < 2:             answer = 4
//   answer = 4             v[0] = answer
//   if i == 1: answer = 8  answer = 8
//   v[i] = answer          v[1] = answer
//   i = i + 1              i = 2

import { has } from '../../analysis/constructs.js';
import { countingOf, type Counting } from '../../analysis/counting.js';
import * as build from '../../model/build.js';
import type * as N from '../../model/elaborated.js';
import {
  assignedIn,
  codeOf,
  countReads,
  countStatements,
  isLiteral,
  isOperation,
  isTrivia,
  isVariable,
  lastCodeIndex,
  mentions,
  mustRun,
  numberOf,
} from '../../model/queries.js';
import {
  copyOf,
  mapFunctions,
  replaceEach,
  rewriteBlocks,
  substitute,
} from '../../model/rewrite.js';
import { constantOf } from '../../model/type.js';
import { typed } from '../facts/typed.js';
import type { Pass } from '../pass.js';
import { sequence } from '../rewriting/branching.js';

/** A longer round costs more to repeat than the tests that it saves. */
const MAX_ROUND = 5;
const MAX_ROUNDS = 32;
/** How far above the loop its counter may get its start. */
const MAX_DISTANCE = 30;

/** The round that `if counter == 3: …` is for. */
function roundOf(node: N.Statement, counter: string): number | undefined {
  const test =
    node.kind === 'If' && node.branches.length === 1 ? node.branches[0]!.test : undefined;
  return test?.kind === 'Binary' && test.operator === 'equal' && isVariable(test.left, counter)
    ? numberOf(test.right)
    : undefined;
}

/** The values that the counter takes, if its start and its bound are known. */
function roundsOf(
  loop: N.While,
  { counter, bound, inclusive, by }: Counting,
  before: N.Statement[],
): number[] | undefined {
  const init = before.findLast((node) => assignedIn([node]).has(counter.name));
  const [start, end] = [
    init?.kind === 'Assign' ? numberOf(init.value) : undefined,
    constantOf(bound.type),
  ];
  if (!Number.isSafeInteger(start) || end === undefined || !Number.isInteger(by)) return undefined;
  if (isOperation(loop.test, 'and') || mustRun(loop.test)) return undefined;
  const span = (end - start!) / by;
  const count = inclusive ? Math.floor(span) + 1 : Math.ceil(span);
  return count >= 1 && count <= MAX_ROUNDS
    ? sequence(0, count - 1).map((at) => start! + at * by)
    : undefined;
}

/** One round, without the literal that its own answer replaces. */
function roundAt(
  body: N.Statement[],
  counter: string,
  value: number,
  isFirst: boolean,
): N.Statement[] {
  const round: N.Statement[] = [];
  for (const node of body) {
    const own = roundOf(node, counter);
    if (own === undefined && (isFirst || !isTrivia(node))) round.push(node);
    if (own !== value || node.kind !== 'If') continue;
    const given = node.branches[0]!.body;
    const [last, first] = [round[lastCodeIndex(round)], given[0]];
    const isLiteralFor = (it: N.Statement | undefined): it is N.Assign =>
      it?.kind === 'Assign' && isLiteral(it.value);
    if (
      isLiteralFor(last) &&
      isLiteralFor(first) &&
      last.target.name === first.target.name &&
      round.at(-1) === last
    )
      round.pop();
    round.push(...given);
  }
  return substitute(copyOf(round), (name) => (name === counter ? build.number(value) : undefined));
}

function unrolled(
  loop: N.While,
  before: N.Statement[],
  reads: ReadonlyMap<string, number>,
): N.Statement[] | undefined {
  const counting = countingOf(loop);
  if (!counting) return undefined;
  const { name } = counting.counter;
  const code = codeOf(loop.body);
  const rest = code.filter((node) => roundOf(node, name) === undefined);
  const isFill =
    rest.length < code.length &&
    countStatements(rest) <= MAX_ROUND &&
    code.at(-1) === counting.advance &&
    rest.some((node) => node.kind === 'Store' && mentions(node.index, name));
  const rounds = isFill ? roundsOf(loop, counting, before) : undefined;
  if (!rounds) return undefined;
  const body = loop.body.filter((node) => node !== counting.advance);
  const isReadElsewhere = countReads([loop]).get(name) !== reads.get(name);
  return [
    ...rounds.flatMap((value, at) => roundAt(body, name, value, at === 0)),
    ...(isReadElsewhere ? [build.assign(counting.counter, rounds.at(-1)! + counting.by)] : []),
  ];
}

/** Where answers are built in, each goes straight into its element, with no test of the round. */
export const unrollFills: Pass = {
  name: 'unroll fills',
  purpose: 'readability',
  after: {
    'build in answers': 'that gives each round its answer, and the loop its bound',
    'fix array storage': 'a vector gets its size from the loop that fills it',
  },
  isFor: ({ profile, source }) => profile.input === 'none' && has(source, 'Read'),
  removes: [],
  worksOn: ['Store'],
  run: (source) =>
    mapFunctions(typed(source), ({ body }) => {
      const reads = countReads(body);
      return rewriteBlocks(body, (block) =>
        replaceEach(
          block,
          (node, at) =>
            (node.kind === 'While' &&
              unrolled(node, block.slice(Math.max(at - MAX_DISTANCE, 0), at), reads)) ||
            node,
        ),
      );
    }),
};
