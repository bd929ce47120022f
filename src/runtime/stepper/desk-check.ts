import type { Expression } from '../../model/nodes.js';
import type { Semantics } from '../../model/semantics.js';
import { brief } from '../brief.js';
import type { Step } from '../evaluator.js';
import type { Value } from '../values.js';
import { displayName, IN_A_CELL } from './display.js';
import type { Outline } from './outline.js';
import type { Cell, Row } from './state.js';
import { variablesInScope, type SteppedCall } from './stepped-call.js';

export interface StoredElement {
  array: Value[];
  index: number;
}

type Contents = Pick<Row & { kind: 'step' }, 'owner' | 'columns' | 'cells' | 'change'>;

const subscripts = (indexes: readonly number[]): string => indexes.map((it) => `[${it}]`).join('');

function rootOf(node: Expression): string | undefined {
  if (node.kind === 'Index') return rootOf(node.array);
  return node.kind === 'Variable' ? node.name : undefined;
}

/** The way from a vector, or a matrix, to the element that was stored. */
function indexesIn(
  value: Value | undefined,
  { array, index }: StoredElement,
): number[] | undefined {
  if (value === array) return [index];
  const row = Array.isArray(value) ? value.indexOf(array) : -1;
  return row < 0 ? undefined : [row, index];
}

function marked(value: Value, indexes: readonly number[], semantics: Semantics): string {
  if (indexes.length === 0 || !Array.isArray(value))
    return `*${brief(value, semantics, IN_A_CELL)}`;
  const items = value
    .slice(0, IN_A_CELL.elements)
    .map((item, at) =>
      at === indexes[0]
        ? marked(item, indexes.slice(1), semantics)
        : brief(item, semantics, IN_A_CELL, 1),
    );
  return `(${items.join(', ')}${value.length > items.length ? ', …' : ''})`;
}

/** A call's variables after a step, with what the step changed. */
export function rowContents(
  { node, frame }: Step,
  call: SteppedCall,
  stored: StoredElement | undefined,
  outline: Outline,
): Contents {
  const { semantics } = outline.program;
  const { keys } = outline.of(frame.fn);
  const values = new Map(variablesInScope(call, outline));
  const written =
    node.kind === 'Assign' ? node.target.name : node.kind === 'Store' && rootOf(node.array);
  let change: string | undefined;
  const cells = keys.map((key): Cell | null => {
    const value = values.get(key);
    if (value === undefined) return null;
    const shown = brief(value, semantics, IN_A_CELL);
    if (key !== written) return { value: shown };
    const indexes = (node.kind === 'Store' && indexesIn(value, stored!)) || [];
    const element = indexes.length > 0 ? stored!.array[stored!.index]! : value;
    const assignment = `${subscripts(indexes)} = ${brief(element, semantics, IN_A_CELL)}`;
    change = displayName(key) + assignment;
    const isInSight = indexes.every((index) => index < IN_A_CELL.elements);
    return {
      value: shown,
      marked: isInSight ? marked(value, indexes, semantics) : `*${assignment}`,
    };
  });
  return { owner: frame.fn.name, columns: keys.map(displayName), cells, change };
}
