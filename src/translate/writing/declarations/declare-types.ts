// i = 1         →  int i = 1
// x = i / 2        float x = toFloat(i) / 2.0
// print(v[i])      print(v[i])

import * as build from '../../../model/build.js';
import type * as N from '../../../model/elaborated.js';
import { functionTable, givesValue, isComparison, keyOf } from '../../../model/queries.js';
import {
  mapExpressions,
  mapOperands,
  rewriteStatements,
  withBody,
} from '../../../model/rewrite.js';
import * as T from '../../../model/type.js';
import { eachExpression, eachStatement, operandsOf, somePart } from '../../../model/walk.js';
import { inferred } from '../../facts/typed.js';
import type { Pass } from '../../pass.js';
import { Conversions, outsideLoops } from './conversions.js';
import { isArithmetic, resultOf, slotOf, WholeNumbers } from './whole-numbers.js';

/** The `a` of `(a - a % b) / b`, or else the dividend as it is: dividing two `int`s drops the rest anyway. */
function withRemainder({ left, right }: N.Binary): N.Expression {
  const dropsRest =
    left.kind === 'Binary' &&
    left.operator === 'subtract' &&
    keyOf(left.right) === keyOf(build.binary('remainder', left.left, right));
  return dropsRest ? left.left : left;
}

const run: Pass['run'] = (source) => {
  const types = inferred(source);
  const { program, facts } = types;
  const numbers = new WholeNumbers(types);
  const functions = functionTable(program);
  const conversions = new Conversions();
  let once: Set<N.Expression> | undefined;
  const isRepeated = (node: N.Expression) => !(once ??= outsideLoops(program)).has(node);

  const nameOf = (type: T.Type | undefined, slot: string): N.TypeName =>
    T.mayBe(type, T.TEXT)
      ? 'string'
      : T.mayBe(type, T.BOOLEAN)
        ? 'bool'
        : numbers.isIntSlot(slot)
          ? 'int'
          : 'float';
  const declaredAs = (type: T.Type | undefined, slot: string): N.DeclaredType =>
    T.mayBe(type, T.ARRAY)
      ? { name: nameOf(facts.elementOf(type), slot), array: true }
      : { name: nameOf(type, slot) };
  const isLiteralArithmetic = (node: N.Expression) =>
    !somePart(node, (part) => part.kind !== 'Number' && !isArithmetic(part));

  /** `int` says which of the two the place wants, if it wants a number of one type. */
  function lower(node: N.Expression, int?: boolean): N.Expression {
    // A read takes the type of its variable.
    if (!T.isOnly(node.type, T.NUMBER) || node.kind === 'Read') return operate(node, false);
    const own = numbers.isInt(node) && !(int === false && isLiteralArithmetic(node));
    if (int === undefined || int === own) return operate(node, own);
    return conversions.convert(operate(node, own), int, node, isRepeated(node));
  }

  function operate(node: N.Expression, int: boolean): N.Expression {
    if (node.kind === 'Number') return !node.float === int ? node : { ...node, float: !int };
    if (node.kind === 'Index') return { ...node, index: lower(node.index, true) };
    if (node.kind === 'Call') {
      const callee = functions.get(node.name)!;
      return {
        ...node,
        args: node.args.map((arg, at) =>
          lower(arg, numbers.isIntSlot(slotOf(callee, callee.parameters[at]!.target.name))),
        ),
      };
    }
    if (int && node.kind === 'Binary' && node.operator === 'divide')
      return build.binary(
        'quotient',
        lower(withRemainder(node), true),
        lower(node.right, true),
        node,
      );
    const wanted = isArithmetic(node)
      ? int
      : node.kind === 'Binary' && isComparison(node.operator)
        ? operandsOf(node).every((operand) => numbers.isInt(operand))
        : undefined;
    return mapOperands(node, (operand) => lower(operand, wanted));
  }

  function declare(fn: N.FunctionDefinition): N.FunctionDefinition {
    const variables = new Map<string, N.DeclaredType>();
    const note = ({ name, type }: N.Variable) =>
      type?.bits && variables.set(name, declaredAs(type, slotOf(fn, name)));
    for (const { target } of fn.parameters) note(target);
    eachStatement(fn.body, (node) => node.kind === 'Assign' && note(node.target));
    eachExpression(
      fn.body,
      (node) =>
        node.kind === 'Variable' &&
        !variables.has(node.name) &&
        variables.set(node.name, declaredAs(node.type, slotOf(fn, node.name))),
    );
    const into = (target: N.Expression) => (value: N.Expression) =>
      lower(value, numbers.isIntSlot(slotOf(fn, (target as N.Variable).name)));
    const body = rewriteStatements(fn.body, (node) => {
      if (node.kind === 'Store')
        return { ...node, index: lower(node.index, true), value: into(node.array)(node.value) };
      if (node.kind === 'Return')
        return mapExpressions(node, (value) => lower(value, numbers.isIntSlot(resultOf(fn.name))));
      if (node.kind !== 'Assign') return mapExpressions(node, (value) => lower(value));
      if (node.value.kind !== 'NewArray') return mapExpressions(node, into(node.target));
      return {
        ...node,
        value: {
          ...node.value,
          size: lower(node.value.size, true),
          elements: node.value.elements.map(into(node.target)),
        },
      };
    });
    const parameters = fn.parameters.map((it) => ({
      ...it,
      declared: variables.get(it.target.name) ?? { name: 'int' as const },
    }));
    return {
      ...fn,
      parameters,
      variables,
      body,
      result: fn.main ? undefined : givesValue(fn) ? nameOf(fn.returns, resultOf(fn.name)) : 'void',
    };
  }

  const body = program.body.map((node) => (node.kind === 'Function' ? declare(node) : node));
  return withBody(program, [...conversions.definitions, ...body]);
};

/** Gives every variable, parameter and result a declared type, and converts where `int` and `float` meet. */
export const declareTypes: Pass = {
  name: 'declare types',
  purpose: 'need',
  after: {
    'drop dead defaults': 'no variable is added or lost from here on',
  },
  isFor: ({ needsTypes }) => needsTypes,
  removes: [],
  worksOn: 'anything',
  run,
};
