import { replace, Written } from '../../analysis/written.js';
import { say } from '../../diagnostics/catalogue.js';
import type * as N from '../../model/nodes.js';
import { codeOf, isVariable, MIRRORED, numberOf } from '../../model/queries.js';
import { someExpression, someStatement } from '../../model/walk.js';
import type { Corrections } from '../correction.js';

export function* reversing(written: Written, step: N.Assign & { by: number }): Corrections {
  const { assign, signs } = written.phrases;
  const { name } = step.target;
  const value = written.operation(
    name,
    (step.by > 0 ? signs.subtract : signs.add)!,
    String(Math.abs(step.by)),
  );
  const code = step.spelling === 'step' ? name + (step.by > 0 ? '--' : '++') : assign(name, value);
  yield {
    edits: [step.spelling === 'step' ? replace(step, code) : written.replaceStatement(step, code)],
  };
}

function amountOf(written: Written, step: N.Expression | undefined): string {
  if (!step) return '1';
  const literal = numberOf(step);
  return literal === undefined ? written.operand(step) : String(Math.abs(literal) || 1);
}

/** A bound is left out, but a countdown is likely meant to reach any above 0, one that a text names, and an array's 0. */
function hasClearEnds(
  written: Written,
  { from, to, body }: N.Range,
  { name }: N.Variable,
): boolean {
  const [start, end] = [from ? numberOf(from) : undefined, numberOf(to)];
  const isIndex =
    someExpression(body, (node) => node.kind === 'Index' && isVariable(node.index, name)) ||
    someStatement(body, (node) => node.kind === 'Store' && isVariable(node.index, name));
  const rises = start !== undefined && (end === undefined ? start <= 1 : start <= end);
  const isNamed = written.expressions.some(
    (it) => it.kind === 'Text' && /\b(?:0|zero)\b/.test(it.value),
  );
  return !rises && !(end! > 0) && !((isIndex || isNamed) && end === 0);
}

export function* asWhile(written: Written, loop: N.Range): Corrections {
  const { counter, from, to, step = to } = loop;
  const { phrases } = written;
  const reason = say('countDownWithWhile');
  const last = codeOf(loop.body).at(-1);
  const brace = /^\s*\)\s*\{/.exec(written.source.slice(step.end));
  if (counter && last && brace && hasClearEnds(written, loop, counter)) {
    const { name } = counter;
    const test = written.operation(name, phrases.signs.greater!, written.textOf(to));
    const opening = phrases.loop(test);
    const lower = written.operation(name, phrases.signs.subtract!, amountOf(written, loop.step));
    yield {
      reason,
      edits: [
        ...(from ? [written.insertBefore(loop, phrases.assign(name, written.textOf(from)))] : []),
        replace({ start: loop.start, end: step.end + brace[0].length }, opening),
        written.insertAfter(last, phrases.assign(name, lower)),
      ],
    };
  }
  yield { reason };
}

/** A test that is false from the start, as its mirror image. */
export function* turningRound(written: Written, test: N.Binary): Corrections {
  const sign = written.phrases.signs[MIRRORED[test.operator as N.Comparison]]!;
  const turned = written.operation(written.textOf(test.left), sign, written.textOf(test.right));
  yield { reason: say('whyRepeatsWhile'), edits: [replace(test.inner ?? test, turned)] };
}

/** A total that starts again in each round starts once, before the loop. */
export function* startingBefore(written: Written, start: N.Statement, loop: N.Loop): Corrections {
  const code = written.textOf(written.replaceStatement(start));
  yield {
    reason: say('whyStartOnce'),
    edits: [written.insertBefore(loop, code), written.remove(start)],
  };
}
