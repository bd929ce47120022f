import { element } from './dom.js';
import { notify } from './notice.js';
import { word } from './strings.js';

/** The only way on a plain http host, where there is no `navigator.clipboard`. */
function copyBySelecting(text: string): boolean {
  const focused = document.activeElement;
  const area = Object.assign(element('textarea', 'unseen'), { value: text });
  document.body.append(area);
  area.select();
  const copied = document.execCommand('copy');
  area.remove();
  if (focused instanceof HTMLElement) focused.focus();
  return copied;
}

export async function copy(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return copyBySelecting(text);
  }
}

export async function copyCode(text: string): Promise<void> {
  notify(word((await copy(text)) ? 'codeCopied' : 'cannotCopy'));
}
