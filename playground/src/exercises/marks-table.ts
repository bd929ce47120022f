import { localize, say } from '../../../src/diagnostics/catalogue.js';
import { summaryOf } from '../../../src/grading/reports/describe-failure.js';
import {
  failuresOf,
  harmless,
  type Grades,
  type ProgramResult,
} from '../../../src/grading/reports/results.js';
import { cellText, sheetOf, type Row } from '../../../src/grading/reports/sheet.js';
import { element } from '../dom.js';
import { withCode } from '../messages/with-code.js';
import { word } from '../strings.js';

const heading = (text: string, scope: string) => Object.assign(element('th', '', text), { scope });

/** The first failure, and which file was taken if there was a choice. */
function remarksOn(program: ProgramResult, { locale }: Grades): Node[] {
  const [first] = failuresOf(program);
  const isOfOneCase = first && first.status !== 'missing' && first.status !== 'invalid';
  const why = first && summaryOf(first, program, locale);
  const remarks = new Set([
    isOfOneCase ? `${word('caseNumber', first.case.name)}: ${why}` : why,
    program.remark,
  ]);
  return [...remarks].flatMap((it) => (it ? element('div', '', ...withCode(harmless(it))) : []));
}

/** The table of `quinteto test --class`. */
export function marksTable(grades: Grades): HTMLElement {
  const { caseNames = [], locale } = grades;
  const row = ({ name, passed, total, cells, programs }: Row) =>
    element(
      'tr',
      '',
      heading(harmless(name), 'row'),
      element('td', passed === total ? 'right' : '', `${passed}/${total}`),
      ...cells.map((it) =>
        element('td', it.status === 'passed' ? 'right' : 'error', cellText(it, locale)),
      ),
      element('td', 'remarks', ...remarksOn(programs[0]!, grades)),
    );
  const headings = [
    say('studentHeading'),
    say('scoreHeading'),
    ...caseNames,
    say('firstFailureHeading'),
  ];
  return element(
    'table',
    '',
    element(
      'thead',
      '',
      element('tr', '', ...headings.map((it) => heading(localize(it, locale), 'col'))),
    ),
    element('tbody', '', ...sheetOf(grades).rows.map(row)),
  );
}
