import { localize, say } from '../../../src/diagnostics/catalogue.js';
import { casesOf, type Exercise } from '../../../src/grading/cases/exercise.js';
import { FileProblem } from '../../../src/grading/file-problem.js';
import { mark, submissionsOf } from '../../../src/grading/marking.js';
import { csvReport } from '../../../src/grading/reports/csv-report.js';
import type { Grades } from '../../../src/grading/reports/results.js';
import { studentsIn } from '../../../src/grading/submissions/students.js';
import { find } from '../dom.js';
import { saveFile } from '../programs/download.js';
import type { Dropped } from '../programs/dropped.js';
import type { Workspace } from '../programs/workspace.js';
import { currentLocale, word } from '../strings.js';
import { classIn } from './class-files.js';
import { flawsOf } from './flaws.js';
import { marksTable } from './marks-table.js';
import { PageGrader } from './page-grader.js';

/** Marks what a class handed in, on the exercise of the open program. */
export class ClassDialog {
  private readonly dialog = find<HTMLDialogElement>('#class');
  private readonly grader = new PageGrader();
  /** Stands for the marking in progress, so that one that was overtaken can tell. */
  private current?: object;
  /** One that came as a file, which wins over the open program's until the dialog closes. */
  private dropped?: Exercise;

  constructor(private readonly workspace: Workspace) {
    for (const opener of document.querySelectorAll<HTMLElement>('.show-class'))
      opener.onclick = () => this.show();
    this.dialog.onclose = () => this.isOpen || ((this.dropped = undefined), this.cancel());
    workspace.on('opened', () => (this.dropped = undefined));
  }

  get isOpen(): boolean {
    return this.dialog.open;
  }

  use(exercise: Exercise): void {
    this.dropped = exercise;
  }

  refuse(why: string): void {
    this.show();
    this.say(why, 'error');
  }

  async mark(dropped: readonly Dropped[]): Promise<void> {
    const exercise = this.show();
    if (!exercise || dropped.length === 0) return;
    const [marking, locale, cases] = [(this.current = {}), currentLocale(), casesOf(exercise)];
    const grades: Grades = { programs: [], caseNames: cases.map(({ name }) => name), locale };
    try {
      this.say(word('readingClass'));
      const { students, strays } = studentsIn([await classIn(dropped)]);
      for (const [at, student] of students.entries()) {
        if (this.current !== marking) return;
        this.say(word('markingStudent', String(at + 1), String(students.length), student.name));
        for (const it of submissionsOf(student, [{ cases }]))
          grades.programs.push(await mark(it, this.grader.grade, locale));
      }
      if (this.current !== marking) return;
      const names = strays.map(({ path }) => path).join(', ');
      const skipped =
        names && localize(say('notStudents', { count: strays.length, names }), locale);
      const done =
        students.length > 0 ? word('classMarked', String(students.length)) : word('noStudents');
      this.say(`${done} ${skipped} ${flawsOf(exercise).warning ?? ''}`);
      if (students.length > 0) this.showMarks(grades, exercise);
    } catch (thrown) {
      this.say(
        thrown instanceof FileProblem
          ? `${thrown.path}: ${localize(thrown.reason, locale)}`
          : String(thrown),
        'error',
      );
    }
  }

  /** Opens it with no marks, and gives the exercise if there is a sound one. */
  private show(): Exercise | undefined {
    const { authored, exercise } = this.workspace.program;
    const used = this.dropped ?? authored ?? exercise;
    const flaw = used && flawsOf(used).error;
    this.cancel();
    find('#class-help').textContent = used ? word('dropClass', used.title) : word('needsExercise');
    this.say(flaw ?? '', 'error');
    find('#marks').replaceChildren();
    find('#download-csv').hidden = true;
    if (!this.isOpen) this.dialog.showModal();
    return flaw ? undefined : used;
  }

  private showMarks(grades: Grades, { title }: Exercise): void {
    find('#marks').replaceChildren(marksTable(grades));
    Object.assign(find('#download-csv'), {
      hidden: false,
      onclick: () => saveFile(`${title || word('exercise')}.csv`, csvReport(grades)),
    });
  }

  private say(textContent: string, className = ''): void {
    Object.assign(find('#class-state'), { textContent, className });
  }

  private cancel(): void {
    this.current = undefined;
    this.grader.cancel();
  }
}
