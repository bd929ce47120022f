import { find } from '../dom.js';
import { showPane } from '../layout/panes.js';
import type { Control } from '../protocol.js';

/** Opens whatever holds a control, and goes to it. */
export function revealControl(id: Control): void {
  showPane(id === 'help' ? id : 'translation');
  const control = find(`#${id}`);
  const panel = control.closest('[hidden]');
  if (panel) find(`[aria-controls="${panel.id}"]`).click();
  control.focus();
}
