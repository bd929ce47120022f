/** A menu closes when something in it is chosen, at Escape, and when the user goes elsewhere. */
export function setUpMenus(): void {
  for (const menu of document.querySelectorAll<HTMLDetailsElement>('.menu')) {
    const close = () => {
      if (menu.contains(document.activeElement)) menu.querySelector('summary')!.focus();
      menu.open = false;
    };
    const leave = ({ target }: Event) => void (menu.open &&= menu.contains(target as Node));
    // Before the command, which may take the focus or give it back later.
    menu.addEventListener(
      'click',
      ({ target }) => (target as Element).closest('button') && close(),
      true,
    );
    menu.addEventListener('change', close, true);
    menu.addEventListener('keydown', ({ key }) => key === 'Escape' && close());
    addEventListener('pointerdown', leave);
    addEventListener('focusin', leave);
  }
  for (const button of document.querySelectorAll<HTMLElement>('dialog .close'))
    button.onclick = () => button.closest('dialog')!.close();
}
