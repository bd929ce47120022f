import { LANGUAGES } from '../../../src/languages/all.js';
import { button, element, find } from '../dom.js';
import type { Editor } from '../editor/editor.js';
import { highlighted } from '../editor/highlight.js';
import { notify } from '../notice.js';
import { keepVersion, versionsOf, type Version } from '../storage/versions.js';
import { timeOf, word } from '../strings.js';
import type { Workspace } from './workspace.js';

const MAX_SHOWN = 5000;

/** The dialog of the open program's earlier versions. */
export function setUpVersionList(workspace: Workspace, editor: Editor): void {
  const dialog = find<HTMLDialogElement>('#versions');

  function restore({ source }: Version): void {
    const { id, source: current, changed } = workspace.program;
    dialog.close();
    keepVersion(id, { source: current, changed });
    editor.rewrite(source);
    editor.focus();
    notify(word('versionRestored'));
  }

  function row(version: Version): HTMLElement {
    const { source, changed } = version;
    const lines = word('lineCount', String(source.trimEnd().split('\n').length));
    const code = highlighted(source.slice(0, MAX_SHOWN), LANGUAGES[workspace.program.language]);
    return element(
      'li',
      '',
      element('span', 'about', element('b', '', timeOf(changed)), element('small', '', lines)),
      button(word('restore'), () => restore(version)),
      Object.assign(element('pre', '', ...code), { tabIndex: 0 }),
    );
  }

  find('#show-versions').onclick = () => {
    const { id, source } = workspace.program;
    const rows = versionsOf(id)
      .filter((it) => it.source !== source)
      .map(row);
    find('#versions ul').replaceChildren(
      ...(rows.length > 0 ? rows : [element('li', '', word('noVersions'))]),
    );
    dialog.showModal();
  };
}
