import { LOCALES, localize, type Locale } from './diagnostics/catalogue.js';
import { toDiagnostics, type Diagnostic } from './diagnostics/diagnostic.js';
import { withinMemory } from './diagnostics/raise.js';
import { ALL_TARGETS } from './exports/all.js';
import { isTargetId, STYLES, TARGET_IDS, TARGETS, type TargetId } from './exports/registry.js';
import { LANGUAGES } from './languages/all.js';
import { isLanguageId, LANGUAGE_IDS, REGISTRY, type LanguageId } from './languages/registry.js';
import { mistakeIn, selectedRules } from './lint/configuration.js';
import { fixSource, lintSource } from './lint/lint.js';
import { advisers, withAdvice } from './lint/with-advice.js';
import { LIMITS } from './model/limits.js';
import type { Problem } from './model/problem.js';
import { syntaxTreeOf, type SyntaxNode } from './model/syntax-tree.js';
import { execute } from './runtime/execute.js';
import { memoryHost } from './runtime/host.js';
import { load } from './runtime/load.js';
import { MAX_DECIMALS } from './runtime/show-number.js';
import { formatSource } from './syntax/format.js';
import { invalidLayoutKey } from './syntax/layout.js';
import { parseProgram } from './syntax/parse.js';
import { LineMapper, type LineMap } from './translate/line-map/line-mapper.js';
import { portabilityCheck } from './translate/portability.js';
import { translateSource } from './translate/translate.js';

export type { Diagnostic, LanguageId, LineMap, Locale, SyntaxNode, TargetId };

export interface ParseOptions {
  language: LanguageId;
  /** The language of the diagnostics. English by default. */
  locale?: Locale;
}

export interface FormatOptions extends ParseOptions {
  tabWidth?: number;
  useTabs?: boolean;
  printWidth?: number;
  endOfLine?: 'lf' | 'crlf' | 'cr' | 'auto';
}

export interface TranslateOptions {
  from: LanguageId;
  to: TargetId;
  /** The language of the diagnostics, and of the names that the translator adds. */
  locale?: Locale;
  /** `plain` keeps the output only in ordinary use, and leaves out what the rare cases need. `exact` by default. */
  style?: 'exact' | 'plain';
  edition?: 'manual' | 'original';
  /** Answers to build into a Krauts program, which cannot read. */
  input?: string;
  maxArray?: number;
  maxDepth?: number;
  /** Refuse instead of warning. */
  strict?: boolean;
  /** Also tell which line of the source each line of the translation comes from. */
  lineMap?: boolean;
}

export interface RunOptions extends ParseOptions {
  input?: string;
  engine?: 'fast' | 'reference';
  maxSteps?: number;
  float32?: boolean;
  /** Show each number that is not whole with this many decimals, from 0 to 20. */
  decimals?: number;
}

export interface LintOptions extends ParseOptions {
  /** The rules to use in place of the default ones. */
  select?: string[];
  extendSelect?: string[];
  ignore?: string[];
  /** The languages that the `portable` rule checks. */
  targets?: LanguageId[];
  /** Apply the safe fixes. */
  fix?: boolean;
}

export interface TextResult {
  /** Absent if any diagnostic is an error. */
  text?: string;
  diagnostics: Diagnostic[];
}

export const languages: readonly { id: LanguageId; name: string; extensions: readonly string[] }[] =
  LANGUAGE_IDS.map((id) => ({
    id,
    name: REGISTRY[id].name,
    extensions: [...REGISTRY[id].extensions],
  }));

/** What `translate` can write: the languages, and then the exports, which cannot be read. */
export const targets: readonly { id: TargetId; name: string; extensions: readonly string[] }[] =
  TARGET_IDS.map((id) => ({ id, name: TARGETS[id].name, extensions: [...TARGETS[id].extensions] }));

// A fault in the program is a diagnostic; only a fault in the options is thrown.

function expect(valid: boolean, what: string): void {
  if (!valid) throw new TypeError(`quinteto: ${what}`);
}

function languageFor(id: LanguageId) {
  expect(isLanguageId(id), `the language must be one of ${LANGUAGE_IDS.join(', ')}`);
  return LANGUAGES[id];
}

