import { say } from '../../diagnostics/catalogue.js';
import { error } from '../../diagnostics/raise.js';
import { inSentences } from '../../diagnostics/suggest.js';
import type { Language } from '../../languages/language.js';
import { LIMITS } from '../../model/limits.js';
import type { Message, Problem } from '../../model/problem.js';
import { instructions, merged, type Change } from '../correction.js';
import { inOtherLanguage } from '../other-language.js';
import { Scene } from '../scene.js';
import { vetFixes, type Verdict } from '../vet.js';
import { conflictsIn } from './conflicts.js';
import type { Mistake } from './mistake.js';
import { mistakesIn } from './mistakes.js';

const MAX_LINES_NAMED = 4;

/** The first line of a habit is shown corrected, and the others are only named. */
function remediesFor(
  mistake: Mistake,
  changes: readonly Change[],
  { source, layout }: Scene,
): (Message | undefined)[] {
  const { cause, keys } = mistake;
  const line = layout.lineOf(cause.at.start);
  const shown = changes.filter(({ isLayout }) => !isLayout);
  if (!keys.some((key) => /^(?:prefix|name|comment)/.test(key)))
    return [instructions(source, shown, cause.at)];
  const others = [...new Set(shown.map(({ start }) => layout.lineOf(start)))].filter(
    (it) => it > line,
  );
  const lines =
    others.slice(0, MAX_LINES_NAMED).join(', ') + (others.length > MAX_LINES_NAMED ? ', …' : '');
  return [
    others.length > 0 ? say('sameOnLines', { count: others.length, lines }) : undefined,
    instructions(
      source,
      shown.filter(({ start }) => layout.lineOf(start) <= line),
      cause.at,
    ),
  ];
}

function problemOf(mistake: Mistake, { changes, isOffered }: Verdict, scene: Scene): Problem {
  const { code, cause, isTold } = mistake;
  const remedies = changes && !isTold ? remediesFor(mistake, changes, scene) : [];
  const hint = inSentences(cause.advice, ...remedies);
  return {
    ...error(code, cause.at, cause.message, hint),
    suggestion: changes && isOffered ? merged(scene.source, changes) : undefined,
  };
}

/** Explains why a program does not parse. Nothing, if no cause was found. */
export function syntaxErrorsIn(source: string, language: Language): Problem[] {
  const conflicts = conflictsIn(source);
  if (conflicts.length > 0) return conflicts;
  const scene = new Scene(source, language);
  const foreign = inOtherLanguage(scene);
  if (foreign) return [foreign];
  const mistakes = mistakesIn(scene);
  const verdicts = vetFixes(mistakes, scene);
  const problems = mistakes
    .slice(0, LIMITS.syntaxErrors)
    .map((mistake, at) => problemOf(mistake, verdicts[at]!, scene));
  const unreported = mistakes[LIMITS.syntaxErrors];
  return unreported
    ? [
        ...problems,
        error('syntax', unreported.cause.at, say('tooManyErrors', { limit: LIMITS.syntaxErrors })),
      ]
    : problems;
}
