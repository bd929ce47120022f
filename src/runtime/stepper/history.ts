import type { Exchange, Row } from './state.js';
import { Transcript } from './transcript.js';

/** Undoes a change, and does it again the next time. */
export type Swap = () => void;

export type Happening = Exchange | Row;

export const isExchange = (it: Happening): it is Exchange => 'text' in it;

/** A row costs more than its step, and few are ever seen. So one is made on demand, with the run put back to then. */
interface LateRow {
  swapsBefore: number;
  make(): Row;
  row?: Row;
}

/** All that a run did from one stop to the next. */
interface Stride {
  swaps: Swap[];
  exchanges: Exchange[];
  rows: LateRow[];
  /** The elements and characters that it keeps in memory. */
  weight: number;
}

/** At most this many strides are kept, and the older half is dropped at once. */
const MAX_STRIDES = 4000;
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
    const latest = this.strides.slice(0, this.done).flatMap((it) => it.exchanges);
    return this.olderExchanges.followedBy(latest).tail();
  }

  get table(): Row[] {
    return this.rowsUpTo(this.done);
  }

  startStride(): void {
    while (this.strides.length >= MAX_STRIDES || this.weight > MAX_WEIGHT) this.dropOlderHalf();
    this.done = this.strides.push({ swaps: [], exchanges: [], rows: [], weight: 0 });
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

  addExchange(exchange: Exchange): void {
    const stride = this.strides.at(-1)!;
    stride.exchanges.push(exchange);
    this.weigh(stride, exchange.text.length);
  }

  addRow(make: () => Row): void {
    const { rows, swaps } = this.strides.at(-1)!;
    rows.push({ swapsBefore: swaps.length, make });
  }

  undo(): void {
    const { swaps } = this.strides[--this.done]!;
    for (let at = swaps.length; at-- > 0;) swaps[at]!();
  }

  /** Gives what the stride showed; its rows, only if they are to be made. */
  redo(makesRows: boolean): Happening[] {
    const { swaps, exchanges, rows } = this.strides[this.done++]!;
    const made: Row[] = [];
    let at = 0;
    for (const late of makesRows ? rows : []) {
      while (at < late.swapsBefore) swaps[at++]!();
      made.push((late.row ??= late.make()));
    }
    while (at < swaps.length) swaps[at++]!();
    return [...exchanges, ...made];
  }

  /** The table as it was after this many strides. */
  private rowsUpTo(end: number): Row[] {
    const { strides, tableRows, done } = this;
    if (tableRows === 0) return [];
    let start = end;
    for (let count = 0; start > 0 && count < tableRows;) count += strides[--start]!.rows.length;
    while (this.done > start) this.undo();
    while (this.done < done) this.redo(this.done < end);
    const latest = strides.slice(start, end).flatMap(({ rows }) => rows.map(({ row }) => row!));
    return [...this.olderRows, ...latest].slice(-tableRows);
  }

  private weigh(stride: Stride, weight: number): void {
    stride.weight += weight;
    this.weight += weight;
  }

  private dropOlderHalf(): void {
    const count = (this.strides.length + 1) >> 1;
    this.olderRows = this.rowsUpTo(count);
    this.done -= count;
    for (const { exchanges, weight } of this.strides.splice(0, count)) {
      this.weight -= weight;
      for (const it of exchanges) this.olderExchanges.add(it);
    }
  }
}
