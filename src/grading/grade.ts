import { say } from '../diagnostics/catalogue.js';
import type { Language } from '../languages/language.js';
import { withRemedy } from '../lint/type-errors.js';
import { load } from '../runtime/load.js';
import { prepare } from '../runtime/execute.js';
import { memoryHost, type Host } from '../runtime/host.js';
import { fail } from '../runtime/values.js';
import { compareExactly, compareLines } from './compare-lines.js';
import { compareNumbers } from './compare-numbers.js';
import { shortened } from './difference.js';
import type { Settings } from './settings.js';
import type { Case, Verdict } from './verdict.js';

const COMPARE = { lines: compareLines, exact: compareExactly, numbers: compareNumbers };

/** A recursion without end fills the memory that calls have. */
const LIMIT_CODES = ['step-limit', 'too-large', 'call-depth'];

/** Characters that a program may print beyond twice the expected output. */
const SPARE_OUTPUT = 1_000_000;
const MAX_PROBLEMS = 3;

function hostFor({ input, expected }: Case): Host & { output: string } {
  const limit = SPARE_OUTPUT + 2 * expected.length;
  return {
    ...memoryHost(input),
    write(text, at) {
      if (this.output.length + text.length > limit)
        fail('too-large', at, say('printsTooMuch'), say('endlessPrinting'));
      this.output += text;
    },
  };
}

/** Reads and compiles a program once, and gives what judges it on a case. */
export function graderOf(
  source: string,
  language: Language,
  settings: Settings,
): (testCase: Case) => Verdict {
  const { program, problems } = load(source, language, settings);
  if (!program) return () => ({ status: 'invalid', problems: problems.slice(0, MAX_PROBLEMS) });
  const run = prepare(program, settings);
  return (testCase) => {
    const host = hostFor(testCase);
    const problem = run(host);
    if (problem) {
      const status = LIMIT_CODES.includes(problem.code) ? 'limit' : 'error';
      return { status, problems: [withRemedy(problem, source, language)] };
    }
    const difference = COMPARE[settings.compare](
      testCase.expected,
      host.output,
      settings.tolerance,
    );
    return difference
      ? { status: 'wrong', difference: shortened(difference) }
      : { status: 'passed' };
  };
}
