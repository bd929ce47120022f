import type { VariableView } from '../../src/runtime/stepper/state.js';
import type { Verdict } from '../../src/grading/verdict.js';
import { find } from './dom.js';
import type {
  DebugReport,
  DebugRequest,
  ElementsRequest,
  GradeRequest,
  Reply,
  Request,
  Rewritten,
  RunReport,
  RunRequest,
  ToolRequest,
} from './protocol.js';

/** A worker that answers one request at a time. A request that is overtaken is never answered. */
export class Helper {
  private worker?: Worker;
  private busy = false;

  constructor(private readonly onCrash: (message: string) => void) {}

  ask(request: ToolRequest): Promise<Rewritten>;
  ask(request: RunRequest): Promise<RunReport>;
  ask(request: DebugRequest): Promise<DebugReport>;
  ask(request: ElementsRequest): Promise<VariableView[]>;
  ask(request: GradeRequest): Promise<Verdict>;
  ask(request: Request): Promise<Reply> {
    if (this.busy) this.cancel();
    const worker = (this.worker ??= new Worker(workerUrl()));
    this.busy = true;
    worker.onerror = ({ message }) => this.onCrash(message);
    worker.postMessage(request);
    return new Promise((resolve) => {
      worker.onmessage = ({ data }: MessageEvent<Reply>) => {
        this.busy = false;
        resolve(data);
      };
    });
  }

  /** The only way to stop a worker that is computing. */
  cancel(): void {
    if (!this.busy) return;
    this.worker?.terminate();
    [this.worker, this.busy] = [undefined, false];
  }
}

let url: string | undefined;

/** A worker runs the page's own script, so it needs neither a server nor a connection. */
const workerUrl = (): string =>
  (url ??= URL.createObjectURL(new Blob([find('#code').textContent], { type: 'text/javascript' })));
