import { Lines } from '../../../src/diagnostics/lines.js';
import { LANGUAGES } from '../../../src/languages/all.js';
import type { Program } from '../../../src/model/elaborated.js';
import { LIMITS } from '../../../src/model/limits.js';
import { evaluate } from '../../../src/runtime/evaluator.js';
import { problemOf } from '../../../src/runtime/execute.js';
import { load } from '../../../src/runtime/load.js';
import type { Busy, Runnable, RunReport, RunRequest } from '../protocol.js';
import { refusalsOf, runFailureOf } from './failures.js';
import { LoopWatch } from './loop-watch.js';

/** Output is sent this often, and the page's answer paces an endless one. */
export const REPORT_EVERY_MS = 40;
const MAX_UNREPORTED = 50_000;
const REPORTS_BETWEEN_LOOKS = 12;

class Run {
  private readonly events: ReturnType<typeof evaluate>;
  private readonly loops: LoopWatch;
  private silentReports = 0;
  private busy?: Busy;

  constructor(
    private readonly text: Runnable,
    private readonly program: Program,
  ) {
    // With steps, even a loop that prints nothing comes back to be reported.
    this.events = evaluate(program, {
      stepping: true,
      decimals: text.decimals,
      maxElements: LIMITS.heldElements,
    });
    this.loops = new LoopWatch(program);
  }

  advance(line?: string): RunReport {
    const { text, program, events } = this;
    const deadline = performance.now() + REPORT_EVERY_MS;
    let output = '';
    try {
      for (let next = events.next(line), count = 1; !next.done; next = events.next(), count++) {
        const event = next.value;
        if (event.type === 'read') return (this.busyAfter(false), { state: 'reading', output });
        if (event.type === 'write') output += event.text;
        else this.loops.see(event);
        if (output.length > MAX_UNREPORTED || (count % 256 === 0 && performance.now() > deadline))
          return { state: 'running', output, busy: this.busyAfter(output === '') };
      }
      return { state: 'ended', output };
    } catch (thrown) {
      return { state: 'ended', output, finding: runFailureOf(problemOf(thrown, program), text) };
    }
  }

  /** It takes two looks to see which loop goes on. */
  private busyAfter(isSilent: boolean): Busy | undefined {
    if (!isSilent) [this.silentReports, this.busy] = [0, undefined];
    else if (++this.silentReports % REPORTS_BETWEEN_LOOKS === 0) {
      const { offset, rounds } = this.loops.look();
      if (this.silentReports > REPORTS_BETWEEN_LOOKS)
        this.busy = { line: new Lines(this.text.source).lineOf(offset), rounds };
    }
    return this.busy;
  }
}

let current: Run | undefined;

export function run(request: RunRequest): RunReport {
  if (request.tool === 'resume') return current!.advance(request.line);
  const { program, problems } = load(request.source, LANGUAGES[request.language]);
  if (!program) return { state: 'ended', output: '', finding: refusalsOf(problems, request)[0] };
  return (current = new Run(request, program)).advance();
}
