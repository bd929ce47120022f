import type * as N from '../../model/elaborated.js';
import { addTo } from '../../model/groups.js';
import { isComparison, isOrdering, isVariable } from '../../model/queries.js';
import * as T from '../../model/type.js';
import { eachExpression, eachStatement, operandsOf } from '../../model/walk.js';
import { isNumeric } from '../../runtime/input.js';
import { DisjointSets } from './disjoint-sets.js';

/** From the weakest sign of a kind to the strongest. */
const USES = [
  'joined',
  // Compared with another answer.
  'paired',
  'comparedWithText',
  // Added to what may itself be a text, such as another answer.
  'summed',
  // Added to a number, or compared with one.
  'metByNumber',
  'measured',
  'computed',
] as const;
export type Use = (typeof USES)[number];

/** Numbers and texts alike are used so. */
const OPEN: readonly (Use | undefined)[] = [undefined, 'joined', 'paired', 'summed'];

/** The answers that a value is, or some of those that it is the sum of. */
function answersIn(node: N.Expression): readonly number[] {
  const isSum = node.kind === 'Binary' && node.operator === 'plus' && T.mayBe(node.type, T.NUMBER);
  return (isSum ? node.right : node).type?.reads ?? [];
}

/** Unlike the text that a sum of answers may be. */
const mayBeWrittenText = ({ type }: N.Expression): boolean =>
  T.mayBe(type, T.TEXT) && type!.shapes !== undefined;

const mayBeNumeric = (shape: string): boolean => isNumeric(shape.replaceAll(T.HOLE, '1'));

/** How a typed program uses the answer of each untyped read, by the read's place. */
export class ReadUses {
  /** What the program does with these depends on their kind. */
  readonly sensitive = new Set<number>();
  readonly comparedWithDigits = new Set<number>();
  readonly comparedWithSums = new Set<number>();
  readonly printed = new Set<number>();
  readonly orderedWithNumbers = new Set<number>();
  /** Answers that are compared with each other, or added, must be of one kind. */
  private readonly groups = new DisjointSets<number>();
  private readonly byRead = new Map<number, Use[]>();
  private readonly strongest = new Map<number, number>();
  /** The reads, and then their groups, with a use that shows a kind and is of no other answer. */
  private readonly owners = new Set<number>();
  /** The reads with such a use, but of a copy that may come from a vector. */
  private readonly ownersOfCopies = new Set<number>();
  /** The reads whose answers are looked up in a vector. */
  private readonly stored = new Set<number>();
  /** The variables that the program itself gives a number, as it does a running maximum. */
  private readonly started = new Set<string>();
  private readonly targets = new Map<number, string>();

  constructor(private readonly program: N.Program) {
    eachStatement(program.body, (node) => {
      // What is stored may be printed with its vector.
      const shown = node.kind === 'Print' ? node.parts : node.kind === 'Store' ? [node.value] : [];
      for (const read of shown.flatMap(({ type }) => type!.reads)) this.printed.add(read);
      if (node.kind !== 'Assign') return;
      const { target, value } = node;
      if (value.kind === 'Read') this.targets.set(value.start, target.name);
      if (node.declares !== 'bare' && T.isOnly(value.type, T.NUMBER)) this.started.add(target.name);
    });
    eachStatement(
      program.body,
      (node) => node.kind === 'Store' && this.note(node.index, 'computed'),
    );
    eachExpression(program.body, (node) => this.visit(node));
    for (const [read, uses] of this.byRead) {
      const group = this.groupOf(read);
      for (const use of uses)
        this.strongest.set(group, Math.max(this.strongest.get(group) ?? -1, USES.indexOf(use)));
      // One read in a loop may fill a vector with a name and then an age.
      const mayBeMixed = this.stored.has(read) && this.has(read, 'joined');
      if (this.owners.has(read) || (this.ownersOfCopies.has(read) && !mayBeMixed))
        this.owners.add(group);
    }
  }

  groupOf(read: number): number {
    return this.groups.find(read);
  }

