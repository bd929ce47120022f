import type { Binding } from '../../analysis/resolve-names.js';
import { replace, Written } from '../../analysis/written.js';
import { quote, say } from '../../diagnostics/catalogue.js';
import type * as N from '../../model/nodes.js';
import { mentions } from '../../model/queries.js';
import type { Corrections } from '../correction.js';
import { firstValueOf, isPlainProduct } from '../meaning/first-value.js';

export function* firstValue(
  written: Written,
  read: N.Variable,
  { name, writes, reads }: Binding,
): Corrections {
  const statement = written.statementOf(read);
  const setter = written.statementOf(writes[0]!);
  const first = writes[0]!.start < read.start ? setter : statement;
  const value = written.valueGiven(writes[0]!);
  const isTotal = value !== undefined && mentions(value, name);
  if (!isTotal && setter !== statement && written.pathOf(setter).length === 1)
    return yield { reason: say('assignedLater', { line: written.lineOf(writes[0]!) }) };
  const start = firstValueOf(written, writes[0]!, reads);
  if (start === undefined) return yield { reason: say('assignFirst') };
  const edit = written.insertBefore(
    written.pathOf(first).at(-1)!,
    written.phrases.assign(name, start),
  );
  yield { reason: say('assignFirst'), edits: [edit] };
}

/** A product starts at 1. */
export function* startingAtOne(
  written: Written,
  starts: readonly N.Variable[],
  product: N.Expression,
): Corrections {
  if (!isPlainProduct(starts[0]!.name, product) || written.hasUnusedAnswer)
    return yield { reason: say('giveRealStart') };
  const zeroes = starts.flatMap((target) => written.valueGiven(target) ?? []);
  const [{ name }, declaration] = [starts[0]!, written.statementOf(starts[0]!)];
  const edits =
    zeroes.length > 0
      ? zeroes.map((zero) => replace(zero, written.textOf(zero).replace('0', '1')))
      : [
          written.phrases.prefix
            ? written.insertAfter(declaration, written.phrases.assign(name, '1'))
            : replace(starts[0]!, `${name} = 1`),
        ];
  yield { reason: say('whyProductStartsAtOne'), edits };
}

/** A value that is worked out too early, after the read that it needs. */
export function* movingAfter(written: Written, early: N.Statement, read: N.Statement): Corrections {
  const code = written.textOf(written.replaceStatement(early));
  yield {
    reason: say('whyAfterRead'),
    edits: [written.remove(early), written.insertAfter(read, code)],
  };
}

/** An assignment that adds to its variable, or takes from it. */
export function* updating(
  written: Written,
  node: N.Assign,
  operator: 'add' | 'subtract',
  amount: N.Expression,
): Corrections {
  const { assign, signs } = written.phrases;
  const { name } = node.target;
  const value = written.operation(name, signs[operator]!, written.operand(amount));
  yield {
    reason: say('whyOldValue'),
    edits: [written.replaceStatement(node, assign(name, value))],
  };
}

/** A swap that kept the old value, and then did not use it. */
export function* usingSpare(from: N.Expression, spare: string): Corrections {
  yield { reason: say('whySpareHasIt', { name: quote(spare) }), edits: [replace(from, spare)] };
}
