// Moodle's offline grading worksheet. Moodle finds the columns of an upload by their headings, and each student by
// the number in the identifier, so everything but the grade is kept as it is. It reads UTF-8 with commas.

import { extname } from 'node:path';
import Papa from 'papaparse';
import { localize, say } from '../../diagnostics/catalogue.js';
import { plain } from '../../diagnostics/suggest.js';
import { writeAtomically } from '../../files/write-file.js';
import { FileProblem } from '../../grading/file-problem.js';
import type { ProgramResult } from '../../grading/reports/results.js';
import type { Row } from '../../grading/reports/sheet.js';
import { textOf } from '../../grading/submissions/entry.js';
import type { Student } from '../../grading/submissions/students.js';
import { Reporter } from '../reporter.js';
import { fileAt } from './disk-entries.js';

const COLUMNS = {
  identifier: /^(?:identifier|identificador)$/,
  grade: /^(?:grade|nota|avaliacao)$/,
  maximum: /^(?:maximum grade|nota maxima)$/,
  modified: /\((?:grade|nota|avaliacao)\)$/,
  name: /^(?:full name|nome completo|nome)$/,
  changeable: /^(?:grade can be changed|(?:a )?nota pode ser alterada)$/,
};
const REQUIRED = {
  identifier: say('identifierColumn'),
  grade: say('gradeColumn'),
  maximum: say('maximumColumn'),
  modified: say('modifiedColumn'),
};

const amountOf = (cell: string): number =>
  /^\d+(?:[.,]\d+)?$/.test(cell.trim()) ? Number(cell.replace(',', '.')) : NaN;

const isUnreadable = ({ results: [first] }: ProgramResult): boolean =>
  first!.status === 'invalid' &&
  ['io', 'too-large', 'binary-file'].includes(first!.diagnostics![0]!.code);

/** Nothing of the student's was read, so a zero might be wrong. */
const isUnread = ({ programs }: Row): boolean =>
  programs.every((it) => it.results[0]!.status === 'missing' || isUnreadable(it));

export class Worksheet {
  private readonly table: string[][];

  /** Read before any student is marked, so that a wrong file shows at once. */
  constructor(private readonly path: string) {
    const text = textOf(fileAt(path, path));
    this.table = Papa.parse<string[]>(text, {
      skipEmptyLines: true,
      delimiter: /^[^,;\t\n]*([,;\t])/.exec(text)?.[1] ?? ',',
    }).data;
    for (const [key, column] of Object.entries(REQUIRED))
      if (this.columnOf(key as keyof typeof REQUIRED) < 0)
        throw new FileProblem('usage', say('notAWorksheet', { column }), path);
    const odd = this.table.findIndex(
      (cells, at) => at > 0 && !(amountOf(cells[this.columnOf('maximum')] ?? '') > 0),
    );
    if (odd > 0) throw new FileProblem('usage', say('worksheetHasScale'), path, odd + 1);
  }

  private columnOf(key: keyof typeof COLUMNS): number {
    return this.table[0]?.findIndex((heading) => COLUMNS[key].test(plain(heading).trim())) ?? -1;
  }

  /** By Moodle's number. Only a student who has none is looked for by name. */
  private lineOf({ name, moodleIds }: Student): string[] | undefined {
    const [identifier, named] = [this.columnOf('identifier'), this.columnOf('name')];
    const [only, other] = this.table
      .slice(1)
      .filter((cells) =>
        moodleIds.length > 0
          ? moodleIds.includes(/\d+$/.exec(cells[identifier]!.trim())?.[0] ?? '')
          : plain(cells[named] ?? '') === plain(name),
      );
    return other ? undefined : only;
  }

  /** Writes a copy beside the original, where each grade is the share of the cases that passed. */
  save(students: readonly Student[], rows: readonly Row[], reporter: Reporter): void {
    const left = {
      notInWorksheet: [] as string[],
      gradeLocked: [] as string[],
      leftUngraded: [] as string[],
      gradeInDoubt: [] as string[],
    };
    let count = 0;
    const lines = students.map((it) => this.lineOf(it));
    for (const [at, student] of students.entries()) {
      const [cells, row] = [lines[at], rows.find(({ name }) => name === student.name)!];
      // Two students cannot share a line.
      if (!cells || lines.indexOf(cells) !== lines.lastIndexOf(cells))
        left.notInWorksheet.push(student.name);
      else if (/^(?:no|nao)$/.test(plain(cells[this.columnOf('changeable')] ?? '')))
        left.gradeLocked.push(student.name);
      else if (isUnread(row)) left.leftUngraded.push(student.name);
      else {
        const maximum = cells[this.columnOf('maximum')]!;
        const grade = ((amountOf(maximum) * row.passed) / row.total).toFixed(2);
        cells[this.columnOf('grade')] = maximum.includes(',') ? grade.replace('.', ',') : grade;
        count++;
        if (row.programs.some((it) => it.hasLeftovers || isUnreadable(it)))
          left.gradeInDoubt.push(student.name);
      }
    }
    const output = `${this.path.slice(0, this.path.length - extname(this.path).length)}${localize(say('worksheetSuffix'), reporter.locale)}.csv`;
    writeAtomically(output, Buffer.from(`${Papa.unparse(this.table)}\r\n`));
    for (const [key, names] of Object.entries(left))
      if (names.length > 0)
        reporter.note(say(key as keyof typeof left, { names: names.join(', ') }));
    reporter.note(say('worksheetSaved', { count, path: output }));
  }
}
