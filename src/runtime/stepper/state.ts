import type { Problem } from '../../model/problem.js';
import type { Span } from '../../model/span.js';

// What a stepper shows. It is all plain data, so a worker can post it. Lines count from 1, and
// values are written as the program would write them, cut short.

/** `into`, `over` and `out` also stop at a breakpoint. `reverse` goes back to one, or to the start. */
export type Motion = 'into' | 'over' | 'out' | 'continue' | 'back' | 'reverse';

/** `running`: the slice is used up. `reading`: the program waits for an answer. */
export type Status = 'paused' | 'running' | 'reading' | 'ended' | 'failed';

/** A variable of the call at `depth`, or an element of one. */
export interface Reference {
  depth: number;
  key: string;
  indexes: number[];
}

export interface VariableView {
  /** As the user wrote it, or `[2]` for an element. One that hides another has a prime. */
  name: string;
  value: string;
  /** It, or an element of it, was assigned since the stop before this one. */
  changed: boolean;
  /** `elements` are the first few, or none; `Stepper.elements` gives any others. */
  vector?: { length: number; elements: VariableView[]; reference: Reference };
}

export interface Returned {
  call: string;
  /** Absent if the function gives none. */
  value?: string;
}

export interface CallView {
  /** 0 is the main program. */
  depth: number;
  /** `fat(n = 3)`, with the arguments as they were passed. Absent in the main program. */
  call?: string;
  /** What runs next, or the call that is under way or has just returned. Absent at the end. */
  place?: Span & { line: number; column: number };
  variables: VariableView[];
  /** The calls that this line, or else the line before it, has finished. */
  returned: Returned[];
}

export interface Cell {
  value: string;
  /** If the step assigned it: the value with `*` before it, or before the element assigned. */
  marked?: string;
}

/** A row of the desk-check table (teste de mesa). */
export type Row = { depth: number; line: number } & (
  | {
      kind: 'step';
      /** From 1. */
      number: number;
      call?: string;
      /** The function's name, and all its variables' names. */
      owner: string;
      columns: readonly string[];
      /** After the step, one for each column; `null` where there is no value. */
      cells: (Cell | null)[];
      /** `v[2] = 7`. */
      change?: string;
      outcome?: boolean;
      output?: string;
    }
  | { kind: 'call'; call: string }
  | ({ kind: 'return' } & Returned)
);

/** Something printed, or a line that was typed, with its line break. */
export interface Exchange {
  kind: 'output' | 'answer';
  text: string;
}

export interface StepperState {
  status: Status;
  /** Why it is paused. At a `return`, the place is a call that has just given its result. */
  reason?: 'step' | 'breakpoint' | 'return';
  canGoBack: boolean;
  /** The innermost calls, innermost first; `Stepper.calls` gives any others. */
  stack: CallView[];
  /** The outcome of a test made since the stop before this one. */
  test?: { line: number; outcome: boolean };
  /** The end of what was printed and typed up to here. */
  transcript: Exchange[];
  /** The last rows up to here. */
  table: Row[];
  /** Lines that were typed before going back, which the next reads will take. */
  answersAhead: string[];
  /** So is the end of the input. */
  endsAhead: boolean;
  /** What made it fail. The stack is as it was then. */
  problem?: Problem;
}
