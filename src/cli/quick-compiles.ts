/** Below this, loading `node:v8` costs more than it saves. */
const LONG_SOURCE = 20_000;

const SLOW_TO_PAY = ['turbo-inlining', 'parallel-scavenge', 'baseline-batch-compilation'];

/**
 * Work on a long program is over before V8 has optimized the code for it, as inlining makes each
 * function slow to compile, and the compiler wants the core that a parallel scavenge would take. A
 * running program needs both, so they come back afterwards.
 */
export function withQuickCompiles<Result>(source: string, work: () => Result): Result {
  if (source.length < LONG_SOURCE) return work();
  const { setFlagsFromString } = process.getBuiltinModule('node:v8');
  for (const flag of SLOW_TO_PAY) setFlagsFromString(`--no-${flag}`);
  try {
    return work();
  } finally {
    for (const flag of SLOW_TO_PAY) setFlagsFromString(`--${flag}`);
  }
}
