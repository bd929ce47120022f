import { isTemporary, writtenName } from '../../model/names.js';
import type { Semantics } from '../../model/semantics.js';
import type { Span } from '../../model/span.js';
import { brief } from '../brief.js';
import type { Frame } from '../evaluator.js';
import type { Value } from '../values.js';
import type { Outline } from './outline.js';
import type { Returned } from './state.js';

/** A call under way, with what the evaluator does not keep. */
export interface SteppedCall {
  frame: Frame;
  heading?: string;
  place?: Span;
  /** The line that it last stopped on, while more of that line needs no stop of its own. */
  openLine?: number;
  returned: Returned[];
}

export function headingOf({ fn }: Frame, args: readonly Value[], semantics: Semantics): string {
  const passed = fn.parameters.map(
    ({ target }, at) => `${writtenName(target.name)} = ${brief(args[at]!, semantics)}`,
  );
  return `${fn.name}(${passed.join(', ')})`;
}

/** The evaluator keeps a block's variables after the block, where the user no longer has them. */
export function variablesInScope(
  { frame, place }: SteppedCall,
  outline: Outline,
): [key: string, value: Value][] {
  const { scopes } = outline.of(frame.fn);
  const at = place?.start ?? frame.fn.end - 1;
  return [...frame.variables].filter(
    ([key]) =>
      !isTemporary(key) &&
      (scopes.get(key)?.some(({ start, end }) => start <= at && at < end) ?? true),
  );
}
