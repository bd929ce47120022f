import { say } from '../../diagnostics/catalogue.js';
import type * as N from '../../model/nodes.js';
import type { WriteOptions } from '../export.js';

/** A plain operator that is the source's only while its operands are not negative. */
export interface Departure {
  node: N.Binary;
  operation: '%' | '//' | 'math.sqrt';
}

/** One warning, at the first of them. */
export function warnOfSigns(departures: readonly Departure[], { warn }: WriteOptions): void {
  const [first] = departures.toSorted((a, b) => a.node.start - b.node.start);
  if (!first) return;
  const { node, operation } = first;
  warn(
    'input-type',
    node,
    operation === 'math.sqrt' ? say('negativeRoot') : say('signedAnswer', { operation }),
    say('useExactStyle', { how: say('styleControl') }),
  );
}
