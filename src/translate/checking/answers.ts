import { has } from '../../analysis/constructs.js';
import type * as N from '../../model/elaborated.js';
import { INT_MAX, isOrdinary } from '../../model/limits.js';
import { isComparison } from '../../model/queries.js';
import { eachExpression, operandsOf } from '../../model/walk.js';
import { cleanLine, isNumeric } from '../../runtime/input.js';
import type { Context } from '../context.js';
import { readKinds } from '../facts/read-kinds.js';

const MAX_LITERALS = 40;
/** Enough rounds to show a loop's faults, and few enough to end. */
const USUAL = [3, 4, 2, 5];
const EDGES = [0, 1, -2, 2.5];
/** After the first run, so many answer with just what the source compares with. */
const BOUNDARY_RUNS = 2;
const WORDS = ['sol', 'mar'];

/** Gives the line that answers a read. */
export type Answerer = (read: N.Read) => string;

/** What the source compares with comes first, as that is where its branches part. */
function literalsOf(source: N.Program) {
  const [compared, others] = [new Set<number | string>(), new Set<number | string>()];
  const note = (found: Set<number | string>, node: N.Expression) =>
    (node.kind === 'Number' || node.kind === 'Text') &&
    found.size < MAX_LITERALS &&
    found.add(node.value);
  eachExpression(source.body, (node) => {
    if (node.kind === 'Number') note(others, node);
    else if (node.kind === 'Binary' && isComparison(node.operator))
      for (const operand of operandsOf(node)) note(compared, operand);
  });
  const all = [...compared, ...compared, ...others];
  return {
    boundaries: [...compared].filter((it): it is number => Number.isFinite(it)),
    numbers: all
      .filter((it) => typeof it === 'number')
      .flatMap((it) => [it, it - 1, it + 1])
      .filter(Number.isFinite),
    texts: all
      .filter((it) => typeof it === 'string')
      .filter((it) => it !== '' && it === cleanLine(it) && !/[\r\n]/.test(it) && !isNumeric(it)),
  };
}

/**
 * The answers of each run, by its number. They are the same every time, and of the kinds that the
 * translation's warnings ask for. The first run has only ordinary ones.
 */
export function answersFor(context: Context): (run: number) => Answerer {
  const { source, assumedAnswers } = context;
  const literals = literalsOf(source);
  const useOf = has(source, 'any read') ? readKinds(source) : undefined;

  return (run) => {
    let state = 7919 * (run + 1);
    const below = (count: number) => (state = (state * 48_271) % INT_MAX) % count;
    const oneOf = <Item>(...groups: (readonly Item[])[]): Item | undefined => {
      const filled = groups.filter(({ length }) => length > 0);
      const group = filled[below(filled.length)]!;
      return group[below(group.length)];
    };
    let turn = run - 1;
    const number = (fits: (value: number) => boolean) => {
      if (run === 0) return String(oneOf(USUAL));
      const boundaries = run <= BOUNDARY_RUNS ? literals.boundaries.filter(fits) : [];
      const boundary = boundaries[turn++ % boundaries.length];
      return String(boundary ?? oneOf(USUAL, EDGES.filter(fits), literals.numbers.filter(fits)));
    };

    return (read) => {
      const assumed = assumedAnswers.get(read.start);
      let kind = assumed ?? read.as;
      if (kind === 'any') {
        const isOdd = run % 2 === 1 && below(3) === 0;
        kind = (useOf!(read).kind === 'number') === isOdd ? 'text' : 'number';
      }
      if (kind === 'bool') return String(below(2) === 0);
      if (kind === 'text') return oneOf(WORDS, literals.texts)!;
      if (kind === 'char') return [...oneOf(WORDS, literals.texts)!][0]!.replace(/\d/, 'x');
      if (kind === 'count') return number((it) => Number.isInteger(it) && it >= 0 && it <= 1000);
      const isWhole = kind === 'int' || context.assumesWholeAnswers;
      return number((it) =>
        isWhole
          ? Number.isInteger(it) && Math.abs(it) <= INT_MAX
          : !context.isPlain || isOrdinary(it),
      );
    };
  };
}
