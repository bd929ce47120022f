import { button, closeButton, find } from './dom.js';
import { word } from './strings.js';

/** Says what just happened, with at most one thing to do about it. With no text, clears that. */
export function notify(text = '', action?: { label: string; act(): void }): void {
  const dismiss = closeButton(word('dismiss'), () => notify());
  find('#notice').replaceChildren(...(text ? [text, dismiss] : []));
  if (action) dismiss.before(button(action.label, () => (notify(), action.act())));
}
