import { inBoth } from '../../diagnostics/bilingual.js';
import { quote, say } from '../../diagnostics/catalogue.js';
import type * as N from '../../model/nodes.js';
import {
  codeOf,
  isOperation,
  isVariable,
  lastCodeIndex,
  mentions,
  numberOf,
} from '../../model/queries.js';
import { contains, spanOf } from '../../model/span.js';
import { operandsOf, someExpression, someStatement } from '../../model/walk.js';
import { counterOf, limitOf, numberOnEntry, stepsByOneAtEnd } from '../loops.js';
import type { Rule } from '../rule.js';
import type { Subject } from '../subject.js';
import { isBareDeclaration, isInput } from '../writes.js';

/** Its end is a number, or a variable that is printed there. */
const RANGE =
  /\b(?:d[eo]|from) (\d+) (?:ao?|at[eé]|to) (?:(\d+)\b|(?:\$|" ?[.+,] ?)([\p{L}\p{N}_]+)(?! ?-))/giu;
const EXCLUDES = /exclu|(?:sem|n[aã]o) (?:inclu|conta)/i;
const FACTORIAL = /^_?(?:fat|fatorial|factorial)$/;

/** The number that a loop's counter stays below. */
function excludedLimitOf(loop: N.Loop): N.Expression | undefined {
  const { limit, isIncluded } = limitOf(loop) ?? {};
  return isIncluded ? undefined : limit;
}

/** Whether all that a loop does is `fat = fat * i`, from 1, short of the number that was asked for. */
function isFactorial(work: readonly N.Statement[], loop: N.Loop, subject: Subject): boolean {
  const [[only, second], counter, limit] = [codeOf(work), counterOf(loop)!, excludedLimitOf(loop)!];
  if (only?.kind !== 'Assign' || second || !FACTORIAL.test(only.target.name)) return false;
  const factors = isOperation(only.value, 'multiply') ? operandsOf(only.value) : [];
  const isAsked =
    limit.kind === 'Variable' &&
    subject.writesOf(limit).every((it) => isInput(it) || isBareDeclaration(it));
  return (
    isAsked &&
    [only.target, counter].every(({ name }) => factors.some((it) => isVariable(it, name))) &&
    numberOnEntry(subject, only.target, loop, (it) => it === 1) !== undefined &&
    numberOnEntry(subject, counter, loop, (it) => it === 1 || it === 2) !== undefined
  );
}

/** From 1 and below 10, with no other end announced. */
function isTimesTable(work: readonly N.Statement[], loop: N.Loop, subject: Subject): boolean {
  const counter = counterOf(loop)!;
  return (
    numberOf(excludedLimitOf(loop)) === 10 &&
    /tabuada/i.test(subject.source) &&
    !/(?<!d[eo] |[\d.])9\b|nove\b/i.test(
      subject
        .all('Text')
        .map(({ value }) => value)
        .join(),
    ) &&
    !subject.all('Number').some(({ value, start }) => value === 10 && start > loop.end) &&
    someExpression(work, (it) => isOperation(it, 'multiply') && mentions(it, counter.name)) &&
    numberOnEntry(subject, counter, loop, (it) => it === 1) !== undefined
  );
}

export const shortRange: Rule = {
  code: 'short-range',
  doc: {
    what: [
      'The only loop of a program, if it stops one short of the range that a text or a comment announces, of the 10 of a times table, or of the number whose factorial it works out.',
      'O único laço de um programa, quando ele para um número antes do intervalo anunciado em um texto ou comentário, antes do 10 de uma tabuada, ou antes do número cujo fatorial calcula.',
    ],
    why: [
      'With `<`, and in the `for` of BFS, the limit itself is left out.',
      'Com `<`, e no `for` de BFS, o próprio limite fica de fora.',
    ],
    language: 'blank',
    example: inBoth(
      'show "«From 1 to 5|De 1 a 5»"\nvar i = 1\nloop (i < 5)\n    show i\n    i = i + 1\nendloop',
    ),
    instead: inBoth(
      'show "«From 1 to 5|De 1 a 5»"\nvar i = 1\nloop (i <= 5)\n    show i\n    i = i + 1\nendloop',
    ),
  },
  *check(subject) {
    const [loop, second] = subject.loops;
    const [counter, limit] = loop && !second ? [counterOf(loop), excludedLimitOf(loop)] : [];
    if (!loop || !counter || !limit || !stepsByOneAtEnd(loop)) return;
    const range = [...subject.source.matchAll(RANGE)].find(
      ([, from, to, name]) =>
        (name ? isVariable(limit, name) : Number(to) === numberOf(limit)) &&
        numberOnEntry(subject, counter, loop, (it) => it === Number(from)) !== undefined,
    );
    const isNext = (node: N.Expression) =>
      isOperation(node, 'add', 'plus') &&
      operandsOf(node).some((it) => isVariable(it, counter.name)) &&
      operandsOf(node).some((it) => numberOf(it) === 1);
    const work = loop.kind === 'While' ? loop.body.slice(0, lastCodeIndex(loop.body)) : loop.body;
    // The last number may be seen to as `i + 1`, or after the loop.
    if (EXCLUDES.test(subject.source)) return;
    if (!range && !isFactorial(work, loop, subject) && !isTimesTable(work, loop, subject)) return;
    if (someExpression(work, isNext) || subject.readsAfter(counter, loop)) return;
    // The range may be that of the answers or the elements, and a test may leave the last number out anyway.
    const isAboutOthers =
      someStatement(work, ({ kind }) => kind === 'Input' || kind === 'Store' || kind === 'If') ||
      someExpression(work, ({ kind }) => kind === 'Read' || kind === 'Index');
    if (isAboutOthers || !someExpression(work, (node) => isVariable(node, counter.name))) return;
    if (limit.kind === 'Variable') {
      const { written } = subject;
      const { reads = [] } = written.names.bindingOf.get(limit) ?? {};
      // The last number may be added or printed elsewhere, or the limit have been raised by one.
      const prints = someStatement(work, ({ kind }) => kind === 'Print');
      const isLabel = (it: N.Variable) => written.isShown(it) && !(prints && it.start > loop.end);
      if (!reads.every((it) => contains(loop, it) || isLabel(it))) return;
      if (subject.writesOf(limit).some(({ value }) => value?.kind === 'Binary')) return;
      const next = written.operation(
        limit.name,
        (written.phrases.signs.add ?? written.phrases.signs.plus)!,
        '1',
      );
      return yield {
        ...spanOf(limit),
        message: say('stopsBefore', { limit: quote(limit.name) }),
        hint: say('includeLimit', { limit: quote(limit.name), next: quote(next) }),
      };
    }
    const last = numberOf(limit)!;
    yield {
      ...spanOf(limit),
      message: range
        ? say('shortRange', { last: last - 1, range: quote(range[0]) })
        : say('shortTable'),
      hint: say('limitLeftOut', { limit: last, next: last + 1 }),
    };
  },
};
