import type { Edit, Problem } from '../model/problem.js';

const MAX_CAUSES_TRIED = 8;

/** Whether the corrected program still has it. Within the edit, places cannot be told apart. */
function survives({ code, start }: Problem, edit: Edit, after: readonly Problem[]): boolean {
  const shift = edit.text.length - (edit.end - edit.start);
  const [from, to] =
    start < edit.start
      ? [start, start]
      : start >= edit.end
        ? [start + shift, start + shift]
        : [edit.start, edit.end + shift];
  return after.some((other) => other.code === code && from <= other.start && other.start <= to);
}

const isUnused = ({ code }: Problem) => code === 'unused-variable';

/**
 * One mistake, one message: drops whatever goes away when the suggestion of another problem is taken.
 * An error is never dropped for a warning.
 */
export function withoutConsequences(
  problems: Problem[],
  source: string,
  trials: number,
  lint: (edit: Edit) => Problem[] | undefined,
): Problem[] {
  const causes = problems
    .filter(({ suggestion }) => suggestion)
    .sort((a, b) => Number(b.severity === 'error') - Number(a.severity === 'error'))
    .slice(0, Math.min(MAX_CAUSES_TRIED, trials));
  let kept = problems;
  for (const cause of causes) {
    if (kept.length === 1 || !kept.includes(cause)) continue;
    const after = lint(cause.suggestion!);
    if (!after) continue;
    // With several variables unused, a misspelt name may have been meant for any of them.
    const isInDoubt = ({ start, end }: Problem) =>
      cause.code === 'undefined-name' &&
      source.slice(start, end) === cause.suggestion!.text &&
      after.some(isUnused);
    kept = kept.filter(
      (problem) =>
        problem === cause ||
        (problem.severity === 'error' && cause.severity !== 'error') ||
        (isUnused(problem) && isInDoubt(problem)) ||
        survives(problem, cause.suggestion!, after),
    );
  }
  return kept;
}
