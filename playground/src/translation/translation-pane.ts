import { TARGET_IDS, TARGETS, type TargetId } from '../../../src/exports/registry.js';
import { isLanguageId } from '../../../src/languages/registry.js';
import { copyCode } from '../clipboard.js';
import { find } from '../dom.js';
import { Editor } from '../editor/editor.js';
import { Helper } from '../helper.js';
import { listFindings } from '../messages/problem-list.js';
import { download } from '../programs/download.js';
import type { Workspace } from '../programs/workspace.js';
import type { Rewritten, Text } from '../protocol.js';
import { currentLocale, word } from '../strings.js';
import { Counterparts } from './counterparts.js';
import { OptionsForm, optionsInForce } from './options-form.js';

/** The translation of the open program, or why there is none; never that of an earlier text. */
export class TranslationPane {
  readonly viewer = new Editor(find('#translation .editor'));
  readonly counterparts: Counterparts;
  /** What is shown, unless it is out of date or an export. */
  runnable?: Pick<Text, 'source' | 'language'>;
  private readonly translator = new Helper((message) => this.showState(message));
  private readonly target = find<HTMLSelectElement>('#to');
  private readonly options: OptionsForm;
  private viewed?: string;

  constructor(
    private readonly workspace: Workspace,
    private readonly editor: Editor,
    onChoice: () => void,
  ) {
    this.counterparts = new Counterparts({ source: editor, translation: this.viewer });
    this.options = new OptionsForm((options) => (workspace.update({ options }), onChoice()));
    this.target.onchange = () => {
      workspace.update({ to: this.target.value as TargetId });
      this.showTargetsControls();
      onChoice();
    };
    find('#copy-translation').onclick = () => copyCode(this.viewer.text);
    find('#download-translation').onclick = () => {
      const { name, to } = workspace.program;
      download({ name, language: to, source: this.viewer.text });
    };
    find('#edit-translation').onclick = () => {
      const { name, language, to } = workspace.program;
      if (!isLanguageId(to)) return;
      workspace.create({
        name: word('nameIn', name, TARGETS[to].name),
        language: to,
        source: this.viewer.text,
        to: language,
      });
      editor.focus();
    };
  }

  showChoices(): void {
    const { program } = this.workspace;
    const targets = TARGET_IDS.filter((id) => id !== program.language);
    this.target.replaceChildren(...targets.map((id) => new Option(TARGETS[id].name, id)));
    this.target.value = program.to;
    this.showTargetsControls();
    this.viewer.relabel(word('translation'));
  }

  /** What is shown, or on its way, is no longer this program's. */
  invalidate(): void {
    this.translator.cancel();
    this.counterparts.forget();
    this.runnable = undefined;
    this.showState(word('translating'), true);
  }

  /** With these answers built in, if the target cannot read. */
  async translate(input?: string): Promise<Rewritten & { language: TargetId }> {
    const { source, language, to } = this.workspace.program;
    const options = optionsInForce(this.workspace.program);
    const request = { source, language, to, options, input, locale: currentLocale() };
    const translation = await this.translator.ask({ ...request, tool: 'translate' });
    const { text = '', findings, lineMap } = translation;
    // The titles of the folds are in the page's locale.
    const view = `${to} ${request.locale}`;
    if (text !== this.viewer.text || view !== this.viewed) {
      this.viewed = view;
      this.viewer.open(text, to, word('translation'));
      this.viewer.fold(lineMap?.generated ?? []);
    }
    this.counterparts.follow(lineMap);
    this.runnable =
      translation.text !== undefined && isLanguageId(to)
        ? { source: text, language: to }
        : undefined;
    const own = findings.filter(({ isListed }) => !isListed);
    const whyNot = own.length > 0 ? word('refused', TARGETS[to].name) : word('fixToTranslate');
    this.showState(translation.text === undefined ? whyNot : '');
    listFindings(find('#translation .problems'), own, this.editor);
    return { ...translation, language: to };
  }

  /** An export is only for taking away. */
  private showTargetsControls(): void {
    const { program } = this.workspace;
    this.options.show(program);
    for (const id of ['#edit-translation', '#step-translation'])
      find(id).hidden = !isLanguageId(program.to);
  }

  /** A message takes the place of the code. */
  private showState(message: string, isBusy = false): void {
    find('#translation-state').textContent = message;
    find('#translation .editor').classList.toggle('veiled', message !== '');
    for (const part of ['.editor', '.problems'])
      find(`#translation ${part}`).ariaBusy = String(isBusy);
    if (!isBusy) find('#translation .problems').replaceChildren();
    for (const id of [
      '#copy-translation',
      '#download-translation',
      '#edit-translation',
      '#step-translation',
    ])
      find<HTMLButtonElement>(id).disabled = message !== '';
  }
}
