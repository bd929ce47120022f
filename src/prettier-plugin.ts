import type { Doc, Parser, ParserOptions, Plugin, Printer, SupportLanguage } from 'prettier';
import { builders } from 'prettier/doc';
import { say } from './diagnostics/catalogue.js';
import { toDiagnostics } from './diagnostics/diagnostic.js';
import { error } from './diagnostics/raise.js';
import { LANGUAGES } from './languages/all.js';
import { LANGUAGE_IDS, languageOfPath, REGISTRY, type LanguageId } from './languages/registry.js';
import { withAdvice } from './lint/with-advice.js';
import { blankLine } from './model/build.js';
import type { Comment, Program } from './model/nodes.js';
import type { Problem } from './model/problem.js';
import { NOWHERE } from './model/span.js';
import { DEFAULT_LAYOUT, render, type Layout } from './syntax/layout.js';
import { parseProgram } from './syntax/parse.js';
import type { Syntax } from './syntax/syntax.js';

/** To Prettier a program is one node, as the printers place comments and walk the tree themselves. */
class Root {
  readonly #program: Program;
  readonly #syntax: Syntax;

  constructor(
    readonly source: string,
    program: Program,
    syntax: Syntax,
    private readonly fenceLayout?: Partial<Layout>,
  ) {
    [this.#program, this.#syntax] = [program, syntax];
  }

  print(): Doc {
    const doc = this.#syntax.print(this.#program, this.source);
    return this.fenceLayout
      ? builders.join(builders.hardline, render(doc, this.fenceLayout).split('\n'))
      : doc;
  }
}

/** A fenced block inherits Markdown's default width of 2, which only the configuration can tell from a chosen one. */
async function fenceLayout({
  parentParser,
  tabWidth,
  useTabs,
  printWidth,
  filepath,
}: ParserOptions): Promise<Partial<Layout> | undefined> {
  if (!parentParser || tabWidth !== 2) return undefined;
  const configured = filepath
    ? await (await import('prettier')).resolveConfig(filepath, { editorconfig: true })
    : undefined;
  return configured?.tabWidth === undefined ? { useTabs, printWidth } : undefined;
}

/** Prettier shows a code frame for an error with a `loc`. */
function syntaxError(problem: Problem, source: string): SyntaxError {
  const { line, column, endLine, endColumn, message, hint } = toDiagnostics([problem], source)[0]!;
  const loc = { start: { line, column }, end: { line: endLine, column: endColumn } };
  return Object.assign(
    new SyntaxError(`${message} (${line}:${column})${hint ? `\n${hint}` : ''}`),
    { loc },
  );
}

const PRAGMA = /(?:^|\s)@(?:format|prettier)(?!\S)/;
const IGNORE_PRAGMA = /(?:^|\s)@(?:noformat|noprettier)(?!\S)/;

/** Whether a comment above all the code holds the pragma. The code need not be valid. */
function isMarked(source: string, id: LanguageId, pragma: RegExp): boolean {
  const syntax = LANGUAGES[id];
  const tokens = syntax.tokenize(source);
  const code = tokens.find(({ type }) => type !== 'comment')?.offset ?? Infinity;
  return tokens.some(
    ({ type, text, offset }) =>
      type === 'comment' && offset < code && pragma.test(syntax.readComment!(text).text),
  );
}

function withPragma(program: Program): Program {
  const pragma: Comment = { kind: 'Comment', ...NOWHERE, text: '@format', sameLine: false };
  return { ...program, body: [pragma, blankLine(), ...program.body] };
}

const parserFor = (id: LanguageId): Parser<Root> => ({
  astFormat: 'quinteto',
  locStart: () => 0,
  locEnd: ({ source }) => source.length,
  hasPragma: (source) => isMarked(source, id, PRAGMA),
  hasIgnorePragma: (source) => isMarked(source, id, IGNORE_PRAGMA),
  async parse(source, options) {
    // Prettier reads every file as UTF-8, and would write these replacement characters back.
    const damaged = source.indexOf('\ufffd');
    if (damaged >= 0)
      throw syntaxError(
        error('encoding', { start: damaged, end: damaged + 1 }, say('notUtf8')),
        source,
      );
    const syntax = LANGUAGES[id];
    const { program, problems } = parseProgram(source, syntax);
    if (!program) throw syntaxError(withAdvice(problems, source, syntax)[0]!, source);
    const inserts =
      options.insertPragma &&
      !options.parentParser &&
      syntax.profile.comments &&
      !isMarked(source, id, PRAGMA);
    return new Root(
      source,
      inserts ? withPragma(program) : program,
      syntax,
      await fenceLayout(options),
    );
  },
});

export const languages: SupportLanguage[] = LANGUAGE_IDS.map((id) => ({
  name: REGISTRY[id].name,
  parsers: [id],
  extensions: REGISTRY[id].extensions,
  isSupported: ({ filepath }) => languageOfPath(filepath) === id,
  aliases: [id],
  vscodeLanguageIds: [id],
}));

export const parsers: Record<string, Parser> = Object.fromEntries(
  LANGUAGE_IDS.map((id) => [id, parserFor(id)]),
);

export const printers: Record<string, Printer> = {
  quinteto: { print: (path) => (path.node as Root).print() },
};

export const defaultOptions = { tabWidth: DEFAULT_LAYOUT.tabWidth };

const plugin: Plugin = { languages, parsers, printers, defaultOptions };
export default plugin;
