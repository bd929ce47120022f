import type { Locale } from '../../diagnostics/catalogue.js';
import { addTo } from '../../model/groups.js';
import type { Status } from '../verdict.js';
import { failuresOf, scoreOf, statusWord, type Grades, type ProgramResult } from './results.js';

export interface Cell {
  /** Absent where a row has no program for an exercise, and none was looked for. */
  status?: Status;
  /** Of an exercise with a program. */
  score?: { passed: number; total: number };
}

export interface Row {
  name: string;
  programs: ProgramResult[];
  passed: number;
  total: number;
  cells: Cell[];
}

/** The table that every report shows: a row for each student or program, and a column for each exercise or case. */
export interface Sheet {
  hasStudents: boolean;
  rows: Row[];
}

function cellOf(program: ProgramResult | undefined): Cell {
  if (!program) return {};
  const status = failuresOf(program)[0]?.status ?? 'passed';
  return status === 'missing'
    ? { status }
    : { status, score: { passed: scoreOf(program), total: program.results.length } };
}

export function sheetOf({ programs, exercises }: Grades): Sheet {
  const groups = new Map<unknown, ProgramResult[]>();
  for (const program of programs) addTo(groups, program.student ?? program, program);
  const rows = [...groups.values()].map((own) => {
    const [{ student, path, results }] = own as [ProgramResult];
    return {
      name: student ?? path,
      programs: own,
      passed: own.reduce((sum, it) => sum + scoreOf(it), 0),
      total: own.reduce((sum, it) => sum + it.results.length, 0),
      cells:
        exercises?.map((name) => cellOf(own.find((it) => it.exercise === name))) ??
        results.map(({ status }) => ({ status })),
    };
  });
  return { hasStudents: programs.some(({ student }) => student !== undefined), rows };
}

export const cellText = ({ status, score }: Cell, locale: Locale): string =>
  score ? `${score.passed}/${score.total}` : status ? statusWord(status, locale) : '';
