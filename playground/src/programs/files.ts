import { languageOf } from '../../../src/corrections/other-language.js';
import { localize } from '../../../src/diagnostics/catalogue.js';
import { exerciseIn, isExerciseFile, type Exercise } from '../../../src/grading/cases/exercise.js';
import { FileProblem } from '../../../src/grading/file-problem.js';
import { isArchive } from '../../../src/grading/submissions/archive.js';
import { languageOfPath, REGISTRY } from '../../../src/languages/registry.js';
import { LIMITS } from '../../../src/model/limits.js';
import { decode, isBinary } from '../../../src/syntax/encoding.js';
import { find } from '../dom.js';
import type { ClassDialog } from '../exercises/class-dialog.js';
import { notify } from '../notice.js';
import { currentLocale, word } from '../strings.js';
import { download } from './download.js';
import { droppedIn, picked, type Dropped } from './dropped.js';
import type { Workspace } from './workspace.js';

/** Opens a program or an exercise, and says what came of it. */
async function openFile(
  file: File,
  workspace: Workspace,
): Promise<{ note: string; hasFailed?: true; exercise?: Exercise }> {
  const failure = (note: string) => ({ note, hasFailed: true as const });
  if (file.size > LIMITS.sourceBytes) return failure(word('fileTooLarge', file.name));
  const bytes = await file.arrayBuffer().catch(() => undefined);
  if (!bytes) return failure(word('fileUnreadable', file.name));
  const { text: source } = decode(new Uint8Array(bytes));
  if (isBinary(source)) return failure(word('fileBinary', file.name));
  // A messenger may have renamed it.
  if (isExerciseFile(file.name) || /^\s*\{\s*"format":\s*"quinteto-exercise"/.test(source))
    try {
      const exercise = exerciseIn(source, file.name);
      return {
        note: word(workspace.openExercise(exercise) ? 'attemptResumed' : 'exerciseOpened'),
        exercise,
      };
    } catch (thrown) {
      if (!(thrown instanceof FileProblem)) throw thrown;
      return failure(`${file.name}: ${localize(thrown.reason, currentLocale())}.`);
    }
  // Notepad adds `.txt` to the name that was typed.
  const name = file.name.replace(/\.txt$/i, '');
  const named = languageOfPath(name);
  const language = named ?? languageOf(source)?.id ?? workspace.program.language;
  workspace.bringIn({ name: named ? name.replace(/\.\w+$/, '') : name, language, source });
  return { note: word('fileOpened', file.name, REGISTRY[language].name) };
}

/** A zip or a folder is a class's work, and so are several programs that come to an exercise. */
async function take(all: Dropped[], workspace: Workspace, classDialog: ClassDialog): Promise<void> {
  const work = all.filter(({ steps }) => steps.length > 1 || !isExerciseFile(steps[0]!));
  const left = workspace.program;
  const hasExercise = Boolean(left.exercise ?? left.authored) || work.length < all.length;
  const isClass =
    classDialog.isOpen ||
    (hasExercise && work.length > 1) ||
    work.some(({ file }) => !file || isArchive(file));
  const notes: string[] = [];
  for (const it of all) {
    if (isClass && work.includes(it)) continue;
    const { note, hasFailed, exercise } = await openFile(it.file!, workspace);
    if (exercise && isClass) classDialog.use(exercise);
    if (hasFailed && isClass) return classDialog.refuse(note);
    if (hasFailed) notes.unshift(note);
    else notes.push(note);
  }
  if (isClass) return classDialog.mark(work);
  const { source, language, exercise } = workspace.program;
  // A student who goes on at another computer brings the work as a file.
  const act = () => (
    workspace.open(left),
    workspace.update({ source }),
    workspace.readAs(language)
  );
  notify(
    notes.join(' '),
    left.exercise && !exercise ? { label: word('fileOfAttempt', left.name), act } : undefined,
  );
}

/** Open, Download, and files dropped anywhere on the page. */
export function setUpFiles(workspace: Workspace, classDialog: ClassDialog): void {
  const receive = (files: Dropped[]) => take(files, workspace, classDialog);
  for (const [opener, input] of [
    [find('#open'), find<HTMLInputElement>('#file')],
    [find('#pick-class'), find<HTMLInputElement>('#class-files')],
  ] as const) {
    opener.onclick = () => input.click();
    input.onchange = () => {
      void receive(picked(input.files ?? []));
      input.value = '';
    };
  }
  find('#download').onclick = () => download(workspace.program);

  const onDrag = (event: DragEvent) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    // The editor would paste the file into the open program, as UTF-8.
    event.stopPropagation();
    document.body.classList.toggle('dropping', event.type === 'dragover');
    if (event.type === 'drop')
      void droppedIn(event.dataTransfer).then(receive, () =>
        classDialog.refuse(word('folderUnreadable')),
      );
  };
  for (const type of ['dragover', 'dragleave', 'drop'] as const)
    addEventListener(type, onDrag, { capture: true });
}
