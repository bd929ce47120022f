import { targetsOf } from '../../analysis/resolve-names.js';
import { replace, Written } from '../../analysis/written.js';
import { quote, say } from '../../diagnostics/catalogue.js';
import type * as N from '../../model/nodes.js';
import { isOperation } from '../../model/queries.js';
import type { Corrections } from '../correction.js';

/** `"4"` or `"2,5"` as the number that it shows. */
export function* unquotedNumber(node: N.Expression | undefined): Corrections {
  if (node?.kind === 'Text' && /^-?\d+(?:[.,]\d+)?$/.test(node.value))
    yield { reason: say('whyNoQuotes'), edits: [replace(node, node.value.replace(',', '.'))] };
}

/** `"Total: " + a - b`, which joins before it subtracts. */
export function* bracketedArithmetic(written: Written, node: N.Binary): Corrections {
  const { left } = node;
  if (left.kind !== 'Binary' || left.inner || !isOperation(left, 'plus', 'join')) return;
  const isText = (it: N.Expression) => written.sourcesOf(it).some(({ kind }) => kind === 'Text');
  // All the terms since the last text belong to the sum.
  let first = left;
  while (
    first.left.kind === 'Binary' &&
    !first.left.inner &&
    first.left.right.kind !== 'Text' &&
    isOperation(first, 'plus') &&
    isOperation(first.left, 'plus', 'join')
  )
    first = first.left;
  const last = written.endOfChain(
    node,
    (next) => isOperation(next, 'plus', 'subtract') && !isText(next.right),
  );
  const sum = { start: first.right.start, end: last.right.end };
  yield { reason: say('whyJoinsFirst'), edits: [replace(sum, `(${written.textOf(sum)})`)] };
}

/** A whole array where one of its elements belongs. */
export function* oneElement(written: Written, array: N.Expression): Corrections {
  const statement = written.statementOf(array);
  // As a bound, it is as likely to stand for its size.
  if (statement.kind === 'Range') return yield { reason: say('sizeOrElement') };
  const counters = written
    .pathOf(statement)
    .flatMap((loop) => (loop.kind === 'Range' || loop.kind === 'For' ? targetsOf(loop) : []));
  const element = `${written.textOf(array)}[${counters[0]?.name ?? 0}]`;
  if (counters.length === 1 && written.loopOf(statement)?.kind !== 'While')
    yield { reason: say('whyOneElement'), edits: [replace(array, element)] };
  yield { reason: say('useElement', { element: quote(element) }) };
}
