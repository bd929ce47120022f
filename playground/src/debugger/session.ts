import type {
  Motion,
  Reference,
  Status,
  VariableView,
} from '../../../src/runtime/stepper/state.js';
import type { Editor } from '../editor/editor.js';
import type { Helper } from '../helper.js';
import type { DebugCommand, DebugReport } from '../protocol.js';

/** One run in a worker's stepper. Requests take turns, since one that overtook another would end the worker. */
export class Session {
  /** Every line that the program has taken or will take. */
  readonly typed: string[] = [];
  state?: DebugReport['state'];
  private queue: Promise<unknown> = Promise.resolve();
  private isClosed = false;

  constructor(
    private readonly helper: Helper,
    private readonly editor: Editor,
    private readonly onReport: (report: DebugReport) => void,
  ) {}

  get status(): Status {
    return this.state?.status ?? 'running';
  }

  canMove(motion: Motion): boolean {
    const goesBack = motion === 'back' || motion === 'reverse';
    return goesBack ? this.status !== 'running' && this.state!.canGoBack : this.status === 'paused';
  }

  /** It is dropped if, by its turn, the run is no longer where it makes sense. */
  send(command: DebugCommand): void {
    void this.inTurn(async () => {
      if (!this.allows(command)) return;
      this.noteAnswers(command);
      const { breakpoints } = this.editor;
      const report = await this.helper.ask({ tool: 'debug', command, breakpoints });
      const [sent, placed, now] = [breakpoints, report.breakpoints, this.editor.breakpoints].map(
        String,
      );
      if (placed !== sent && now === sent) this.editor.breakpoints = report.breakpoints;
      this.state = report.state;
      this.onReport(report);
      if (report.state?.status === 'running') this.send({ do: 'resume' });
    });
  }

  async elements(vector: Reference, start: number): Promise<VariableView[]> {
    return (await this.inTurn(() => this.helper.ask({ tool: 'elements', vector, start }))) ?? [];
  }

  close(): void {
    this.isClosed = true;
    this.helper.cancel();
  }

  private inTurn<Result>(task: () => Promise<Result>): Promise<Result | undefined> {
    const result = this.queue.then(() => (this.isClosed ? undefined : task()));
    this.queue = result;
    return result;
  }

  private allows(command: DebugCommand): boolean {
    if (command.do === 'move') return this.canMove(command.motion);
    if (command.do === 'answer') return this.status === 'reading';
    return this.status === (command.do === 'forgetAnswers' ? 'paused' : 'running');
  }

  private noteAnswers(command: DebugCommand): void {
    const lines =
      command.do === 'start' ? command.answers : command.do === 'answer' ? command.lines : [];
    for (const line of lines ?? []) if (line !== undefined) this.typed.push(line);
    if (command.do === 'forgetAnswers') this.typed.length -= this.state!.answersAhead.length;
  }
}
