import * as lsp from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { localeFor, localize, say, type Locale } from '../diagnostics/catalogue.js';
import { titleOfEdit } from '../diagnostics/suggest.js';
import { layoutFor } from '../files/prettier-config.js';
import type { Subject } from '../lint/subject.js';
import type { MessageArgument, Problem } from '../model/problem.js';
import { formatSource } from '../syntax/format.js';
import { completionsAt } from './completion.js';
import { symbolsOf } from './document-symbols.js';
import { hoverFor } from './hover.js';
import { rangeOf } from './range.js';
import { renameObstacle } from './rename.js';
import { namedAt } from './symbols.js';
import { pathOf, Workspace, type Checked } from './workspace.js';

const TYPING_PAUSE_MS = 100;

const CAPABILITIES: lsp.ServerCapabilities = {
  textDocumentSync: lsp.TextDocumentSyncKind.Incremental,
  documentFormattingProvider: true,
  codeActionProvider: { codeActionKinds: [lsp.CodeActionKind.QuickFix] },
  hoverProvider: true,
  definitionProvider: true,
  renameProvider: { prepareProvider: true },
  completionProvider: { triggerCharacters: ['#', '<'] },
  documentSymbolProvider: true,
};

/** Serves one editor over standard input and output. Its language wins over the system's, but not over `--locale`. */
export function serve(startLocale: Locale, localeIsChosen: boolean): void {
  const connection = lsp.createConnection(process.stdin, process.stdout);
  const documents = new lsp.TextDocuments(TextDocument);
  const workspace = new Workspace();
  const timers = new Map<string, NodeJS.Timeout>();
  let locale = startLocale;
  const text = (message: MessageArgument) => localize(message, locale);

  const diagnosticOf = (document: TextDocument, problem: Problem): lsp.Diagnostic => ({
    range: rangeOf(document, problem),
    severity:
      problem.severity === 'error' ? lsp.DiagnosticSeverity.Error : lsp.DiagnosticSeverity.Warning,
    code: problem.code,
    source: 'quinteto',
    message: text(problem.message) + (problem.hint ? `\n${text(problem.hint)}` : ''),
  });

  async function publish(document: TextDocument): Promise<void> {
    const { uri, version } = document;
    const { problems = [], badConfiguration: bad } = (await workspace.check(document)) ?? {};
    const settings: Problem[] = bad
      ? [
          {
            code: bad.code,
            severity: 'error',
            start: 0,
            end: 0,
            message: say('hasType', {
              name: [bad.path, bad.position?.line, bad.position?.column].filter(Boolean).join(':'),
              type: bad.reason,
            }),
          },
        ]
      : [];
    if (documents.get(uri)?.version === version)
      await connection.sendDiagnostics({
        uri,
        version,
        diagnostics: [...settings, ...problems].map((it) => diagnosticOf(document, it)),
      });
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
      subject: Subject,
      params: Params,
    ) => Result,
  ) =>
    about((document, { subject }, params: Params) => {
      const named = subject && namedAt(subject, document.offsetAt(params.position));
      return named ? answer(document, named, subject, params) : null;
    });

  connection.onInitialize((params) => {
    if (params.locale && !localeIsChosen) locale = localeFor(params.locale);
    return { capabilities: CAPABILITIES, serverInfo: { name: 'quinteto' } };
  });
  documents.onDidChangeContent(({ document }) => {
    clearTimeout(timers.get(document.uri));
    timers.set(
      document.uri,
      setTimeout(
        () => publish(document).catch((thrown) => connection.console.error(String(thrown))),
        TYPING_PAUSE_MS,
      ),
    );
  });
  documents.onDidClose(({ document }) => {
    clearTimeout(timers.get(document.uri));
    workspace.forget(document);
    void connection.sendDiagnostics({ uri: document.uri, diagnostics: [] });
  });

  connection.onDocumentFormatting(
    about(async (document, { language }) => {
      const path = pathOf(document);
      const layout = path ? await layoutFor(path, false) : {};
      const source = document.getText();
      const formatted = formatSource(source, language, layout, true).text;
      return formatted === undefined || formatted === source
        ? []
        : [{ range: rangeOf(document, { start: 0, end: source.length }), newText: formatted }];
    }),
  );
  connection.onCodeAction(
    about((document, { problems }, { range }: lsp.CodeActionParams) =>
      problems
        .filter(
          ({ fix, suggestion, start, end }) =>
            (fix ?? suggestion) &&
            start <= document.offsetAt(range.end) &&
            document.offsetAt(range.start) <= end,
        )
        .map((problem): lsp.CodeAction => {
          const edit = (problem.fix ?? problem.suggestion)!;
          const changes = {
            [document.uri]: [{ range: rangeOf(document, edit), newText: edit.text }],
          };
          return {
            title: text(titleOfEdit(edit)),
            kind: lsp.CodeActionKind.QuickFix,
            diagnostics: [diagnosticOf(document, problem)],
            edit: { changes },
          };
        }),
    ),
  );
  connection.onHover(
    aboutName((document, named, subject) => ({
      contents: { kind: lsp.MarkupKind.PlainText, value: text(hoverFor(named, subject)) },
      range: rangeOf(document, named.at),
    })),
  );
  connection.onDefinition(
    aboutName((document, { places }) => ({
      uri: document.uri,
      range: rangeOf(document, places[0]!),
    })),
  );
  connection.onPrepareRename(aboutName((document, { at }) => rangeOf(document, at)));
  connection.onRenameRequest(
    aboutName((document, named, subject, { newName }: lsp.RenameParams) => {
      const obstacle = renameObstacle(named, newName, subject);
      if (obstacle) throw new lsp.ResponseError(lsp.LSPErrorCodes.RequestFailed, text(obstacle));
      return {
        changes: {
          [document.uri]: named.places.map((place) => ({
            range: rangeOf(document, place),
            newText: newName,
          })),
        },
      };
    }),
  );
  connection.onCompletion(
    about((document, checked, { position }: lsp.CompletionParams) =>
      completionsAt(document, position, checked),
    ),
  );
  connection.onDocumentSymbol(
    about((document, { subject }) => (subject ? symbolsOf(document, subject) : [])),
  );

  documents.listen(connection);
  connection.listen();
}
