import type { Exchange, Row } from './state.js';
import { Transcript } from './transcript.js';

/** Undoes a change, and does it again the next time. */
export type Swap = () => void;

export type Happening = Exchange | Row;

export const isExchange = (it: Happening): it is Exchange => 'text' in it;

/** All that a run did from one stop to the next. */
interface Stride {
  swaps: Swap[];
  happenings: Happening[];
  /** The elements and characters that it keeps in memory. */
  weight: number;
}

/** At most this many strides are kept, and the older half is dropped at once. */
export const MAX_STRIDES = 4000;
const MAX_WEIGHT = 10_000_000;

/** A run's latest strides, which can be undone and done again, and the end of what it showed before them. */
export class History {
  private strides: Stride[] = [];
  /** How many of them are in effect. */
  private done = 0;
  private weight = 0;
  private readonly olderExchanges = new Transcript();
  private olderRows: Row[] = [];

  constructor(private readonly tableRows: number) {}

  get canUndo(): boolean {
    return this.done > 0;
  }

  get canRedo(): boolean {
    return this.done < this.strides.length;
  }

  get transcript(): Exchange[] {
    return this.olderExchanges.followedBy(this.happenings.filter(isExchange)).tail();
  }

  get table(): Row[] {
    const rows = this.happenings.filter((it): it is Row => !isExchange(it));
    return this.tableRows > 0 ? [...this.olderRows, ...rows].slice(-this.tableRows) : [];
  }

  startStride(): void {
    while (this.strides.length >= MAX_STRIDES || this.weight > MAX_WEIGHT) this.dropOlderHalf();
    this.done = this.strides.push({ swaps: [], happenings: [], weight: 0 });
  }

  /** Notes a change that was just made, or is about to be. */
  note(swap: Swap, weight = 0): void {
    const stride = this.strides.at(-1)!;
    stride.swaps.push(swap);
    this.weigh(stride, weight);
  }

  /** Changes a field, in a way that can be undone. */
  set<Owner, Key extends keyof Owner>(owner: Owner, key: Key, value: Owner[Key]): void {
    const swap = () => void ([owner[key], value] = [value, owner[key]]);
    swap();
    this.note(swap);
  }

  show(happening: Happening): void {
    const stride = this.strides.at(-1)!;
    stride.happenings.push(happening);
    if (isExchange(happening)) this.weigh(stride, happening.text.length);
  }

  undo(): void {
    for (const swap of this.strides[--this.done]!.swaps.toReversed()) swap();
  }

  redo(): readonly Happening[] {
    const { swaps, happenings } = this.strides[this.done++]!;
    for (const swap of swaps) swap();
    return happenings;
  }

  private get happenings(): Happening[] {
    return this.strides.slice(0, this.done).flatMap((it) => it.happenings);
  }

  private weigh(stride: Stride, weight: number): void {
    stride.weight += weight;
    this.weight += weight;
  }

  private dropOlderHalf(): void {
    for (const { happenings, weight } of this.strides.splice(0, (this.strides.length + 1) >> 1)) {
      this.weight -= weight;
      for (const it of happenings)
        if (isExchange(it)) this.olderExchanges.add(it);
        else this.olderRows.push(it);
    }
    this.olderRows = this.olderRows.slice(Math.max(this.olderRows.length - this.tableRows, 0));
  }
}
