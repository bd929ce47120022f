import { quote, say } from '../../diagnostics/catalogue.js';
import { error } from '../../diagnostics/raise.js';
import * as build from '../../model/build.js';
import type * as N from '../../model/elaborated.js';
import { replaceEach, rewriteStatements } from '../../model/rewrite.js';
import { eachExpression, someExpression } from '../../model/walk.js';
import { cleanLine, splitLines, takeAnswer, type Answer } from '../../runtime/input.js';
import { checkSize, type Context } from '../context.js';
import { assumeKind, type ReadUse } from '../facts/read-kinds.js';
import { dispatch } from '../rewriting/branching.js';
import { givingNoted } from './giving.js';
import { isRead, isReading, type Reading } from './rehearse.js';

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

/** With no run to go by, a read in a branch or a loop must be ready to take any of the answers left. */
export function withAllAnswers(
  main: N.FunctionDefinition,
  useOf: (read: N.Read) => ReadUse,
  context: Context,
): N.Statement[] {
  const answers = new Answers(context.settings.input!);

  function give(node: Reading, place: number, settled: boolean): N.Statement[] {
    const read = node.value;
    const taken = answers.take(place, read.as);
    const answer = taken
      ? taken.answer
      : read.sample === undefined
        ? undefined
        : takeAnswer(read.sample, 'any').answer;
    const use = settled && read.as === 'any' && answer !== undefined ? useOf(read) : undefined;
    const unfit = use?.evident && use.kind === 'number' && typeof answer === 'string';
    if (unfit && !use.certain) assumeKind(read, use, context);
    if (answer !== undefined && !unfit) return givingNoted(node, answer, context);
    const wanted = read.as === 'bool' ? say('aTruthValue') : say('aNumber');
    const reason = taken
      ? say('badInput', { wanted, found: quote(taken.token) })
      : say('inputEnded');
    return [build.stop(error('invalid-input', read, reason))];
  }

  // Until a read stands in a branch or a loop, the answer that each one gets is known.
  let start = 0;
  let known = true;
  const body = replaceEach(main.body, (node) => {
    if (!known || !isReading(node)) {
      known &&= !someExpression([node], isRead);
      return node;
    }
    const given = give(node, start, false);
    start = answers.take(start, node.value.as)?.next ?? start;
    return given;
  });
  if (known) return body;

  const kinds = new Set<N.ReadKind>();
  eachExpression(body, (node) => isRead(node) && kinds.add(node.as));
  const places = answers.placesFrom(start, kinds);
  const numbers = new Map(places.map((place, at) => [place, at]));
  const answered = context.fresh('answered', main);
  let size = 0;
  const lowered = rewriteStatements(body, (node) => {
    if (!isReading(node)) return node;
    const read = node.value;
    checkSize((size += 3 * places.length), read);
    const nextOf = (at: number) =>
      numbers.get(answers.take(places[at]!, read.as)?.next ?? places[at]!)!;
    const inStep = places.slice(0, -1).every((_, at) => nextOf(at) === at + 1);
    const tree = dispatch(answered, [...numbers.values()], (at) => [
      ...give(node, places[at]!, true),
      ...(inStep ? [] : [build.assign(answered, nextOf(at))]),
    ]);
    return inStep ? [...tree, build.increment(answered)] : tree;
  });
  return [build.assign(answered, 0), ...lowered];
}
