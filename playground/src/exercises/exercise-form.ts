import { MAX_CASES, type Exercise } from '../../../src/grading/cases/exercise.js';
import { IGNORABLE, ruleOf } from '../../../src/grading/settings.js';
import { closeButton, element, find } from '../dom.js';
import { MAX_NAME_LENGTH } from '../storage/program.js';
import { word } from '../strings.js';

type Fields = Omit<Exercise, 'language'>;

export const NEW_CASE = { input: '', expected: '' };

/** The fields in which a teacher writes an exercise. */
export class ExerciseForm {
  private readonly title = find<HTMLInputElement>('#title');
  private readonly statement = find<HTMLTextAreaElement>('#statement-text');
  private readonly starter = find<HTMLTextAreaElement>('#starter');
  private readonly compare = find<HTMLSelectElement>('#compare');
  private readonly tolerance = find<HTMLInputElement>('#tolerance');
  private readonly cases = find('#case-fields');

  /** `onChange` is given the cases as they were, if one was removed. */
  constructor(private readonly onChange: (before?: Fields['cases']) => void) {
    const form = find<HTMLFormElement>('#authoring form');
    this.title.maxLength = MAX_NAME_LENGTH;
    form.onsubmit = (event) => event.preventDefault();
    form.oninput = () => (this.showTolerance(), onChange());
    find('#add-case').onclick = () => {
      this.showCases([...this.fields.cases, NEW_CASE]);
      find('#case-fields li:last-child textarea').focus();
      onChange();
    };
  }

  get fields(): Fields {
    return {
      title: this.title.value,
      statement: this.statement.value,
      starter: this.starter.value,
      compare: this.compare.value as Fields['compare'],
      ignore: IGNORABLE.filter((it) => this.box(it).checked),
      tolerance:
        this.tolerance.valueAsNumber >= 0 ? this.tolerance.valueAsNumber : ruleOf({}).tolerance,
      cases: [...this.cases.children].map((row) => {
        const [input, expected] = row.querySelectorAll('textarea');
        return { input: input!.value, expected: expected!.value };
      }),
    };
  }

  get hasBadTolerance(): boolean {
    return !this.tolerance.disabled && !this.tolerance.validity.valid;
  }

  show({ title, statement, starter, compare, ignore, tolerance, cases }: Fields): void {
    this.title.value = title;
    this.statement.value = statement;
    this.starter.value = starter;
    this.compare.value = compare;
    this.tolerance.value = String(tolerance);
    for (const it of IGNORABLE) this.box(it).checked = ignore.includes(it);
    this.showTolerance();
    this.showCases(cases);
  }

  showCases(cases: Fields['cases']): void {
    this.cases.replaceChildren(...cases.map((it, at) => this.caseRow(it, at)));
    find<HTMLButtonElement>('#add-case').disabled = cases.length >= MAX_CASES;
  }

  private box(value: string): HTMLInputElement {
    return find(`#authoring [type=checkbox][value=${value}]`);
  }

  private showTolerance(): void {
    this.tolerance.disabled = !['words', 'numbers'].includes(this.compare.value);
  }

  private caseRow({ input, expected }: Fields['cases'][number], at: number): HTMLElement {
    const number = String(at + 1);
    const field = (label: string, value: string) =>
      element(
        'label',
        '',
        element('span', '', label),
        Object.assign(element('textarea', 'code'), {
          value,
          rows: 2,
          spellcheck: false,
          autocapitalize: 'off',
        }),
      );
    const removal = word('removeCase', number);
    const remove = closeButton(removal, () => {
      const { cases } = this.fields;
      this.showCases(cases.toSpliced(at, 1));
      find('#add-case').focus();
      this.onChange(cases);
    });
    remove.title = removal;
    return element(
      'li',
      '',
      field(word('inputOfCase', number), input),
      field(word('outputOfCase', number), expected),
      remove,
    );
  }
}
