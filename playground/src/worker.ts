import { ALL_TARGETS } from '../../src/exports/all.js';
import { LANGUAGES } from '../../src/languages/all.js';
import { lintSource } from '../../src/lint/lint.js';
import { withRemedy } from '../../src/lint/run-remedy.js';
import type { Program } from '../../src/model/nodes.js';
import type { Problem } from '../../src/model/problem.js';
import { evaluate } from '../../src/runtime/evaluator.js';
import { problemOf } from '../../src/runtime/execute.js';
import { load } from '../../src/runtime/load.js';
import { isHidden, watch } from '../../src/runtime/trace.js';
import { formatSource } from '../../src/syntax/format.js';
import { translateSource } from '../../src/translate/translate.js';
import { findingOf } from './messages/finding.js';
import type { Finding, Rewritten, RunReport, RunRequest, Text, ToolRequest } from './protocol.js';

/** Output is sent this often, and the page's answer paces an endless one. */
const REPORT_EVERY_MS = 40;
const MAX_UNREPORTED = 50_000;

/** Marks the errors that the lint reports too, so that the page shows each once. */
function refusalsOf(problems: readonly Problem[], text: Text): Finding[] {
  const listed = lintSource(text.source, LANGUAGES[text.language]).problems;
  return problems.map((problem) => ({
    ...findingOf(problem, text),
    isListed: listed.some(({ code, start }) => code === problem.code && start === problem.start),
  }));
}

function useTool(request: ToolRequest): Rewritten {
  const { source, locale } = request;
  const language = LANGUAGES[request.language];
  const { text, problems }: { text?: string; problems: Problem[] } =
    request.tool === 'lint'
      ? lintSource(source, language)
      : request.tool === 'format'
        ? formatSource(source, language, {}, true)
        : translateSource(source, language, ALL_TARGETS[request.to], {
            ...request.options,
            locale,
            input: request.input,
          });
  if (request.tool === 'translate' && text === undefined)
    return { findings: refusalsOf(problems, request) };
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
    const failure = withRemedy(problemOf(thrown, program), text.source, LANGUAGES[text.language]);
    return { state: 'ended', output, finding: findingOf(failure, text) };
  }
}

function answer(request: ToolRequest | RunRequest): Rewritten | RunReport {
  if (request.tool === 'resume') return advance(request.stepping, request.line);
  if (request.tool !== 'run') return useTool(request);
  const { program, problems } = load(request.source, LANGUAGES[request.language]);
  if (!program) return { state: 'ended', output: '', finding: refusalsOf(problems, request)[0] };
  run = { text: request, program, events: evaluate(program, { stepping: true }) };
  return advance(request.stepping);
}

onmessage = ({ data }: MessageEvent<ToolRequest | RunRequest>) => postMessage(answer(data));
