import type { ProblemCode } from '../../model/codes.js';
import type { Change } from '../correction.js';
import type { Cause } from '../scene.js';
import type { Ways } from '../writing/writer.js';

/** One thing to learn, however many lines show it. Its changes make those lines parse even if they are only a guess. */
export interface Mistake {
  code: ProblemCode;
  cause: Cause;
  fixes: Ways<Change[]>[];
  /** Mistakes that share one of these are one mistake. */
  keys: string[];
  /** Its advice already says all that its changes do. */
  isTold?: boolean;
  /** It leaves in doubt where some block starts or ends. */
  movesBlocks?: boolean;
  /** It may be a line of some block, so no other block can be paired until it is settled. */
  hidesBlocks?: boolean;
}

export const mistakeOf = (cause: Cause, changes: Change[], keys: string[] = []): Mistake => ({
  code: 'syntax',
  cause,
  fixes: [{ ways: [changes], isSure: true }],
  keys,
});

/** In the order of the source, each with the message of its first line. */
export function joined(mistakes: readonly Mistake[]): Mistake[] {
  const byKey = new Map<string, Mistake>();
  return mistakes
    .toSorted((a, b) => a.cause.at.start - b.cause.at.start)
    .flatMap((mistake) => {
      const earlier = mistake.keys.map((key) => byKey.get(key)).find(Boolean);
      const whole = earlier ?? { ...mistake, fixes: [] };
      whole.fixes.push(...mistake.fixes);
      whole.movesBlocks ||= mistake.movesBlocks;
      if (mistake.cause.isGuess) whole.cause = { ...whole.cause, isGuess: true };
      for (const key of mistake.keys) byKey.set(key, whole);
      return earlier ? [] : [whole];
    });
}
