import { dirname } from 'node:path';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { Failure } from '../files/failure.js';
import { configurationIn, settingsFrom } from '../files/lint-config.js';
import type { Language } from '../languages/language.js';
import { isLanguageId, languageOfPath, loadLanguage } from '../languages/registry.js';
import { lintSource } from '../lint/lint.js';
import { advisers } from '../lint/with-advice.js';
import type { Problem } from '../model/problem.js';
import { pathOf } from './path-of.js';
import { partialReading, wholeReading, type Reading } from './reading.js';
import { watchConfiguration } from './watch-configuration.js';

export interface Checked {
  language: Language;
  problems: Problem[];
  badConfiguration?: Failure;
  /** A faulty program is read again for this, so it waits until a request needs it. */
  reading: () => Reading | undefined;
}

async function check(document: TextDocument): Promise<Checked | undefined> {
  const text = document.getText();
  const id = isLanguageId(document.languageId) ? document.languageId : languageOfPath(document.uri);
  if (!id) return undefined;
  const language = await loadLanguage(id);
  const path = pathOf(document.uri);
  let [configuration, badConfiguration] = [{}, undefined as Failure | undefined];
  try {
    if (path) configuration = configurationIn(dirname(path));
  } catch (thrown) {
    if (!(thrown instanceof Failure)) throw thrown;
    badConfiguration = thrown;
  }
  const { problems, subject } = lintSource(text, language, {
    ...(await settingsFrom([configuration])),
    advisers,
  });
  let reading = subject && wholeReading(subject);
  return {
    language,
    problems,
    badConfiguration,
    reading: () => (reading ??= partialReading(text, language)),
  };
}

/** Lints each version of an open document once, however many requests ask about it. */
export class Workspace {
  private readonly known = new Map<
    string,
    { version: number; checked: Promise<Checked | undefined> }
  >();
  private readonly unwatchers = new Map<string, () => void>();

  /** `onStale` hears of a document whose configuration has changed. */
  constructor(private readonly onStale: (document: TextDocument) => void) {}

  open(document: TextDocument): void {
    this.close(document);
    const path = pathOf(document.uri);
    if (path)
      this.unwatchers.set(
        document.uri,
        watchConfiguration(path, () => this.refresh(document)),
      );
  }

  check(document: TextDocument): Promise<Checked | undefined> {
    const { uri, version } = document;
    if (this.known.get(uri)?.version !== version)
      this.known.set(uri, { version, checked: check(document) });
    return this.known.get(uri)!.checked;
  }

  refresh(document: TextDocument): void {
    this.known.delete(document.uri);
    this.onStale(document);
  }

  close({ uri }: TextDocument): void {
    this.known.delete(uri);
    this.unwatchers.get(uri)?.();
    this.unwatchers.delete(uri);
  }
}
