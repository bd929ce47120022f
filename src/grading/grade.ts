import { say } from '../diagnostics/catalogue.js';
import type { Language } from '../languages/language.js';
import { withAdvice } from '../lint/with-advice.js';
import type { Program } from '../model/elaborated.js';
import { codeOf, mainOf } from '../model/queries.js';
import { NOWHERE, spanOf, type Span } from '../model/span.js';
import { prepare } from '../runtime/execute.js';
import { load } from '../runtime/load.js';
import { CaseHost } from './case-host.js';
import { differenceOf } from './comparing/compare.js';
import { shortened } from './comparing/difference.js';
import { forgivingChange } from './comparing/near-misses.js';
import { withoutPrompts } from './comparing/prompts.js';
import type { Settings } from './settings.js';
import { ruleOf } from './settings.js';
import { outOfTime, PATIENCE } from './stopped-runs.js';
import type { Case, Expectation, Verdict } from './verdict.js';

/**
 * Does some work, or gives nothing if it had to be stopped: only the host has a clock that can do that.
 * Starting it costs more than most cases do, so more may be begun while `isFresh` says that the whole
 * time and memory are still there.
 */
export type Timekeeper = <Result>(
  seconds: number,
  work: (isFresh: () => boolean) => Result,
) => Result | undefined;

/** A recursion without end fills the memory that calls have. */
const LIMIT_CODES = ['step-limit', 'too-large', 'call-depth'];

const MAX_PROBLEMS = 3;
/** Enough to read and compile 100,000 lines. */
const SECONDS_TO_LOAD = 15;

const RAISE_TIMEOUT = say('raiseTimeout');

function verdictOn(it: Case, host: CaseHost, program: Program, settings: Settings): Verdict {
  const rule = ruleOf(settings.rule, it.rule);
  if (it.isOpen)
    return {
      status: 'passed',
      output: rule.ignore.includes('prompts') ? withoutPrompts(host, program) : host.output,
    };
  const difference = differenceOf(it.expected, host, program, rule);
  const fits = ({ expected, rule: own }: Expectation) =>
    !differenceOf(expected, host, program, ruleOf(settings.rule, own));
  if (!difference || it.alternatives?.some(fits)) return { status: 'passed' };
  const passesWith = forgivingChange(
    rule,
    it.expected,
    (other) => !differenceOf(it.expected, host, program, other),
  );
  return { status: 'wrong', difference: shortened(difference), passesWith };
}

/** A run that is stopped leaves no trace, so ever longer ones are made. Each gives the loop that used up its steps. */
function* busiestPlaces(program: Program, it: Case, settings: Settings): Generator<Span> {
  let place: Span = codeOf(mainOf(program).body)[0] ?? NOWHERE;
  yield spanOf(place);
  for (let maxSteps = 4; maxSteps < settings.maxSteps; maxSteps *= 2) {
    place = prepare(program, { ...settings, maxSteps })(new CaseHost(it)) ?? place;
    yield spanOf(place);
  }
}

function busiestPlace(program: Program, it: Case, settings: Settings, within: Timekeeper): Span {
  let busiest = NOWHERE;
  within(settings.timeout / 2, () => {
    for (const place of busiestPlaces(program, it, settings)) busiest = place;
  });
  return busiest;
}

/** The verdict on a case that a host stopped from outside. The search for its line goes on while there `isTime`. */
export function verdictOnStopped(
  source: string,
  language: Language,
  it: Case,
  settings: Settings,
  isTime: () => boolean,
): Verdict {
  const { program } = load(source, language, settings);
  let busiest = NOWHERE;
  for (busiest of program ? busiestPlaces(program, it, settings) : []) if (!isTime()) break;
  return outOfTime(settings.timeout, busiest);
}

/** Reads and compiles a program once, and judges it on each case. */
export function grade(
  source: string,
  language: Language,
  cases: readonly Case[],
  settings: Settings,
  within: Timekeeper,
): Verdict[] {
  const { timeout } = settings;
  const secondsToLoad = Math.max(timeout, SECONDS_TO_LOAD);
  const loading = () => {
    const { program, problems } = load(source, language, settings);
    return {
      program,
      run: program && prepare(program, { ...settings, tellsRoutes: true }),
      problems: problems.slice(0, MAX_PROBLEMS),
    };
  };
  const loaded = within(secondsToLoad, loading) ?? within(secondsToLoad, loading);
  if (!loaded) return cases.map(() => outOfTime(secondsToLoad, NOWHERE, RAISE_TIMEOUT));
  const { program, run, problems } = loaded;
  if (!program || !run) {
    const advised = withAdvice(problems, source, language);
    return cases.map(() => ({ status: 'invalid', problems: advised }));
  }

  let host: CaseHost | undefined;
  const judge = (it: Case): Verdict => {
    const problem = run((host = new CaseHost(it)));
    if (!problem) return verdictOn(it, host, program, settings);
    const status = LIMIT_CODES.includes(problem.code) ? 'limit' : 'error';
    return { status, problems: withAdvice([problem], source, language) };
  };

  const verdicts: Verdict[] = [];
  let busiest: Span | undefined;
  while (verdicts.length < cases.length) {
    let at = verdicts.length;
    within(timeout, (isFresh) => {
      do {
        at = verdicts.length;
        verdicts.push(judge(cases[at]!));
      } while (verdicts[at]!.status !== 'limit' && verdicts.length < cases.length && isFresh());
    });
    const last = (verdicts[at] ??=
      within(PATIENCE * timeout, () => judge(cases[at]!)) ??
      outOfTime(
        timeout,
        (busiest ??= busiestPlace(program, cases[at]!, settings, within)),
        RAISE_TIMEOUT,
      ));
    // A limit that owes nothing to the case would be met in every one, and is slow to reach.
    if (last.status === 'limit' && host?.caseMattered === false)
      return cases.map((_, it) => verdicts[it] ?? last);
  }
  return verdicts;
}
