import { languageOf } from '../../src/corrections/other-language.js';
import { LANGUAGES } from '../../src/languages/all.js';
import { REGISTRY } from '../../src/languages/registry.js';
import { setUpAppearance } from './appearance.js';
import { copyCode } from './clipboard.js';
import { find } from './dom.js';
import { Editor } from './editor/editor.js';
import { showSigns } from './editor/signs.js';
import { setUpAuthoring } from './exercises/authoring.js';
import { ClassDialog } from './exercises/class-dialog.js';
import { ExercisePanel } from './exercises/exercise-panel.js';
import { HelpPanel } from './help/help-panel.js';
import { Helper } from './helper.js';
import { setUpMenus } from './layout/menus.js';
import { setUpPanes, showPanesOfProgram } from './layout/panes.js';
import { moveControlsOnPhones } from './layout/phone.js';
import { setUpSplitters } from './layout/splitters.js';
import { listFindings } from './messages/problem-list.js';
import { notify } from './notice.js';
import { keepOffline } from './offline/keep-offline.js';
import { setUpFiles } from './programs/files.js';
import { openExample } from './programs/open-example.js';
import { setUpProgramBar } from './programs/program-bar.js';
import { setUpProgramList } from './programs/program-list.js';
import { setUpSharing } from './programs/sharing.js';
import { setUpUnsavedWarning } from './programs/unsaved-warning.js';
import { setUpVersionList } from './programs/version-list.js';
import { askForLanguage } from './programs/welcome.js';
import { Workspace } from './programs/workspace.js';
import type { Runnable } from './protocol.js';
import { setUpRunKeys } from './running/keys.js';
import { RunControls } from './running/run-controls.js';
import { Library, migrateDraft } from './storage.js';
import { currentLocale, word } from './strings.js';
import { TranslationPane } from './translation/translation-pane.js';

const TYPING_PAUSE_MS = 200;

setUpAppearance(() => (notify(), showProgramBar(), showLabels(), refresh()));
moveControlsOnPhones();
setUpMenus();
setUpPanes();
setUpSplitters();
find('#loading').remove();

const library = new Library();
migrateDraft(library, { programs: word('draft'), replaced: word('earlierDraft') });

const workspace = new Workspace(library);
const editor = new Editor(find('#source .editor'), {
  edited,
  pasted: (text) => (pasted = text),
  breakpointsChanged() {
    const { breakpoints } = editor;
    if (String(breakpoints) !== String(workspace.program.breakpoints ?? []))
      workspace.update({ breakpoints });
  },
  readAs: (language) => workspace.readAs(language),
});
const translation = new TranslationPane(workspace, editor, () => refresh(TYPING_PAUSE_MS));
const [linter, formatter] = [new Helper(notify), new Helper(notify)];
const source = (): Runnable => ({
  source: editor.text,
  language: workspace.program.language,
  locale: currentLocale(),
  decimals: workspace.program.options.decimals,
});
const controls = new RunControls(
  {
    editors: { source: editor, translation: translation.viewer },
    counterparts: translation.counterparts,
    source,
    translation: () => translation.runnable && { ...source(), ...translation.runnable },
    translate: (input) => (clearTimeout(pause), void lint(), translation.translate(input)),
  },
  notify,
);
const help = new HelpPanel({
  insert: (example) => editor.insertExample(example.source, example.language),
  run: (example) => (openExample(workspace, example), controls.run()),
});
const exercise = new ExercisePanel(workspace, (answers) => controls.debugOn(answers));
let pause: number | undefined;
/** What was pasted since the last lint. */
let pasted = '';

/** For code that was pasted into a program; of a whole program in another language, the lint says so itself. */
function offerLanguageOf(text: string): void {
  const language = text.trim().includes('\n') ? languageOf(text)?.id : undefined;
  if (!language || language === workspace.program.language) return;
  const { name } = REGISTRY[language];
  notify(word('pastedOther', name), {
    label: word('switchTo', name),
    act: () => workspace.readAs(language),
  });
}

async function lint(): Promise<void> {
  const { findings } = await linter.ask({ ...source(), tool: 'lint' });
  editor.mark(findings);
  listFindings(find('#source .problems'), findings, editor);
  editor.keepCursorInView();
  if (editor.hasErrors && !findings.some(({ language }) => language)) offerLanguageOf(pasted);
  pasted = '';
}

/** Takes down every result at once, and works them out again after the delay. */
function refresh(delay = 0): void {
  controls.invalidate();
  translation.invalidate();
  linter.cancel();
  find('#source .problems').ariaBusy = 'true';
  clearTimeout(pause);
  pause = setTimeout(() => void Promise.all([lint(), translation.translate()]), delay);
}

function edited(): void {
  notify();
  // They are equal when the edit came from another tab.
  if (editor.text !== workspace.program.source)
    workspace.update({ source: editor.text, breakpoints: editor.breakpoints });
  refresh(TYPING_PAUSE_MS);
  controls.markOutputOld();
  exercise.markOld();
}

function showLabels(): void {
  editor.relabel(word('editorHelp'));
  translation.showChoices();
  help.show(workspace.program.language);
  exercise.show();
}

function showProgram(): void {
  const { id, source, language, breakpoints = [] } = workspace.program;
  showPanesOfProgram(workspace.program.exercise !== undefined);
  editor.open(source, language, word('editorHelp'), id);
  editor.breakpoints = breakpoints;
  showSigns(language, editor);
  find('#comment').hidden = !LANGUAGES[language].spellings.comment;
  controls.clearOutput();
  showLabels();
  refresh();
}

find('#run').onclick = () => controls.run();
find('#step').onclick = () => controls.step('into');
find('#step-translation').onclick = () => controls.debug('translation');
find('#stop').onclick = find('#close-debugger').onclick = () => (
  controls.stop(),
  find('#run').focus()
);
find('#undo').onclick = () => editor.undo();
find('#redo').onclick = () => editor.redo();
find('#show-about').onclick = () => find<HTMLDialogElement>('#about').showModal();
find('#search').onclick = () => editor.search();
find('#comment').onclick = () => editor.toggleComment();
find('#copy').onclick = () => copyCode(editor.text);
find('#format').onclick = async () => {
  const request = source();
  const { text } = await formatter.ask({ ...request, tool: 'format' });
  if (text === undefined) notify(word('cannotFormat'));
  else if (request.source === editor.text && text !== editor.text) editor.rewrite(text);
};
setUpRunKeys(controls);

workspace.on('opened', showProgram);
workspace.on('adopted', () => editor.rewrite(workspace.program.source));
const showProgramBar = setUpProgramBar(workspace, editor);
workspace.open(workspace.program);
setUpProgramList(workspace);
setUpUnsavedWarning(workspace);
setUpVersionList(workspace, editor);
setUpAuthoring(workspace);
setUpFiles(workspace, new ClassDialog(workspace));
if (workspace.isFirstVisit && !location.hash) askForLanguage(workspace);
setUpSharing(workspace);
keepOffline();
