import { walkFacts, type FactFinder } from '../../analysis/known-facts.js';
import type * as N from '../../model/nodes.js';
import { functionsOf, hasEffects, isDivision, isEquality, keyOf } from '../../model/queries.js';
import { isLiterally } from '../facts/numbers.js';

/** Expressions that a test has shown not to be zero, which a range of numbers cannot say. */
type Known = readonly N.Expression[];

function shownBy(test: N.Expression, outcome: boolean): Known {
  if (test.kind !== 'Binary') return [];
  const { operator, left, right } = test;
  const excludesZero =
    isLiterally(right, 0) &&
    (isEquality(operator)
      ? outcome === (operator === 'unequal')
      : outcome && (operator === 'greater' || operator === 'less'));
  return excludesZero && !hasEffects(left) ? [left] : [];
}

function isNonzero(node: N.Expression, known: Known): boolean {
  const key = keyOf(node);
  const isMultiple =
    node.kind === 'Binary' &&
    node.operator === 'multiply' &&
    node.left.kind === 'Number' &&
    Math.abs(node.left.value) >= 1;
  return known.some((it) => keyOf(it) === key) || (isMultiple && isNonzero(node.right, known));
}

/** The divisors that the program has tested itself, as in `while (b !== 0)`, and multiples of them. */
export function safeDivisorsOf(program: N.Program): ReadonlySet<N.Expression> {
  const safe = new Set<N.Expression>();
  const finder: FactFinder<N.Expression> = {
    isSpoiled: (divisor, { affect }) => affect(divisor),
    fromTest: shownBy,
    seeExpression(node, known) {
      if (node.kind === 'Binary' && isDivision(node.operator) && isNonzero(node.right, known))
        safe.add(node.right);
    },
  };
  const around = { program };
  for (const { body } of functionsOf(program)) walkFacts(body, finder, around);
  return safe;
}
