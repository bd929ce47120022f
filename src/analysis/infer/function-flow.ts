import type * as N from '../../model/elaborated.js';
import { reserveNode } from '../../model/heap.js';
import { isStop } from '../../model/queries.js';
import type { Type } from '../../model/type.js';
import * as T from '../../model/type.js';
import { expressionsOf } from '../../model/walk.js';
import { assume, assumeValidSize } from './assume.js';
import { Environment, Paths, type Change } from './environment.js';
import {
  Cell,
  NEVER,
  numbers,
  ofBits,
  ofLiteral,
  ofRead,
  restricted,
  UNASSIGNED,
  union,
  within,
} from './lattice.js';
import { binaryType, unaryType } from './operator-types.js';
import type { ProgramFacts } from './program-facts.js';
import { exactQuotient } from './ranges.js';

const LOOP_PATIENCE = 3;
const ROUNDS_BEFORE_POOLING = 100;

/** A value handed down a long chain of copies moves one link a round; sharing all types ends that. */
function pool(cells: Iterable<Cell>, acrossKinds: boolean): void {
  const all = [...cells];
  const shared = all.reduce((type, cell) => union(type, cell.type), NEVER);
  for (const cell of all)
    cell.absorb(restricted(shared, acrossKinds ? ~T.UNASSIGNED : cell.type.bits));
}

/** A round from the top of a loop takes a running total one step further than it can really go. */
const clipped = (type: Type, top: Type): Type =>
  T.isWhole(type) &&
  (type.min < top.min || type.max > top.max) &&
  type.min <= top.max &&
  type.max >= top.min
    ? within(type, Math.max(type.min, top.min), Math.min(type.max, top.max))
    : type;

/** One walk through a function, in the order it runs, that sets the type of every expression. */
export class FunctionFlow {
  result = NEVER;
  private readonly env = new Environment();
  /** The ways out of the innermost loop. */
  private exits?: Paths;
  /** How many of the enclosing branches the known values rule out. */
  private impossible = 0;

  constructor(
    private readonly facts: ProgramFacts,
    private readonly call: (node: N.Call, args: Type[]) => Type,
  ) {}

  run(fn: N.FunctionDefinition, parameters: readonly Type[]): void {
    fn.parameters.forEach(({ target }, at) =>
      this.env.set(this.env.slotOf(target.name), (target.type = parameters[at]!)),
    );
    if (this.block(fn.body)) this.result = union(this.result, ofBits(T.NULL));
  }

  /** Whether control can come out at the end. */
  private block(body: readonly N.Statement[]): boolean {
    let completes = true;
    const { impossible } = this;
    for (const node of body) {
      if (this.statement(node)) continue;
      completes = false;
      this.impossible++;
    }
    this.impossible = impossible;
    return completes;
  }

  private statement(node: N.Statement): boolean {
    switch (node.kind) {
      case 'If':
        return this.conditional(node);
      case 'While':
        return this.repeat(node);
      case 'Break':
        this.exits!.add();
        return false;
      case 'Return':
        this.result = union(this.result, node.value ? this.typeOf(node.value) : ofBits(T.NULL));
        return false;
      case 'Assign': {
        const type = (node.target.type = this.typeOf(node.value));
        const flagged = this.facts.flagDefaults && node.declares === 'bare';
        this.env.set(this.env.slotOf(node.target.name), flagged ? union(type, UNASSIGNED) : type);
        return true;
      }
      case 'Store':
        this.facts.store(
          node,
          this.typeOf(node.array),
          this.typeOf(node.index),
          this.typeOf(node.value),
        );
        return true;
      default:
        for (const expression of expressionsOf(node)) this.typeOf(expression);
        return !isStop(node);
    }
  }

  private assuming(test: N.Expression, outcome: boolean): void {
    if (!T.mayBe(test.type, outcome ? T.TRUE : T.FALSE)) this.impossible++;
    assume(test, outcome, this.env);
  }

  /** Explores what follows from one outcome of a test, and then forgets it. */
  private under<Result>(
    test: N.Expression | undefined,
    outcome: boolean,
    explore: () => Result,
  ): Result {
    const { impossible } = this;
    const mark = this.env.mark();
    if (test) this.assuming(test, outcome);
    const result = explore();
    this.env.undo(mark);
    this.impossible = impossible;
    return result;
  }

  private conditional({ branches }: N.If): boolean {
    const { env, impossible } = this;
    const paths = new Paths(env);
    for (const { test, body } of branches) {
      if (test) this.typeOf(test);
      this.under(test, true, () => this.block(body) && paths.add());
      if (test) this.assuming(test, false);
    }
    if (branches.at(-1)!.test) paths.add();
    this.impossible = impossible;
    return paths.join();
  }

