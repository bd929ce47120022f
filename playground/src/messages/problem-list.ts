import { element } from '../dom.js';
import type { Editor } from '../editor/editor.js';
import type { Finding } from '../protocol.js';
import { word } from '../strings.js';

const MAX_LISTED = 30;

/** Each finding with a button to its place in the source, and one for its fix. */
export function listFindings(
  list: HTMLElement,
  findings: readonly Finding[],
  editor: Editor,
): void {
  const { text } = editor;
  const button = (label: string, onclick: () => void) =>
    Object.assign(element('button', '', label), { onclick });
  const item = (finding: Finding) => {
    const { start, severity, code, message, fix } = finding;
    const hint = code === 'no-input' ? word('runToBuildIn') : finding.hint;
    const mend = () => {
      if (fix && editor.text === text) editor.replace(fix.text, fix.start, fix.end);
      editor.focus();
    };
    const place = button(`${word('line')} ${editor.lineAt(start)}`, () => editor.focus(finding));
    return element(
      'li',
      '',
      place,
      element('span', severity, `${message} [${code}] `),
      element('span', 'hint', hint ? `${hint} ` : ''),
      ...(fix ? [button(fix.title, mend)] : []),
    );
  };
  list.replaceChildren(...findings.slice(0, MAX_LISTED).map(item));
}
