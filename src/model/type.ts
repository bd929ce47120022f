export type Kind = 'number' | 'text' | 'boolean' | 'null' | 'array';

export const NUMBER = 1;
export const TEXT = 2;
export const TRUE = 4;
export const FALSE = 8;
export const NULL = 16;
export const ARRAY = 32;
export const UNASSIGNED = 64;
export const BOOLEAN = TRUE | FALSE;

export const KIND_BITS: Record<Kind, number> = {
  number: NUMBER,
  text: TEXT,
  boolean: BOOLEAN,
  null: NULL,
  array: ARRAY,
};

/** How a text can end. */
export const EMPTY = 1;
export const BLANK = 2;
export const LINE_BREAK = 4;
export const VISIBLE = 8;

/** Stands for a printed number in a text's shape. Source files cannot hold this character. */
export const HOLE = '\0';

/** `AS_TYPED` numbers are whole as long as the input is. */
export const WHOLE = 0;
export const AS_TYPED = 1;
export const FRACTIONAL = 2;

/** What is known of every value that an expression can take. No bits: it never gives a value. */
export interface Type {
  bits: number;
  /** Bounds of the numbers. Only the range from -Infinity to Infinity includes NaN. */
  min: number;
  max: number;
  fraction: number;
  /** Every text it can be, unless there is no end to them. */
  shapes: readonly string[] | undefined;
  endings: number;
  /** It can be a text that has a line break in it. */
  multiline: boolean;
  /** The allocation sites of the arrays it can be. */
  sites: readonly number[];
  /** The places of the untyped reads it can be a copy of. */
  reads: readonly number[];
}

export const KINDS = Object.keys(KIND_BITS) as Kind[];

export const kindsOf = (type: Type | undefined): Kind[] =>
  KINDS.filter((kind) => (type?.bits ?? 0) & KIND_BITS[kind]);

export const mayBe = (type: Type | undefined, bits: number): boolean =>
  type !== undefined && (type.bits & bits) !== 0;

export const isOnly = (type: Type | undefined, bits: number): type is Type =>
  type !== undefined && type.bits !== 0 && (type.bits & ~bits) === 0;

export const isMixed = (type: Type | undefined): boolean =>
  type !== undefined && type.bits !== BOOLEAN && (type.bits & (type.bits - 1)) !== 0;

export const isWhole = (type: Type | undefined): boolean =>
  isOnly(type, NUMBER) && type.fraction === WHOLE;

export const isWithin = (type: Type | undefined, min: number, max: number): boolean =>
  isOnly(type, NUMBER) && type.min >= min && type.max <= max;

export const mayBeNaN = (type: Type | undefined): boolean =>
  type === undefined || (type.min === -Infinity && type.max === Infinity);

export const constantOf = (type: Type | undefined): number | undefined =>
  isOnly(type, NUMBER) && type.min === type.max ? type.min : undefined;

export function endingOf(text: string): number {
  const last = text.at(-1);
  if (last === undefined) return EMPTY;
  if (last === '\n') return LINE_BREAK;
  return last === ' ' || last === '\t' ? BLANK : VISIBLE;
}

/** How two texts end when one follows the other. */
export const joinedEndings = (left: number, right: number): number =>
  right & EMPTY ? left | (right & ~EMPTY) : right;

/** How a value of this type ends when it is printed. */
export const printedEndings = (type: Type | undefined): number =>
  (type?.endings ?? 0) | (isOnly(type, TEXT) ? 0 : VISIBLE);
