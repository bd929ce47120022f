import type { Habit } from './habit.js';
import type { Token } from './tokens.js';

/** What a rule of the tolerant grammar has read, with the habits met in it. */
export class Reading<Value> {
  constructor(
    readonly value: Value,
    readonly habits: readonly Habit[],
  ) {}
}

export type Note = (kind: Habit['kind'], word: Habit['word']) => void;

type Action = (parts: unknown[], at: number, reject: unknown) => unknown;

/** Makes a nearley action of a function from a rule's values to its own, or to nothing if they make no sense. */
export const action =
  <Parts extends unknown[]>(build: (parts: Parts, note: Note) => unknown): Action =>
  (parts, _, reject) => {
    const habits = (parts as (Reading<unknown> | Token)[]).flatMap((part) =>
      part instanceof Reading
        ? part.habits
        : [part.habit, part.doubt].flatMap((kind) => (kind ? { kind, word: part } : [])),
    );
    const values = parts.map((part) => (part instanceof Reading ? (part.value as unknown) : part));
    const value = build(values as Parts, (kind, word) => habits.push({ kind, word }));
    return value === undefined ? reject : new Reading(value, habits);
  };

export const first = action(([value]) => value);
export const second = action(([, value]) => value);
export const none = action(() => []);
export const list = action(([item]) => [item]);
export const append = action(([items, item]: [unknown[], unknown]) => [...items, item]);
