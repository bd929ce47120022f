import { localize } from '../../../src/diagnostics/catalogue.js';
import { excerpt, type Difference } from '../../../src/grading/comparing/difference.js';
import {
  placeOfDifference,
  sidesOf,
  summaryOf,
} from '../../../src/grading/reports/describe-failure.js';
import {
  statusWord,
  type CaseResult,
  type ProgramResult,
} from '../../../src/grading/reports/results.js';
import type { Case } from '../../../src/grading/verdict.js';
import { element } from '../dom.js';
import { withCode } from '../messages/with-code.js';
import { currentLocale, word, type StringKey } from '../strings.js';

const MAX_SHOWN = 2000;

const sample = (key: StringKey, ...text: (Node | string)[]) => [
  element('small', '', word(key)),
  element('pre', '', ...text),
];

/** The two sides, marked from the first character in which they part. */
function differenceView(difference: Difference): Node[] {
  const { expected, found } = sidesOf(difference, currentLocale());
  const [ours, theirs] = [[...expected], [...found]];
  const shared = difference.number
    ? 0
    : Math.max(
        ours.findIndex((it, at) => it !== theirs[at]),
        0,
      );
  const marked = (side: string[]) => [
    side.slice(0, shared).join(''),
    element('mark', '', side.slice(shared).join('')),
  ];
  return [
    element('p', '', `${localize(placeOfDifference(difference), currentLocale())}:`),
    ...sample('expectedHere', ...marked(ours)),
    ...sample('foundHere', ...marked(theirs)),
  ];
}

function whyItFailed(result: CaseResult, program: ProgramResult): Node[] {
  if (result.difference) return differenceView(result.difference);
  const hint = result.diagnostics?.[0]?.hint ?? '';
  return [
    element('p', 'error', ...withCode(summaryOf(result, program, currentLocale()))),
    element('p', 'hint', ...withCode(hint)),
  ];
}

/** A case's input and expected output. Once it is checked, also how it went and why. */
export function caseView(
  it: Case,
  checked?: { result: CaseResult; program: ProgramResult },
): HTMLDetailsElement {
  const status = checked?.result.status;
  const title = word('caseNumber', it.name);
  const hasFailed = checked && status !== 'passed';
  return element(
    'details',
    `case ${status ?? ''}`,
    element(
      'summary',
      '',
      status
        ? `${hasFailed ? '✗' : '✓'} ${title}: ${status === 'limit' ? word('didNotEnd') : statusWord(status, currentLocale())}`
        : title,
    ),
    ...(it.input.trim() === '' ? [] : sample('input', excerpt(it.input.trimEnd(), 0, MAX_SHOWN))),
    ...(hasFailed ? whyItFailed(checked.result, checked.program) : []),
    ...sample('expectedOutput', excerpt(it.expected.trimEnd(), 0, MAX_SHOWN)),
  );
}
