import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import type * as lsp from 'vscode-languageserver/node';
import { layoutFor, type Resolver, type Settings } from '../files/prettier-config.js';
import type { Language } from '../languages/language.js';
import { formatSource } from '../syntax/format.js';
import { editsBetween } from '../syntax/text-edits.js';
import { pathOf } from './path-of.js';
import { rangeOf } from './range.js';

const PATIENCE_MS = 20_000;

// Plugins and other settings that hold functions cannot be posted, and JSON drops those.
const RESOLVE = `
  const { parentPort, workerData: { prettier, path, options } } = require('node:worker_threads');
  require(prettier).resolveConfig(path, options).then((settings) =>
    parentPort.postMessage(JSON.stringify({ ...settings, plugins: undefined })));
`;

/** A configuration may be a module, which a thread loads only once and which may print over the protocol. */
const resolveInNewThread: Resolver = async (path, options) => {
  const workerData = { prettier: require.resolve('prettier'), path, options };
  const worker = new Worker(RESOLVE, { eval: true, workerData, stdout: true });
  try {
    const [settings] = await once(worker, 'message', { signal: AbortSignal.timeout(PATIENCE_MS) });
    return JSON.parse(settings as string) as Settings;
  } finally {
    void worker.terminate();
  }
};

/** Throws a `Failure` if the Prettier configuration is bad. */
export async function formattingOf(
  document: TextDocument,
  language: Language,
): Promise<lsp.TextEdit[]> {
  const path = pathOf(document.uri);
  const layout = path ? await layoutFor(path, resolveInNewThread) : {};
  const source = document.getText();
  const formatted = formatSource(source, language, layout, true).text;
  return editsBetween(source, formatted ?? source).map((edit) => ({
    range: rangeOf(document, edit),
    newText: edit.text,
  }));
}