function reporting(
  source: string,
  { locale = 'en' }: { locale?: Locale },
): (problems: readonly Problem[]) => Diagnostic[] {
  expect(typeof source === 'string', 'the source must be a string');
  expect(LOCALES.includes(locale), `the locale must be one of ${LOCALES.join(', ')}`);
  return (problems) => toDiagnostics(problems, source, locale);
}

const expectCount = (name: string, value: number | undefined, max: number, min = 1) =>
  expect(
    value === undefined || (Number.isInteger(value) && value >= min && value <= max),
    `${name} must be a whole number from ${min} to ${max}`,
  );

/** Reads a program. `tree` is absent if it has syntax errors. */
export function parse(
  source: string,
  options: ParseOptions,
): { tree?: SyntaxNode; diagnostics: Diagnostic[] } {
  const report = reporting(source, options);
  const language = languageFor(options.language);
  const { program, problems } = parseProgram(source, language);
  const outlined = withinMemory(() => ({
    tree: program && syntaxTreeOf(program, source.length),
    problems,
  }));
  return {
    tree: 'tree' in outlined ? outlined.tree : undefined,
    diagnostics: report(withAdvice(outlined.problems, source, language)),
  };
}

/** Writes a program in the canonical style. It needs only valid syntax. */
export function format(source: string, options: FormatOptions): TextResult {
  const report = reporting(source, options);
  expect(!invalidLayoutKey(options), `${invalidLayoutKey(options)} is invalid`);
  const language = languageFor(options.language);
  const { text, problems } = formatSource(source, language, options);
  return { text, diagnostics: report(withAdvice(problems, source, language)) };
}

/** Finds errors and likely mistakes. `text` is the source, fixed if asked; the diagnostics are about it. */
export function lint(
  source: string,
  options: LintOptions,
): { text: string; diagnostics: Diagnostic[] } {
  reporting(source, options);
  const { select, extendSelect, ignore, targets } = options;
  const chosen = { select, extendSelect, ignore, targets };
  const mistake = mistakeIn(chosen);
  if (mistake) expect(false, localize(mistake.message, 'en'));
  const language = languageFor(options.language);
  const settings = {
    rules: selectedRules([chosen]),
    checkPortability: portabilityCheck(targets),
    advisers,
  };
  const { text, problems } = options.fix
    ? fixSource(source, language, settings)
    : { text: source, ...lintSource(source, language, settings) };
  return { text, diagnostics: reporting(text, options)(problems) };
}

/** Writes a program in another language. Each departure from its output is a warning. */
export function translate(
  source: string,
  options: TranslateOptions,
): TextResult & { lineMap?: LineMap } {
  const report = reporting(source, options);
  const from = languageFor(options.from);
  expect(isTargetId(options.to), `the target language must be one of ${TARGET_IDS.join(', ')}`);
  const to = ALL_TARGETS[options.to];
  expect(
    (options.edition ?? 'manual') === 'manual' ||
      (options.edition === 'original' && to.originalProfile !== undefined),
    `${to.title} has no ${options.edition} edition`,
  );
  expect(
    STYLES.includes(options.style ?? 'exact'),
    `the style must be one of ${STYLES.join(', ')}`,
  );
  expectCount('maxArray', options.maxArray, LIMITS.boundOption);
  expectCount('maxDepth', options.maxDepth, LIMITS.boundOption);
  const mapper = options.lineMap ? new LineMapper(source, to) : undefined;
  const { text, problems } = translateSource(source, from, to, { ...options, mapper });
  return {
    text,
    diagnostics: report(withAdvice(problems, source, from)),
    ...(mapper && { lineMap: mapper.mapOf(text) }),
  };
}

/** Runs a program. `output` is what it printed, up to the error if one stopped it. */
export function run(
  source: string,
  options: RunOptions,
): { output: string; diagnostics: Diagnostic[] } {
  const report = reporting(source, options);
  const { engine, maxSteps, decimals } = options;
  expectCount('maxSteps', maxSteps, Number.MAX_SAFE_INTEGER);
  expectCount('decimals', decimals, MAX_DECIMALS, 0);
  const language = languageFor(options.language);
  const { program, problems } = load(source, language, options);
  const host = memoryHost(options.input);
  const problem = program && execute(program, host, { engine, maxSteps, decimals });
  return {
    output: host.output,
    diagnostics: report(withAdvice(problem ? [problem] : problems, source, language)),
  };
}
