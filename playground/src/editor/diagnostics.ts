import type { Diagnostic } from '@codemirror/lint';
import type { Edit } from '../../../src/model/problem.js';
import { element } from '../dom.js';
import { withCode, withoutCodeMarks } from '../messages/with-code.js';
import type { Finding } from '../protocol.js';

/** A finding as the editor underlines it, with its hint and its fix in the tooltip. */
export const diagnosticOf = (
  { start, end, severity, message, hint, fix }: Finding,
  apply: (fix: Edit) => void,
): Diagnostic => ({
  from: start,
  to: end,
  severity,
  message: withoutCodeMarks(message),
  renderMessage: () =>
    element('span', '', ...withCode(message), element('div', 'hint', ...withCode(hint ?? ''))),
  actions: fix ? [{ name: withoutCodeMarks(fix.title), apply: () => apply(fix) }] : [],
});
