import { LANGUAGES } from '../../../src/languages/all.js';
import { LANGUAGE_IDS, REGISTRY, type LanguageId } from '../../../src/languages/registry.js';
import { button, element, find } from '../dom.js';
import { highlighted } from '../editor/highlight.js';
import { saveSettings } from '../storage/settings.js';
import { firstExample, greetingIn } from './starters.js';
import type { Workspace } from './workspace.js';

/** Each language comes with a line of it, as a student may know its look better than its name. */
export function askForLanguage(workspace: Workspace): void {
  const dialog = find<HTMLDialogElement>('#welcome');
  function choice(language: LanguageId): HTMLElement {
    const sample = element('code', '', ...highlighted(greetingIn(language), LANGUAGES[language]));
    const made = button([element('b', '', REGISTRY[language].name), sample], () => {
      dialog.close();
      saveSettings({ language });
      workspace.tryOut(firstExample(language));
    });
    return element('li', '', Object.assign(made, { value: language }));
  }
  find('#welcome ul').replaceChildren(...LANGUAGE_IDS.map(choice));
  // A file may be dropped on it.
  workspace.on('opened', () => dialog.close());
  dialog.showModal();
}
