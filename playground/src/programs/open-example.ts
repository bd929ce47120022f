import { notify } from '../notice.js';
import { loadSettings } from '../storage/settings.js';
import { word } from '../strings.js';
import type { Starter } from './starters.js';
import type { Workspace } from './workspace.js';

/** Opens it as a new program, and offers the way back to the user's own. */
export function openExample(workspace: Workspace, example: Starter): void {
  const id = workspace.isInLibrary ? workspace.program.id : loadSettings().last;
  const own = () => workspace.library.kept().find((it) => it.id === id);
  workspace.tryOut(example);
  const name = own()?.name;
  if (name)
    notify(word('exampleOpened'), {
      label: word('backTo', name),
      act: () => workspace.open(own() ?? workspace.program),
    });
}
