import { LANGUAGE_IDS, REGISTRY, type LanguageId } from '../../../src/languages/registry.js';
import { find } from '../dom.js';
import type { Editor } from '../editor/editor.js';
import { notify } from '../notice.js';
import { MAX_NAME_LENGTH, targetFor } from '../storage/program.js';
import { word } from '../strings.js';
import { openExample } from './open-example.js';
import { examplesOf, firstExample, skeletonOf } from './starters.js';
import type { Workspace } from './workspace.js';

/** The open program's name and language, New, and the examples. Gives what shows them again. */
export function setUpProgramBar(workspace: Workspace, editor: Editor): () => void {
  const name = find<HTMLInputElement>('#name');
  const from = find<HTMLSelectElement>('#from');
  const example = find<HTMLSelectElement>('#example');

  function showName(): void {
    const { language, source } = workspace.program;
    if (document.activeElement !== name) name.value = workspace.program.name;
    example.selectedIndex = examplesOf(language).findIndex((it) => it.source === source) + 1;
    document.title = `${workspace.program.name} · Quinteto`;
  }

  function show(): void {
    const { language } = workspace.program;
    from.value = language;
    name.value = workspace.program.name;
    example.replaceChildren(
      new Option(word('examples'), ''),
      ...examplesOf(language).map((it) => new Option(it.name)),
    );
    showName();
  }

  function switchTo(language: LanguageId): void {
    const left = workspace.program;
    const mayBeMisfiled = workspace.isInLibrary && editor.hasErrors;
    const latest = workspace.library.kept().find((it) => it.language === language);
    const to = targetFor(language, left.to, left.language);
    if (latest) workspace.open(latest);
    else workspace.tryOut({ ...firstExample(language), to });
    // Code that was pasted under the wrong language needs the language changed, not the program.
    if (mayBeMisfiled)
      notify(word('stillListed', left.name), {
        label: word('readAs', REGISTRY[language].name),
        act() {
          workspace.open(left);
          workspace.readAs(language);
        },
      });
    else if (left.exercise)
      notify(word('leftExercise'), {
        label: word('backTo', left.name),
        act: () => workspace.open(left),
      });
  }

  name.maxLength = MAX_NAME_LENGTH;
  name.onchange = () => workspace.rename(workspace.program.id, name.value);
  name.onblur = showName;
  name.onkeydown = (event) => {
    if (event.key === 'Escape') name.value = workspace.program.name;
    else if (event.key === 'Enter') workspace.rename(workspace.program.id, name.value);
    else return;
    event.preventDefault();
    editor.focus();
  };
  from.replaceChildren(...LANGUAGE_IDS.map((id) => new Option(REGISTRY[id].name, id)));
  from.onchange = () => switchTo(from.value as LanguageId);
  example.onchange = () => {
    const chosen = examplesOf(workspace.program.language)[example.selectedIndex - 1];
    if (chosen) openExample(workspace, chosen);
  };
  find('#new').onclick = () => {
    const skeleton = skeletonOf(workspace.program.language);
    workspace.create(skeleton);
    editor.focus({ start: skeleton.cursor, end: skeleton.cursor });
  };
  workspace.on('opened', show);
  workspace.on('stored', showName);
  return show;
}
