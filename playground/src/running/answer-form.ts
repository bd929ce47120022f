import { find } from '../dom.js';
import type { Side } from '../protocol.js';

/** The field where the user answers a read, below the output of the side that reads. */
export class AnswerForm {
  private readonly form = find<HTMLFormElement>('.ask');
  private readonly input = find<HTMLInputElement>('.ask input');

  /** Nothing is the end of the input. It never settles if the form is closed, or asks again. */
  ask(side: Side): Promise<string | undefined> {
    const { form, input } = this;
    find(`#${side} .console`).append(form);
    [form.hidden, input.value] = [false, ''];
    input.focus();
    return new Promise((resolve) => {
      const answer = (line?: string) => (this.close(), resolve(line));
      form.onsubmit = (event) => (event.preventDefault(), answer(input.value));
      find('.ask .end').onclick = () => answer();
    });
  }

  focus(): void {
    this.input.focus();
  }

  close(): void {
    this.form.hidden = true;
  }
}
