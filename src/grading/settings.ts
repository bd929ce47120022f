export const COMPARISONS = ['lines', 'exact', 'words', 'numbers'] as const;
export const IGNORABLE = ['prompts', 'case', 'accents'] as const;

/** How an output is compared with the expected one. */
export interface Rule {
  compare: (typeof COMPARISONS)[number];
  ignore: readonly (typeof IGNORABLE)[number][];
  /** How far a number may be from the expected one. */
  tolerance: number;
  /** As in VPL, other words may come before the expected ones, and signs do not count. */
  atEnd?: boolean;
}

export interface Settings {
  /** What the teacher has asked for, over and above what a case says of itself. */
  rule: Partial<Rule>;
  maxSteps: number;
  /** Seconds for one case. Steps do not bound the time, as one step may handle millions of elements. */
  timeout: number;
  /** Only in a browser. */
  maxElements?: number;
  decimals?: number;
  float32?: boolean;
}

export type Choices = Partial<Rule & Omit<Settings, 'rule' | 'maxElements'>>;

const DEFAULT_STEPS = 10_000_000;
const DEFAULT_SECONDS = 2;

export function withDefaults({
  compare,
  ignore,
  tolerance,
  maxSteps = DEFAULT_STEPS,
  // Whoever allows more steps means to wait for them.
  timeout = DEFAULT_SECONDS * Math.ceil(maxSteps / DEFAULT_STEPS),
  decimals,
  float32,
}: Choices): Settings {
  return { rule: { compare, ignore, tolerance }, maxSteps, timeout, decimals, float32 };
}

/** A chosen comparison replaces all of a case's own rule. What is to be ignored adds to it. */
export function ruleOf(chosen: Partial<Rule>, own: Partial<Rule> = {}): Rule {
  const base = chosen.compare ? { compare: chosen.compare } : own;
  const ignored = [...(base.ignore ?? []), ...(chosen.ignore ?? [])];
  return {
    compare: base.compare ?? 'lines',
    ignore: IGNORABLE.filter((it) => ignored.includes(it)),
    tolerance: chosen.tolerance ?? base.tolerance ?? 1e-6,
    atEnd: base.atEnd,
  };
}

export const comparesNumbers = ({ compare }: Rule): boolean =>
  compare === 'numbers' || compare === 'words';
