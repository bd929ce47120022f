import { find } from '../dom.js';
import type { Control } from '../protocol.js';

/** Opens the panel that holds a control, by the panel's own button, and goes to it. */
export function revealControl(id: Control): void {
  const control = find(`#${id}`);
  const panel = control.closest('[hidden]');
  if (panel) find(`[aria-controls="${panel.id}"]`).click();
  control.focus();
}
