import type { Binding } from '../../analysis/resolve-names.js';
import { replace, Written } from '../../analysis/written.js';
import { say } from '../../diagnostics/catalogue.js';
import type * as N from '../../model/nodes.js';
import type { Edit } from '../../model/problem.js';
import { isOperation, numberOf } from '../../model/queries.js';
import type { Span } from '../../model/span.js';
import { operandsOf } from '../../model/walk.js';
import type { Corrections } from '../correction.js';

export function retypeResult(written: Written, fn: N.FunctionDefinition, type: string): Edit {
  const start = written.source.lastIndexOf(fn.spelling!, fn.nameSpan.start - 1);
  return { start, end: start + fn.spelling!.length, text: type };
}

/** Declares variables with another type. Those that shared their declaration keep theirs. */
export function retype(written: Written, bindings: Iterable<Binding>, type: N.TypeName): Edit[] {
  const targets = new Set([...bindings].map(({ declaration }) => declaration));
  const statements = new Set([...targets].map((target) => written.statementOf(target)));
  const typeAt = ({ start }: Span, spelling: string): Edit => {
    const at = written.source.indexOf(spelling, start);
    return { start: at, end: at + spelling.length, text: type };
  };
  return [...statements].flatMap((node) => {
    if (node.kind === 'Function')
      return node.parameters
        .filter(({ target }) => targets.has(target))
        .map((parameter) => typeAt(parameter, parameter.spelling!));
    if (node.kind !== 'Declare') return [];
    const { declarators } = node;
    const changes = declarators.map(({ target }) => targets.has(target));
    const lead = node.declared!.array ? 'array ' : '';
    const splits = declarators.flatMap(({ target }, at) => {
      if (at === 0 || changes[at] === changes[at - 1]) return [];
      const comma = { start: written.source.lastIndexOf(',', target.start), end: target.start };
      return replace(comma, `; ${lead}${changes[at] ? type : node.spelling} `);
    });
    return changes[0] ? [typeAt(node, node.spelling!), ...splits] : splits;
  });
}

/** The operands that an arithmetic expression takes its type from. */
export function termsOf(node: N.Expression): N.Expression[] {
  if (isOperation(node, 'negate', 'plus', 'subtract', 'multiply', 'divide', 'remainder'))
    return operandsOf(node).flatMap(termsOf);
  return [node];
}

export function bindingBehind(written: Written, node: N.Expression): Binding | undefined {
  const variable = node.kind === 'Index' ? node.array : node;
  return variable.kind === 'Variable' ? written.names.bindingOf.get(variable) : undefined;
}

/** Whether it is, or is part of, an operand of one of these. */
export function isInside(
  written: Written,
  node: N.Expression,
  ...operators: N.BinaryOperator[]
): boolean {
  const parent = written.parentOf(node);
  return (
    parent?.kind === 'Binary' &&
    (operators.includes(parent.operator) || isInside(written, parent, ...operators))
  );
}

/** Whatever declares a number's type. */
type Holder = Binding | N.FunctionDefinition;

function holdersOf(written: Written, node: N.Expression): Holder[] {
  return termsOf(node).flatMap((term): Holder[] => {
    if (term.kind === 'Call') {
      const fn = written.names.functions.get(term.name);
      return fn?.result === 'int' ? [fn] : [];
    }
    const binding = bindingBehind(written, term);
    return binding?.declared?.name === 'int' ? [binding] : [];
  });
}

