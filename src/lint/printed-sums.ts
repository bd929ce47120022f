// A calculation in a GB text, which is printed and not worked out.

import type * as N from '../model/nodes.js';
import { assignmentsOf, codeOf } from '../model/queries.js';
import type { Span } from '../model/span.js';
import type { Subject } from './subject.js';

/** As `multiply a`, for each variable that is an operand in a result that is used. */
function operandsByOperator(subject: Subject): Set<string> {
  const { statements, analysis } = subject;
  const idle = new Set(
    statements
      .flatMap(assignmentsOf)
      .filter(({ target }) => analysis.names.bindingOf.get(target)?.reads.length === 0)
      .map(({ value }) => value),
  );
  return new Set(
    subject
      .operations('add', 'multiply')
      .flatMap((node) =>
        !idle.has(node)
          ? [node.left, node.right].flatMap((it) =>
              it.kind === 'Variable' ? `${node.operator} ${it.name}` : [],
            )
          : [],
      ),
  );
}

/** The `$a * $b` or `$a * 2` that a print ends with. */
function sumEnding({
  parts,
}: N.Print): { sign: string; operands: N.Variable[]; span: Span } | undefined {
  const [last, isOfTwo] = [parts.at(-1), parts.at(-1)?.kind === 'Variable'];
  const [left, text] = isOfTwo ? parts.slice(-3) : parts.slice(-2);
  if (left?.kind !== 'Variable' || text?.kind !== 'Text') return undefined;
  const sign = (isOfTwo ? /^ ([+*]) $/ : /^ ([+*]) [\d.]+$/).exec(text.value)?.[1];
  const operands = last!.kind === 'Variable' ? [left, last!] : [left];
  return sign ? { sign, operands, span: { start: left.start, end: last!.end } } : undefined;
}

/** `#Imprime (Total: $a * $b)`, where no result follows, and nothing works that one out. */
export function* printedSums(subject: Subject): Generator<Span> {
  let worked: Set<string> | undefined;
  for (const code of subject.blocks.map(codeOf))
    for (const [at, print] of code.entries()) {
      const sum = print.kind === 'Print' ? sumEnding(print) : undefined;
      const next = sum && code.slice(at + 1, at + 4).find(({ kind }) => kind !== 'Declare');
      if (!sum || next?.kind === 'Print' || next?.kind === 'Input') continue;
      // In `$n = $d * 10`, the result came first.
      if (/\$\w+ = \$?$/.test(subject.source.slice(print.start, sum.span.start))) continue;
      worked ??= operandsByOperator(subject);
      const operator = sum.sign === '+' ? 'add' : 'multiply';
      if (!sum.operands.every(({ name }) => worked!.has(`${operator} ${name}`))) yield sum.span;
    }
}
