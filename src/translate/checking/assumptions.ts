import { has } from '../../analysis/constructs.js';
import { isExport, type Assumptions } from '../../exports/export.js';
import type * as N from '../../model/elaborated.js';
import { isOrdinary, ORDINARY } from '../../model/limits.js';
import { isOnly, NUMBER } from '../../model/type.js';
import { someExpression } from '../../model/walk.js';
import type { Context } from '../context.js';
import { trialRun, type TrialRun } from '../facts/trial-run.js';
import { typed } from '../facts/typed.js';

const MAX_STEPS = 30_000;

/** Too few and too small to be the cause of a huge number or a deep recursion. */
const MODEST_ANSWERS = ['3', '2', '5', '4', '7', '6'];

const PRINTED_NUMBER = /\d+(?:\.\d+)?(?:e[-+]\d+)?/g;

const NONE: Assumptions = {
  ordinaryInput: false,
  ordinaryNumbers: false,
  fewCalls: false,
  noDivisionByZero: false,
};

const isSurelyUnusual = ({ type }: N.Expression): boolean =>
  isOnly(type, NUMBER) &&
  (Math.max(type.min, -type.max) > ORDINARY.largest ||
    (type.min === type.max && !isOrdinary(type.min)));

const printsOrdinaryNumbers = ({ output }: TrialRun): boolean =>
  (output.match(PRINTED_NUMBER) ?? []).map(Number).every(isOrdinary);

/** What an export may take for granted. The plain style assumes ordinary use, but not against the program's own values. */
export function assumptionsOf({ isPlain, source, target }: Context): Assumptions {
  if (!isPlain || !isExport(target)) return NONE;
  const answers = [...MODEST_ANSWERS];
  const unaided = trialRun(source, MAX_STEPS, () => undefined);
  const answered = has(source, 'Read')
    ? trialRun(source, MAX_STEPS, () => answers.shift())
    : unaided;
  // These answers may well make a NaN, or a divisor zero, which is no fault of the program.
  const staysOrdinary =
    unaided.largest <= ORDINARY.largest &&
    !(answered.largest > ORDINARY.largest) &&
    [unaided, answered].every(printsOrdinaryNumbers);
  return {
    ordinaryInput: true,
    ordinaryNumbers: staysOrdinary && !someExpression(typed(source).body, isSurelyUnusual),
    fewCalls: Math.max(unaided.depth, answered.depth) < ORDINARY.callDepth,
    noDivisionByZero: unaided.problem?.code !== 'division-by-zero',
  };
}
