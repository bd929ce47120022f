import { offsetOf } from '../../analysis/counting.js';
import { inBoth } from '../../diagnostics/bilingual.js';
import { quote, say } from '../../diagnostics/catalogue.js';
import type * as N from '../../model/nodes.js';
import { isVariable, numberOf } from '../../model/queries.js';
import { contains, spanOf } from '../../model/span.js';
import { operandsOf, someStatement } from '../../model/walk.js';
import { counterOf, limitOf, numberOnEntry, stepsByOneAtEnd } from '../loops.js';
import type { Rule } from '../rule.js';
import type { Subject } from '../subject.js';
import { isMean, MAX_TOTALS, totalOf, writesWithin } from '../totals.js';
import { isBareDeclaration, isInput } from '../writes.js';

/** As in `5 alunos`, but not in `de 0 a 10 pontos`. */
const COUNT = /(?<!\b(?:a|aos?|at[eé]|e|to|and) |[aà]s (?<=\d [aà]s )|[\d.,])(\d+) \p{L}{2,}s\b/gu;

const ASKS = /^(?!.*\b(?:entre|between)\b).*(?:digit|inform|insira|type|enter)/i;

/** A number, or a variable plus a number. */
interface Amount {
  name?: string;
  offset: number;
}

function amountOf(node: N.Expression): Amount | undefined {
  const { base, offset } = offsetOf(node);
  if (base.kind === 'Number') return { offset: base.value + offset };
  return base.kind === 'Variable' ? { name: base.name, offset } : undefined;
}

const textOf = ({ name, offset }: Amount): string =>
  name
    ? quote(name + (offset ? ` ${offset > 0 ? '+' : '-'} ${Math.abs(offset)}` : ''))
    : String(offset);

/** How many rounds a loop makes that counts up by one, and where it leaves its counter. */
function countOf(loop: N.Loop, subject: Subject): { rounds: Amount; end: Amount } | undefined {
  const counter = counterOf(loop);
  const { limit, isIncluded } = limitOf(loop) ?? {};
  if (!counter || !limit || !stepsByOneAtEnd(loop)) return undefined;
  if (loop.kind === 'For' && !isVariable(operandsOf(loop.test)[0]!, counter.name)) return undefined;
  const [bound, from] = [amountOf(limit), numberOnEntry(subject, counter, loop, Number.isInteger)];
  const { base } = offsetOf(limit);
  const isSteady =
    writesWithin(subject, counter, loop).every(
      ({ statement }) =>
        statement === loop || statement === loop.body.findLast(({ kind }) => kind === 'Assign'),
    ) &&
    (base.kind !== 'Variable' ||
      subject.writesOf(base).every(({ target }) => target.start < loop.start)) &&
    !someStatement(loop.body, ({ kind }) => kind === 'Break' || kind === 'Return');
  if (!bound || from === undefined || !isSteady) return undefined;
  const offset = bound.offset + Number(isIncluded);
  return { rounds: { ...bound, offset: offset - from }, end: { ...bound, offset } };
}

const surplusOf = (a: Amount, b: Amount | undefined): number =>
  a.name === b?.name && b ? a.offset - b.offset : NaN;

function isOnlyTyped(variable: N.Variable, loop: N.Loop, subject: Subject): boolean {
  const writes = writesWithin(subject, variable, loop).filter((it) => !isBareDeclaration(it));
  return writes.length > 0 && writes.every(isInput);
}

const readsOnce = (node: N.Statement, subject: Subject): boolean =>
  node.kind === 'Input' ||
  ((node.kind === 'Assign' || node.kind === 'Declare') &&
    subject.all('Read').some((read) => contains(node, read)));

export const miscountedRounds: Rule = {
  code: 'miscounted-rounds',
  doc: {
    what: [
      'A mean of typed-in values that is not divided by their number, or a loop that reads one value more or fewer than a text asks for.',
      'Uma média de valores digitados que não é dividida pela quantidade deles, ou um laço que lê um valor a mais ou a menos do que um texto pede.',
    ],
    why: [
      'From 0 to 3 there are four rounds, and a counter ends one past its last round.',
      'De 0 a 3 são quatro voltas, e o contador termina um número depois da última volta.',
    ],
    language: 'blank',
    example: inBoth(
      'var «sum|soma» = 0\nvar i = 1\nloop (i <= 3)\n    «sum|soma» = «sum|soma» + ask\n    i = i + 1\nendloop\nshow "«Mean|Média»: " . «sum|soma» / i',
    ),
    instead: inBoth(
      'var «sum|soma» = 0\nvar i = 1\nloop (i <= 3)\n    «sum|soma» = «sum|soma» + ask\n    i = i + 1\nendloop\nshow "«Mean|Média»: " . «sum|soma» / 3',
    ),
  },
  *check(subject) {
    const reads = subject.all('Input', 'Read');
    if (reads.length === 0) return;
    const told = new Set<N.Loop>();
    for (const division of subject.operations('divide').slice(0, MAX_TOTALS)) {
      const { left, right } = division;
      const total = left.kind === 'Variable' ? totalOf(subject, left) : undefined;
      if (!total || total.loop.end > division.start || !isMean(subject, division)) continue;
      const { loop, amount, start } = total;
      const count = countOf(loop, subject);
      const isTyped =
        amount.kind === 'Read' ||
        (amount.kind === 'Variable' && isOnlyTyped(amount, loop, subject));
      if (
        !count ||
        !isTyped ||
        told.has(loop) ||
        (right.kind !== 'Number' && right.kind !== 'Variable')
      )
        continue;
      const isCounter = isVariable(right, counterOf(loop)!.name);
      if (isCounter && subject.writesOf(right as N.Variable).at(-1)!.target.start > loop.end)
        continue;
      const divisor = isCounter ? count.end : amountOf(right);
      const surplus = surplusOf(count.rounds, divisor);
      const words = { name: quote(subject.textOf(left)), line: subject.lines.lineOf(loop.start) };
      const outer = subject.written.loopOf(subject.written.statementOf(division));
      if (Math.abs(surplus) === 1) {
        told.add(loop);
        yield {
          ...spanOf(right),
          message: say('otherDivisor', {
            line: words.line,
            rounds: textOf(count.rounds),
            divisor: textOf(divisor!),
          }),
          hint: say(isCounter ? 'counterEndsPast' : 'checkRounds'),
        };
      } else if (surplus === 0 && outer && contains(outer, loop) && !contains(outer, start))
        yield {
          ...spanOf(left),
          message: say('totalCarriedOver', words),
          hint: say('restartTotal', words),
        };
    }
    const [loop, second] = subject.loops;
    if (!loop || second || told.has(loop) || reads.length > 1) return;
    const { name, offset: rounds } = countOf(loop, subject)?.rounds ?? {};
    if (name || rounds === undefined || !loop.body.some((it) => readsOnce(it, subject))) return;
    const counts = subject
      .all('Text')
      .filter(({ end, value }) => end < loop.start && ASKS.test(value))
      .flatMap(({ value }) => [...value.matchAll(COUNT)]);
    const limit = numberOf(limitOf(loop)!.limit);
    if (counts.length === 1 && Number(counts[0]![1]) === limit && Math.abs(rounds - limit) === 1)
      yield {
        ...subject.headOf(loop),
        message: say('otherRounds', { rounds, count: quote(counts[0]![0]) }),
        hint: say('checkRounds'),
      };
  },
};
