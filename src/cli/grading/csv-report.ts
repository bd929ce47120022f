import { localize, say } from '../../diagnostics/catalogue.js';
import { summaryOf } from './describe-failure.js';
import {
  failuresOf,
  harmless,
  scoreOf,
  statusWord,
  type Grades,
  type ProgramResult,
} from './results.js';

/** Without it, Excel reads the file as Windows-1252. */
const BYTE_ORDER_MARK = '\ufeff';

/** Excel splits at the system's list separator, which is `;` where the comma is decimal. */
const SEPARATORS = { en: ',', 'pt-BR': ';' };

/** An apostrophe keeps a cell from being a formula, even one that a spreadsheet made by splitting at the other separator. */
const FORMULA_START = /(?<=^|[,;])(?=[\s"]*[=+\-@＝＋－＠])/g;

function cell(value: string | number): string {
  if (typeof value === 'number') return String(value);
  const text = harmless(value).replace(FORMULA_START, "'");
  return /[",;]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** A row for each program. The score is two cells and a case has a word before it, as `3/10` and `1-2` would turn into dates. */
export function csvReport({ programs, caseNames, locale }: Grades): string {
  const headings = [
    say('programHeading'),
    say('scoreHeading'),
    say('totalHeading'),
    ...(caseNames?.map((name) => say('caseNamed', { name })) ?? [say('resultHeading')]),
    say('firstFailureHeading'),
  ];
  function firstFailure(program: ProgramResult): string {
    const [first] = failuresOf(program);
    if (!first) return '';
    const status = summaryOf(first, locale);
    return caseNames && first.status !== 'invalid'
      ? localize(say('caseStatus', { name: first.case.name, status }), locale)
      : status;
  }
  const rows = [
    headings.map((heading) => localize(heading, locale)),
    ...programs.map((program) => [
      program.path,
      scoreOf(program),
      program.results.length,
      ...program.results.map(({ status }) => statusWord(status, locale)),
      firstFailure(program),
    ]),
  ];
  return (
    BYTE_ORDER_MARK + rows.map((row) => `${row.map(cell).join(SEPARATORS[locale])}\r\n`).join('')
  );
}
