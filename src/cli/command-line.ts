import { Command, InvalidArgumentError, Option } from 'commander';
import { LOCALES, localize, say, type Locale, type MessageKey } from '../diagnostics/catalogue.js';
import { printable } from '../diagnostics/code-frame.js';
import { STYLES, TARGET_IDS } from '../exports/registry.js';
import { writeError, writeOut } from '../files/streams.js';
import { COMPARISONS, IGNORABLE } from '../grading/settings.js';
import { LANGUAGE_IDS, languageOfPath } from '../languages/registry.js';
import { LIMITS } from '../model/limits.js';
import { MAX_DECIMALS } from '../runtime/show-number.js';
import { inLocale, placeholdersIn } from './commander-locale.js';
import type { FormatFlags } from './commands/format.js';
import type { LintFlags } from './commands/lint.js';
import type { RunFlags } from './commands/run.js';
import type { TestFlags } from './commands/test.js';
import type { TranslatePathsFlags } from './commands/translate-paths.js';
import type { Reporter } from './reporter.js';
import { localeNamed } from './system-locale.js';

/** Set by the build. */
declare const VERSION: string;

const codeList = (value: string, earlier: string[] = []): string[] => [
  ...earlier,
  ...value.split(/[\s,]+/).filter(Boolean),
];

/** These run at every save or commit, so they do without the other commands' options. */
const QUICK_COMMANDS = new Set<string | undefined>(['format', 'lint']);

/** Starts the language server. `isChosen`: the locale was given, and is not just the system's. */
type Serve = (locale: Locale, isChosen: boolean) => Promise<void>;

