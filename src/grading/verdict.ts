import type { Problem } from '../model/problem.js';
import type { Difference } from './difference.js';

export interface Case {
  name: string;
  input: string;
  expected: string;
}

export const STATUSES = ['passed', 'wrong', 'error', 'limit', 'invalid'] as const;
export type Status = (typeof STATUSES)[number];

/** How one program did on one case. */
export interface Verdict {
  status: Status;
  /** Of a `wrong` output. */
  difference?: Difference;
  /** What stopped the program, or kept it from starting. */
  problems?: Problem[];
}
