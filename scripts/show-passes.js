// Prints a program's model after each pass that changed it.
import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { createPatch } from 'diff';
import { localize } from '../dist/lib/diagnostics/catalogue.js';
import { ALL_TARGETS } from '../dist/lib/exports/all.js';
import { LANGUAGES } from '../dist/lib/languages/all.js';
import { languageOfPath } from '../dist/lib/languages/registry.js';
import { load } from '../dist/lib/runtime/load.js';
import { Context } from '../dist/lib/translate/context.js';
import { runSteps } from '../dist/lib/translate/pass.js';
import { PIPELINE } from '../dist/lib/translate/pipeline.js';
import { modelText } from './model-text.js';

const USAGE = 'Usage: npm run passes -- FILE TARGET [--diff] [--input FILE] [--edition original]';

function fail(message) {
  console.error(message);
  process.exit(1);
}

function orUsage(step) {
  try {
    return step();
  } catch (error) {
    fail(`${error.message}\n${USAGE}`);
  }
}

const read = (path) => orUsage(() => readFileSync(path, 'utf8'));

const { values, positionals } = orUsage(() =>
  parseArgs({
    allowPositionals: true,
    options: { diff: { type: 'boolean' }, input: { type: 'string' }, edition: { type: 'string' } },
  }),
);
const [path = '', target] = positionals;
const [from, to] = [LANGUAGES[languageOfPath(path)], ALL_TARGETS[target]];
if (!from || !to) fail(`Give a program and a target: ${Object.keys(ALL_TARGETS).join(', ')}.`);
const { program, problems } = load(read(path), from);
if (!program) fail(localize(problems[0].message, 'en'));

const input = values.input && read(values.input);
let shown = modelText(program);
console.log(`==== elaborated\n${shown}`);
try {
  runSteps(PIPELINE, program, new Context(to, { ...values, input }, program), (pass, result) => {
    const text = modelText(result);
    if (text === shown) return;
    console.log(
      `==== ${pass.name}\n${values.diff ? createPatch('', shown, text).replace(/^[^@]*/, '') : text}`,
    );
    shown = text;
  });
} catch (thrown) {
  if (!thrown.problem) throw thrown;
  fail(`refused: ${localize(thrown.problem.message, 'en')}`);
}
