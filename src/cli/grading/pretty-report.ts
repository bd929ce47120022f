import { localize, say } from '../../diagnostics/catalogue.js';
import { PLAIN, type Palette } from '../../diagnostics/code-frame.js';
import { detailsOf } from './describe-failure.js';
import {
  failuresOf,
  harmless,
  scoreOf,
  statusWord,
  type CaseResult,
  type Grades,
  type ProgramResult,
} from './results.js';
import { scoreTable } from './score-table.js';
import { wrapped } from './wrap.js';

const WIDTH_OF_A_FILE = 120;
const INDENT = '    ';

/** Cases that stop with the same error are told once. */
function groupsOf(failures: readonly CaseResult[]): CaseResult[][] {
  const groups = new Map<unknown, CaseResult[]>();
  for (const failure of failures) {
    const key = failure.diagnostics ? JSON.stringify(failure.diagnostics) : failure;
    groups.set(key, [...(groups.get(key) ?? []), failure]);
  }
  return [...groups.values()];
}

function failureLines(
  program: ProgramResult,
  { caseNames, locale }: Grades,
  width: number,
  palette: Palette,
): string[] {
  const paragraph = (text: string) =>
    wrapped(harmless(text).split(' '), width - 2).map((line) => `  ${line}`);
  const lines = groupsOf(failuresOf(program)).flatMap(([first, ...others]) => {
    const status = statusWord(first!.status, locale);
    const isEveryCase = others.length + 1 === program.results.length;
    const heading =
      first!.status === 'invalid' || !caseNames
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
      ...(others.length > 0 && first!.status !== 'invalid'
        ? paragraph(localize(likewise, locale))
        : []),
    ];
  });
  return lines.length === 0 ? [] : [palette.bold(harmless(program.path)), ...lines, ''];
}

/** The failures, and then the table, which so stays on the screen however many they are. */
export function prettyReport(grades: Grades, width = WIDTH_OF_A_FILE, palette = PLAIN): string {
  const { programs, locale } = grades;
  const summary = say('testSummary', {
    flawless: programs.filter((program) => failuresOf(program).length === 0).length,
    programs: programs.length,
    passed: programs.reduce((sum, program) => sum + scoreOf(program), 0),
    tests: programs.reduce((sum, { results }) => sum + results.length, 0),
  });
  return [
    ...programs.flatMap((program) => failureLines(program, grades, width, palette)),
    ...scoreTable(grades, width, palette),
    ...wrapped(localize(summary, locale).split(' '), width),
    '',
  ].join('\n');
}
