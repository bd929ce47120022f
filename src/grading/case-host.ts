import { say } from '../diagnostics/catalogue.js';
import type { Span } from '../model/span.js';
import { memoryHost, type Host } from '../runtime/host.js';
import { fail } from '../runtime/values.js';
import type { Transcript } from './comparing/transcript.js';
import type { Case } from './verdict.js';

/** Characters that a program may print beyond twice the expected output. */
const SPARE_OUTPUT = 1_000_000;

/** With more prints than this, the rest are kept as one. */
const MAX_PIECES = 20_000;

/** Gives a program the input of a case, and keeps its output, up to a limit. */
export class CaseHost implements Host, Transcript {
  output = '';
  readonly prints: Transcript['prints'] = [];
  readonly reads: number[] = [];
  /** Whether the run could have gone otherwise with another case. */
  caseMattered = false;
  private readonly input: Host;
  private readonly limit: number;

  constructor({ input, expected }: Case) {
    this.input = memoryHost(input);
    this.limit = SPARE_OUTPUT + 2 * expected.length;
  }

  write(text: string, at: Span, route?: string): void {
    if (this.output.length + text.length > this.limit) {
      this.caseMattered = true;
      fail('too-large', at, say('printsTooMuch'), say('endlessPrinting'));
    }
    this.output += text;
    if (this.prints.length < MAX_PIECES) this.prints.push({ at, route, end: this.output.length });
  }

  beforeRead(): void {
    if (this.reads.at(-1) !== this.output.length) this.reads.push(this.output.length);
  }

  readLine(): string | undefined {
    this.caseMattered = true;
    return this.input.readLine();
  }
}
