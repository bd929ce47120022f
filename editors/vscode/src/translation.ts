import type { ChildProcessWithoutNullStreams } from 'node:child_process';
import { text } from 'node:stream/consumers';
import * as vscode from 'vscode';
import { STYLES, type Style } from '../../../src/exports/registry.js';
import { isLanguageId } from '../../../src/languages/registry.js';
import { LIMITS } from '../../../src/model/limits.js';
import { inLocale } from './in-locale.js';
import { temporaryFile } from './temporary-file.js';

const BOUNDS = { maxArray: '--max-array', maxDepth: '--max-depth' };

/** A value that the command line would refuse in the flag's name is passed over, or brought into range. */
function boundsFor(document: vscode.TextDocument): string[] {
  const settings = vscode.workspace.getConfiguration('quinteto.translate', document);
  return Object.entries(BOUNDS).flatMap(([setting, flag]) => {
    const value = settings.get<unknown>(setting);
    return typeof value === 'number' && value >= 1
      ? [flag, String(Math.min(Math.floor(value), LIMITS.boundOption))]
      : [];
  });
}

/** Unless the user has chosen, an export is plain and any other translation exact. */
function styleFor(document: vscode.TextDocument, target: string): Style {
  const chosen = vscode.workspace
    .getConfiguration('quinteto.translate', document)
    .get<unknown>('style');
  return STYLES.find((it) => it === chosen) ?? (isLanguageId(target) ? 'exact' : 'plain');
}

const askForAnswers = () =>
  vscode.window.showInputBox({
    prompt: inLocale([
      'That language cannot read input. Type the answers to build in, in order, separated by semicolons.',
      'Essa linguagem não tem comando de leitura. Digite as respostas a embutir, em ordem, separadas por ponto e vírgula.',
    ]),
    placeHolder: '7; 12',
    ignoreFocusOut: true,
  });

/** The translation, empty if it is refused, and the warnings or the refusal. */
export async function translationOf(
  document: vscode.TextDocument,
  target: string,
  start: (...args: string[]) => ChildProcessWithoutNullStreams,
): Promise<{ content: string; messages: string }> {
  async function attempt(...flags: string[]) {
    const child = start(
      'translate',
      '-',
      '--from',
      document.languageId,
      '--to',
      target,
      '--style',
      styleFor(document, target),
      ...boundsFor(document),
      ...flags,
    );
    child.stdin.on('error', () => child.kill()).end(document.getText());
    const [content, messages] = await Promise.all([text(child.stdout), text(child.stderr)]);
    return { content, messages };
  }

  const first = await attempt();
  const answers =
    /^<stdin>:\d+:\d+: error\[no-input\]/m.test(first.messages) && (await askForAnswers());
  if (!answers) return first;
  const file = temporaryFile('answers.txt', answers.replace(/\s*;\s*|$/g, '\n'));
  return attempt('--input', file.path).finally(file.remove);
}
