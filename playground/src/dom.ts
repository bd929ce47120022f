export const find = <Found extends HTMLElement>(selector: string): Found =>
  document.querySelector<Found>(selector)!;

/** Strings become text nodes, so nothing of a program is ever read as HTML. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children);
  return made;
}

export function button(label: Node[] | string, onclick: () => void): HTMLButtonElement {
  const made = element('button', '', ...(typeof label === 'string' ? [label] : label));
  return Object.assign(made, { type: 'button', onclick });
}

export function closeButton(label: string, onclick: () => void): HTMLButtonElement {
  const made = Object.assign(button('', onclick), { className: 'icon', ariaLabel: label });
  made.dataset.icon = 'close';
  return made;
}
