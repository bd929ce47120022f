// What must hold of any valid program. Fixtures, seeded tests and the long runs all use these.
import assert from 'node:assert/strict';
import { constructsIn } from '../../dist/lib/analysis/constructs.js';
import { toDiagnostics } from '../../dist/lib/diagnostics/diagnostic.js';
import { format, run, translate } from '../../dist/lib/index.js';
import { LANGUAGES } from '../../dist/lib/languages/all.js';
import { commentsOf } from '../../dist/lib/model/comments.js';
import { sameModel } from '../../dist/lib/model/same-model.js';
import { execute } from '../../dist/lib/runtime/execute.js';
import { memoryHost } from '../../dist/lib/runtime/host.js';
import { load } from '../../dist/lib/runtime/load.js';
import { parseProgram } from '../../dist/lib/syntax/parse.js';
import { firstDifference, sameOutput } from '../../dist/lib/translate/compare-output.js';
import { Context } from '../../dist/lib/translate/context.js';
import { removedBy, runSteps } from '../../dist/lib/translate/pass.js';
import { PIPELINE } from '../../dist/lib/translate/pipeline.js';
import { assertOriginalEdition } from './original-editions.js';

export const IDS = Object.keys(LANGUAGES);

const REFUSALS = [
  'text-input',
  'text-grows',
  'text-operation',
  'unwritable-text',
  'fractional-power',
  'unsettled-type',
  'too-large',
];

/** Keep translations small, and make some runs meet a bound. */
const SMALL_BOUNDS = { maxArray: 6, maxDepth: 3 };

const squeezed = (text) => text.replace(/\s/g, '');
const codesOf = ({ diagnostics }) => diagnostics.map(({ code }) => code);
const modelOf = (source, language) => parseProgram(source, LANGUAGES[language]).program;

/** The parser reports a second parse as an error, so a model is the only one. */
export function assertFormats(source, language) {
  const once = format(source, { language });
  assert.deepEqual(once.diagnostics, []);
  assert.equal(format(once.text, { language }).text, once.text, 'a second format changes the text');
  assert.ok(
    sameModel(modelOf(source, language), modelOf(once.text, language)),
    'formatting changes the code or the comments',
  );
  return once.text;
}

export function assertEnginesAgree(source, language, options) {
  const reference = run(source, { ...options, language, engine: 'reference' });
  assert.deepEqual(run(source, { ...options, language, engine: 'fast' }), reference);
  return reference;
}

/** An `input-type` warning excuses a difference only on input of the kind that it says is not read. */
function readsOtherKind(diagnostics, input) {
  const messages = diagnostics
    .filter(({ code }) => code === 'input-type')
    .map(({ message }) => message)
    .join();
  return (
    (/reads a number/.test(messages) && /[a-z]/.test(input)) ||
    (/reads a text/.test(messages) && /\d/.test(input)) ||
    (/exponent|argument/.test(messages) && /[,.]/.test(input)) ||
    (/counts elements/.test(messages) && /[-,.a-z]/.test(input))
  );
}

/** The promise, and each departure from it that a warning allows. */
function assertSameRun(wanted, found, warnings) {
  const [sourceError] = codesOf(wanted);
  const [error] = codesOf(found);
  const text = warnings.includes('whitespace') ? squeezed : String;
  const allowed = warnings.map((code) => ({ code }));
  if (sourceError === 'division-by-zero')
    assert.ok(error, 'a division by zero is no longer an error');
  if (sourceError) return;
  if (
    error &&
    warnings.includes('bounded') &&
    (error === 'bounded' || /Error:.*--max-/.test(found.output))
  ) {
    const before = found.output.replace(/Error:.*--max-.*/, '');
    const [, agreed] = firstDifference(wanted.output, before, [...allowed, { code: 'whitespace' }]);
    assert.equal(agreed, before.length, 'it went on wrongly before the bound');
    return;
  }
  assert.deepEqual(found.diagnostics, []);
  if (warnings.includes('precision') && sameOutput(wanted.output, found.output, allowed)) return;
  assert.equal(text(found.output), text(wanted.output));
}

/** Gives the translation, with the codes of its warnings or of its refusal. */
export function assertTranslates({ source, input = '' }, from, to, options = {}) {
  const wanted = run(source, { language: from, input });
  const translation = translate(source, { ...SMALL_BOUNDS, ...options, from, to, input });
  const { text } = translation;
  const codes = [...new Set(codesOf(translation))];
  if (text === undefined) {
    assert.ok(
      codes.every((code) => REFUSALS.includes(code)) ||
        (wanted.diagnostics.length > 0 && !codes.includes('internal')),
      JSON.stringify(translation.diagnostics),
    );
    return { codes };
  }
  try {
    assert.equal(format(text, { language: to }).text, text, 'the translation is not canonical');
    const found = run(text, { language: to, input, maxSteps: 50_000_000 });
    if (!readsOtherKind(translation.diagnostics, input)) assertSameRun(wanted, found, codes);
    if (options.edition === 'original') assertOriginalEdition(text, to);
    const words = commentsOf(modelOf(source, from).body).flatMap((comment) =>
      comment.text.split(/\s+/),
    );
    // An original edition may hide a command in a comment with a hyphen.
    const plain = options.edition === 'original' ? (it) => it.replaceAll('-', '') : String;
    const written = plain(text);
    if (to !== 'gb')
      assert.deepEqual(
        words.filter((word) => !written.includes(plain(word))),
        [],
        'comments are lost',
      );
  } catch (thrown) {
    thrown.message += `\n--- as ${to}:\n${text.slice(0, 3000)}`;
    throw thrown;
  }
  return { text, codes };
}

/**
 * After every pass: nothing that was removed is back, and the reference evaluator prints the same.
 * Gives whether the program got through them all.
 */
export function assertEachPassKeepsOutput({ source, input = '' }, from, to, settings = {}) {
  const wanted = run(source, { language: from, input });
  const context = new Context(
    LANGUAGES[to],
    { ...SMALL_BOUNDS, ...settings, input },
    load(source, LANGUAGES[from]).program,
  );
  const removed = new Set();
  let checked = context.source;
  function check(pass, program) {
    for (const construct of removedBy(pass, context)) removed.add(construct);
    assert.deepEqual(
      [...constructsIn(program)].filter((it) => removed.has(it)),
      [],
      `left after "${pass.name}", to ${to}`,
    );
    if (program.body === checked.body) return;
    checked = program;
    const host = memoryHost(input);
    const problem = execute(program, host, { engine: 'reference', maxSteps: 50_000_000 });
    const warnings = context.warnings.map(({ code }) => code);
    try {
      if (!readsOtherKind(toDiagnostics(context.warnings, source), input))
        assertSameRun(
          wanted,
          { output: host.output, diagnostics: problem ? [problem] : [] },
          warnings,
        );
    } catch (thrown) {
      thrown.message = `after "${pass.name}", to ${to}: ${thrown.message}`;
      throw thrown;
    }
  }
  try {
    runSteps(PIPELINE, context.source, context, check);
  } catch (thrown) {
    if (!thrown.problem || thrown.problem.code === 'internal') throw thrown;
    return false;
  }
  return true;
}

/** Each step keeps the promise for the program before it. Gives whether both were taken. */
export function assertChain(program, [from, middle, to]) {
  const { text } = assertTranslates(program, from, middle);
  if (text === undefined || text.length >= 20_000) return false;
  return assertTranslates({ ...program, source: text }, middle, to).text !== undefined;
}
