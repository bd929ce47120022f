import { localize, say, type Locale } from '../../../src/diagnostics/catalogue.js';
import { renderDiagnostics } from '../../../src/diagnostics/code-frame.js';
import { toDiagnostics, type Diagnostic } from '../../../src/diagnostics/diagnostic.js';
import { Failure } from '../../../src/files/failure.js';
import { readText } from '../../../src/files/source-file.js';
import { LANGUAGES } from '../../../src/languages/all.js';
import type { Language } from '../../../src/languages/language.js';
import { isLanguageId, languageOfPath } from '../../../src/languages/registry.js';
import { withAdvice } from '../../../src/lint/with-advice.js';
import type { Program } from '../../../src/model/elaborated.js';
import type { Problem } from '../../../src/model/problem.js';
import { load } from '../../../src/runtime/load.js';
import type { Launch } from './debug-protocol.js';

export interface Debuggee {
  path: string;
  text: string;
  language: Language;
  program: Program;
}

/** `report` is as the command line would write it. */
interface Refusal {
  reason: string;
  report?: string;
}

export function openDebuggee(launch: Launch, locale: Locale): Debuggee | Refusal {
  const { program: path } = launch;
  // `-` would be standard input, which carries the protocol.
  const id = typeof path === 'string' && path !== '-' && (launch.language ?? languageOfPath(path));
  if (!isLanguageId(id)) return { reason: localize(say('debugNoProgram'), locale) };
  const field = (['input', 'text'] as const).find(
    (it) => launch[it] !== undefined && typeof launch[it] !== 'string',
  );
  if (field) return { reason: localize(say('debugNotText', { field }), locale) };
  let text;
  try {
    text = launch.text ?? readText(path).text;
  } catch (thrown) {
    if (!(thrown instanceof Failure)) throw thrown;
    return { reason: `${path}: ${localize(thrown.reason, locale)}` };
  }
  const { program, problems } = load(text, LANGUAGES[id]);
  if (program) return { path, text, language: LANGUAGES[id], program };
  const diagnostics = toDiagnostics(withAdvice(problems, text, LANGUAGES[id]), text, locale);
  const { line, message } = diagnostics[0]!;
  return {
    reason: localize(say('debugCannotStart', { line, message }), locale),
    report: renderDiagnostics(diagnostics, { path, text }, locale),
  };
}

export function describeFailure(
  problem: Problem,
  file: Debuggee,
  locale: Locale,
): { diagnostic: Diagnostic; report: string } {
  const diagnostics = toDiagnostics(
    withAdvice([problem], file.text, file.language),
    file.text,
    locale,
  );
  return { diagnostic: diagnostics[0]!, report: renderDiagnostics(diagnostics, file, locale) };
}
