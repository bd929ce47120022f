import { pick, type Bilingual } from '../../../src/diagnostics/bilingual.js';
import { LANGUAGES } from '../../../src/languages/all.js';
import type { CheatSheetEntry } from '../../../src/languages/cheat-sheet.js';
import { CHEAT_SHEETS } from '../../../src/languages/cheat-sheets.js';
import { REGISTRY, type LanguageId } from '../../../src/languages/registry.js';
import { button, element, find } from '../dom.js';
import { highlighted } from '../editor/highlight.js';
import { withCode } from '../messages/with-code.js';
import type { Starter } from '../programs/starters.js';
import { currentLocale, word } from '../strings.js';

interface ExampleActions {
  insert(example: Starter): void;
  run(example: Starter): void;
}

/** The cheat sheet of the open program's language. */
export class HelpPanel {
  private shown?: string;

  constructor(private readonly actions: ExampleActions) {}

  /** The topics that are open stay so while the language does. */
  show(language: LanguageId): void {
    const wanted = `${language} ${currentLocale()}`;
    if (wanted === this.shown) return;
    this.shown = wanted;
    find('#help-title').textContent = word('howToWrite', REGISTRY[language].name);
    find('#topics').replaceChildren(
      ...CHEAT_SHEETS[language].map((it) => this.topic(it, language)),
    );
    find('#keys').replaceChildren(
      ...word('keyList')
        .split('\n')
        .map((line) => element('li', '', ...withCode(line))),
    );
  }

  private topic(entry: CheatSheetEntry, language: LanguageId): HTMLElement {
    const say = (text: Bilingual) => pick(text, currentLocale());
    const example = { name: say(entry.topic), language, source: say(entry.example) };
    const sample = (title: string, text: Bilingual) => [
      element('small', '', title),
      element('pre', '', say(text)),
    ];
    return element(
      'details',
      '',
      element('summary', '', element('b', '', example.name), element('code', '', say(entry.form))),
      element('p', '', ...withCode(say(entry.summary))),
      element('pre', 'example', ...highlighted(example.source, LANGUAGES[language])),
      ...(entry.input ? sample(word('ifYouType'), entry.input) : []),
      ...sample(word('itPrints'), entry.output),
      element(
        'div',
        'actions',
        button(word('insert'), () => this.actions.insert(example)),
        button(word('runExample'), () =>
          this.actions.run({ ...example, source: `${example.source}\n` }),
        ),
      ),
    );
  }
}
