import { stepFrom } from '../../analysis/counting.js';
import type * as N from '../../model/elaborated.js';
import { isComparison, isEquality, isShortCircuit, isVariable } from '../../model/queries.js';
import * as T from '../../model/type.js';

/** An argument that is a parameter plus a whole number. */
export interface Step {
  from: string;
  by: number;
}

/** Small enough that no recursion, even at the greatest depth, takes it near 2^53. */
const SMALL = 2 ** 32;
/** More than the error of as many such steps as there can be calls. */
const ROUNDING = 0.25;

export function stepOf(arg: N.Expression): Step | undefined {
  if (arg.kind === 'Variable') return { from: arg.name, by: 0 };
  if (arg.kind !== 'Binary' || !T.isOnly(arg.type, T.NUMBER)) return undefined;
  const from = [arg.left, arg.right].find((it) => it.kind === 'Variable')?.name;
  const step = from === undefined ? undefined : stepFrom(from, arg);
  if (step?.amount.kind !== 'Number') return undefined;
  const by = step.sign * step.amount.value;
  return Number.isInteger(by) && Math.abs(by) <= SMALL ? { from: from!, by } : undefined;
}

/** The comparisons that make up these tests, if each is between this variable and a small number. */
function comparisonsOf(tests: readonly N.Expression[], name: string): N.Binary[] | undefined {
  const found: N.Binary[] = [];
  const visit = (node: N.Expression): boolean => {
    if (node.kind === 'Unary') return node.operator !== 'negate' && visit(node.operand);
    if (isShortCircuit(node)) return visit(node.left) && visit(node.right);
    if (node.kind !== 'Binary' || !isComparison(node.operator)) return false;
    found.push(node);
    return (
      isVariable(node.left, name) &&
      node.right.kind === 'Number' &&
      Math.abs(node.right.value) <= SMALL
    );
  };
  return tests.length > 0 && tests.every(visit) ? found : undefined;
}

/** A parameter that every call moves by a whole number, and that nothing assigns. */
export class Counter {
  private readonly comparisons: N.Binary[] | undefined;
  private readonly steps: number[];

  constructor(
    name: string,
    /** What the function's own calls give it. */
    private readonly args: readonly N.Expression[],
    /** What the calls from outside give it. */
    private readonly starts: readonly (T.Type | undefined)[],
    /** All the tests that decide whether a call is made, if they are known. */
    tests: readonly N.Expression[],
  ) {
    this.comparisons = comparisonsOf(tests, name);
    this.steps = args.map((arg) => stepOf(arg)!.by);
  }

  private get limits(): number[] {
    return this.comparisons?.map(({ right }) => (right as N.NumberLiteral).value) ?? [];
  }

  /**
   * The least value with which a call is made. Below every number that it is compared with, the tests
   * would never change, so a recursion that ends makes no call there.
   */
  get lowest(): number {
    const byRange = Math.min(...this.args.map((arg, at) => arg.type!.min - this.steps[at]!));
    return this.shrinks && this.comparisons ? Math.max(byRange, Math.min(...this.limits)) : byRange;
  }

  get shrinks(): boolean {
    return this.steps.every((by) => by < 0);
  }

  /** It alone ends the recursion, so it cannot start far from its limits. */
  get endsTheRecursion(): boolean {
    return this.shrinks && this.comparisons !== undefined;
  }

  /**
   * How it gets an earlier value back with no rounding. A step towards zero is exact, but one across
   * zero is not: (0.3 - 1) + 1 is not 0.3, so then it is counted from its start.
   */
  get wayBack(): 'undo' | 'from start' | undefined {
    if (this.starts.every((it) => T.isWhole(it) && T.isWithin(it, -(2 ** 52), 2 ** 52)))
      return 'undo';
    if (!this.endsTheRecursion || this.lowest < 0) return undefined;
    const mustLandOnLimit =
      this.limits.every((limit) => limit >= 0 && Number.isInteger(limit)) &&
      this.comparisons!.every(({ operator }) => isEquality(operator));
    return mustLandOnLimit || this.lowest >= -Math.min(...this.steps) ? 'undo' : 'from start';
  }

  /** The most calls of its own that can be under way. */
  get depth(): number {
    if (!this.starts.every((it) => T.isWithin(it, -SMALL, SMALL))) return Infinity;
    const starts = this.starts as readonly T.Type[];
    const highest = Math.max(...this.args.map((arg, at) => arg.type!.max - this.steps[at]!));
    const distance = this.shrinks
      ? Math.max(...starts.map(({ max }) => max)) - this.lowest
      : this.steps.every((by) => by > 0)
        ? highest - Math.min(...starts.map(({ min }) => min))
        : Infinity;
    // Sums of fractions round, so they may take one step more than the distance says.
    const spare = starts.every(T.isWhole) ? 0 : ROUNDING;
    return Math.max(Math.floor((distance + spare) / Math.min(...this.steps.map(Math.abs))) + 1, 1);
  }
}
