import { CallGraph } from '../../../analysis/call-graph.js';
import * as build from '../../../model/build.js';
import type * as N from '../../../model/elaborated.js';
import { LIMITS } from '../../../model/limits.js';
import { NOWHERE } from '../../../model/span.js';
import { isWithin } from '../../../model/type.js';
import { bodiesOf, eachExpression, eachOwnExpression, eachPart } from '../../../model/walk.js';
import { countUp } from '../../rewriting/branching.js';

const { assign, binary, giveBack, loop, when } = build;

const float = (value: number): N.NumberLiteral => ({ ...build.number(value), float: true });

const MAX_COUNTED_OFTEN = 1000;
const TO_INT = '@toInt#0';
const TO_FLOAT = '@toFloat#0';

function define(
  name: string,
  result: N.TypeName,
  types: Record<string, N.TypeName>,
  body: N.Statement[],
): N.FunctionDefinition {
  const variables = new Map(
    Object.entries(types).map(([variable, type]) => [variable, { name: type }]),
  );
  const [given] = variables;
  return {
    ...build.define(name, [build.parameter(build.variable(given![0]), given![1])], body, NOWHERE),
    result,
    variables,
  };
}

/** Counts a whole number off in powers of two. Anything else gives -1, which no array takes as an index. */
function toInt(): N.FunctionDefinition {
  const [rest, result, power, step] = ['@number#1', '@result#1', '@power#1', '@step#1'].map(
    (name) => build.variable(name),
  ) as [N.Variable, N.Variable, N.Variable, N.Variable];
  return define(
    TO_INT,
    'int',
    { [rest.name]: 'float', [result.name]: 'int', [power.name]: 'float', [step.name]: 'int' },
    [
      assign(result, 0),
      loop(binary('atLeast', rest, float(1)), [
        assign(power, float(1)),
        assign(step, 1),
        loop(binary('atMost', binary('multiply', power, float(2)), rest), [
          assign(power, binary('multiply', power, float(2))),
          assign(step, { ...binary('multiply', step, 2), int32: true }),
        ]),
        assign(rest, binary('subtract', rest, power)),
        assign(result, binary('add', result, step)),
      ]),
      when(binary('unequal', rest, float(0)), [giveBack(build.number(-1), NOWHERE)]),
      giveBack(result, NOWHERE),
    ],
  );
}

/** Builds the number again from its binary digits. */
function toFloat(): N.FunctionDefinition {
  const [rest, result, power] = ['@number#1', '@result#1', '@power#1'].map((name) =>
    build.variable(name),
  ) as [N.Variable, N.Variable, N.Variable];
  const digit = (value: 1 | -1) =>
    build.branch(
      binary('equal', binary('remainder', rest, 2), value),
      [assign(result, binary(value > 0 ? 'add' : 'subtract', result, power))],
      NOWHERE,
    );
  return define(
    TO_FLOAT,
    'float',
    { [rest.name]: 'int', [result.name]: 'float', [power.name]: 'float' },
    [
      assign(result, float(0)),
      assign(power, float(1)),
      loop(binary('unequal', rest, 0), [
        build.chain([digit(1), digit(-1)], NOWHERE),
        assign(rest, binary('quotient', rest, 2)),
        assign(power, binary('multiply', power, float(2))),
      ]),
      giveBack(result, NOWHERE),
    ],
  );
}

/** For numbers that are small and not negative. */
function toFloatByCounting(): N.FunctionDefinition {
  const [given, result, counter] = ['@number#1', '@result#1', '@count#1'].map((name) =>
    build.variable(name),
  ) as [N.Variable, N.Variable, N.Variable];
  return define(
    TO_FLOAT,
    'float',
    { [given.name]: 'int', [result.name]: 'float', [counter.name]: 'int' },
    [
      assign(result, float(0)),
      ...countUp(counter, 0, given, [assign(result, binary('add', result, float(1)))]),
      giveBack(result, NOWHERE),
    ],
  );
}

/** A language that never converts between `int` and `float` can still compute one from the other. */
export class Conversions {
  private readonly used = new Set<string>();
  private mayCount = true;

  /** `isRepeated`: the place may run many times. */
  convert(
    converted: N.Expression,
    toInt: boolean,
    { type, start, end }: N.Expression,
    isRepeated: boolean,
  ): N.Call {
    const name = toInt ? TO_INT : TO_FLOAT;
    this.used.add(name);
    if (!toInt)
      this.mayCount &&= isWithin(type, 0, isRepeated ? MAX_COUNTED_OFTEN : LIMITS.arrayLength);
    return build.call(name, [converted], { start, end });
  }

  get definitions(): N.FunctionDefinition[] {
    return [...this.used].map((name) =>
      name === TO_INT ? toInt() : this.mayCount ? toFloatByCounting() : toFloat(),
    );
  }
}

/** The expressions that no loop or recursion repeats. */
export function outsideLoops(program: N.Program): Set<N.Expression> {
  const found = new Set<N.Expression>();
  const collect = (block: readonly N.Statement[]): void =>
    block.forEach((node) => {
      if (node.kind === 'While') return;
      eachOwnExpression(node, (expression) => eachPart(expression, (part) => found.add(part)));
      bodiesOf(node).forEach(collect);
    });
  const calls = new Map<string, N.Call[]>();
  eachExpression(program.body, (node) => {
    if (node.kind === 'Call')
      (calls.get(node.name) ?? calls.set(node.name, []).get(node.name)!).push(node);
  });
  for (const fn of new CallGraph(program).calleesFirst.toReversed())
    if ((calls.get(fn.name) ?? []).every((call) => found.has(call))) collect(fn.body);
  return found;
}
