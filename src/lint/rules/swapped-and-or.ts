import { replace } from '../../analysis/written.js';
import { inBoth } from '../../diagnostics/bilingual.js';
import { say } from '../../diagnostics/catalogue.js';
import type * as N from '../../model/nodes.js';
import {
  isAbove,
  isComparison,
  isOperation,
  isOrdering,
  keyOf,
  OPPOSITE,
} from '../../model/queries.js';
import { spanOf } from '../../model/span.js';
import { operandsOf } from '../../model/walk.js';
import type { Rule } from '../rule.js';

interface Test {
  subject: string;
  operator: N.Comparison;
  value: number | string;
}

function testOf(node: N.Expression, negated: boolean): Test | undefined {
  if (node.kind !== 'Binary' || !isComparison(node.operator)) return undefined;
  const { left, right } = node;
  if (left.kind !== 'Variable' || (right.kind !== 'Number' && right.kind !== 'Text'))
    return undefined;
  const operator = negated ? OPPOSITE[node.operator] : node.operator;
  return { subject: left.name, operator, value: right.value };
}

/** Whether every value that passes the first is below every one that passes the second. */
const isBelow = (low: Test, high: Test): boolean =>
  (low.operator === 'less' || low.operator === 'atMost') &&
  (high.operator === 'greater' || high.operator === 'atLeast') &&
  typeof low.value === typeof high.value &&
  low.value < high.value;

const exclude = (first: Test, second: Test): boolean =>
  first.operator === 'equal' && second.operator === 'equal'
    ? first.value !== second.value
    : isBelow(first, second) || isBelow(second, first);

/** Of `a < b + c`, in either direction: the side that stands alone, and all three. */
function sidesIn(
  node: N.Expression,
): { lone: string; all: string; isShorter: boolean } | undefined {
  if (node.kind !== 'Binary' || !isOrdering(node.operator)) return undefined;
  const [lone, sum] =
    node.left.kind === 'Variable' ? [node.left, node.right] : [node.right, node.left];
  const sides = isOperation(sum, 'add', 'plus') ? [lone, ...operandsOf(sum)] : [];
  return sides.length > 0 && sides.every(({ kind }) => kind === 'Variable')
    ? {
        lone: keyOf(lone),
        all: sides.map(keyOf).sort().join(),
        isShorter: isAbove(node.operator) !== (lone === node.left),
      }
    : undefined;
}

/** Of any three lengths, at most one is longer than the other two together. */
function testsSides({ operator, left, right }: N.Binary): boolean {
  const [a, b] = [sidesIn(left), sidesIn(right)];
  const isOr = operator === 'or';
  return (
    !!a &&
    !!b &&
    a.all === b.all &&
    a.lone !== b.lone &&
    a.isShorter === isOr &&
    b.isShorter === isOr
  );
}

export const swappedAndOr: Rule = {
  code: 'swapped-and-or',
  doc: {
    what: [
      'An "and" of two tests that no value passes, or an "or" of two that every value passes.',
      'Um "e" de dois testes em que nenhum valor passa, ou um "ou" de dois em que todo valor passa.',
    ],
    why: [
      'The outcome is always the same, so the other operator was meant.',
      'O resultado é sempre o mesmo, então o operador certo era o outro.',
    ],
    language: 'blank',
    example: inBoth(
      'var «grade|nota» = ask\nif («grade|nota» < 0 && «grade|nota» > 10)\n    show "«invalid|inválida»"\nendif',
    ),
    instead: inBoth(
      'var «grade|nota» = ask\nif («grade|nota» < 0 || «grade|nota» > 10)\n    show "«invalid|inválida»"\nendif',
    ),
  },
  *check(subject) {
    for (const node of subject.operations('and', 'or')) {
      const isOr = node.operator === 'or';
      if (testsSides(node) && /tri[aâ]ng|escalen|lados?\b|\bsides?\b/i.test(subject.source))
        yield {
          ...spanOf(node),
          message: say(isOr ? 'anySidesPass' : 'noSidesPass'),
          hint: say('triangleNeedsAll'),
        };
      const [first, second] = [testOf(node.left, isOr), testOf(node.right, isOr)];
      if (!first || first.subject !== second?.subject || !exclude(first, second)) continue;
      const finding = { ...spanOf(node), message: say(isOr ? 'alwaysTrue' : 'alwaysFalse') };
      // In `age < 12 && age > 18`, it is as likely that the two signs are the wrong way round.
      if (first.operator !== 'equal') {
        yield { ...finding, hint: say(isOr ? 'outsideOrBetween' : 'betweenOrOutside') };
        continue;
      }
      if (subject.written.hasUnusedAnswer) {
        yield { ...finding, hint: say('signOrVariable') };
        continue;
      }
      yield subject.advise(finding, (_, written) => {
        const { signs, prefix } = written.phrases;
        const [left, right] = [written.textOf(node.left), written.textOf(node.right)];
        const text = written.operation(left, (isOr ? signs.and : signs.or)!, right);
        const edit = prefix ? replace(node, text) : written.replaceWithOperation(node, text);
        return [{ reason: say(isOr ? 'whyBothAnd' : 'whyEitherOr'), edits: [edit] }];
      });
    }
  },
};
