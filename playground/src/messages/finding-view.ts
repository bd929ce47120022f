import { REGISTRY } from '../../../src/languages/registry.js';
import { button, element } from '../dom.js';
import type { Editor } from '../editor/editor.js';
import type { Finding } from '../protocol.js';
import { word } from '../strings.js';
import { revealControl } from './reveal-control.js';
import { withCode } from './with-code.js';

export const placeButton = (finding: Finding, editor: Editor): HTMLElement =>
  button(`${word('line')} ${finding.line}`, () => editor.focus(finding));

/** What can be done about it: its fix, and the way to the control that its hint names. */
export function remedyButtons({ fix, control, language }: Finding, editor: Editor): HTMLElement[] {
  const { text } = editor;
  const buttons: HTMLElement[] = [];
  if (fix) {
    const applyFix = () => {
      if (editor.text === text) editor.replace(fix);
      editor.focus();
    };
    buttons.push(Object.assign(button(withCode(fix.title), applyFix), { className: 'fix' }));
  }
  if (language) {
    const label = word('switchTo', REGISTRY[language].name);
    buttons.push(
      Object.assign(
        button(label, () => editor.listener?.readAs(language)),
        { className: 'fix' },
      ),
    );
  }
  if (control) {
    const label = word(control === 'help' ? 'showHelp' : 'showOptions');
    buttons.push(button(label, () => revealControl(control)));
  }
  return buttons;
}

/** Why a run ended. With no editor, the place is not in the user's program, and is left out. */
export function failureView(finding: Finding, editor?: Editor): HTMLElement {
  const { message, hint, calls = [], isListed } = finding;
  if (isListed && editor) return element('span', 'failure', word('cannotRun'));
  return element(
    'span',
    'failure',
    ...(editor ? [placeButton(finding, editor)] : []),
    ...withCode(message),
    element(
      'span',
      'hint',
      ...withCode(hint ?? ''),
      ' ',
      ...(editor ? remedyButtons(finding, editor) : []),
    ),
    ...calls.map((it) => element('span', 'hint', ...withCode(it))),
  );
}
