import { say } from '../diagnostics/catalogue.js';
import { error, warning } from '../diagnostics/raise.js';
import type { Language } from '../languages/language.js';
import type { Problem } from '../model/problem.js';
import { NOWHERE, type Span } from '../model/span.js';
import { execute, type ExecuteOptions } from '../runtime/execute.js';
import type { Host } from '../runtime/host.js';
import { load } from '../runtime/load.js';
import { OutOfSteps } from '../runtime/step-limit.js';
import { firstDifference, outputDiffers } from './compare-output.js';

const DEFAULT_STEPS = 10_000_000;
/** A lowered array access or call takes many steps where the source took one. */
const TRANSLATION_ALLOWANCE = 50;
/** An endless loop of prints must not fill the memory before it runs out of steps. */
const MAX_OUTPUT = 20_000_000;

interface Side {
  text: string;
  language: Language;
}

/** Runs a translation that only another program can, on the lines that the source read. */
export interface OutsideRunner {
  /** A run that is cut short gives an `unproved` problem. */
  outcomeOn(input: string, maxOutput: number): Promise<Pick<Outcome, 'output' | 'problem'>>;
}

export interface VerifyOptions {
  /** Gives a reader that starts at the first line of the input. It is told the output so far. */
  openInput(): (printed: string) => string | undefined;
  maxSteps?: number;
  /** Those of the translation: a `whitespace` or `precision` one allows that much to differ. */
  warnings: readonly Problem[];
}

interface Outcome {
  output: string;
  /** The lines that it read. */
  input: string;
  problem?: Problem;
  /** The print that put out the character at an offset. */
  placeOf(offset: number): Span;
}

function outcomeOf(
  { text, language }: Side,
  { openInput }: VerifyOptions,
  maxSteps: number,
  engine: ExecuteOptions['engine'] = 'reference',
): Outcome {
  const { program, problems } = load(text, language);
  let [output, input] = ['', ''];
  function run(write: Host['write'], onStep?: (step: { node: Span }) => void) {
    const next = openInput();
    const readLine = () => {
      const line = next(output);
      if (line !== undefined) input += `${line}\n`;
      return line;
    };
    return program && execute(program, { write, readLine }, { maxSteps, onStep, engine });
  }
  const problem = run((piece) => {
    if ((output += piece).length > MAX_OUTPUT) throw new OutOfSteps(NOWHERE, maxSteps);
  });
  return {
    output,
    input,
    problem: problems[0] ?? problem,
    placeOf(offset) {
      let [length, place] = [0, NOWHERE];
      if (offset >= output.length) return place;
      run(
        (piece) => (length += piece.length),
        ({ node }) => {
          if (length > offset) throw new OutOfSteps((place = node), maxSteps);
        },
      );
      return place;
    },
  };
}

/** The fast engine shares the translator's inference, so it takes only a run too long for the other. */
function outcomeOfTranslation(side: Side, options: VerifyOptions, limit: number): Outcome {
  const outcome = outcomeOf(side, options, limit);
  return outcome.problem?.code === 'step-limit'
    ? outcomeOf(side, options, limit * TRANSLATION_ALLOWANCE, 'fast')
    : outcome;
}

/**
 * Reads the translation back from its text and runs both programs on one input. Gives an error if
 * they differ, a warning if the run proves nothing, and nothing if they print the same.
 */
export async function verify(
  source: Side,
  translation: Side | OutsideRunner,
  options: VerifyOptions,
): Promise<Problem | undefined> {
  const limit = options.maxSteps ?? DEFAULT_STEPS;
  const wanted = outcomeOf(source, options, limit);
  const found =
    'outcomeOn' in translation
      ? await translation.outcomeOn(wanted.input, MAX_OUTPUT)
      : outcomeOfTranslation(translation, options, limit);
  const [i, j] = firstDifference(wanted.output, found.output, options.warnings);
  const [sourceGoesOn, translationGoesOn] = [i < wanted.output.length, j < found.output.length];
  const outOfSteps = [wanted, found].some(({ problem }) => problem?.code === 'step-limit');

  const differs =
    (sourceGoesOn && (translationGoesOn || !found.problem)) ||
    (translationGoesOn && !wanted.problem);
  if (differs && !(wanted.problem && !outOfSteps && found.problem))
    return error('mismatch', wanted.placeOf(i), outputDiffers(wanted.output, found.output, [i, j]));
  if (found.problem?.code === 'unproved' && !wanted.problem) return found.problem;
  if (outOfSteps)
    return warning(
      'unproved',
      wanted.problem ?? NOWHERE,
      say('unprovedSteps', { limit }),
      say('raiseSteps'),
    );
  if (wanted.problem?.code === 'division-by-zero' && !found.problem)
    return error('mismatch', wanted.problem, say('errorLost'));
  if (wanted.problem)
    return warning(
      'unproved',
      wanted.problem,
      say('unprovedError', { reason: wanted.problem.message }),
    );
  return (
    found.problem &&
    error('mismatch', wanted.placeOf(i), say('endsDiffer', { reason: found.problem.message }))
  );
}
