import type { Typed } from '../../../analysis/infer/infer-types.js';
import type * as N from '../../../model/elaborated.js';
import { INT_MAX, INT_MIN } from '../../../model/limits.js';
import { functionsOf, functionTable, isComparison } from '../../../model/queries.js';
import * as T from '../../../model/type.js';
import { eachOwnExpression, eachPart, eachStatement, operandsOf } from '../../../model/walk.js';
import { DisjointSets } from '../../facts/disjoint-sets.js';

// A counter starts small and moves in small steps, so it takes some 200 million of them to overflow.
const MAX_COUNTER_START = 2 ** 24;
const MAX_COUNTER_STEP = 10;

/** Something that has a declared type: a variable, an array's elements, or a function's result. */
type Slot = string;

/** What can be in a group of numbers that share a type. */
type Member = Slot | N.Expression;

export const slotOf = (fn: N.FunctionDefinition, name: string): Slot => `${fn.name} ${name}`;
export const resultOf = (name: string): Slot => name;

const isNumber = ({ type }: N.Expression): boolean => T.isOnly(type, T.NUMBER);
/** The least `int` cannot be written as a literal. */
const fits = ({ kind, type }: N.Expression): boolean =>
  T.isWhole(type) && T.isWithin(type, kind === 'Number' ? -INT_MAX : INT_MIN, INT_MAX);

export const isArithmetic = (node: N.Expression): node is (N.Unary | N.Binary) & { type: T.Type } =>
  (node.kind === 'Unary' || node.kind === 'Binary') && isNumber(node);

/** The variable of `variable ± step`. */
const steppedIn = (node: N.Expression): N.Variable | undefined =>
  node.kind === 'Binary' &&
  (node.operator === 'add' || node.operator === 'subtract') &&
  node.left.kind === 'Variable' &&
  T.isWhole(node.type) &&
  T.isWithin(node.right.type, -MAX_COUNTER_STEP, MAX_COUNTER_STEP)
    ? node.left
    : undefined;

const link = (links: Map<Slot, Slot[]>, from: Slot, to: Slot) =>
  (links.get(from) ?? links.set(from, []).get(from)!).push(to);

/**
 * Decides which numbers are `int`. Numbers that meet share a type, so that few need converting; it is
 * `int` if all are proved to fit, or are counters. What an index is made of stays `int` even where it meets a `float`.
 */
export class WholeNumbers {
  private readonly assigned = new Map<Slot, N.Expression[]>();
  private readonly slots = new Map<N.Expression, Slot>();
  private readonly arrays = new DisjointSets<Slot>();
  private readonly indexes: N.Expression[] = [];
  private readonly compared: N.Binary[] = [];
  private readonly operations: (N.Unary | N.Binary)[] = [];
  /** Slots that may hold more than a counter would. */
  private readonly large = new Set<Slot>();
  private readonly pinned = new Set<Slot>();
  private readonly groups = new DisjointSets<Member>();
  private readonly floats = new Set<Member>();
  private readonly pinnedNodes = new Map<N.Expression, boolean>();

  constructor({ program }: Typed) {
    this.collect(program);
    this.findLarge();
    if (this.indexes.length > 0) this.pinIndexes();
    const seeds: Member[] = [];
    /** Joins a number to those met so far, and gives one of them. */
    const meet = (met: Member | undefined, node: N.Expression): Member | undefined => {
      if (this.isPinned(node)) return met;
      const member = this.slotAt(node) ?? node;
      if (!this.mayBeInt(node)) seeds.push(member);
      if (met) this.groups.joinTwo(met, member);
      return met ?? member;
    };
    this.operations.forEach((node) =>
      node.kind === 'Unary'
        ? meet(meet(undefined, node), node.operand)
        : meet(meet(meet(undefined, node), node.left), node.right),
    );
    this.compared.forEach(({ left, right }) => meet(meet(undefined, left), right));
    this.assigned.forEach((values, written) => {
      const slot = this.arrays.find(written);
      if (!this.pinned.has(slot)) values.forEach((value) => meet(slot, value));
    });
    for (const seed of seeds) this.floats.add(this.groups.find(seed));
  }

  isIntSlot(slot: Slot): boolean {
    return (
      this.pinned.has(this.arrays.find(slot)) ||
      !this.floats.has(this.groups.find(this.arrays.find(slot)))
    );
  }

  isInt(node: N.Expression): boolean {
    const slot = this.slotAt(node);
    if (slot) return this.isIntSlot(slot);
    return this.isPinned(node) || (this.mayBeInt(node) && !this.floats.has(this.groups.find(node)));
  }

  /** Whether it is proved to fit, or is a counter or one step from one. */
  private mayBeInt(node: N.Expression): boolean {
    if (fits(node)) return true;
    const slot = T.isWhole(node.type) ? this.slotAt(steppedIn(node) ?? node) : undefined;
    return slot !== undefined && !this.large.has(slot);
  }

  private slotAt(node: N.Expression): Slot | undefined {
    const slot = this.slots.get(node);
    return slot && this.arrays.find(slot);
  }

