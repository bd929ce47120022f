import { button, find } from './dom.js';

/** Says what just happened, with at most one thing to do about it. With no text, clears that. */
export function notify(text = '', action?: { label: string; act(): void }): void {
  find('#notice').replaceChildren(
    ...(text ? [text] : []),
    ...(action ? [button(action.label, () => (notify(), action.act()))] : []),
  );
}
