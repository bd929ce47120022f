import { foldRepeats } from '../../../src/diagnostics/fold-repeats.js';
import { element } from '../dom.js';
import type { Editor } from '../editor/editor.js';
import type { Finding } from '../protocol.js';
import { currentLocale, word } from '../strings.js';
import { placeButton, remedyButtons } from './finding-view.js';
import { withCode } from './with-code.js';

const MAX_LISTED = 30;

/** Each finding with a button to its place in the source, and one for its fix. */
export function listFindings(
  list: HTMLElement,
  findings: readonly Finding[],
  editor: Editor,
): void {
  const item = (finding: Finding) =>
    element(
      'li',
      '',
      placeButton(finding, editor),
      element('span', finding.severity, ...withCode(finding.message), ' '),
      element('small', '', `[${finding.code}] `),
      element(
        'div',
        'hint',
        ...withCode(finding.hint ?? ''),
        ' ',
        ...remedyButtons(finding, editor),
      ),
    );
  const folded = foldRepeats(findings, currentLocale());
  const unlisted = folded.length - MAX_LISTED;
  list.replaceChildren(
    ...folded.slice(0, MAX_LISTED).map(item),
    ...(unlisted > 0 ? [element('li', 'hint', word('andMore', String(unlisted)))] : []),
  );
  list.ariaBusy = 'false';
}
