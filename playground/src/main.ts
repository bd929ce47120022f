import { LANGUAGES } from '../../src/languages/all.js';
import { setUpAppearance } from './appearance.js';
import { copyCode } from './clipboard.js';
import { find } from './dom.js';
import { Editor } from './editor/editor.js';
import { HelpPanel } from './help/help-panel.js';
import { Helper, keepWorkerCode } from './helper.js';
import { listFindings } from './messages/problem-list.js';
import { notify } from './notice.js';
import { setUpFiles } from './programs/files.js';
import { openExample } from './programs/open-example.js';
import { setUpProgramBar } from './programs/program-bar.js';
import { setUpProgramList } from './programs/program-list.js';
import { setUpSharing } from './programs/sharing.js';
import { setUpUnsavedWarning } from './programs/unsaved-warning.js';
import { Workspace } from './programs/workspace.js';
import type { Runnable } from './protocol.js';
import { setUpRunKeys } from './running/keys.js';
import { RunControls } from './running/run-controls.js';
import { Library, migrateDraft } from './storage.js';
import { currentLocale, word } from './strings.js';
import { TranslationPane } from './translation/translation-pane.js';

const TYPING_PAUSE_MS = 200;

setUpAppearance(() => (notify(), showProgramBar(), showLabels(), refresh()));
const library = new Library();
migrateDraft(library, { programs: word('draft'), replaced: word('earlierDraft') });

const workspace = new Workspace(library);
const editor = new Editor(find('#source .editor'), edited);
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
let pause: number | undefined;

async function lint(): Promise<void> {
  const { findings } = await linter.ask({ ...source(), tool: 'lint' });
  editor.mark(findings);
  listFindings(find('#source .problems'), findings, editor);
  editor.keepCursorInView();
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
  if (editor.text !== workspace.program.source) workspace.update({ source: editor.text });
  refresh(TYPING_PAUSE_MS);
  controls.markOutputOld();
}

function showLabels(): void {
  editor.relabel(word('editorHelp'));
  translation.showChoices();
  help.show(workspace.program.language);
}

function showProgram(): void {
  const { source, language } = workspace.program;
  editor.open(source, language, word('editorHelp'));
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
find('#search').onclick = () => editor.search();
find('#comment').onclick = () => editor.toggleComment();
find('#copy').onclick = () => copyCode(editor.text);
find('#format').onclick = async () => {
  const request = source();
  const { text } = await formatter.ask({ ...request, tool: 'format' });
  if (text === undefined) notify(word('cannotFormat'));
  else if (request.source === editor.text && text !== editor.text) editor.replace(text);
};
setUpRunKeys(controls);

workspace.on('opened', showProgram);
workspace.on('adopted', () => editor.replace(workspace.program.source));
const showProgramBar = setUpProgramBar(workspace, editor);
workspace.open(workspace.program);
setUpProgramList(workspace);
setUpUnsavedWarning(workspace);
setUpFiles(workspace);
setUpSharing(workspace);
keepWorkerCode().catch((thrown: unknown) => notify(String(thrown)));
