import { has } from '../../analysis/constructs.js';
import { quote, say } from '../../diagnostics/catalogue.js';
import { error } from '../../diagnostics/raise.js';
import type * as N from '../../model/elaborated.js';
import type { Message, Problem } from '../../model/problem.js';
import { NOWHERE, type Span } from '../../model/span.js';
import { splitLines } from '../../runtime/input.js';
import { firstDifference, outputDiffers } from '../compare-output.js';
import { namesBound, type Context } from '../context.js';
import { trialRun, type TrialRun } from '../facts/trial-run.js';
import { lowerExpressions } from '../rewriting/lower.js';
import { answersFor } from './answers.js';

// No pass is trusted: the source and its translation are run side by side. The budget is in steps,
// so the verdict is the same on every computer.

const RUNS = 6;
const SOURCE_STEPS = 3000;
/** An element or a call may take many steps where the source took one. */
const TRANSLATION_STEPS = 12_000;
const MAX_ANSWERS_SHOWN = 20;

/** What a translation printed before the message of a stop, and whether that was at a bound. */
function beforeStop({ output, problem, hasEnded }: TrialRun, context: Context) {
  const [opening] = context.inWords(say('stopped', { reason: '' })).split(' ');
  // The steps may run out between a stop's message and its error.
  const at = problem || !hasEnded ? output.lastIndexOf(opening!) : -1;
  return {
    output: at < 0 ? output : output.slice(0, at),
    isAtBound:
      problem?.code === 'bounded' || (at >= 0 && namesBound(output.slice(at), context.locale)),
  };
}

function differenceOf(
  wanted: TrialRun,
  found: TrialRun,
  context: Context,
): { at: Span; reason: Message } | undefined {
  const { warnings } = context;
  const warns = (code: string) => warnings.some((it) => it.code === code);
  if (wanted.hasRounded && warns('precision')) return undefined;
  if (wanted.problem) {
    const isLost = wanted.problem.code === 'division-by-zero' && found.hasEnded && !found.problem;
    return isLost ? { at: wanted.problem, reason: say('errorLost') } : undefined;
  }

  const { output, isAtBound } = beforeStop(found, context);
  const isCut = !found.hasEnded || found.problem !== undefined;
  // A stop may end an open line, so only what is visible counts before one.
  const allowed = isCut ? [...warnings, { code: 'whitespace' }] : warnings;
  const [i, j] = firstDifference(wanted.output, output, allowed);
  const [sourceGoesOn, translationGoesOn] = [i < wanted.output.length, j < output.length];
  const at = wanted.prints.find(({ end }) => end > i)?.at ?? NOWHERE;
  if (sourceGoesOn ? translationGoesOn || !isCut : translationGoesOn && wanted.hasEnded)
    return { at, reason: outputDiffers(wanted.output, output, [i, j]) };
  // A source that was cut short may have been about to stop too.
  return found.problem && wanted.hasEnded && !(isAtBound && warns('bounded'))
    ? { at, reason: say('endsDiffer', { reason: found.problem.message }) }
    : undefined;
}

function linesOf(lines: readonly string[]): () => string | undefined {
  let next = 0;
  return () => lines[next++];
}

/** A target whose read is untyped takes a text too where the passes went by a number. */
function asItReads(translation: N.Program, { profile }: Context): N.Program {
  if (profile.input !== 'untyped' || !has(translation, 'number read')) return translation;
  return lowerExpressions(translation, (node) =>
    node.kind === 'Read' && node.as === 'number' ? { ...node, as: 'any' } : node,
  );
}

/** The error that shows an input on which the translation breaks its promise, if a trial finds one. */
export function checkTranslation(translation: N.Program, context: Context): Problem | undefined {
  const { source, profile, settings } = context;
  const asks = has(source, 'Read') && profile.input !== 'none';
  const answerers = asks ? answersFor(context) : () => linesOf(splitLines(settings.input ?? ''));
  const target = asItReads(translation, context);
  let [sourceSteps, translationSteps] = [SOURCE_STEPS, TRANSLATION_STEPS];

  for (let run = 0, runs = asks ? RUNS : 1; run < runs; run++) {
    // What a run leaves unspent goes to the next ones.
    const share = (steps: number) => Math.max(steps, 0) / Math.min(runs - run, 3);
    const [answer, input] = [answerers(run), new Array<string>()];
    const wanted = trialRun(source, share(sourceSteps), (read) => {
      const line = answer(read);
      if (line !== undefined) input.push(line);
      return line;
    });
    const found = trialRun(target, share(translationSteps), linesOf(input));
    sourceSteps -= wanted.steps;
    translationSteps -= found.steps;

    const difference = differenceOf(wanted, found, context);
    if (!difference) continue;
    const answers = input.slice(0, MAX_ANSWERS_SHOWN).map((line) => quote(line));
    if (input.length > answers.length) answers.push('…');
    const { at, reason } = difference;
    const message = asks
      ? say('translationBrokenOn', { answers: answers.join(', '), reason })
      : say('translationBroken', { reason });
    return error('internal', at, message, say('reportBug'));
  }
  return undefined;
}
