import { REGISTRY } from '../../../src/languages/registry.js';
import { button, element, find } from '../dom.js';
import type { Program } from '../storage/program.js';
import { timeOf, word, type StringKey } from '../strings.js';
import { download } from './download.js';
import type { Workspace } from './workspace.js';

/** The dialog of the user's programs, with the bin below them. */
export function setUpProgramList(workspace: Workspace): void {
  const dialog = find<HTMLDialogElement>('#programs');

  function action(key: StringKey, { name }: Program, act: () => void): HTMLElement {
    const made = button(word(key), () => {
      act();
      // The row is made again, and the focus would be lost with it.
      if (!made.isConnected) find('#programs h2').focus();
    });
    return Object.assign(made, { ariaLabel: `${word(key)}: ${name}` });
  }

  function details({ id, language, changed, exercise, authored }: Program): HTMLElement {
    const isUnsaved = workspace.library.unsaved.some((it) => it.id === id);
    const kind = authored
      ? [word('yourExercise', authored.title)]
      : exercise
        ? [word('exercise')]
        : [];
    const text = [
      REGISTRY[language].name,
      ...kind,
      isUnsaved ? word('unsaved') : timeOf(changed),
    ].join(' · ');
    return element('small', isUnsaved ? 'error' : '', text);
  }

  function keptRow(program: Program): HTMLElement {
    const { id, name } = program;
    const opener = button([element('b', '', name), details(program)], () => {
      dialog.close();
      workspace.open(program);
    });
    opener.className = 'about';
    opener.ariaCurrent = String(id === workspace.program.id);
    return element(
      'li',
      '',
      opener,
      action('rename', program, () => workspace.rename(id, prompt(word('name'), name) ?? name)),
      action('download', program, () => download(program)),
      action('delete', program, () => workspace.moveToBin(id)),
    );
  }

  function binnedRow(program: Program): HTMLElement {
    const { id, name } = program;
    return element(
      'li',
      '',
      element('span', 'about', element('b', '', name), details(program)),
      action('restore', program, () => workspace.restore(id)),
      action('erase', program, () => confirm(word('reallyErase', name)) && workspace.erase(id)),
    );
  }

  function show(): void {
    if (!dialog.open) return;
    const all = workspace.library.all();
    const [kept, binned] = [all.filter((it) => !it.deleted), all.filter((it) => it.deleted)];
    find('#kept').replaceChildren(...kept.map(keptRow));
    find('#binned').replaceChildren(...binned.map(binnedRow));
    find('#no-programs').hidden = kept.length > 0;
    find('#bin').hidden = binned.length === 0;
  }

  for (const opener of document.querySelectorAll<HTMLElement>('.show-programs'))
    opener.onclick = () => (dialog.showModal(), show());
  workspace.on('stored', show);
  workspace.on('opened', show);
}
