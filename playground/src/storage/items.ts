// A browser may refuse storage altogether, and then even naming it throws.

type Area = () => Storage;

const local: Area = () => localStorage;
export const thisTab: Area = () => sessionStorage;

/** Nothing if the item is absent or damaged. Its fields are yet to be checked. */
export function readItem(key: string, area = local): Record<string, unknown> | undefined {
  try {
    return fieldsOf(JSON.parse(area().getItem(key) ?? 'null'));
  } catch {
    return undefined;
  }
}

/** With no value, removes the item. False if the browser refuses. */
export function writeItem(key: string, value: object | undefined, area = local): boolean {
  try {
    if (value) area().setItem(key, JSON.stringify(value));
    else area().removeItem(key);
    return true;
  } catch {
    return false;
  }
}

export function itemKeys(): string[] {
  try {
    return Array.from({ length: localStorage.length }, (_, at) => localStorage.key(at) ?? '');
  } catch {
    return [];
  }
}

export const fieldsOf = (value: unknown): Record<string, unknown> | undefined =>
  typeof value === 'object' && value !== null ? (value as Record<string, unknown>) : undefined;
