import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

const PATIENCE_MS = 30_000;
/** Slow enough for suggestions to appear between keys, as they do for a beginner. */
const KEY_MS = 120;

const PARTS = {
  editor: '.editor-group-container.active .view-lines',
  suggestions: '.suggest-widget.visible',
  hover: '.monaco-hover:not(.hidden)',
  actions: '.action-widget',
  picker: '.quick-input-widget',
  terminal: '.terminal-wrapper.active .xterm-rows',
  panel: '.part.panel',
  notifications: '.notifications-toasts',
  status: '.statusbar',
  tab: '.editor-group-container.active .tab.active',
};

/** What a scenario does in VS Code, as a user would. `page` is Playwright's, for anything else. */
export class Workbench {
  constructor(page, locale, project, screenshots) {
    Object.assign(this, { page, locale, project, screenshots });
  }

  /** The one of two things that suits the locale. */
  either(english, portuguese) {
    return this.locale === 'en' ? english : portuguese;
  }

  /** The text of one of `PARTS`, or of a selector; empty if it is not on the screen. */
  textOf(part) {
    return this.page.locator(`${PARTS[part] ?? part} >> visible=true`).evaluateAll((elements) =>
      elements
        .flatMap((element) => {
          // An editor keeps its lines in any order.
          const lines = [...element.querySelectorAll(':scope > .view-line')];
          return lines.length > 0 ? lines.sort((a, b) => a.offsetTop - b.offsetTop) : element;
        })
        .map((element) => element.innerText.replaceAll('\u00a0', ' ').trimEnd())
        .join('\n'),
    );
  }

  /** Waits until a part matches a pattern, or is just this text. */
  async sees(part, expected) {
    const matches = (text) => (expected.test ? expected.test(text) : text === expected);
    const deadline = Date.now() + PATIENCE_MS;
    for (let text; !matches((text = await this.textOf(part))); await sleep(100))
      if (Date.now() > deadline)
        throw new Error(`expected in ${part}:\n${expected}\nbut saw:\n${text}`);
  }

  async press(...keys) {
    for (const key of keys) await this.page.keyboard.press(key, { delay: KEY_MS });
  }

  /** Pauses before each Enter, so that any suggestion is there to be accepted by mistake. */
  async type(text) {
    for (const key of text) {
      await sleep(key === '\n' ? 6 * KEY_MS : KEY_MS);
      await this.page.keyboard.type(key);
    }
  }

  /** Types in the open picker, and takes the first row once that has the text. */
  async choose(text, prefix = '') {
    const picker = this.page.locator(PARTS.picker);
    await picker.locator('input[type=text]').fill(prefix + text);
    await picker.locator('.monaco-list-row.focused', { hasText: text }).waitFor();
    await this.press('Enter');
  }

  /** By its title in the command palette. */
  async command(title) {
    await this.press('F1');
    await this.choose(title, '>');
  }

  /** Writes a file in the project, and opens it. */
  async open(name, content) {
    this.project.write(name, content);
    await this.press('F1');
    await this.choose(name, `${this.project.folder}/`);
    await this.sees('tab', new RegExp(name));
    await this.page.locator(PARTS.editor).click();
  }

  async goTo(line, column) {
    await this.press(
      'Control+Home',
      ...Array(line - 1).fill('ArrowDown'),
      ...Array(column - 1).fill('ArrowRight'),
    );
  }

  async screenshot(name) {
    await this.page.screenshot({
      path: join(this.screenshots, `${name}.${this.locale}.png`),
      animations: 'disabled',
    });
  }
}
