import type { Semantics } from '../model/semantics.js';
import { NOWHERE } from '../model/span.js';
import { show, type Value } from './values.js';

/** How much of a value is shown. */
export interface Room {
  characters: number;
  elements: number;
}

const IN_A_MESSAGE: Room = { characters: 30, elements: 5 };

/** Looking at a joined text copies all of it, and the memory may be what has run out. */
const LONGEST_LOOKED_AT = 100_000;

export function briefText(text: string, { characters }: Room = IN_A_MESSAGE): string {
  if (text.length > LONGEST_LOOKED_AT) return '"…"';
  const start = [...text.slice(0, 2 * characters)].slice(0, characters).join('');
  return JSON.stringify(start.length < text.length ? `${start}…` : text);
}

/** A value as a program would write it, cut short. */
export function brief(value: Value, semantics: Semantics, room = IN_A_MESSAGE, depth = 0): string {
  if (typeof value === 'string') return briefText(value, room);
  if (typeof value !== 'object' || value === null) return show(value, semantics, NOWHERE);
  if (depth > 1) return '(…)';
  // The compiled engine has typed arrays, and keeps truth values in bytes.
  const items = Array.from(value.slice(0, room.elements), (item) =>
    brief(value instanceof Uint8Array ? item !== 0 : item, semantics, room, depth + 1),
  );
  return `(${items.join(', ')}${value.length > room.elements ? ', …' : ''})`;
}
