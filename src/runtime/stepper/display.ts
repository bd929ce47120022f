import { writtenName } from '../../model/names.js';
import type { Room } from '../brief.js';

export const IN_A_CELL: Room = { characters: 60, elements: 20 };

/** A variable that hides another of its name gets a prime for each. */
export const displayName = (unique: string): string =>
  writtenName(unique) + "'".repeat(Number(unique.split('#')[1] ?? 1) - 1);
