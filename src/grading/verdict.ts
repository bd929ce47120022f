import type { Problem } from '../model/problem.js';
import type { Difference } from './comparing/difference.js';
import type { Rule } from './settings.js';

export interface Expectation {
  expected: string;
  /** Cases from VPL or from an exercise say how they are compared. */
  rule?: Partial<Rule>;
}

export interface Case extends Expectation {
  name: string;
  input: string;
  /** Other outputs that are right too. */
  alternatives?: Expectation[];
  /** There is no expected output yet: the verdict is to bring what the program prints. */
  isOpen?: boolean;
}

export const STATUSES = ['passed', 'wrong', 'error', 'limit', 'invalid', 'missing'] as const;
export type Status = (typeof STATUSES)[number];

/** How one program did on one case. */
export interface Verdict {
  status: Status;
  /** Of a `wrong` output. */
  difference?: Difference;
  /** The least that would have to change in the rule for a `wrong` output to pass. */
  passesWith?: Partial<Rule>;
  /** What stopped the program, or kept it from starting. */
  problems?: Problem[];
  /** Of an open case. */
  output?: string;
}
