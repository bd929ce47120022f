import { printable } from '../../../src/diagnostics/code-frame.js';
import type { Exchange } from '../../../src/runtime/stepper/state.js';

/** The one way to take text back from the Debug Console. */
const CLEAR = '\x1b[2J';
const MAX_UNSENT = 100_000;

/** What a program printed and was told, sent in batches. */
export class DebugConsole {
  private unsent = '';

  constructor(private readonly send: (text: string) => void) {}

  add({ text }: Exchange): void {
    this.unsent += text.replace(/[^\n\t]+/g, printable);
    if (this.unsent.length > MAX_UNSENT) this.flush();
  }

  /** After going back. */
  replace(transcript: readonly Exchange[]): void {
    this.send(CLEAR);
    for (const exchange of transcript) this.add(exchange);
  }

  /** Whether there was anything to send. */
  flush(): boolean {
    const { unsent } = this;
    this.unsent = '';
    if (unsent !== '') this.send(unsent);
    return unsent !== '';
  }
}
