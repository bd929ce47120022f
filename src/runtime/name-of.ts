import { isTemporary, writtenName } from '../model/names.js';
import type { Expression } from '../model/nodes.js';
import { briefText } from './brief.js';

/** A variable, or an element with a plain index, as every language writes it. */
export function nameOf(node: Expression): string | undefined {
  if (node.kind === 'Variable') return isTemporary(node.name) ? undefined : writtenName(node.name);
  if (node.kind !== 'Index') return undefined;
  const [array, index] = [nameOf(node.array), operandOf(node.index)];
  return array && index && `${array}[${index}]`;
}

/** That, or a literal. */
export function operandOf(node: Expression): string | undefined {
  if (node.kind === 'Number') return String(node.value);
  return node.kind === 'Text' ? briefText(node.value) : nameOf(node);
}
