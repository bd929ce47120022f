import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { Failure } from '../files/failure.js';
import { configurationIn, settingsFrom } from '../files/lint-config.js';
import type { Language } from '../languages/language.js';
import { isLanguageId, languageOfPath, loadLanguage } from '../languages/registry.js';
import { lintSource, type Linted } from '../lint/lint.js';
import type { Subject } from '../lint/subject.js';

export interface Checked extends Linted {
  language: Language;
  /** From the last version that had no syntax error, to complete names in the middle of an edit. */
  lastSubject?: Subject;
  badConfiguration?: Failure;
}

export const pathOf = ({ uri }: TextDocument): string | undefined =>
  uri.startsWith('file:') ? fileURLToPath(uri) : undefined;

async function check(
  document: TextDocument,
  previous: Promise<Checked | undefined> | undefined,
): Promise<Checked | undefined> {
  const text = document.getText();
  const id = isLanguageId(document.languageId) ? document.languageId : languageOfPath(document.uri);
  if (!id) return undefined;
  const language = await loadLanguage(id);
  const path = pathOf(document);
  let [configuration, badConfiguration] = [{}, undefined as Failure | undefined];
  try {
    if (path) configuration = configurationIn(dirname(path));
  } catch (thrown) {
    if (!(thrown instanceof Failure)) throw thrown;
    badConfiguration = thrown;
  }
  const linted = lintSource(text, language, await settingsFrom([configuration]));
  return {
    ...linted,
    language,
    badConfiguration,
    lastSubject: linted.subject ?? (await previous)?.lastSubject,
  };
}

/** Lints each version of an open document once, however many requests ask about it. */
export class Workspace {
  private readonly known = new Map<
    string,
    { version: number; checked: Promise<Checked | undefined> }
  >();

  check(document: TextDocument): Promise<Checked | undefined> {
    const { uri, version } = document;
    const last = this.known.get(uri);
    if (last?.version !== version)
      this.known.set(uri, { version, checked: check(document, last?.checked) });
    return this.known.get(uri)!.checked;
  }

  forget({ uri }: TextDocument): void {
    this.known.delete(uri);
  }
}