  private collect(program: N.Program): void {
    const functions = functionTable(program);
    const flow = (slot: Slot, value: N.Expression) => {
      if (!this.assigned.has(slot)) this.assigned.set(slot, []);
      if (isNumber(value)) this.assigned.get(slot)!.push(value);
    };
    for (const fn of functionsOf(program)) {
      // One string for each slot, so that it is hashed once.
      const named = new Map<string, Slot>();
      const own = (node: N.Expression) => {
        const { name } = node as N.Variable;
        return named.get(name) ?? named.set(name, slotOf(fn, name)).get(name)!;
      };
      // Nothing is known of what a function that is never called would be given.
      for (const { target } of fn.parameters)
        if (isNumber(target) && !fits(target)) flow(own(target), target);
      const visit = (node: N.Expression) => {
        if (node.kind === 'Variable') this.slots.set(node, own(node));
        else if (node.kind === 'Index') {
          this.slots.set(node, own(node.array));
          this.indexes.push(node.index);
        } else if (node.kind === 'NewArray') this.indexes.push(node.size);
        else if (node.kind === 'Binary' && isComparison(node.operator) && isNumber(node.left))
          this.compared.push(node);
        else if (isArithmetic(node)) this.operations.push(node);
        else if (node.kind === 'Call') {
          const callee = functions.get(node.name)!;
          this.slots.set(node, resultOf(node.name));
          node.args.forEach((arg, at) => {
            const parameter = slotOf(callee, callee.parameters[at]!.target.name);
            if (T.mayBe(arg.type, T.ARRAY)) this.arrays.join([parameter, own(arg)]);
            else flow(parameter, arg);
          });
        }
      };
      eachStatement(fn.body, (node) => {
        eachOwnExpression(node, (expression) => eachPart(expression, visit));
        if (node.kind === 'Assign')
          for (const value of node.value.kind === 'NewArray' ? node.value.elements : [node.value])
            flow(own(node.target), value);
        if (node.kind === 'Return' && node.value) flow(resultOf(fn.name), node.value);
        if (node.kind === 'Store') {
          flow(own(node.array), node.value);
          this.indexes.push(node.index);
        }
      });
    }
  }

  private findLarge(): void {
    const followers = new Map<Slot, Slot[]>();
    for (const [written, values] of this.assigned) {
      for (const value of values) {
        if (T.isWithin(value.type, -MAX_COUNTER_START, MAX_COUNTER_START)) continue;
        const source = this.slotAt(steppedIn(value) ?? value);
        if (source) link(followers, source, this.arrays.find(written));
        else this.large.add(this.arrays.find(written));
      }
    }
    // Whoever compares a counter with a constant beyond an `int` means it to get there.
    const approaches = (node: N.Expression, bound: N.Expression) => {
      const slot = Math.abs(T.constantOf(bound.type) ?? 0) >= INT_MAX && this.slotAt(node);
      if (slot) this.large.add(slot);
    };
    this.compared.forEach(({ left, right }) => {
      approaches(left, right);
      approaches(right, left);
    });
    for (const slot of this.large)
      for (const follower of followers.get(slot) ?? []) this.large.add(follower);
  }

  /** The slots that an expression is made of, if it can be worked out in `int` provided that they are. */
  private partsOf(node: N.Expression): Slot[] | undefined {
    const slot = this.slotAt(node);
    if (slot) return T.isWhole(node.type) ? [slot] : undefined;
    if (node.kind === 'Number' || node.kind === 'Read') return fits(node) ? [] : undefined;
    if (!isArithmetic(node)) return undefined;
    const parts = this.mayBeInt(node)
      ? operandsOf(node).map((operand) => this.partsOf(operand))
      : [undefined];
    return parts.every((it) => it !== undefined) ? parts.flat() : undefined;
  }

  private pinIndexes(): void {
    const sources = new Map<Slot, Slot[]>();
    const users = new Map<Slot, Slot[]>();
    const unable = new Set<Slot>();
    for (const [written, values] of this.assigned) {
      const slot = this.arrays.find(written);
      for (const parts of values.map((value) => this.partsOf(value))) {
        if (!parts) unable.add(slot);
        for (const part of parts ?? []) {
          link(sources, slot, part);
          link(users, part, slot);
        }
      }
    }
    for (const slot of unable) for (const user of users.get(slot) ?? []) unable.add(user);
    const pin = (parts: Slot[] | undefined) =>
      parts?.every((slot) => !unable.has(slot)) && parts.forEach((slot) => this.pinned.add(slot));
    for (const index of this.indexes) pin(this.partsOf(index));
    // An index's bound too, so that its loop needs no conversion.
    for (const { left, right } of this.compared)
      if (this.pinned.has(this.slotAt(left) ?? '')) pin(this.partsOf(right));
    for (const slot of this.pinned)
      for (const source of sources.get(slot) ?? []) this.pinned.add(source);
    for (const index of this.indexes) this.pinWhole(index);
    for (const [slot, values] of this.assigned)
      if (this.pinned.has(this.arrays.find(slot))) for (const value of values) this.pinWhole(value);
  }

  private pinWhole(root: N.Expression): void {
    if (!this.partsOf(root)?.every((slot) => this.pinned.has(slot))) return;
    const pin = (node: N.Expression): void => {
      this.pinnedNodes.set(node, true);
      if (isArithmetic(node)) operandsOf(node).forEach(pin);
    };
    pin(root);
  }

  /** Made only of literals and pinned slots, so it can be `int` or be converted as a whole. */
  private isPinned(node: N.Expression): boolean {
    if (node.kind === 'Number' || node.kind === 'Read') return fits(node);
    if (node.kind === 'Variable')
      return this.pinned.size > 0 && this.pinned.has(this.slotAt(node)!);
    let isPinned = this.pinnedNodes.get(node);
    if (isPinned === undefined) {
      const slot = this.slotAt(node);
      isPinned = slot
        ? this.pinned.has(slot)
        : isArithmetic(node) &&
          fits(node) &&
          operandsOf(node).every((operand) => this.isPinned(operand));
      this.pinnedNodes.set(node, isPinned);
    }
    return isPinned;
  }
}
