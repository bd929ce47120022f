import { localize } from '../../../src/diagnostics/catalogue.js';
import { describeCalls } from '../../../src/diagnostics/diagnostic.js';
import { Lines } from '../../../src/diagnostics/lines.js';
import { titleOfEdit } from '../../../src/diagnostics/suggest.js';
import { isLanguageId } from '../../../src/languages/registry.js';
import type { Problem } from '../../../src/model/problem.js';
import type { Finding, Text } from '../protocol.js';
import { controlNamedBy } from './controls.js';

let last: { source: string; lines: Lines } | undefined;

/** A text may have thousands of findings. */
const linesOf = (source: string): Lines =>
  (last = last?.source === source ? last : { source, lines: new Lines(source) }).lines;

/** A problem, in the words of the page. */
export function findingOf(
  { start, end, severity, code, message, hint, fix, suggestion, calls }: Problem,
  { source, locale }: Omit<Text, 'language'>,
): Finding {
  const edit = fix ?? suggestion;
  return {
    start,
    end,
    line: linesOf(source).lineOf(start),
    severity,
    code,
    message: localize(message, locale),
    hint: hint && localize(hint, locale),
    control: hint && controlNamedBy(hint),
    language: hint?.key === 'languageControl' ? [hint.args?.id].find(isLanguageId) : undefined,
    calls: calls && describeCalls(calls, linesOf(source), locale).map((call) => call.message),
    fix: edit && { ...edit, title: localize(titleOfEdit(edit), locale) },
  };
}
