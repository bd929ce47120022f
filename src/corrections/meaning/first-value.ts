import type { Written } from '../../analysis/written.js';
import { plain } from '../../diagnostics/suggest.js';
import type * as N from '../../model/nodes.js';
import { holdsText, isLoop, isOperation, numberOf } from '../../model/queries.js';
import { contains } from '../../model/span.js';
import { somePart } from '../../model/walk.js';

/** These hold something before anything is added, or hold a text. */
const NO_TOTAL =
  /saldo|salario|montante|capital|populacao|altura|preco|estoque|balance|price|frase|texto|linha|nome|palavra/;

const isRate = (it: N.Expression) =>
  it.kind === 'Number'
    ? !Number.isInteger(it.value)
    : it.kind === 'Variable'
      ? /taxa|juro|rate/i.test(it.name)
      : it.kind === 'Binary' &&
        isOperation(it, 'add', 'plus', 'subtract') &&
        numberOf(it.left) === 1;

/** One that starts at 1, unlike an amount that grows by a rate, or a sum with the wrong sign. */
export const isPlainProduct = (name: string, value: N.Expression): boolean =>
  isOperation(value, 'multiply') &&
  !somePart(value, isRate) &&
  !NO_TOTAL.test(plain(name)) &&
  !/soma|sum|total/.test(plain(name));

/**
 * The first value of a variable that an assignment uses, if that goes without saying: of a sum or a product that a loop
 * builds up. It belongs before all the loops, so there is none if the `uses` suggest that an outer one starts it afresh.
 */
export function firstValueOf(
  written: Written,
  target: N.Variable,
  uses: readonly N.Variable[],
): '0' | '1' | '""' | undefined {
  const value = written.valueGiven(target);
  const loops = written.pathOf(written.statementOf(target)).filter(isLoop);
  if (!value || loops.length === 0) return undefined;
  const [inner, outer] = [loops[0]!, loops.at(-1)!];
  const own = uses.filter((it) => contains(value, it));
  const isAfresh = uses.some((it) => contains(outer, it) && !contains(inner, it));
  // A counter may start at 0 or at 1.
  const steers = loops.some(
    (loop) => loop.kind !== 'Range' && uses.some((it) => contains(loop.test, it)),
  );
  if (own.length !== 1 || isAfresh || steers) return undefined;
  if (holdsText(value)) return '""';
  if (NO_TOTAL.test(plain(target.name))) return undefined;
  if (isOperation(value, 'add', 'plus')) return '0';
  return isPlainProduct(target.name, value) ? '1' : undefined;
}