/** Each command is loaded only when it is used. */
export function commandLine(reporter: Reporter, serve: Serve, [first]: readonly string[]): Command {
  const { locale } = reporter;
  const text = (key: MessageKey & `help${string}`) => localize({ key }, locale);
  const option = (flags: string, key: Parameters<typeof text>[0]) => new Option(flags, text(key));
  const oneOf = (
    flags: string,
    key: Parameters<typeof text>[0],
    choices: readonly string[],
    choiceFor = (value: string) => choices.find((it) => it === value.toLowerCase()),
  ) => {
    const parse = (value: string) => {
      const choice = choiceFor(value);
      if (choice === undefined)
        throw new InvalidArgumentError(
          localize(say('chooseFrom', { choices: [...choices] }), locale),
        );
      return choice;
    };
    return new Option(flags, `${text(key)}: ${localize([...choices], locale)}`).argParser(parse);
  };
  const count = (
    flags: string,
    key: Parameters<typeof text>[0],
    max = Number.MAX_SAFE_INTEGER,
    min = 1,
  ) =>
    option(flags, key).argParser((value) => {
      if (/^\d+$/.test(value) && Number(value) >= min && Number(value) <= max) return Number(value);
      throw new InvalidArgumentError(localize(say('wholeNumberBetween', { min, max }), locale));
    });
  const from = () => oneOf('--from <language>', 'helpFrom', LANGUAGE_IDS);
  const amount = (flags: string, key: Parameters<typeof text>[0], min: number) =>
    option(flags, key).argParser((value) => {
      const number = /^[\d.,]/.test(value) ? Number(value.replace(',', '.')) : NaN;
      if (Number.isFinite(number) && number >= min) return number;
      throw new InvalidArgumentError(localize(say('numberAtLeast', { min }), locale));
    });
  const ignoring = () => {
    const one = oneOf('--ignore <what>', 'helpIgnoring', IGNORABLE);
    const parseOne = one.parseArg!;
    return one.argParser((value, earlier: string[] = []) => [
      ...earlier,
      ...codeList(value).map((it) => parseOne(it, '')),
    ]);
  };
  const decimals = () => count('--decimals <n>', 'helpDecimals', MAX_DECIMALS, 0);

  /** A program where the command should be was meant to be run. */
  const withRunSuggested = (message: string): string => {
    const [path = ''] = program.args;
    if (!message.includes('unknown command') || !languageOfPath(path)) return message;
    const argument = /[\s()&;']/.test(path) ? `"${path}"` : path;
    return `error: ${printable(localize(say('runItWith', { path, argument }), locale))}\n`;
  };

  const named = (usage: string) => placeholdersIn(usage, locale);
  const program: Command = new Command('quinteto')
    .description(text('helpProgram'))
    .version(VERSION, '-V, --version', text('helpVersion'))
    .helpOption('-h, --help', text('helpHelp'))
    .helpCommand('help [command]', text('helpHelp'))
    .addOption(oneOf('--locale <locale>', 'helpLocale', LOCALES, localeNamed))
    .exitOverride()
    .configureHelp({
      showGlobalOptions: true,
      styleTitle: (title) => inLocale(title, locale),
      styleUsage: named,
      styleOptionTerm: named,
      styleSubcommandTerm: named,
    })
    .configureOutput({
      writeOut,
      writeErr: writeError,
      outputError: (message, write) =>
        write(
          named(inLocale(withRunSuggested(message), locale)).replace(
            /^error:/,
            'quinteto: error[usage]:',
          ),
        ),
    });

  const withExamples = (command: Command, examples: string[]) =>
    command.addHelpText(
      'after',
      ['', text('helpExamples'), ...examples.map((line) => `  quinteto ${line}`)].join('\n'),
    );
  const define = (
    signature: string,
    key: Parameters<typeof text>[0],
    options: () => Option[],
    examples: string[],
  ) =>
    (QUICK_COMMANDS.has(first) && !signature.startsWith(first!) ? [] : options()).reduce(
      (command, it) => command.addOption(it),
      withExamples(program.command(signature).description(text(key)), examples),
    );
  withExamples(program, [
    'run media.val',
    'translate primos.krauts --to blank',
    'format --write .',
    'lint .',
    'test turma.zip --class --cases casos',
  ]);

  define(
    'format [paths...]',
    'helpFormat',
    () => [
      option('-w, --write', 'helpWrite').conflicts('check'),
      option('-c, --check', 'helpCheck'),
      option('--diff', 'helpDiff'),
      option('--skip-binary', 'helpSkipBinary'),
      from(),
    ],
    [
      'format media.val',
      'format --write .',
      'format --check --diff "aulas/**/*.bfs"',
      'format --from gb - < soma.txt',
    ],
  ).action(async (paths: string[], flags: FormatFlags) =>
    (await import('./commands/format.js')).format(paths, flags, reporter),
  );

  define(
    'lint [paths...]',
    'helpLint',
    () => [
      option('--fix', 'helpFix'),
      oneOf('--format <format>', 'helpReport', ['pretty', 'json', 'github', 'sarif']),
      option('--select <codes>', 'helpSelect').argParser(codeList),
      option('--extend-select <codes>', 'helpExtendSelect').argParser(codeList),
      option('--ignore <codes>', 'helpIgnore').argParser(codeList),
      option('--targets <languages>', 'helpTargets').argParser(codeList),
      option('--config <file>', 'helpConfig'),
      option('--skip-binary', 'helpSkipBinary'),
      from(),
    ],
    [
      'lint .',
      'lint --fix media.val',
      'lint --ignore unused-variable --format json .',
      'lint --select portable --targets gb,krauts media.val',
    ],
  ).action(async (paths: string[], flags: LintFlags) =>
    (await import('./commands/lint.js')).lint(paths, flags, reporter, VERSION),
  );

  define(
    'translate <paths...>',
    'helpTranslate',
    () => [
      oneOf('--to <language>', 'helpTo', TARGET_IDS),
      option('-o, --output <path>', 'helpOutput'),
      oneOf('--style <style>', 'helpStyle', STYLES),
      option('--run', 'helpRunResult'),
      option('--verify', 'helpVerify'),
      option('--strict', 'helpStrict'),
      option('--input <file>', 'helpInput'),
      oneOf('--edition <edition>', 'helpEdition', ['manual', 'original']),
      count('--max-array <n>', 'helpMaxArray', LIMITS.boundOption),
      count('--max-depth <n>', 'helpMaxDepth', LIMITS.boundOption),
      count('--max-steps <n>', 'helpMaxSteps'),
      from(),
    ],
    [
      'translate primos.krauts --to blank --run',
      'translate media.val --verify -o media.bfs',
      'translate media.val --to python --style plain',
      'translate aulas --to val -o aulas-val',
      'translate soma.gb --to krauts --input respostas.txt',
    ],
  ).action(async (paths: string[], flags: TranslatePathsFlags) =>
    (await import('./commands/translate-paths.js')).translatePaths(paths, flags, reporter),
  );

  define(
    'run <file>',
    'helpRun',
    () => [
      oneOf('--engine <engine>', 'helpEngine', ['fast', 'reference']),
      option('--trace', 'helpTrace'),
      option('--no-lint', 'helpNoLint'),
      count('--max-steps <n>', 'helpMaxSteps'),
      decimals(),
      option('--float32', 'helpFloat32'),
      from(),
    ],
    ['run media.val', 'run --trace fatorial.gb', 'run --max-steps 100000 ordena.bfs < numeros.txt'],
  ).action(async (path: string, flags: RunFlags) =>
    (await import('./commands/run.js')).run(path, flags, reporter),
  );

  define(
    'test [paths...]',
    'helpTest',
    () => [
      option('--class', 'helpClass'),
      option('--cases <path>', 'helpCases').conflicts('exercises'),
      option('--exercises <folder>', 'helpExercises'),
      option('--reference <file>', 'helpReference'),
      oneOf('--compare <what>', 'helpCompare', COMPARISONS),
      ignoring(),
      amount('--tolerance <x>', 'helpTolerance', 0),
      decimals(),
      oneOf('--format <format>', 'helpReport', ['pretty', 'json', 'csv', 'junit']),
      option('-o, --output <file>', 'helpReportFile'),
      option('--worksheet <file>', 'helpWorksheet'),
      count('--max-steps <n>', 'helpCaseSteps'),
      amount('--timeout <seconds>', 'helpTimeout', 0.001),
      option('--float32', 'helpFloat32'),
      from(),
    ],
    [
      'test media.val',
      'test turma.zip --class --cases casos --ignore prompts,case,accents',
      'test turma --class --cases casos --compare numbers --tolerance 0.01',
      'test turma.zip --class --exercises lista -o notas.csv',
    ],
  ).action(async (paths: string[], flags: TestFlags) =>
    (await import('./commands/test.js')).test(paths, flags, reporter),
  );

  // `test` starts this, to run the programs in.
  program
    .command('grading-process', { hidden: true })
    .action(async () => (await import('./grading/grading-process.js')).serveGrading());

  define('explain [code|language]', 'helpExplain', () => [], [
    'explain type-mismatch',
    'explain val',
    'explain',
  ]).action(async (code?: string) => (await import('./commands/explain.js')).explain(code, locale));

  define('playground', 'helpPlayground', () => [count('--port <port>', 'helpPort', 65_535, 0)], [
    'playground',
    'playground --port 8080',
  ]).action(async (flags: { port?: number }) =>
    (await import('./commands/playground.js')).playground(flags, reporter),
  );

  define(
    'lsp',
    'helpLsp',
    () => [option('--stdio', 'helpStdio'), new Option('--clientProcessId <id>').hideHelp()],
    ['lsp --stdio'],
  ).action(() => serve(locale, program.opts().locale !== undefined));
  return program;
}
