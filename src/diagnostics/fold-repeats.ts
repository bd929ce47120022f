import { addTo } from '../model/groups.js';
import { localize, say, type Locale } from './catalogue.js';
import type { Diagnostic } from './diagnostic.js';

type Foldable = Pick<Diagnostic, 'line' | 'severity' | 'code' | 'message' | 'hint'>;

/** For people: a warning that comes again in the same words is shown once, with its other lines. */
export function foldRepeats<Item extends Foldable>(items: readonly Item[], locale: Locale): Item[] {
  const groups = new Map<unknown, Item[]>();
  for (const item of items)
    addTo(
      groups,
      item.severity === 'warning' ? `${item.code} ${item.message} ${item.hint}` : item,
      item,
    );
  return [...groups.values()].map(([first, ...others]) => {
    const lines = [...new Set(others.map(({ line }) => line))].filter((it) => it !== first!.line);
    if (lines.length === 0) return first!;
    const args = { message: first!.message, lines: lines.join(', ') };
    return {
      ...first!,
      message: localize(
        lines.length > 1 ? say('alsoOnLines', args) : say('alsoOnLine', args),
        locale,
      ),
    };
  });
}
