import { splitLines } from '../../../src/runtime/input.js';
import { find } from '../dom.js';
import type { Side } from '../protocol.js';

/** The field where the user answers a read, below the output of the side that reads. */
export class AnswerForm {
  private readonly form = find<HTMLFormElement>('.ask');
  private readonly input = find<HTMLInputElement>('.ask input');
  /** What is left of a paste. As at a terminal, a last line with no line break waits for Enter. */
  private pasted: string[] = [];

  /** Nothing is the end of the input. It never settles if the form is closed, or asks again. */
  ask(side: Side): Promise<string | undefined> {
    const { form, input } = this;
    if (this.pasted.length > 1) return Promise.resolve(this.pasted.shift());
    find(`#${side} .console`).append(form);
    [form.hidden, input.value] = [false, this.pasted.shift() ?? ''];
    input.focus();
    return new Promise((resolve) => {
      const answer = (line?: string) => (this.close(), resolve(line));
      form.onsubmit = (event) => (event.preventDefault(), answer(input.value));
      find('.ask .end').onclick = () => answer();
      input.onpaste = (event) => {
        const { value, selectionStart, selectionEnd } = input;
        const text = event.clipboardData?.getData('text') ?? '';
        if (!/[\r\n]/.test(text)) return;
        event.preventDefault();
        this.pasted = splitLines(
          value.slice(0, selectionStart!) + text + value.slice(selectionEnd!),
        );
        answer(this.pasted.shift());
      };
    });
  }

  focus(): void {
    this.input.focus();
  }

  close(): void {
    this.form.hidden = true;
  }

  /** The whole lines that are left of a paste, for a caller that keeps them itself. */
  takePasted(): string[] {
    return this.pasted.splice(0, this.pasted.length - 1);
  }

  get isAsking(): boolean {
    return !this.form.hidden;
  }

  /** For when the run is over. */
  forgetPasted(): void {
    this.pasted = [];
  }
}
