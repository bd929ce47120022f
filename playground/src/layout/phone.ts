import { find } from '../dom.js';

/** As in the style sheet. Narrower than this, one pane shows at a time. */
export const PHONE = matchMedia('(max-width: 899px)');

/** A control with `data-on-phone` moves to the start of what that names, where the top bar has no room for it. */
export function moveControlsOnPhones(): void {
  for (const control of document.querySelectorAll<HTMLElement>('[data-on-phone]')) {
    const home = new Comment();
    control.before(home);
    const place = () =>
      PHONE.matches ? find(control.dataset.onPhone!).prepend(control) : home.after(control);
    PHONE.addEventListener('change', place);
    place();
  }
}
