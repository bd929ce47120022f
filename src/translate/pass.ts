import { has, type Construct } from '../analysis/constructs.js';
import type { Program } from '../model/elaborated.js';
import type { Context } from './context.js';

/**
 * Rewrites an elaborated program without changing what it prints, unless it warns. It may meet any
 * construct that no earlier pass has removed, and must bring back none that one has.
 */
export interface Pass {
  /** A verb. */
  name: string;
  /** A translation can do without what is only for `readability`, and does if its check fails. */
  purpose: 'need' | 'readability';
  /** The passes that must come before it in the pipeline, by name, each with the reason. */
  after?: Readonly<Record<string, string>>;
  /** Which translations need it; all, if absent. */
  isFor?(context: Context): boolean;
  /** What no program has from here on. */
  removes: readonly Construct[] | ((context: Context) => readonly Construct[]);
  /** It is skipped on a program with none of these. If absent, they are what it removes. */
  worksOn?: readonly Construct[] | 'anything';
  run(program: Program, context: Context): Program;
}

/** `round` counts from 0. */
export type Condition = (program: Program, context: Context, round: number) => boolean;

interface Group {
  condition: Condition;
  repeats: boolean;
  steps: readonly Step[];
}

export type Step = Pass | Group;

export const when = (condition: Condition, ...steps: Step[]): Step => ({
  condition,
  repeats: false,
  steps,
});

export const repeatWhile = (condition: Condition, ...steps: Step[]): Step => ({
  condition,
  repeats: true,
  steps,
});

export const removedBy = ({ removes }: Pass, context: Context): readonly Construct[] =>
  typeof removes === 'function' ? removes(context) : removes;

const takesPart = (pass: Pass, context: Context): boolean =>
  !(context.isFallBack && pass.purpose === 'readability') && (pass.isFor?.(context) ?? true);

/** Sees the program after each pass that is for the translation, even one that had nothing to do. */
export type Observer = (pass: Pass, program: Program) => void;

export function runSteps(
  steps: readonly Step[],
  source: Program,
  context: Context,
  observe?: Observer,
): Program {
  let program = source;
  for (const step of steps) {
    if ('steps' in step) {
      for (
        let round = 0;
        (round === 0 || step.repeats) && step.condition(program, context, round);
        round++
      )
        program = runSteps(step.steps, program, context, observe);
    } else if (takesPart(step, context)) {
      const { worksOn = removedBy(step, context) } = step;
      if (worksOn === 'anything' || has(program, ...worksOn)) program = step.run(program, context);
      observe?.(step, program);
    }
  }
  return program;
}
