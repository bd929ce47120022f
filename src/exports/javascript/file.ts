import type * as N from '../../model/nodes.js';
import { ARRAY } from '../../model/type.js';
import type { WriteOptions, Written } from '../export.js';
import { mayCallDeeperThan } from '../facts/call-depth.js';
import { elementsIn } from '../facts/elements.js';
import { minusZeroesOf } from '../facts/minus-zero.js';
import { Names, withoutCaptures } from '../printing/names.js';
import { sectionsOf, withTitle } from '../printing/sections.js';
import { Expressions } from './expressions.js';
import { helpersFor, type Helper, type Needs } from './needs.js';
import { JavaScriptPrinter } from './printer.js';
import { safeDivisorsOf } from './safe-divisors.js';

/** Node's usual stack holds this many calls even of a large function. */
const USUAL_DEPTH = 2000;

function write(
  program: N.Program,
  names: Names<Helper>,
  { locale, assumes }: WriteOptions,
): string {
  const needs: Needs = {
    semantics: program.semantics,
    assumes,
    shownBits: 0,
    exponents: { negative: false, fractional: false },
  };
  const expressions = new Expressions(names, needs, safeDivisorsOf(program));
  const printer = new JavaScriptPrinter(expressions, minusZeroesOf(program, assumes), locale);
  const sections = sectionsOf(program);
  const functions = sections.functions.map((it) => printer.section(it));
  const main = printer.section(sections.main);
  if (needs.shownBits & ARRAY)
    for (const { type } of elementsIn(program)) needs.shownBits |= type!.bits;
  const start =
    !assumes.fewCalls && mayCallDeeperThan(USUAL_DEPTH, program)
      ? `${names.helper('allowDeepCalls')}();`
      : '';
  const definitions = names.definitions(helpersFor(needs));
  const rest = [...definitions, ...functions, start, main].filter(Boolean).join('\n\n');
  return withTitle(
    printer.section(sections.title),
    rest,
    sections.titleIsAttached && definitions.length === 0 ? 0 : 1,
  );
}

export const writeFile = (program: N.Program, options: WriteOptions): Written =>
  withoutCaptures(
    (builtIns) => new Names<Helper>(program, options.locale, builtIns),
    (names) => write(program, names, options),
  );
