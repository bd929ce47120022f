import { localize, say, type Locale } from '../../diagnostics/catalogue.js';
import { widthOf } from '../../diagnostics/code-frame.js';
import { isTerminal, widthOfStream, writeError } from '../../files/streams.js';
import { harmless } from '../../grading/reports/results.js';

/** One line on a terminal, which is written over at each program. */
export class Progress {
  private readonly isShown = isTerminal(2) && process.env.TERM !== 'dumb';

  constructor(
    private readonly total: number,
    private readonly locale: Locale,
  ) {}

  show(number: number, path: string): void {
    if (!this.isShown) return;
    const line = [
      ...harmless(localize(say('testing', { number, total: this.total, path }), this.locale)),
    ];
    // A line that wraps cannot be written over.
    const room = (widthOfStream(2) ?? 80) - 1;
    while (widthOf(line.join('')) > room) line.pop();
    writeError(`\r\x1b[K${line.join('')}`);
  }

  clear(): void {
    if (this.isShown) writeError('\r\x1b[K');
  }
}