  has(read: number, ...uses: Use[]): boolean {
    return this.byRead.get(read)?.some((use) => uses.includes(use)) ?? false;
  }

  strongestOf(read: number): Use | undefined {
    return (
      (['computed', 'measured'] as const).find((use) => this.has(read, use)) ??
      USES[this.strongest.get(this.groupOf(read)) ?? -1]
    );
  }

  showsKind(read: number): boolean {
    return !OPEN.includes(this.strongestOf(read));
  }

  /** Whether what shows its kind cannot be meant for another answer that goes the same way. */
  isOwn(read: number): boolean {
    return this.owners.has(this.groupOf(read));
  }

  private isStarted(node: N.Expression): boolean {
    return node.kind === 'Variable' && this.started.has(node.name);
  }

  /** A total that starts as a number is one, though adding an answer could make a text of it. */
  private isOwnNumber(node: N.Expression): boolean {
    return !T.mayBe(node.type, T.TEXT) || (this.isStarted(node) && node.type!.reads.length === 0);
  }

  private useOf(parent: N.Expression, other: N.Expression): Use | undefined {
    if (parent.kind === 'Index') return 'computed';
    if (parent.kind === 'Unary')
      return parent.operator === 'length'
        ? 'measured'
        : parent.operator === 'truthy'
          ? undefined
          : 'computed';
    if (parent.kind !== 'Binary') return undefined;
    const { operator } = parent;
    const { ordersTexts } = this.program.semantics;
    if (operator === 'join') return 'joined';
    if (operator !== 'plus' && (!isComparison(operator) || (isOrdering(operator) && !ordersTexts)))
      return 'computed';
    if (T.isOnly(other.type, T.TEXT)) return operator === 'plus' ? 'joined' : 'comparedWithText';
    if (!T.mayBe(other.type, T.NUMBER)) return undefined;
    if (operator === 'plus') return this.isOwnNumber(other) ? 'metByNumber' : 'summed';
    return answersIn(other).length === 0 ? 'metByNumber' : 'paired';
  }

  private note(operand: N.Expression, use: Use, isSure = true): void {
    const { reads } = operand.type!;
    for (const read of reads) {
      if (!this.has(read, use)) addTo(this.byRead, read, use);
      if (!isSure || OPEN.includes(use)) continue;
      if (isVariable(operand, this.targets.get(read) ?? '') || operand.kind === 'Read')
        this.owners.add(read);
      else if (reads.length === 1) this.ownersOfCopies.add(read);
    }
  }

  private visit(parent: N.Expression): void {
    if (parent.kind === 'Index') for (const read of parent.type!.reads) this.stored.add(read);
    const operands = parent.kind === 'Index' ? [parent.index] : operandsOf(parent);
    const operator = 'operator' in parent ? parent.operator : '';
    if (operator === 'plus' || isComparison(operator)) {
      const answers = operands.map(answersIn);
      if (answers.every(({ length }) => length > 0)) this.groups.join(answers.flat());
    }
    operands.forEach((operand, at) => {
      const reads = operand.type?.reads ?? [];
      if (reads.length === 0) return;
      const other = operands[1 - at]!;
      const use = this.useOf(parent, other);
      const mark = (places: Set<number>) => reads.forEach((read) => places.add(read));
      // A stored sum of answers is only likely to be a number.
      const meetsSum = use === 'metByNumber' && !this.isOwnNumber(other);
      if (use) this.note(operand, use, !meetsSum);
      if (meetsSum) mark(this.comparedWithSums);
      if (use === 'paired' && isOrdering(operator) && this.isStarted(other))
        mark(this.orderedWithNumbers);
      if (use === 'metByNumber' && operator !== 'plus' && mayBeWrittenText(other))
        this.note(operand, 'comparedWithText');
      if (use === 'comparedWithText' && other.type!.shapes?.some(mayBeNumeric))
        mark(this.comparedWithDigits);
      if (
        operator === 'truthy' ||
        operator === 'length' ||
        (operator === 'plus' && use !== 'joined') ||
        (isOrdering(operator) && use !== 'computed')
      )
        mark(this.sensitive);
    });
  }
}
