import { plain } from '../diagnostics/suggest.js';

const keyOf = (name: string): string =>
  plain(name).replace(/\d+/g, (digits) => digits.padStart(20, '0'));

const compare = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);

/** As in a class list, and the same on every computer: Álvaro before Bia, and 2 before 10. */
export const inNaturalOrder = <Item>(
  items: readonly Item[],
  nameOf: (item: Item) => string,
): Item[] =>
  items
    .map((item) => ({ item, key: keyOf(nameOf(item)) }))
    .sort((a, b) => compare(a.key, b.key) || compare(nameOf(a.item), nameOf(b.item)))
    .map(({ item }) => item);