/** Each group of `int`s that must have one type, as they are assigned, passed or compared. */
function tiesIn(written: Written): Holder[][] {
  const tie = (...nodes: N.Expression[]) => nodes.flatMap((node) => holdersOf(written, node));
  const ofStatements = written.statements.flatMap((node) => {
    if (node.kind === 'Assign') return [tie(node.target, node.value)];
    if (node.kind === 'Store') return [tie(node.array, node.value)];
    if (node.kind === 'Declare')
      return node.declarators.map(({ target, value, elements = [] }) =>
        tie(target, ...(value ? [value] : elements)),
      );
    const owner = node.kind === 'Return' && node.value && written.ownerOf(node.value);
    return owner && owner.result === 'int' ? [[owner, ...tie(node.value!)]] : [];
  });
  const ofExpressions = written.expressions.flatMap((node) => {
    if (node.kind === 'Binary' && written.types.get(node) !== 'string')
      return [tie(node.left, node.right)];
    if (node.kind !== 'Call') return [];
    const { parameters = [] } = written.names.functions.get(node.name) ?? {};
    return parameters.slice(0, node.args.length).map((it, at) => tie(it.target, node.args[at]!));
  });
  return [...ofStatements, ...ofExpressions].filter((group) => group.length > 1);
}

/** What counts rounds or elements, and so has to stay an `int`. */
function countsIn(written: Written): Set<Holder> {
  const counts = [...written.statements, ...written.expressions].flatMap((node) => {
    if (node.kind === 'Range') return [node.counter, node.from, node.to, node.step];
    if (node.kind === 'Declare') return node.declarators.map(({ size }) => size);
    return node.kind === 'Index' || node.kind === 'Store' ? [node.index] : [];
  });
  return new Set(counts.flatMap((node) => (node ? holdersOf(written, node) : [])));
}

/**
 * Makes the `int`s of an expression `float`s, with all that are tied to them. Nothing converts, so
 * one that has to stay an `int` gets a `float` that is counted up to it.
 */
export function* asFloats(written: Written, node: N.Expression): Corrections {
  const { declare, assign, count } = written.phrases;
  const counts = countsIn(written);
  const changed = new Set(holdersOf(written, node).filter((holder) => !counts.has(holder)));
  const ties = tiesIn(written);
  for (const holder of changed)
    for (const group of ties)
      if (group.includes(holder)) group.forEach((it) => counts.has(it) || changed.add(it));
  const edits = [
    ...retype(
      written,
      [...changed].filter((it) => 'role' in it),
      'float',
    ),
    ...[...changed].flatMap((it) => ('role' in it ? [] : retypeResult(written, it, 'float'))),
  ];
  const copies = new Map<string, string>();
  for (const term of termsOf(node)) {
    if (term.kind !== 'Variable' || !counts.has(bindingBehind(written, term)!)) continue;
    copies.set(term.name, written.freshName(`${term.name}Real`));
    edits.push(replace(term.inner ?? term, copies.get(term.name)!));
  }
  for (const [name, copy] of copies) {
    const code = `${declare!(copy, '0', 'float')} ${count!(name, assign(copy, `${copy} + 1`))}`;
    edits.push(written.insertBefore(written.statementOf(node), code));
  }
  const statement = written.statementOf(node);
  const dropsFraction = (other: N.Expression) =>
    isOperation(other, 'divide', 'remainder') &&
    written.statementOf(other) !== statement &&
    holdersOf(written, other).some((it) => changed.has(it));
  // A copy is counted up once, from 0, ahead of its statement.
  const isCopyStale =
    statement.kind === 'While' ||
    statement.kind === 'Range' ||
    written.statements.some(
      (loop) =>
        loop.kind === 'Range' &&
        copies.has(loop.counter?.name ?? '') &&
        !((numberOf(loop.from) ?? -1) >= 0),
    );
  if (written.expressions.some(dropsFraction) || (copies.size > 0 && isCopyStale))
    yield { reason: say('noCoercion') };
  else if (edits.length > 0)
    yield { reason: copies.size > 0 ? say('whyCountInFloat') : say('whyDeclareFloat'), edits };
}

/** `7 / 2` as `7.0 / 2.0`. */
export const withDecimalPoints = (written: Written, node: N.Expression): Edit[] =>
  termsOf(node).flatMap((term) =>
    term.kind === 'Number' && !term.float
      ? replace(term.inner ?? term, `${written.textOf(term.inner ?? term)}.0`)
      : [],
  );
