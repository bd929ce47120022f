import { localize, say } from '../../diagnostics/catalogue.js';
import { PLAIN, type Palette } from '../../diagnostics/code-frame.js';
import { addTo } from '../../model/groups.js';
import { detailsOf, flagsFor } from './describe-failure.js';
import {
  failuresOf,
  harmless,
  statusWord,
  titleOf,
  type CaseResult,
  type Grades,
  type ProgramResult,
} from './results.js';
import { scoreTable } from './score-table.js';
import { sheetOf } from './sheet.js';
import { wrapped } from './wrap.js';

const WIDTH_OF_A_FILE = 120;
const INDENT = '    ';

/** Cases that stop with the same error are told once. */
function groupsOf(failures: readonly CaseResult[]): CaseResult[][] {
  const groups = new Map<unknown, CaseResult[]>();
  for (const failure of failures) {
    const key = failure.status === 'wrong' ? failure : JSON.stringify(failure.diagnostics);
    groups.set(key, [...(groups.get(key) ?? []), failure]);
  }
  return [...groups.values()];
}

function failureLines(
  program: ProgramResult,
  { caseNames, exercises, locale }: Grades,
  width: number,
  palette: Palette,
): string[] {
  const paragraph = (text: string) =>
    wrapped(harmless(text).split(' '), width - 2).map((line) => `  ${line}`);
  const lines = groupsOf(failuresOf(program)).flatMap(([first, ...others]) => {
    const status = statusWord(first!.status, locale);
    const isEveryCase = others.length + 1 === program.results.length;
    const neverRan = first!.status === 'invalid' || first!.status === 'missing';
    const heading =
      neverRan || !(caseNames ?? exercises)
        ? status
        : localize(say('caseStatus', { name: first!.case.name, status }), locale);
    const names = others.map((it) => it.case.name).join(', ');
    const likewise = isEveryCase
      ? say('sameInAllCases')
      : say('sameInCases', { count: others.length, names });
    return [
      ...paragraph(heading),
      ...detailsOf(first!, program, { locale, width: width - INDENT.length, palette }).map(
        (line) => INDENT + line,
      ),
      ...(others.length > 0 && !neverRan ? paragraph(localize(likewise, locale)) : []),
    ];
  });
  const { student, path, remark, results } = program;
  const origin =
    student === undefined || results[0]!.status === 'missing'
      ? []
      : remark
        ? paragraph(remark)
        : lines.length > 0
          ? [`  ${harmless(path)}`]
          : [];
  return lines.length + origin.length === 0
    ? []
    : [palette.bold(harmless(titleOf(program))), ...origin, ...lines, ''];
}

/** The failures, and then the table, which so stays on the screen however many they are. */
export function prettyReport(grades: Grades, width = WIDTH_OF_A_FILE, palette = PLAIN): string {
  const { programs, locale } = grades;
  const { rows, hasStudents } = sheetOf(grades);
  const summary = say(hasStudents ? 'classSummary' : 'testSummary', {
    flawless: rows.filter(({ passed, total }) => passed === total).length,
    rows: rows.length,
    passed: rows.reduce((sum, { passed }) => sum + passed, 0),
    tests: rows.reduce((sum, { total }) => sum + total, 0),
  });
  const forgiven = new Map<string, CaseResult[]>();
  for (const failure of programs.flatMap(failuresOf))
    if (failure.passesWith) addTo(forgiven, flagsFor(failure.passesWith), failure);
  const sentences = [
    summary,
    ...[...forgiven].map(([flags, { length }]) => say('morePassWith', { count: length, flags })),
  ];
  return [
    ...programs.flatMap((program) => failureLines(program, grades, width, palette)),
    ...scoreTable(grades, width, palette),
    ...sentences.flatMap((it) => wrapped(localize(it, locale).split(' '), width)),
    '',
  ].join('\n');
}
