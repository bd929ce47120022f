import type { Helper } from '../helper.js';
import type { Busy, Finding, Runnable } from '../protocol.js';
import type { OutputPane } from './output-pane.js';

export interface RunView {
  output: OutputPane;
  showBusy?(busy?: Busy): void;
  /** The next line of input, or nothing at its end. */
  readLine(): Promise<string | undefined>;
}

/** Runs a program to its end in a worker, and gives the error that stopped it, if one did. */
export async function runProgram(
  program: Runnable,
  helper: Helper,
  view: RunView,
): Promise<Finding | undefined> {
  for (let report = await helper.ask({ ...program, tool: 'run' }); ;) {
    view.output.print(report.output);
    view.showBusy?.(report.state === 'running' ? report.busy : undefined);
    if (report.state === 'ended') return report.finding;
    const line = report.state === 'reading' ? await view.readLine() : undefined;
    report = await helper.ask({ tool: 'resume', line });
  }
}
