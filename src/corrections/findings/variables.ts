import type { Binding } from '../../analysis/resolve-names.js';
import { replace, Written } from '../../analysis/written.js';
import { quote, say } from '../../diagnostics/catalogue.js';
import type * as N from '../../model/nodes.js';
import { isLoop, isOperation, mentions } from '../../model/queries.js';
import { contains } from '../../model/span.js';
import { somePart } from '../../model/walk.js';
import type { Corrections } from '../correction.js';

/** A sum or a repeated product, but not a balance, a price with interest or what is divided. */
function startsFromNothing(value: N.Expression, isRepeated: boolean): boolean {
  if (isOperation(value, 'add', 'plus')) return true;
  const isRate = (it: N.Expression) => it.kind === 'Number' && !Number.isInteger(it.value);
  return isRepeated && isOperation(value, 'multiply') && !somePart(value, isRate);
}

export function* firstValue(
  written: Written,
  read: N.Variable,
  { name, writes, reads }: Binding,
): Corrections {
  const statement = written.statementOf(read);
  const first = writes[0]!.start < read.start ? written.statementOf(writes[0]!) : statement;
  const value = written.valueGiven(writes[0]!);
  const isTotal = value !== undefined && mentions(value, name);
  if (!isTotal && written.pathOf(written.statementOf(writes[0]!)).length === 1)
    return yield { reason: say('assignedLater', { line: written.lineOf(writes[0]!) }) };
  // Only a total has a first value that goes without saying, and only outside all its loops is it plain where.
  const loops = written.pathOf(first).filter(isLoop);
  const isUsedBetween = (it: N.Variable) => contains(loops.at(-1)!, it) && !contains(loops[0]!, it);
  if (
    !isTotal ||
    !startsFromNothing(value, loops.length > 0) ||
    (loops.length > 1 && reads.some(isUsedBetween))
  )
    return yield { reason: say('assignFirst') };
  const isText = somePart(value, ({ kind }) => kind === 'Text');
  const start = isText ? '""' : isOperation(value, 'multiply') ? '1' : '0';
  const edit = written.insertBefore(
    written.pathOf(first).at(-1)!,
    written.phrases.assign(name, start),
  );
  yield { reason: say('assignFirst'), edits: [edit] };
}

/** A product starts at 1. */
export function* startingAtOne(written: Written, starts: readonly N.Variable[]): Corrections {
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
