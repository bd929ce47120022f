import { isLengthOf } from '../../analysis/odd-shapes.js';
import { replace, Written } from '../../analysis/written.js';
import { say } from '../../diagnostics/catalogue.js';
import type * as N from '../../model/nodes.js';
import { isLoop, isOperation, isVariable, keyOf, numberOf } from '../../model/queries.js';
import { contains } from '../../model/span.js';
import * as T from '../../model/type.js';
import { hasBody, operandsOf, someExpression } from '../../model/walk.js';
import type { Corrections } from '../correction.js';

/** `v[v.TAM]`, or `v[3]` of three elements. */
export function* lastElement(
  written: Written,
  { index, array }: N.Index | N.Store,
  length: T.Type,
): Corrections {
  const reason = say('whyLastIndex');
  if (isLengthOf(index, array))
    yield { reason, edits: [replace(index, `${written.textOf(index)} - 1`)] };
  else if (index.kind === 'Number' && index.value > 0 && index.value === T.constantOf(length))
    yield { reason };
}

const accessesIn = (written: Written): (N.Index | N.Store)[] =>
  [...written.expressions, ...written.statements].filter(
    (it) => it.kind === 'Index' || it.kind === 'Store',
  );

const reachesFirst = ({ index }: N.Index | N.Store): boolean =>
  index.kind === 'Number' ? index.value === 0 : isOperation(index, 'subtract');

function startOf(written: Written, loop: N.Statement): N.Expression | undefined {
  if (loop.kind === 'Range') return loop.from;
  if (loop.kind === 'For') return loop.init.value;
  const counter = loop.kind === 'While' && loop.test.kind === 'Binary' && loop.test.left;
  if (!counter || counter.kind !== 'Variable') return undefined;
  const binding = written.names.bindingOf.get(counter);
  const last = (binding ? [binding.declaration, ...binding.writes] : []).findLast(
    ({ end }) => end < loop.start,
  );
  return last && written.valueGiven(last);
}

/** Whether the counter is also shown or computed with, which a start at 0 would change. */
function countsForMore(written: Written, bound: N.Expression): boolean {
  const loop = written.statements.findLast(
    (it): it is N.Loop => isLoop(it) && contains(it, bound),
  )!;
  const counter = loop.kind === 'Range' ? loop.counter : operandsOf(loop.test)[0];
  if (counter?.kind !== 'Variable') return false;
  const isOtherUse = (use: N.Expression) => {
    const statement = written.statementOf(use);
    const user = written.parentOf(use) ?? statement;
    const isIndex = (user.kind === 'Index' || user.kind === 'Store') && user.index === use;
    const isStep = statement.kind === 'Assign' && statement.target.name === counter.name;
    return !isIndex && !isStep;
  };
  return someExpression(loop.body, (it) => isVariable(it, counter.name) && isOtherUse(it));
}

/** With `Type 5 numbers`, `From 0 to 4` or `sum / 5`, and room for 4, it is the array that is too small. */
function announcesMore(written: Written, size: number, most: number): boolean {
  const counts = written.expressions.flatMap((it) =>
    it.kind === 'Text' ? [...it.value.matchAll(/(\b0 \p{L}+ )?(\d+)/gu)] : [],
  );
  const dividesByMore = written.expressions.some(
    (it) => it.kind === 'Binary' && it.operator === 'divide' && numberOf(it.right) === most,
  );
  return (
    dividesByMore ||
    counts.some(
      ([, fromZero, digits]) =>
        size < Number(digits) + (fromZero ? 1 : 0) && Number(digits) <= most,
    )
  );
}

/** With no elements to count, a size is as likely to be wrong as a bound. */
const isSizedOnly = (written: Written, array: N.Expression): boolean =>
  written.statements.some(
    (it) =>
      it.kind === 'Declare' &&
      it.declarators.some(
        ({ target, size, elements }) => isVariable(array, target.name) && size && !elements,
      ),
  );

export function* earlierStop(
  written: Written,
  array: N.Expression,
  bound: N.Expression,
  inclusive: boolean,
  excess: number,
): Corrections {
  const all = accessesIn(written);
  const own = all.filter((it) => keyOf(it.array) === keyOf(array));
  const ofAnyRow = array.kind === 'Index' ? all.filter((it) => it.array.kind === 'Index') : own;
  const loop = written.statements.findLast((it) => hasBody(it) && contains(it, bound));
  const from = loop && startOf(written, loop);
  const skipsFirst = numberOf(from) !== 0 && !own.some(reachesFirst);
  // The rest of the program may count from 1 too, or see to the first element under another name.
  const isPartOfMore =
    skipsFirst &&
    (ofAnyRow.some((it) => it.index.kind === 'Number' || !contains(loop!, it)) ||
      all.some(reachesFirst));
  const start = excess === 1 && skipsFirst && numberOf(from) === 1 ? from : undefined;
  const end = (numberOf(bound) ?? NaN) + Number(inclusive);
  if (isPartOfMore || announcesMore(written, end - excess, end))
    return yield { reason: say('whyLastIndex') };
  const reason = say(start ? 'whyFirstIndex' : 'whyLastIndex');
  if (start && countsForMore(written, bound)) return yield { reason };
  const sooner = start ? [replace(start, '0')] : [];
  const sign = /<=\s*$/.exec(written.source.slice(Math.max(bound.start - 8, 0), bound.start))?.[0];
  if (inclusive && sign && excess === 1)
    yield {
      reason,
      edits: [...sooner, replace({ start: bound.start - sign.length, end: bound.start }, '< ')],
    };
  else if (!start && isSizedOnly(written, array)) yield { reason: say('boundOrSize') };
  else if (bound.kind === 'Number' && Number.isFinite(excess))
    yield { reason, edits: [...sooner, replace(bound, String(bound.value - excess))] };
}
