import { LANGUAGES } from '../../../src/languages/all.js';
import { LIMITS } from '../../../src/model/limits.js';
import { load } from '../../../src/runtime/load.js';
import type { VariableView } from '../../../src/runtime/stepper/state.js';
import { Stepper } from '../../../src/runtime/stepper/stepper.js';
import type {
  DebugCommand,
  DebugReport,
  DebugRequest,
  ElementsRequest,
  Text,
} from '../protocol.js';
import { refusalsOf, runFailureOf } from './failures.js';
import { REPORT_EVERY_MS } from './run.js';

const TABLE_ROWS = 200;
const ELEMENTS_AT_A_TIME = 100;

let current: { text: Text; stepper: Stepper } | undefined;

function obey(command: DebugCommand, stepper: Stepper): void {
  switch (command.do) {
    case 'start':
      // The first line may itself have a breakpoint.
      if (command.runsToBreakpoint && stepper.state.reason !== 'breakpoint')
        stepper.move('continue');
      return;
    case 'move':
      return stepper.move(command.motion);
    case 'answer':
      return command.lines.forEach((line) => stepper.answer(line));
    case 'pause':
      return stepper.pause();
    case 'forgetAnswers':
      return stepper.forgetAnswers();
  }
}

export function debug({ command, breakpoints }: DebugRequest): DebugReport {
  if (command.do === 'start') {
    const { source, language, decimals } = command.program;
    const { program, problems } = load(source, LANGUAGES[language]);
    if (!program) return { breakpoints, finding: refusalsOf(problems, command.program)[0] };
    const stepper = new Stepper(program, source, {
      tableRows: TABLE_ROWS,
      decimals,
      maxElements: LIMITS.heldElements,
    });
    if (command.answers) for (const line of [...command.answers, undefined]) stepper.answer(line);
    current = { text: command.program, stepper };
  }
  const { text, stepper } = current!;
  const placed = stepper.setBreakpoints(breakpoints);
  obey(command, stepper);
  const deadline = performance.now() + REPORT_EVERY_MS;
  let status = stepper.resume();
  while (status === 'running' && performance.now() < deadline) status = stepper.resume();
  const { problem, ...state } = stepper.state;
  return {
    state,
    finding: problem && runFailureOf(problem, text),
    breakpoints: breakpoints.map((line, at) => placed[at] ?? line),
  };
}

export const elementsOf = ({ vector, start }: ElementsRequest): VariableView[] =>
  current!.stepper.elements(vector, start, ELEMENTS_AT_A_TIME);