  private repeat(node: N.While): boolean {
    const { env, exits: outer } = this;
    const exits = (this.exits = new Paths(env));
    const surelyEnters = this.typeOf(node.test).bits === T.TRUE;
    const head = this.facts.headOf(node);
    const totals = this.facts.totalsOf(node);
    const entries = new Map<string, Type>();
    const entryOf = (name: string) => entries.get(name) ?? env.slotOf(name).type;
    let round: Change[] | undefined;
    for (let grew = true, rounds = 1; grew; rounds++) {
      if (rounds % ROUNDS_BEFORE_POOLING === 0) pool(head.values(), rounds > ROUNDS_BEFORE_POOLING);
      head.forEach((cell, name) => {
        const slot = env.slotOf(name);
        if (!entries.has(name)) entries.set(name, slot.type);
        cell.absorb(slot.type);
        env.set(slot, cell.type);
      });
      exits.clear();
      this.typeOf(node.test);
      const start = env.mark();
      round = this.under(node.test, true, () =>
        this.block(node.body) ? env.changesSince(start) : undefined,
      );
      totals.count(entryOf);
      grew = false;
      for (const { slot, type } of round ?? []) {
        let cell = head.get(slot.name);
        if (!cell) head.set(slot.name, (cell = new Cell(LOOP_PATIENCE)));
        cell.absorb(slot.type);
        if (cell.absorb(totals.rangeOf(slot.name, entryOf) ?? type)) grew = true;
      }
    }
    this.exits = outer;
    if (node.test.type!.bits !== T.TRUE && (round || !surelyEnters)) {
      // A loop that surely runs once is left as a round leaves it, not as it was entered.
      if (surelyEnters)
        for (const { slot, type } of round!) env.set(slot, clipped(type, slot.type));
      assume(node.test, false, env);
      exits.add();
    }
    return exits.join();
  }

  private typeOf(node: N.Expression): Type {
    reserveNode();
    if (this.impossible > 0) this.facts.unreached.add(node);
    else if (this.facts.unreached.size > 0) this.facts.unreached.delete(node);
    const type = (node.type = this.derive(node));
    if (type.bits === 0) this.facts.mayFail = true;
    else if (T.isMixed(type)) this.facts.mayMix = true;
    return type;
  }

  private derive(node: N.Expression): Type {
    const { facts } = this;
    switch (node.kind) {
      case 'Variable': {
        const { type } = this.env.slotOf(node.name);
        node.unassigned =
          type.bits === T.UNASSIGNED ? 'always' : type.bits & T.UNASSIGNED ? 'maybe' : undefined;
        return restricted(type, ~T.UNASSIGNED);
      }
      case 'Unary': {
        const operand = this.typeOf(node.operand);
        return node.operator === 'length'
          ? union(unaryType(node, operand), facts.lengthOf(operand))
          : unaryType(node, operand);
      }
      case 'Binary': {
        const left = this.typeOf(node.left);
        const guards = node.operator === 'and' || node.operator === 'or';
        const right = guards
          ? this.under(node.left, node.operator === 'and', () => this.typeOf(node.right))
          : this.typeOf(node.right);
        const type = binaryType(node, left, right, facts.semantics);
        return node.operator === 'divide' && facts.exactDivisions.has(node)
          ? exactQuotient(type, left, right)
          : type;
      }
      case 'Choose':
        this.typeOf(node.test);
        return union(
          this.under(node.test, true, () => this.typeOf(node.whenTrue)),
          this.under(node.test, false, () => this.typeOf(node.whenFalse)),
        );
      case 'Call':
        return this.call(
          node,
          node.args.map((arg) => this.typeOf(arg)),
        );
      case 'Index': {
        const array = this.typeOf(node.array);
        return this.typeOf(node.index).bits & T.NUMBER ? facts.elementOf(array) : NEVER;
      }
      case 'Vector':
        return facts.allocate(
          node,
          node.elements.map((item) => this.typeOf(item)),
        );
      case 'NewArray': {
        const size = this.typeOf(node.size);
        const elements = node.elements.map((item) => this.typeOf(item));
        assumeValidSize(node.size, this.env);
        return facts.allocate(node, [...elements, node.fill ? ofLiteral(node.fill) : NEVER], size);
      }
      case 'Read':
        return node.within
          ? numbers(node.within.min, node.within.max, ofRead(node.as, node.start).fraction)
          : ofRead(node.as, node.start);
      case 'Fail':
        return NEVER;
      default:
        return ofLiteral(node);
    }
  }
}
