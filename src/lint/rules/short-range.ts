import { inBoth } from '../../diagnostics/bilingual.js';
import { quote, say } from '../../diagnostics/catalogue.js';
import type * as N from '../../model/nodes.js';
import { isOperation, isVariable, lastCodeIndex, numberOf } from '../../model/queries.js';
import { spanOf } from '../../model/span.js';
import { operandsOf, someExpression, someStatement } from '../../model/walk.js';
import { counterOf, numberOnEntry, stepsByOneAtEnd } from '../loops.js';
import type { Rule } from '../rule.js';

const RANGE = /\b(?:d[eo]|from) (\d+) (?:ao?|at[eé]|to) (\d+)\b/gi;

/** The number that a loop's counter stays below. */
const limitOf = (loop: N.Loop): N.Expression | undefined =>
  loop.kind === 'Range'
    ? loop.to
    : loop.test.kind === 'Binary' && loop.test.operator === 'less'
      ? loop.test.right
      : undefined;

export const shortRange: Rule = {
  code: 'short-range',
  doc: {
    what: [
      'The only loop of a program, if it stops one short of the range that a text or a comment announces.',
      'O único laço de um programa, quando ele para um número antes do intervalo anunciado em um texto ou comentário.',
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
    const [counter, limit] = loop && !second ? [counterOf(loop), limitOf(loop)] : [];
    if (!loop || !counter || !limit || !stepsByOneAtEnd(loop)) return;
    const range = [...subject.source.matchAll(RANGE)].find(
      ([, from, to]) =>
        Number(to) === numberOf(limit) &&
        numberOnEntry(subject, counter, loop, (it) => it === Number(from)) !== undefined,
    );
    const isNext = (node: N.Expression) =>
      isOperation(node, 'add', 'plus') &&
      operandsOf(node).some((it) => isVariable(it, counter.name)) &&
      operandsOf(node).some((it) => numberOf(it) === 1);
    const work = loop.kind === 'While' ? loop.body.slice(0, lastCodeIndex(loop.body)) : loop.body;
    // The last number may be seen to as `i + 1`, or after the loop.
    if (!range || someExpression(work, isNext) || subject.readsAfter(counter, loop)) return;
    // The range may be that of the answers or the elements, and a test may leave the last number out anyway.
    const isAboutOthers =
      someStatement(work, ({ kind }) => kind === 'Input' || kind === 'Store' || kind === 'If') ||
      someExpression(work, ({ kind }) => kind === 'Read' || kind === 'Index');
    if (isAboutOthers || !someExpression(work, (node) => isVariable(node, counter.name))) return;
    const last = Number(range[2]);
    yield {
      ...spanOf(limit),
      message: say('shortRange', { last: last - 1, range: quote(range[0]) }),
      hint: say('limitLeftOut', { limit: last, next: last + 1 }),
    };
  },
};
