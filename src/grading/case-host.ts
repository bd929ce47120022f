import { say } from '../diagnostics/catalogue.js';
import type { Span } from '../model/span.js';
import { memoryHost, type Host } from '../runtime/host.js';
import { fail } from '../runtime/values.js';
import type { Case } from './verdict.js';

/** Characters that a program may print beyond twice the expected output. */
const SPARE_OUTPUT = 1_000_000;

/** Gives a program the input of a case, and keeps its output, up to a limit. */
export class CaseHost implements Host {
  output = '';
  /** Whether the run could have gone otherwise with another case. */
  caseMattered = false;
  private readonly input: Host;
  private readonly limit: number;

  constructor({ input, expected }: Case) {
    this.input = memoryHost(input);
    this.limit = SPARE_OUTPUT + 2 * expected.length;
  }

  write(text: string, at: Span): void {
    if (this.output.length + text.length > this.limit) {
      this.caseMattered = true;
      fail('too-large', at, say('printsTooMuch'), say('endlessPrinting'));
    }
    this.output += text;
  }

  readLine(): string | undefined {
    this.caseMattered = true;
    return this.input.readLine();
  }
}
