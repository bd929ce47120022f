import type { TextDocument } from 'vscode-languageserver-textdocument';
import * as lsp from 'vscode-languageserver/node';
import { localize, say, type Locale } from '../diagnostics/catalogue.js';
import { error } from '../diagnostics/raise.js';
import type { Failure } from '../files/failure.js';
import type { Message, Problem } from '../model/problem.js';
import { rangeOf } from './range.js';
import type { Checked } from './workspace.js';

export const diagnosticOf = (
  document: TextDocument,
  problem: Problem,
  locale: Locale,
): lsp.Diagnostic => ({
  range: rangeOf(document, problem),
  severity: lsp.DiagnosticSeverity[problem.severity === 'error' ? 'Error' : 'Warning'],
  code: problem.code,
  source: 'quinteto',
  message:
    localize(problem.message, locale) + (problem.hint ? `\n${localize(problem.hint, locale)}` : ''),
});

export const placedReason = ({ path, position, reason }: Failure): Message =>
  say('hasType', {
    name: [path, position?.line, position?.column].filter(Boolean).join(':'),
    type: reason,
  });

/** A bad quinteto.json is reported at the top of each program that it governs. */
export function diagnosticsOf(
  document: TextDocument,
  { problems, badConfiguration: bad }: Checked,
  locale: Locale,
): lsp.Diagnostic[] {
  const settings = bad ? [error(bad.code, { start: 0, end: 0 }, placedReason(bad))] : [];
  return [...settings, ...problems].map((problem) => diagnosticOf(document, problem, locale));
}
