import { LANGUAGES } from '../../../src/languages/all.js';
import type { Program } from '../../../src/model/elaborated.js';
import { evaluate } from '../../../src/runtime/evaluator.js';
import { problemOf } from '../../../src/runtime/execute.js';
import { load } from '../../../src/runtime/load.js';
import type { RunReport, RunRequest, Text } from '../protocol.js';
import { refusalsOf, runFailureOf } from './failures.js';

/** Output is sent this often, and the page's answer paces an endless one. */
export const REPORT_EVERY_MS = 40;
const MAX_UNREPORTED = 50_000;

let current: { text: Text; program: Program; events: ReturnType<typeof evaluate> } | undefined;

function advance(line?: string): RunReport {
  const { text, program, events } = current!;
  const deadline = performance.now() + REPORT_EVERY_MS;
  let output = '';
  try {
    for (let next = events.next(line), count = 1; !next.done; next = events.next(), count++) {
      const event = next.value;
      if (event.type === 'read') return { state: 'reading', output };
      if (event.type === 'write') output += event.text;
      if (output.length > MAX_UNREPORTED || (count % 256 === 0 && performance.now() > deadline))
        return { state: 'running', output };
    }
    return { state: 'ended', output };
  } catch (thrown) {
    return { state: 'ended', output, finding: runFailureOf(problemOf(thrown, program), text) };
  }
}

export function run(request: RunRequest): RunReport {
  if (request.tool === 'resume') return advance(request.line);
  const { program, problems } = load(request.source, LANGUAGES[request.language]);
  if (!program) return { state: 'ended', output: '', finding: refusalsOf(problems, request)[0] };
  // With steps, even a loop that prints nothing comes back to be reported.
  const events = evaluate(program, { stepping: true, decimals: request.decimals });
  current = { text: request, program, events };
  return advance();
}
