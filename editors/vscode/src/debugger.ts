import * as vscode from 'vscode';
import { localeFor, localize, say } from '../../../src/diagnostics/catalogue.js';
import { isLanguageId } from '../../../src/languages/registry.js';
import { ANSWER, ASKS, STOPS_ASKING, type Launch } from './debug-protocol.js';

const TYPE = 'quinteto';

const words = (key: 'debugFile' | 'debugNoProgram' | 'debugAsks'): string =>
  localize(say(key), localeFor(vscode.env.language));

function launchOf(document: vscode.TextDocument): Launch {
  const { uri, languageId: language } = document;
  const isOnDisk = uri.scheme === 'file';
  return {
    program: isOnDisk ? uri.fsPath : uri.toString(),
    language,
    text: isOnDisk && !document.isDirty ? undefined : document.getText(),
  };
}

/** A configuration with no program, as F5 makes with no launch.json, means the one being edited. */
function withProgram(given: vscode.DebugConfiguration): vscode.DebugConfiguration | undefined {
  const document = vscode.window.activeTextEditor?.document;
  if (given.program) return given;
  if (!document || !isLanguageId(document.languageId))
    return void vscode.window.showInformationMessage(words('debugNoProgram'));
  return { internalConsoleOptions: 'openOnSessionStart', ...given, ...launchOf(document) };
}

/** Asks in an input box. Escape pauses at the read, and going on asks again. */
function askingFor(session: vscode.DebugSession): vscode.DebugAdapterTracker {
  let box: vscode.CancellationTokenSource | undefined;
  async function ask(prompt: string): Promise<void> {
    const { token } = (box = new vscode.CancellationTokenSource());
    // The title is plain text, while a `prompt` would make links of the program's words.
    const options = {
      title: prompt || undefined,
      prompt: words('debugAsks'),
      ignoreFocusOut: true,
    };
    const line = await vscode.window.showInputBox(options, token);
    if (token.isCancellationRequested) return;
    if (line === undefined) await session.customRequest('pause', { threadId: 1 });
    else await session.customRequest(ANSWER, { line });
  }
  return {
    onDidSendMessage({ event, body }: { event?: string; body: { prompt: string } }) {
      if (event === STOPS_ASKING) box?.cancel();
      if (event === ASKS) void ask(body.prompt);
    },
    onWillStopSession: () => box?.cancel(),
  };
}

export function registerDebugger(context: vscode.ExtensionContext): void {
  const adapter = context.asAbsolutePath('dist/debug-adapter.cjs');
  context.subscriptions.push(
    vscode.debug.registerDebugConfigurationProvider(TYPE, {
      resolveDebugConfiguration: (_, given) =>
        given.type ? given : { ...given, type: TYPE, request: 'launch', name: words('debugFile') },
      // The program's text comes after the variables, or a `${…}` in it would be taken for one.
      resolveDebugConfigurationWithSubstitutedVariables: (_, given) => withProgram(given),
    }),
    vscode.debug.registerDebugAdapterDescriptorFactory(TYPE, {
      createDebugAdapterDescriptor: () =>
        new vscode.DebugAdapterExecutable(process.execPath, [adapter], {
          env: { ELECTRON_RUN_AS_NODE: '1' },
        }),
    }),
    vscode.debug.registerDebugAdapterTrackerFactory(TYPE, { createDebugAdapterTracker: askingFor }),
  );
}
