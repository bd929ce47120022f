// a = read(number)   →  a = 3
// b = read(number)      b = 4

import { quote, say } from '../../diagnostics/catalogue.js';
import { error } from '../../diagnostics/raise.js';
import * as build from '../../model/build.js';
import type * as N from '../../model/nodes.js';
import { mapFunctions, replaceEach, rewriteStatements } from '../../model/rewrite.js';
import type { Span } from '../../model/span.js';
import { eachExpression, someExpression } from '../../model/walk.js';
import { cleanLine, splitLines, takeAnswer, type Answer } from '../../runtime/input.js';
import { checkSize, refuse } from '../context.js';
import { typed } from '../facts/typed.js';
import type { Pass } from '../pass.js';
import { dispatch } from '../rewriting/branching.js';
import { hoistIn } from '../rewriting/hoist.js';
import { readKinds, warnOfType } from './read-kinds.js';

const isRead = (node: N.Expression): node is N.Read => node.kind === 'Read';

function literal(answer: Answer, at: Span): N.Literal {
  return typeof answer === 'number'
    ? build.number(answer, at)
    : typeof answer === 'string'
      ? build.text(answer, at)
      : build.boolean(answer, at);
}

/** The input, as places that a read can start from. A place is an offset into the non-empty lines. */
class Answers {
  private readonly text: string;

  constructor(input: string) {
    this.text = splitLines(input)
      .map(cleanLine)
      .filter(Boolean)
      .map((line) => `${line}\n`)
      .join('');
  }

  /** Nothing at the end of the input; no `answer` if what stands there is of another kind. */
  take(
    place: number,
    kind: N.ReadKind,
  ): { answer?: Answer; token: string; next: number } | undefined {
    const end = this.text.indexOf('\n', place);
    if (end < 0) return undefined;
    const { answer, token, rest } = takeAnswer(this.text.slice(place, end), kind);
    return { answer, token, next: rest === '' ? end + 1 : end - rest.length };
  }

  placesFrom(start: number, kinds: ReadonlySet<N.ReadKind>): number[] {
    const places = new Set([start]);
    for (const place of places)
      for (const kind of kinds) places.add(this.take(place, kind)?.next ?? place);
    return [...places].sort((a, b) => a - b);
  }
}

const run: Pass['run'] = (source, context) => {
  const program = typed(source);
  const { input } = context.settings;
  if (input === undefined)
    eachExpression(
      program.body,
      (node) =>
        isRead(node) &&
        refuse('no-input', node, say('noInput', context.named), say('buildAnswersIn')),
    );
  const answers = new Answers(input!);
  const useOf = readKinds(program);

  function give(
    node: N.Assign | N.Evaluate,
    read: N.Read,
    place: number,
    settled: boolean,
  ): N.Statement {
    const taken = answers.take(place, read.as);
    const answer = taken
      ? taken.answer
      : read.sample === undefined
        ? undefined
        : takeAnswer(read.sample, 'any').answer;
    const use = settled && read.as === 'any' && answer !== undefined ? useOf(read) : undefined;
    const unfit = use?.evident && use.kind === 'number' && typeof answer === 'string';
    if (unfit && !use.certain) warnOfType(read, use, context);
    if (answer !== undefined && !unfit) return { ...node, value: literal(answer, read) };
    const wanted = read.as === 'bool' ? say('aTruthValue') : say('aNumber');
    return build.stop(
      error(
        'invalid-input',
        read,
        taken ? say('badInput', { wanted, found: quote(taken.token) }) : say('inputEnded'),
      ),
    );
  }

  const readOf = (node: N.Statement) =>
    (node.kind === 'Assign' || node.kind === 'Evaluate') && isRead(node.value)
      ? { node, read: node.value }
      : undefined;

  return mapFunctions(program, (main) => {
    // Until a read stands in a branch or a loop, the answer that each one gets is known.
    let start = 0;
    let known = true;
    const body = replaceEach(hoistIn(main.body, isRead, context), (statement) => {
      const found = known && readOf(statement);
      if (!found) known &&= !someExpression([statement], isRead);
      if (!found) return statement;
      const given = give(found.node, found.read, start, false);
      start = answers.take(start, found.read.as)?.next ?? start;
      return given;
    });
    if (known) return body;

    const kinds = new Set<N.ReadKind>();
    eachExpression(body, (node) => isRead(node) && kinds.add(node.as));
    const places = answers.placesFrom(start, kinds);
    const numbers = new Map(places.map((place, at) => [place, at]));
    const answered = context.fresh('answered', main);
    let size = 0;
    const lowered = rewriteStatements(body, (statement) => {
      const { node, read } = readOf(statement) ?? {};
      if (!node || !read) return statement;
      checkSize((size += 3 * places.length), read);
      const nextOf = (at: number) =>
        numbers.get(answers.take(places[at]!, read.as)?.next ?? places[at]!)!;
      const inStep = places.slice(0, -1).every((_, at) => nextOf(at) === at + 1);
      const tree = dispatch(answered, [...numbers.values()], (at) => [
        give(node, read, places[at]!, true),
        ...(inStep ? [] : [build.assign(answered, nextOf(at))]),
      ]);
      return inStep ? [...tree, build.increment(answered)] : tree;
    });
    return [build.assign(answered, 0), ...lowered];
  });
};

/** Where the target cannot read, each read takes the next of the given answers instead. */
export const buildInAnswers: Pass = {
  name: 'build in answers',
  isFor: ({ profile }) => profile.input === 'none',
  removes: ['Read'],
  run,
};
