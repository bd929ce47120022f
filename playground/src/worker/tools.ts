import { ALL_TARGETS } from '../../../src/exports/all.js';
import { LANGUAGES } from '../../../src/languages/all.js';
import { lintSource } from '../../../src/lint/lint.js';
import { advisers, withAdvice } from '../../../src/lint/with-advice.js';
import { formatSource } from '../../../src/syntax/format.js';
import { LineMapper } from '../../../src/translate/line-map/line-mapper.js';
import { translateSource } from '../../../src/translate/translate.js';
import { findingOf } from '../messages/finding.js';
import type { Rewritten, ToolRequest } from '../protocol.js';
import { refusalsOf } from './failures.js';

function translate(request: ToolRequest & { tool: 'translate' }): Rewritten {
  const { source, language, options, locale, input } = request;
  const to = ALL_TARGETS[request.to];
  const mapper = new LineMapper(source, to);
  const settings = { ...options, locale, input, mapper };
  const { text, problems } = translateSource(source, LANGUAGES[language], to, settings);
  if (text === undefined) return { findings: refusalsOf(problems, request) };
  const findings = problems.map((problem) => findingOf(problem, request));
  return { text, findings, lineMap: mapper.mapOf(text) };
}

export function useTool(request: ToolRequest): Rewritten {
  if (request.tool === 'translate') return translate(request);
  const language = LANGUAGES[request.language];
  const { source } = request;
  const formatted = request.tool === 'lint' ? undefined : formatSource(source, language, {}, true);
  const text = formatted?.text;
  const problems = formatted
    ? withAdvice(formatted.problems, source, language)
    : lintSource(source, language, { advisers }).problems;
  return { text, findings: problems.map((problem) => findingOf(problem, request)) };
}
