import type { VariableView } from '../../src/runtime/stepper/state.js';
import type {
  DebugReport,
  DebugRequest,
  ElementsRequest,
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
  ask(request: Request): Promise<Reply> {
    if (this.busy) this.cancel();
    const worker = (this.worker ??= new Worker(workerUrl));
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

let workerUrl = 'worker.js';

/** Keeps the worker's code in memory, so that one can still be started after the connection is gone. */
export async function keepWorkerCode(): Promise<void> {
  const response = await fetch(workerUrl);
  if (response.ok)
    workerUrl = URL.createObjectURL(new Blob([await response.text()], { type: 'text/javascript' }));
}
