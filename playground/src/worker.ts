import { localize } from '../../src/diagnostics/catalogue.js';
import { describeCalls } from '../../src/diagnostics/diagnostic.js';
import { Lines } from '../../src/diagnostics/lines.js';
import { titleOfEdit } from '../../src/diagnostics/suggest.js';
import { LANGUAGES } from '../../src/languages/all.js';
import { lintSource } from '../../src/lint/lint.js';
import type { Program } from '../../src/model/nodes.js';
import type { Problem } from '../../src/model/problem.js';
import { evaluate } from '../../src/runtime/evaluator.js';
import { problemOf } from '../../src/runtime/execute.js';
import { load } from '../../src/runtime/load.js';
import { isHidden, watch } from '../../src/runtime/trace.js';
import { formatSource } from '../../src/syntax/format.js';
import { translateSource } from '../../src/translate/translate.js';
import type { Finding, Rewritten, RunReport, RunRequest, Text, ToolRequest } from './protocol.js';

/** Output is sent this often, and the page's answer paces an endless one. */
const REPORT_EVERY_MS = 40;
const MAX_UNREPORTED = 50_000;

function findingOf(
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
    calls: calls && describeCalls(calls, new Lines(source), locale).map((call) => call.message),
    fix: edit && { ...edit, title: localize(titleOfEdit(edit), locale) },
  };
}

function useTool(request: ToolRequest): Rewritten {
  const { source, locale } = request;
  const language = LANGUAGES[request.language];
  const { text, problems }: { text?: string; problems: Problem[] } =
    request.tool === 'lint'
      ? lintSource(source, language)
      : request.tool === 'format'
        ? formatSource(source, language, {}, true)
        : translateSource(source, language, LANGUAGES[request.to], {
            locale,
            input: request.input,
          });
  return { text, findings: problems.map((problem) => findingOf(problem, request)) };
}

let run: { text: Text; program: Program; events: ReturnType<typeof evaluate> } | undefined;

function advance(stepping: boolean, line?: string): RunReport {
  const { text, program, events } = run!;
  const deadline = performance.now() + REPORT_EVERY_MS;
  let output = '';
  try {
    for (let next = events.next(line), count = 1; !next.done; next = events.next(), count++) {
      const event = next.value;
      if (event.type === 'read') return { state: 'reading', output };
      if (event.type === 'write') output += event.text;
      else if (stepping && !isHidden(event)) {
        const { fn } = event.frame;
        return {
          state: 'paused',
          output,
          offset: event.node.start,
          outcome: event.outcome,
          inFunction: fn.main ? undefined : fn.name,
          variables: watch(event, program.semantics),
        };
      }
      if (output.length > MAX_UNREPORTED || (count % 256 === 0 && performance.now() > deadline))
        return { state: 'running', output };
    }
    return { state: 'ended', output };
  } catch (thrown) {
    return { state: 'ended', output, finding: findingOf(problemOf(thrown, program), text) };
  }
}

function answer(request: ToolRequest | RunRequest): Rewritten | RunReport {
  if (request.tool === 'resume') return advance(request.stepping, request.line);
  if (request.tool !== 'run') return useTool(request);
  const { program, problems } = load(request.source, LANGUAGES[request.language]);
  if (!program) return { state: 'ended', output: '', finding: findingOf(problems[0]!, request) };
  run = { text: request, program, events: evaluate(program, { stepping: true }) };
  return advance(request.stepping);
}

onmessage = ({ data }: MessageEvent<ToolRequest | RunRequest>) => postMessage(answer(data));
