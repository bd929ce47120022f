import { writtenName } from '../../model/names.js';
import { spanOf } from '../../model/span.js';
import { brief } from '../brief.js';
import type { Value } from '../values.js';
import { displayName, IN_A_CELL } from './display.js';
import type { Outline } from './outline.js';
import type { CallView, Reference, VariableView } from './state.js';
import { variablesInScope } from './stepped-call.js';
import type { SteppedRun } from './stepped-run.js';

const FIRST_ELEMENTS = 100;
const ELEMENTS_IN_ALL = 2000;
/** Enough for a matrix; a vector may hold itself. */
const OPEN_LEVELS = 2;

const ELEMENT = /^\s*([^\s[\]]+)((?:\s*\[[^[\]]+\])*)\s*$/;

const elementOf = (value: Value | undefined, index: number): Value | undefined =>
  Array.isArray(value) ? value[index] : undefined;

/** Takes one look at a run as it stands, of a bounded size however large its vectors are. */
export class Inspector {
  private room = ELEMENTS_IN_ALL;

  constructor(
    private readonly run: SteppedRun,
    private readonly outline: Outline,
  ) {}

  calls(skip: number, count: number): CallView[] {
    const end = Math.max(this.run.stack.length - skip, 0);
    return this.run.stack
      .slice(Math.max(end - count, 0), end)
      .reverse()
      .map(({ frame: { depth }, heading, place, returned }) => ({
        depth,
        call: heading,
        place: place && { ...spanOf(place), ...this.outline.lines.positionOf(place.start) },
        variables: this.variables(depth),
        returned: [...returned],
      }));
  }

  elements(reference: Reference, start: number, count: number): VariableView[] {
    const array = this.valueAt(reference);
    if (!Array.isArray(array)) return [];
    const items = array.slice(start, start + count);
    this.room -= items.length;
    return items.map((item, at) => {
      const index = start + at;
      return this.view(
        `[${index}]`,
        item,
        { ...reference, indexes: [...reference.indexes, index] },
        this.run.now.changes.elements.some((it) => it.array === array && it.index === index),
      );
    });
  }

  lookUp(text: string, depth: number): VariableView | undefined {
    const [, name = '', subscripts = ''] = ELEMENT.exec(text) ?? [];
    const key = this.keyOf(name, depth);
    if (key === undefined) return undefined;
    const indexes = [...subscripts.matchAll(/\[\s*(.*?)\s*\]/g)].map(([, index]) => {
      const held = this.keyOf(index!, depth);
      const value = held ? this.valueAt({ depth, key: held, indexes: [] }) : Number(index || NaN);
      return typeof value === 'number' ? value : NaN;
    });
    const reference = { depth, key, indexes };
    const value = this.valueAt(reference);
    return value === undefined ? undefined : this.view(text, value, reference, false);
  }

  /** Of two with one name, the inner one. */
  private keyOf(name: string, depth: number): string | undefined {
    const call = this.run.stack[depth];
    const variables = call ? variablesInScope(call, this.outline) : [];
    return variables.findLast(([key]) => writtenName(key) === name)?.[0];
  }

  private valueAt({ depth, key, indexes }: Reference): Value | undefined {
    return indexes.reduce(elementOf, this.run.stack[depth]?.frame.variables.get(key));
  }

  private variables(depth: number): VariableView[] {
    const call = this.run.stack[depth]!;
    const seen = new Set<string>();
    return variablesInScope(call, this.outline).map(([key, value]) => {
      const name = seen.has(writtenName(key)) ? displayName(key) : writtenName(key);
      seen.add(name);
      const assigned = this.run.now.changes.variables.some(
        (it) => it.frame === call.frame && it.key === key,
      );
      return this.view(name, value, { depth, key, indexes: [] }, assigned);
    });
  }

  private view(name: string, value: Value, reference: Reference, assigned: boolean): VariableView {
    const shown = { name, value: brief(value, this.outline.program.semantics, IN_A_CELL) };
    if (!Array.isArray(value)) return { ...shown, changed: assigned };
    const count = reference.indexes.length < OPEN_LEVELS ? Math.min(FIRST_ELEMENTS, this.room) : 0;
    const elements = this.elements(reference, 0, Math.max(count, 0));
    const changed =
      assigned ||
      elements.some((it) => it.changed) ||
      this.run.now.changes.elements.some(({ array }) => array === value);
    return { ...shown, changed, vector: { length: value.length, elements, reference } };
  }
}
