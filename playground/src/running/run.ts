import type { Helper } from '../helper.js';
import type { OutputPane } from './output-pane.js';
import type { Finding, RunReport, Text } from '../protocol.js';

export interface RunView {
  output: OutputPane;
  /** The next line of input, or nothing at its end. */
  readLine(): Promise<string | undefined>;
  /** Settles when the user asks to go on: true for one more step. */
  pause?(at: Extract<RunReport, { state: 'paused' }>): Promise<boolean>;
}

/** Runs a program to its end in a worker, and gives the error that stopped it, if one did. */
export async function runProgram(
  text: Text,
  stepping: boolean,
  helper: Helper,
  view: RunView,
): Promise<Finding | undefined> {
  for (let report = await helper.ask({ ...text, tool: 'run', stepping }); ;) {
    view.output.print(report.output);
    if (report.state === 'ended') return report.finding;
    if (report.state === 'paused') stepping = await view.pause!(report);
    const line = report.state === 'reading' ? await view.readLine() : undefined;
    report = await helper.ask({ tool: 'resume', stepping, line });
  }
}
