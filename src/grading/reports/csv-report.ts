import { localize, say } from '../../diagnostics/catalogue.js';
import { summaryOf } from './describe-failure.js';
import { failuresOf, harmless, type Grades } from './results.js';
import { cellText, sheetOf, type Row } from './sheet.js';

/** Without it, Excel reads the file as Windows-1252. */
const BYTE_ORDER_MARK = '\ufeff';

/** Excel splits at the system's list separator, which is `;` where the comma is decimal. */
const SEPARATORS = { en: ',', 'pt-BR': ';' };

/**
 * An apostrophe keeps a cell from being a formula. A spreadsheet that splits at the other separator makes more
 * cells, but there a sign is left alone unless it leads to a call: `1,-2` is a program's output.
 */
const FORMULA_START =
  /^(?=[\s"]*[=+\-@＝＋－＠])|(?<=[,;])(?=[\s"]*(?:[=@＝＠]|[+\-＋－][^,;]*(?:\p{L}[\d.]*\(|\|)))/gu;

function cell(value: string | number): string {
  if (typeof value === 'number') return String(value);
  const text = harmless(value).replace(FORMULA_START, "'");
  return /[",;]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** The score is two cells and a case has a word before it, as `3/10` and `1-2` would turn into dates. */
export function csvReport(grades: Grades): string {
  const { caseNames, exercises, locale } = grades;
  const sheet = sheetOf(grades);
  const headings = [
    say(sheet.hasStudents ? 'studentHeading' : 'programHeading'),
    say('scoreHeading'),
    say('totalHeading'),
    ...(exercises ??
      caseNames?.map((name) => say('caseNamed', { name })) ?? [say('resultHeading')]),
    say('firstFailureHeading'),
    ...(sheet.hasStudents ? [say('programHeading'), say('remarkHeading')] : []),
  ];
  function firstFailure({ programs }: Row): string {
    const program = programs.find((it) => failuresOf(it).length > 0);
    if (!program) return '';
    const first = failuresOf(program)[0]!;
    const status = summaryOf(first, program, locale);
    const isOfOneCase =
      (caseNames ?? exercises) && first.status !== 'invalid' && first.status !== 'missing';
    return (
      (exercises ? `${program.exercise}, ` : '') +
      (isOfOneCase
        ? localize(say('caseStatus', { name: first.case.name, status }), locale)
        : status)
    );
  }
  const taken = ({ programs }: Row) =>
    programs.filter(({ results }) => results[0]!.status !== 'missing');
  const rows = [
    headings.map((heading) => localize(heading, locale)),
    ...sheet.rows.map((row) => [
      row.name,
      row.passed,
      row.total,
      ...row.cells.map((it) => it.score?.passed ?? cellText(it, locale)),
      firstFailure(row),
      ...(sheet.hasStudents
        ? [
            taken(row)
              .map(({ path }) => path)
              .join(' '),
            taken(row)
              .flatMap(({ remark }) => remark ?? [])
              .join(' '),
          ]
        : []),
    ]),
  ];
  return (
    BYTE_ORDER_MARK + rows.map((row) => `${row.map(cell).join(SEPARATORS[locale])}\r\n`).join('')
  );
}
