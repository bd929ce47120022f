import { LANGUAGES } from '../../../src/languages/all.js';
import { isLanguageId } from '../../../src/languages/registry.js';
import { LIMITS } from '../../../src/model/limits.js';
import { MAX_DECIMALS } from '../../../src/runtime/show-number.js';
import { find } from '../dom.js';
import { optionsIn, type Program, type TranslationOptions } from '../storage/program.js';
import { word } from '../strings.js';

const hasEditions = ({ to }: Program): boolean =>
  isLanguageId(to) && LANGUAGES[to].originalProfile !== undefined;

/** The program's options, less those that its target does not have. */
export const optionsInForce = (program: Program): TranslationOptions => ({
  style: isLanguageId(program.to) ? 'exact' : 'plain',
  ...program.options,
  ...(!hasEditions(program) && { edition: undefined }),
  ...(!isLanguageId(program.to) && { maxArray: undefined, maxDepth: undefined }),
});

/** The style, bounds and edition of the translation, and the decimals that both sides print. */
export class OptionsForm {
  private readonly maxArray = find<HTMLInputElement>('#max-array');
  private readonly maxDepth = find<HTMLInputElement>('#max-depth');
  private readonly edition = find<HTMLSelectElement>('#edition');
  private readonly style = find<HTMLSelectElement>('#style');
  /** Until the user chooses one, the style follows the target. */
  private chosenStyle?: string;
  private readonly decimals = find<HTMLInputElement>('#decimals');

  constructor(onChange: (options: TranslationOptions) => void) {
    const { maxArray, maxDepth, edition, decimals } = this;
    const [form, toggle] = [find<HTMLFormElement>('#options'), find('#show-options')];
    maxArray.max = maxDepth.max = String(LIMITS.boundOption);
    decimals.max = String(MAX_DECIMALS);
    toggle.onclick = () => {
      form.hidden = !form.hidden;
      toggle.ariaExpanded = String(!form.hidden);
    };
    form.onsubmit = (event) => event.preventDefault();
    const tell = () => {
      find('#bad-bound').textContent = form.checkValidity()
        ? ''
        : decimals.validity.valid
          ? word('badBound', maxArray.max)
          : word('badDecimals', decimals.max);
      onChange(
        optionsIn({
          maxArray: maxArray.value,
          maxDepth: maxDepth.value,
          edition: edition.value,
          decimals: decimals.value,
          style: this.chosenStyle,
        }),
      );
    };
    form.oninput = tell;
    this.style.onchange = () => ((this.chosenStyle = this.style.value), tell());
  }

  show(program: Program): void {
    const { maxArray = '', maxDepth = '', decimals = '' } = program.options;
    const { edition = 'manual', style } = optionsInForce(program);
    this.chosenStyle = program.options.style;
    this.style.value = style!;
    this.maxArray.value = String(maxArray);
    this.maxDepth.value = String(maxDepth);
    this.decimals.value = String(decimals);
    this.edition.value = edition;
    this.maxArray.disabled = this.maxDepth.disabled = !isLanguageId(program.to);
    this.edition.disabled = !hasEditions(program);
    find('#bad-bound').textContent = '';
  }
}
