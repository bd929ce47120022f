import { localize } from '../../../src/diagnostics/catalogue.js';
import { describeCalls } from '../../../src/diagnostics/diagnostic.js';
import { Lines } from '../../../src/diagnostics/lines.js';
import { titleOfEdit } from '../../../src/diagnostics/suggest.js';
import type { Problem } from '../../../src/model/problem.js';
import type { Finding, Text } from '../protocol.js';
import { controlNamedBy } from './controls.js';

/** A problem, in the words of the page. */
export function findingOf(
  { start, end, severity, code, message, hint, fix, suggestion, calls }: Problem,
  { source, locale }: Text,
): Finding {
  const edit = fix ?? suggestion;
  return {
    start,
    end,
    severity,
    code,
    message: localize(message, locale),
    hint: hint && localize(hint, locale),
    control: hint && controlNamedBy(hint),
    calls: calls && describeCalls(calls, new Lines(source), locale).map((call) => call.message),
    fix: edit && { ...edit, title: localize(titleOfEdit(edit), locale) },
  };
}
