import { analyze } from '../analysis/analyze.js';
import { say } from '../diagnostics/catalogue.js';
import { byPlace, error, ProblemError, withinMemory } from '../diagnostics/raise.js';
import { isExport, type Target, type Written } from '../exports/export.js';
import type { Language } from '../languages/language.js';
import { OutOfMemory } from '../model/heap.js';
import { LIMITS } from '../model/limits.js';
import type { Program } from '../model/nodes.js';
import type { Problem } from '../model/problem.js';
import { countStatements } from '../model/queries.js';
import { NOWHERE } from '../model/span.js';
import { eachExpression } from '../model/walk.js';
import { render, withLineBreaks } from '../syntax/layout.js';
import { checkNesting } from '../syntax/nesting.js';
import { parseProgram } from '../syntax/parse.js';
import { assumptionsOf } from './checking/assumptions.js';
import { checkTranslation } from './checking/check-translation.js';
import { finishedModel } from './checking/finished-model.js';
import { BOUND_CONTROLS, checkSize, Context, refuse, type TranslateSettings } from './context.js';
import { typedInPlace } from './facts/typed.js';
import { checkCapacity } from './original/check-capacity.js';
import { fitSurface } from './original/fit-surface.js';
import { runSteps, type Step } from './pass.js';
import { PIPELINE } from './pipeline.js';
import { inspect } from './writing/check-profile.js';
import { exportSurfaceOf } from './writing/export-surface.js';
import { useManualSpelling } from './writing/manual-spelling.js';
import { surfaceOf } from './writing/surface.js';

export interface Translation {
  /** Absent if the source has errors, or was refused. */
  text?: string;
  problems: Problem[];
  /** It is an export that starts with helpers. */
  hasHelpers?: boolean;
}

const tooDeep = (): Problem =>
  error('too-deep', NOWHERE, say('translationTooDeep'), say('splitIt'));

function write(source: Program, context: Context, steps: readonly Step[]): Written {
  const { target, profile, settings } = context;
  const lowered = runSteps(steps, typedInPlace(context.source), context);
  checkSize(countStatements(lowered.body), NOWHERE);
  const assumes = assumptionsOf(context);
  const surface = isExport(target)
    ? exportSurfaceOf(lowered, source, context, assumes)
    : fitSurface(surfaceOf(lowered, source, context), context);
  const { leftover, mayBeTooDeep } = inspect(surface, profile);
  if (leftover)
    refuse(
      'internal',
      leftover,
      say('translationBroken', {
        reason: 'operator' in leftover ? leftover.operator : leftover.kind,
      }),
      say('reportBug'),
    );
  const difference = checkTranslation(finishedModel(lowered, surface, context), context);
  if (difference) throw new ProblemError(difference);

  settings.mapper?.see(surface, { source, lowered, locale: context.locale, assumes });
  if (isExport(target)) {
    const { text, hasHelpers } = target.write(surface, {
      assumes,
      locale: context.locale,
      warn: context.warn.bind(context),
    });
    return { text: withLineBreaks(text, settings.layout?.endOfLine), hasHelpers };
  }
  const text = render(target.print(surface), settings.layout);
  if (text.length > LIMITS.sourceBytes)
    refuse(
      'too-large',
      NOWHERE,
      say('translationTooLong', { limit: LIMITS.sourceBytes / 2 ** 20 }),
      say('shrinkIt', { bounds: BOUND_CONTROLS }),
    );
  if (mayBeTooDeep && checkNesting(target.tokenize(text), target))
    throw new ProblemError(tooDeep());
  checkCapacity(surface, text, context);
  return { text, hasHelpers: false };
}

/** Inlining can nest blocks beyond what any source may, and so beyond the stack, but not in a short program. */
function isTooDeep(thrown: unknown, { body }: Program): boolean {
  if (!/call stack|too much recursion/i.test(String(thrown))) return false;
  let nodes = countStatements(body);
  eachExpression(body, () => nodes++);
  return nodes > LIMITS.blockDepth;
}

function problemOf(thrown: unknown, source: Program): Problem {
  if (thrown instanceof OutOfMemory) throw thrown;
  if (thrown instanceof ProblemError) return thrown.problem;
  if (isTooDeep(thrown, source)) return tooDeep();
  const message = say('translationBroken', { reason: String(thrown) });
  return error('internal', NOWHERE, message, say('reportBug'));
}

function attempt(program: Program, context: Context, steps: readonly Step[]): Translation {
  try {
    const written = write(program, context, steps);
    const warnings = context.warnings.sort(byPlace);
    return context.settings.strict && warnings.length > 0
      ? { problems: warnings.map((it) => ({ ...it, severity: 'error' })) }
      : { ...written, problems: warnings };
  } catch (thrown) {
    return { problems: [problemOf(thrown, context.source)] };
  }
}

/** How translations are made. Tests plant faulty passes here, and take any fall-back for a failure. */
export const translator: { steps: readonly Step[]; onFallBack?(fault: Problem): void } = {
  steps: PIPELINE,
};

/** Translates a program that has been read. It is not changed, unless the target is its own language. */
export function translateProgram(
  program: Program,
  from: Language,
  to: Target,
  settings: TranslateSettings = {},
): Translation {
  if (from === to && settings.edition !== 'original') {
    const respelt = useManualSpelling(program);
    settings.mapper?.see(respelt);
    return { text: render(from.print(respelt), settings.layout), problems: [] };
  }
  const { elaborated, problems } = analyze(program);
  if (!elaborated) return { problems };

  const { steps } = translator;
  const first = attempt(program, new Context(to, settings, elaborated), steps);
  const fault = first.problems.find(({ code }) => code === 'internal');
  if (!fault) return first;
  translator.onFallBack?.(fault);
  const second = attempt(program, new Context(to, settings, elaborated, true), steps);
  // A refusal now would blame the program for what the first attempt could do.
  return second.text === undefined ? first : second;
}

export function translateSource(
  source: string,
  from: Language,
  to: Target,
  settings?: TranslateSettings,
): Translation {
  const { program, problems } = parseProgram(source, from);
  return program ? withinMemory(() => translateProgram(program, from, to, settings)) : { problems };
}
