export const COMPARISONS = ['lines', 'exact', 'numbers'] as const;

export interface Settings {
  compare: (typeof COMPARISONS)[number];
  /** How far a number may be from the expected one. */
  tolerance: number;
  maxSteps: number;
  /** Seconds for one case. Steps do not bound the time, as one step may handle millions of elements. */
  timeout: number;
  decimals?: number;
  float32?: boolean;
}

const DEFAULT_STEPS = 10_000_000;
const DEFAULT_SECONDS = 2;

export function withDefaults({
  compare = 'lines',
  tolerance = 1e-6,
  maxSteps = DEFAULT_STEPS,
  // Whoever allows more steps means to wait for them.
  timeout = DEFAULT_SECONDS * Math.ceil(maxSteps / DEFAULT_STEPS),
  decimals,
  float32,
}: Partial<Settings>): Settings {
  return { compare, tolerance, maxSteps, timeout, decimals, float32 };
}
