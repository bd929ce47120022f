import { find } from '../dom.js';
import type { Workspace } from './workspace.js';

/** Stays up, and makes leaving ask first, for as long as the browser refuses to store a program. */
export function setUpUnsavedWarning(workspace: Workspace): void {
  const hasUnsaved = () => workspace.library.unsaved.length > 0;
  const show = () => void (find('#unsaved').hidden = !hasUnsaved());
  workspace.on('stored', show);
  addEventListener('beforeunload', (event) => hasUnsaved() && event.preventDefault());
  show();
}
