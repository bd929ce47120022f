import { INT_MAX, INT_MIN } from '../../model/limits.js';
import type { DeclaredType, Literal, ReadKind } from '../../model/nodes.js';
import type { Type } from '../../model/type.js';
import * as T from '../../model/type.js';

/** Past these, a text counts as growing without end. */
const MAX_SHAPES = 256;
const MAX_SHAPE_LENGTH = 10_000;
const MAX_LENGTHENINGS = 8;
const MAX_READS = 32;

/** A range that keeps growing jumps to the next of these. Adding 1 cannot get past 2^53. */
const BOUNDS = [
  0,
  1,
  32_767,
  2 ** 30,
  INT_MAX - 1,
  INT_MAX,
  2 ** 31,
  2 ** 53,
  Number.MAX_VALUE,
  Infinity,
];
const THRESHOLDS = [
  ...BOUNDS.slice(1)
    .map((bound) => -bound)
    .reverse(),
  ...BOUNDS,
];

const NONE: readonly never[] = [];

export const NEVER: Type = {
  bits: 0,
  min: Infinity,
  max: -Infinity,
  fraction: T.WHOLE,
  shapes: NONE,
  endings: 0,
  multiline: false,
  sites: NONE,
  reads: NONE,
};

/** Not a spread, which is slow for the objects that inference makes most. */
export function within(
  { bits, fraction, shapes, endings, multiline, sites, reads }: Type,
  min: number,
  max: number,
): Type {
  return { bits, min, max, fraction, shapes, endings, multiline, sites, reads };
}

const OF_BITS = Array.from({ length: 2 * T.UNASSIGNED }, (_, bits) =>
  Object.assign(within(NEVER, Infinity, -Infinity), { bits }),
);

export const ofBits = (bits: number): Type => OF_BITS[bits]!;

export const TRUTH = ofBits(T.BOOLEAN);
export const UNASSIGNED = ofBits(T.UNASSIGNED);

export function numbers(min: number, max: number, fraction: number): Type {
  if (!(min <= max)) return numbers(-Infinity, Infinity, fraction);
  return {
    bits: T.NUMBER,
    min,
    max,
    fraction,
    shapes: NONE,
    endings: 0,
    multiline: false,
    sites: NONE,
    reads: NONE,
  };
}

export function texts(
  shapes: readonly string[] | undefined,
  endings: number,
  multiline: boolean,
): Type {
  const finite =
    shapes &&
    shapes.length <= MAX_SHAPES &&
    shapes.every(({ length }) => length <= MAX_SHAPE_LENGTH);
  return { ...NEVER, bits: T.TEXT, shapes: finite ? shapes : undefined, endings, multiline };
}

const SMALL_NUMBERS = Array.from({ length: 128 }, (_, value) => numbers(value, value, T.WHOLE));

export function ofLiteral(node: Literal): Type {
  switch (node.kind) {
    case 'Number':
      return (
        SMALL_NUMBERS[node.value] ??
        numbers(node.value, node.value, Number.isInteger(node.value) ? T.WHOLE : T.FRACTIONAL)
      );
    case 'Text':
      return texts([node.value], T.endingOf(node.value), node.value.includes('\n'));
    case 'Boolean':
      return ofBits(node.value ? T.TRUE : T.FALSE);
    case 'Null':
      return ofBits(T.NULL);
  }
}

export function ofRead(kind: ReadKind, place: number): Type {
  switch (kind) {
    case 'int':
      return numbers(INT_MIN, INT_MAX, T.WHOLE);
    case 'number':
      return numbers(-Number.MAX_VALUE, Number.MAX_VALUE, T.AS_TYPED);
    case 'bool':
      return TRUTH;
    case 'any':
      return { ...union(ofRead('number', place), ofRead('text', place)), reads: [place] };
    default:
      return texts(undefined, T.VISIBLE, false);
  }
}

export function ofDeclared({ name }: DeclaredType): Type {
  if (name === 'string' || name === 'char')
    return texts(undefined, T.EMPTY | T.BLANK | T.LINE_BREAK | T.VISIBLE, true);
  return ofRead(name === 'float' ? 'number' : name, 0);
}

function merged<Item>(a: readonly Item[], b: readonly Item[]): readonly Item[] {
  if (a === b || b.length === 0) return a;
  if (a.length === 0) return b;
  const all = new Set([...a, ...b]);
  return all.size === a.length ? a : [...all];
}

/** Gives `a` itself when `b` adds nothing to it. */
export function union(a: Type, b: Type): Type {
  if (a === b || b.bits === 0) return a;
  if (a.bits === 0) return b;
  if (
    a.bits === T.NUMBER &&
    b.bits === T.NUMBER &&
    b.reads.length === 0 &&
    a.min <= b.min &&
    a.max >= b.max &&
    a.fraction >= b.fraction
  )
    return a;
  const shapes = a.shapes && b.shapes && merged(a.shapes, b.shapes);
  const result: Type = {
    bits: a.bits | b.bits,
    min: Math.min(a.min, b.min),
    max: Math.max(a.max, b.max),
    fraction: Math.max(a.fraction, b.fraction),
    shapes: shapes && shapes.length <= MAX_SHAPES ? shapes : undefined,
    endings: a.endings | b.endings,
    multiline: a.multiline || b.multiline,
    sites: merged(a.sites, b.sites),
    reads: a.reads.length < MAX_READS ? merged(a.reads, b.reads) : a.reads,
  };
  const unchanged =
    result.bits === a.bits &&
    result.min === a.min &&
    result.max === a.max &&
    result.fraction === a.fraction &&
    result.shapes === a.shapes &&
    result.endings === a.endings &&
    result.multiline === a.multiline &&
    result.sites === a.sites &&
    result.reads === a.reads;
  return unchanged ? a : result;
}

const longest = ({ shapes = [] }: Type): number =>
  Math.max(0, ...shapes.map(({ length }) => length));

/** A type that only ever grows, and gives up precision rather than go on growing. */
export class Cell {
  type = NEVER;
  private rangeChanges = 0;
  private lengthenings = 0;

  constructor(private readonly patience: number) {}

  /** Whether the type grew. */
  absorb(more: Type): boolean {
    const old = this.type;
    let type = union(old, more);
    if (type === old) return false;
    if ((type.min < old.min || type.max > old.max) && ++this.rangeChanges > this.patience) {
      const min =
        type.min < old.min ? THRESHOLDS.findLast((bound) => bound <= type.min)! : type.min;
      const max = type.max > old.max ? THRESHOLDS.find((bound) => bound >= type.max)! : type.max;
      type = within(type, min, max);
    }
    if (
      type.shapes &&
      type.shapes !== old.shapes &&
      longest(type) > longest(old) &&
      ++this.lengthenings > MAX_LENGTHENINGS
    ) {
      type = { ...type, shapes: undefined };
    }
    this.type = type;
    return true;
  }
}

/** The part of a type that is of the given kinds. */
export function restricted(type: Type, bits: number): Type {
  if ((type.bits & ~bits) === 0) return type;
  const kept = type.bits & bits;
  const { min, max, fraction } = kept & T.NUMBER ? type : NEVER;
  const { shapes, endings, multiline } = kept & T.TEXT ? type : NEVER;
  return {
    bits: kept,
    min,
    max,
    fraction,
    shapes,
    endings,
    multiline,
    sites: kept & T.ARRAY ? type.sites : NONE,
    reads: type.reads,
  };
}
