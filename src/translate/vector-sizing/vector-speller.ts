import { restricted } from '../../analysis/infer/lattice.js';
import { ProgramFacts } from '../../analysis/infer/program-facts.js';
import { say } from '../../diagnostics/catalogue.js';
import * as build from '../../model/build.js';
import type * as N from '../../model/elaborated.js';
import * as T from '../../model/type.js';
import { Context, refuse } from '../context.js';
import { countUp, sequence } from '../rewriting/branching.js';
import { merged } from '../rewriting/pieces.js';

/** A real array is better gone through by a loop; variables are better listed, as a loop must search for each. */
const MAX_LISTED = { array: 3, variables: 36 };
const MAX_NESTING = 8;

export const mayBeArray = ({ type }: N.Expression): boolean => T.mayBe(type, T.ARRAY);

/** Pieces to be put out one after another, or the statements that put out more of them. */
export type Stretch = { pieces: N.Expression[] } | { statements: N.Statement[] };

/** Neighbouring pieces make one stretch. */
function compacted(stretches: readonly Stretch[]): Stretch[] {
  const result: Stretch[] = [];
  for (const stretch of stretches) {
    const last = result.at(-1);
    if (last && 'pieces' in last && 'pieces' in stretch)
      result[result.length - 1] = { pieces: merged([...last.pieces, ...stretch.pieces]) };
    else result.push(stretch);
  }
  return result;
}

/** Spells out how vectors print, piece by piece, for `put` to show or to collect. */
export class VectorSpeller {
  constructor(
    private readonly facts: ProgramFacts,
    private readonly context: Context,
    private readonly put: (pieces: N.Expression[]) => N.Statement,
  ) {}

  spell(values: readonly N.Expression[], depth = 0): Stretch[] {
    return compacted(values.flatMap((value) => this.spellOne(value, depth)));
  }

  written(stretches: readonly Stretch[]): N.Statement[] {
    return stretches.flatMap((it) =>
      'statements' in it
        ? it.statements
        : merged(it.pieces).length > 0
          ? [this.put(merged(it.pieces))]
          : [],
    );
  }

  /** How many plain values it has, if that is always the same. */
  private countIn(type: T.Type | undefined, depth: number): number {
    if (!T.mayBe(type, T.ARRAY)) return 1;
    const length =
      T.isMixed(type) || depth > 1 ? undefined : T.constantOf(this.facts.lengthOf(type));
    return length === undefined
      ? Infinity
      : length && length * this.countIn(this.facts.elementOf(type), depth + 1);
  }

  private mostListed({ type }: N.Expression): number {
    if (this.context.profile.arrays === 'none') return MAX_LISTED.variables;
    const isRow = this.facts.sites.some(({ element }) =>
      element.type.sites.includes(type!.sites[0]!),
    );
    return isRow ? 1 : MAX_LISTED.array;
  }

  private spellOne(value: N.Expression, depth: number): Stretch[] {
    if (!mayBeArray(value)) return [{ pieces: [value] }];
    if (depth > MAX_NESTING)
      refuse('unsettled-type', value, say('unsettledType'), say('nestedTooDeep'));
    if (T.isMixed(value.type)) {
      const as = (bits: number) =>
        this.written(this.spell([{ ...value, type: restricted(value.type!, bits) }], depth));
      return [{ statements: [build.when(build.is('array', value), as(T.ARRAY), as(~T.ARRAY))] }];
    }
    const type = this.facts.elementOf(value.type);
    const text = (characters: string) => build.text(characters, value);
    const item = (at: N.Expression) => ({ ...build.index(value, at), type });
    const listed = (count: number) =>
      sequence(0, count - 1).flatMap((at) => [
        text(at > 0 ? ', ' : ''),
        item(build.number(at, value)),
      ]);
    const { min } = this.facts.lengthOf(value.type);
    const isShort = this.countIn(value.type, 0) <= this.mostListed(value);
    if (isShort || type.bits === 0)
      return this.spell([text('('), ...listed(type.bits === 0 ? 0 : min), text(')')], depth + 1);

    const counter = this.context.fresh('index', value);
    const isPlain = !T.mayBe(type, T.ARRAY);
    const held = { ...this.context.fresh(isPlain ? 'value' : 'row', value), type };
    const first = isPlain && min > 0 ? 1 : 0;
    const round = [
      ...(first ? [] : [build.when(build.binary('greater', counter, 0), [this.put([text(', ')])])]),
      build.assign(held, item(counter)),
      ...this.written(this.spell([text(first ? ', ' : ''), held], depth + 1)),
    ];
    return [
      { pieces: [text('('), ...listed(first)] },
      { statements: countUp(counter, first, build.unary('length', value), round) },
      { pieces: [text(')')] },
    ];
  }
}
