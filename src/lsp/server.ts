import { TextDocument } from 'vscode-languageserver-textdocument';
import * as lsp from 'vscode-languageserver/node';
import { localeFor, localize, nameControls, type Locale } from '../diagnostics/catalogue.js';
import { Failure } from '../files/failure.js';
import type { Message } from '../model/problem.js';
import { clientWith, type Client } from './client.js';
import { completionsAt } from './completion.js';
import { EDITOR_CONTROLS } from './controls.js';
import { diagnosticsOf, placedReason } from './diagnostics.js';
import { flattened, symbolsOf } from './document-symbols.js';
import { formattingOf } from './formatting.js';
import { hoverAt } from './hover.js';
import { inLifecycleOrder } from './lifecycle.js';
import { APPLY_FIX, fixesByCommand, quickFixesIn } from './quick-fixes.js';
import { rangeOf } from './range.js';
import type { Reading } from './reading.js';
import { doubtAbout, renameObstacle } from './rename.js';
import { namedAt } from './symbols.js';
import { Workspace, type Checked } from './workspace.js';

const TYPING_PAUSE_MS = 100;

const capabilitiesFor = (client: Client): lsp.ServerCapabilities => ({
  textDocumentSync: lsp.TextDocumentSyncKind.Incremental,
  documentFormattingProvider: true,
  codeActionProvider: client.takesCodeActions
    ? { codeActionKinds: [lsp.CodeActionKind.QuickFix] }
    : client.appliesEdits,
  executeCommandProvider: fixesByCommand(client) ? { commands: [APPLY_FIX] } : undefined,
  hoverProvider: true,
  definitionProvider: true,
  renameProvider: client.preparesRename ? { prepareProvider: true } : true,
  completionProvider: { triggerCharacters: ['#', '<'] },
  documentSymbolProvider: true,
});

/** Serves one editor over standard input and output. Its language wins over the system's, but not over `--locale`. */
export function serve(startLocale: Locale, localeIsChosen: boolean): void {
  nameControls(EDITOR_CONTROLS);
  const writer = new lsp.StreamMessageWriter(process.stdout);
  const connection = lsp.createConnection(new lsp.StreamMessageReader(process.stdin), writer, {
    messageStrategy: inLifecycleOrder(writer),
  });
  const documents = new lsp.TextDocuments(TextDocument);
  const workspace = new Workspace(publishSoon);
  const timers = new Map<string, NodeJS.Timeout>();
  let client = clientWith({}, startLocale);
  let isShutDown = false;

  async function publish(document: TextDocument): Promise<void> {
    const { uri, version } = document;
    const checked = await workspace.check(document);
    if (isShutDown || documents.get(uri)?.version !== version) return;
    const diagnostics = checked ? diagnosticsOf(document, checked, client.locale) : [];
    await connection.sendDiagnostics({ uri, version, diagnostics });
  }

  function publishSoon(document: TextDocument): void {
    clearTimeout(timers.get(document.uri));
    timers.set(
      document.uri,
      setTimeout(
        () => publish(document).catch((thrown) => connection.console.error(String(thrown))),
        TYPING_PAUSE_MS,
      ),
    );
  }

  /** Answers `null` for a document that is not open, or not in one of the languages. */
  const about =
    <Params extends { textDocument: { uri: string } }, Result>(
      answer: (
        document: TextDocument,
        checked: Checked,
        params: Params,
      ) => Result | Promise<Result>,
    ) =>
    async (params: Params) => {
      const document = documents.get(params.textDocument.uri);
      const checked = document && (await workspace.check(document));
      return checked ? answer(document, checked, params) : null;
    };
  const aboutName = <Params extends lsp.TextDocumentPositionParams, Result>(
    answer: (
      document: TextDocument,
      named: NonNullable<ReturnType<typeof namedAt>>,
      reading: Reading,
      params: Params,
    ) => Result,
  ) =>
    about((document, checked, params: Params) => {
      const reading = checked.reading();
      const named = reading && namedAt(reading.subject, document.offsetAt(params.position));
      return named ? answer(document, named, reading, params) : null;
    });
  function refuseFor(obstacle: Message | undefined): void {
    if (obstacle)
      throw new lsp.ResponseError(
        lsp.LSPErrorCodes.RequestFailed,
        localize(obstacle, client.locale),
      );
  }

  connection.onInitialize(({ capabilities, locale }) => {
    client = clientWith(
      capabilities ?? {},
      locale && !localeIsChosen ? localeFor(locale) : startLocale,
    );
    return { capabilities: capabilitiesFor(client), serverInfo: { name: 'quinteto' } };
  });
  connection.onShutdown(() => void (isShutDown = true));
  // The library sees to this only when it is given the bare streams.
  for (const event of ['end', 'close'])
    process.stdin.on(event, () => process.exit(isShutDown ? 0 : 1));

  documents.onDidOpen(({ document }) => workspace.open(document));
  documents.onDidChangeContent(({ document }) => publishSoon(document));
  documents.onDidClose(({ document }) => {
    clearTimeout(timers.get(document.uri));
    workspace.close(document);
    void connection.sendDiagnostics({ uri: document.uri, diagnostics: [] });
  });
  connection.onDidChangeWatchedFiles(() => documents.all().forEach((it) => workspace.refresh(it)));

  connection.onDocumentFormatting(
    about(async (document, { language }) => {
      try {
        return await formattingOf(document, language);
      } catch (thrown) {
        if (!(thrown instanceof Failure)) throw thrown;
        // Of a failed request, VS Code shows only that it failed. Of a message, it makes `[a](b)` a link.
        const message = localize(placedReason(thrown), client.locale).replaceAll('](', '] (');
        await connection.sendNotification(lsp.ShowMessageNotification.type, {
          type: lsp.MessageType.Error,
          message,
        });
        return null;
      }
    }),
  );
  connection.onCodeAction(
    about((document, checked, params: lsp.CodeActionParams) =>
      quickFixesIn(document, params, checked, client),
    ),
  );
  connection.onExecuteCommand(async ({ command, arguments: [edit] = [] }) => {
    if (command === APPLY_FIX && lsp.WorkspaceEdit.is(edit))
      await connection.workspace.applyEdit(edit);
    return null;
  });
  connection.onHover(
    about((document, checked, { position }: lsp.HoverParams) =>
      hoverAt(document, position, checked, client),
    ),
  );
  connection.onDefinition(
    aboutName((document, { places }) => ({
      uri: document.uri,
      range: rangeOf(document, places[0]!),
    })),
  );
  connection.onPrepareRename(
    aboutName((document, named, reading) => {
      refuseFor(doubtAbout(named, reading));
      return rangeOf(document, named.at);
    }),
  );
  connection.onRenameRequest(
    aboutName((document, named, reading, { newName }: lsp.RenameParams) => {
      refuseFor(renameObstacle(named, newName, reading));
      const edits = named.places.map((place) => ({
        range: rangeOf(document, place),
        newText: newName,
      }));
      return { changes: { [document.uri]: edits } };
    }),
  );
  connection.onCompletion(
    about((document, checked, params: lsp.CompletionParams) =>
      completionsAt(document, params, checked, client),
    ),
  );
  connection.onDocumentSymbol(
    about((document, { reading }) => {
      const subject = reading()?.subject;
      const symbols = subject ? symbolsOf(document, subject) : [];
      return client.takesSymbolTree ? symbols : flattened(symbols, document.uri);
    }),
  );

  documents.listen(connection);
  connection.listen();
}
