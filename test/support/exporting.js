// What must hold of any export. One Python and one Node run a whole list of programs.
import { execFileSync, spawnSync } from 'node:child_process';
import { join } from 'node:path';
import ruff from '@astral-sh/ruff-wasm-nodejs';
import fc from 'fast-check';
import { format } from 'prettier';
import { ALL_TARGETS } from '../../dist/lib/exports/all.js';
import { run, translate } from '../../dist/lib/index.js';
import { LANGUAGES } from '../../dist/lib/languages/all.js';
import * as build from '../../dist/lib/model/build.js';
import { commentsOf } from '../../dist/lib/model/comments.js';
import { rewriteExpressions } from '../../dist/lib/model/rewrite.js';
import { NOWHERE } from '../../dist/lib/model/span.js';
import { execute } from '../../dist/lib/runtime/execute.js';
import { memoryHost } from '../../dist/lib/runtime/host.js';
import { load } from '../../dist/lib/runtime/load.js';
import { parseProgram } from '../../dist/lib/syntax/parse.js';
import { sameOutput } from '../../dist/lib/translate/compare-output.js';
import { programs } from './generate.js';

export const EXPORTS = ['python', 'javascript'];

const RUNNERS = { python: 'run-batch.py', javascript: 'run-batch.cjs' };

/** The command that runs an export here, if one is installed. */
export function interpreterOf(to) {
  const { commands, probe } = ALL_TARGETS[to].interpreter;
  return commands ? commands.find((it) => spawnSync(it, probe).status === 0) : process.execPath;
}

function runAll(to, jobs) {
  const command = interpreterOf(to);
  if (!command) throw new Error(`${ALL_TARGETS[to].title} is not installed`);
  const args = [...ALL_TARGETS[to].interpreter.flags, join(import.meta.dirname, RUNNERS[to])];
  return JSON.parse(
    execFileSync(command, args, { input: JSON.stringify(jobs), maxBuffer: 2 ** 30 }),
  );
}

let workspace;

/** The text as the target's formatter writes it, and what its linter says. */
export async function styleOf(text, to) {
  if (to === 'javascript')
    return { formatted: await format(text, { parser: 'acorn' }), findings: [] };
  workspace ??= new ruff.Workspace({ 'target-version': 'py39' }, ruff.PositionEncoding.Utf16);
  return {
    formatted: workspace.format(text),
    findings: workspace
      .check(text)
      .map((it) => `${it.code} at line ${it.start_location.row}: ${it.message}`),
  };
}

/** After any other error of the source, an export may go on, even for ever. */
const isPromised = ({ diagnostics }, style) =>
  diagnostics.every(({ code }) => code === 'division-by-zero' && style !== 'plain');

function faultOfRun(wanted, found, diagnostics) {
  const sourceError = wanted.diagnostics[0]?.code;
  if (sourceError)
    return sourceError === 'division-by-zero' && !found.error
      ? 'a division by zero is no longer an error'
      : undefined;
  if (found.error) return `it stops: ${found.error}`;
  return sameOutput(wanted.output, found.output, diagnostics) ? undefined : 'the output differs';
}

/** Whether this run of the source works out a number past 2^53. */
function passesExactLimit({ source, language, input }) {
  const { program } = load(source, LANGUAGES[language]);
  const value = build.variable('value');
  const isHuge = build.binary('atLeast', build.binary('multiply', value, value), 2 ** 106);
  const watch = build.define(
    '@watch',
    [build.parameter(value)],
    [
      build.when(build.binary('and', build.is('number', value), isHuge), [
        build.stop({ code: 'huge', ...NOWHERE }),
      ]),
      build.giveBack(value, NOWHERE),
    ],
    NOWHERE,
  );
  const watched = rewriteExpressions(program.body, (node) =>
    node.kind === 'Binary' || node.kind === 'Number' ? build.call(watch.name, [node], node) : node,
  );
  return (
    execute({ ...program, body: [watch, ...watched] }, memoryHost(input), { engine: 'reference' })
      ?.code === 'huge'
  );
}

function lostWords(source, language, text) {
  const comments = commentsOf(parseProgram(source, LANGUAGES[language]).program.body);
  return comments
    .flatMap((it) => it.text.split(/[^\p{L}\d]+/u))
    .filter((word) => !text.includes(word));
}

/** Exports and runs each `{ source, language, input, locale, style }`. `faults` is empty if it keeps the promise and the style. */
export async function checkExports(given, to) {
  const results = given.map((program) => {
    const { source, language, input = '', locale, style } = program;
    const wanted = run(source, { language, input });
    return {
      ...program,
      input,
      wanted,
      faults: [],
      ...translate(source, { from: language, to, locale, style }),
    };
  });
  for (const { text, wanted, faults, diagnostics } of results)
    if (text === undefined && wanted.diagnostics.length === 0)
      faults.push(`refused: ${diagnostics[0].message}`);

  const written = results.filter(({ text }) => text !== undefined);
  const runs = runAll(
    to,
    written.map(({ text, input, wanted, style }) => ({
      text: isPromised(wanted, style) ? text : '',
      input,
      style,
    })),
  );
  for (const [at, result] of written.entries()) {
    const { source, language, text, wanted, diagnostics, faults } = result;
    const { formatted, findings } = await styleOf(text, to);
    Object.assign(result, { found: runs[at], formatted });
    const fault = isPromised(wanted, result.style)
      ? faultOfRun(wanted, runs[at], diagnostics)
      : undefined;
    const isWarned = diagnostics.some(({ code }) => code === 'precision');
    // From there on, Python's exact arithmetic may take another course altogether.
    result.outgrewDoubles = fault !== undefined && isWarned && passesExactLimit(result);
    if (fault && !result.outgrewDoubles) faults.push(fault);
    if (formatted !== text) faults.push('the formatter changes it');
    if (lostWords(source, language, text).length > 0) faults.push('comments are lost');
    faults.push(...findings);
  }
  return results;
}

export const generated = (language, count, firstSeed = 1) =>
  Array.from({ length: count }, (_, at) => {
    const seed = firstSeed + at;
    return {
      ...fc.sample(programs(language), { seed, numRuns: 1 })[0],
      language,
      name: `${language} seed ${seed}`,
    };
  });
