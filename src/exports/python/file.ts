import * as build from '../../model/build.js';
import { LIMITS } from '../../model/limits.js';
import type * as N from '../../model/nodes.js';
import { parameterNames, uses } from '../../model/queries.js';
import { mapFunctions } from '../../model/rewrite.js';
import { ARRAY } from '../../model/type.js';
import { eachOwnExpression, eachPart, eachStatement } from '../../model/walk.js';
import type { WriteOptions, Written } from '../export.js';
import { mayCallDeeperThan } from '../facts/call-depth.js';
import { elementsIn } from '../facts/elements.js';
import { Names, withoutCaptures } from '../printing/names.js';
import { sectionsOf, withTitle } from '../printing/sections.js';
import { warnOfSigns, type Departure } from './departures.js';
import { Expressions } from './expressions.js';
import { helpersFor, type Helper, type Needs } from './needs.js';
import { Numbers, warnOfPrecision } from './numbers.js';
import { PythonPrinter } from './printer.js';
import { waiversOfCounters } from './waivers.js';

/** Of Python's 1,000 calls, the rest are left for the helpers. */
const USUAL_DEPTH = 500;

const IMPORTS = {
  math: 'import math',
  re: 'import re',
  sys: 'import sys',
  unicodedata: 'import unicodedata',
  Decimal: 'from decimal import Decimal',
};

const snakeCase = (word: string): string => word.replace(/[A-Z]/g, (it) => `_${it.toLowerCase()}`);

/** A variable that a loop reads above the line that assigns it gets a start, so that no reader takes it for unknown. */
function withStarts(fn: N.FunctionDefinition): N.Statement[] {
  const known = new Set(parameterNames(fn));
  const starts: N.Statement[] = [];
  const read = (node: N.Expression) => {
    if (node.kind !== 'Variable' || known.has(node.name)) return;
    known.add(node.name);
    starts.push(build.assign(node, build.nothing(node)));
  };
  eachStatement(fn.body, (node) => {
    if (node.kind === 'For') known.add(node.init.target.name);
    eachOwnExpression(node, (root) => eachPart(root, read));
    if (node.kind === 'Assign') known.add(node.target.name);
  });
  const at = Math.max(
    fn.body.findIndex(({ kind }) => kind !== 'Comment'),
    0,
  );
  return fn.body.toSpliced(at, 0, ...starts);
}

/** Windows would read and write in its own code page. */
function settingsOf(program: N.Program, { readsLines, assumes }: Needs): string[] {
  const setsEncoding = !assumes.ordinaryInput;
  const printsAccents = uses(program, (node) =>
    /[^\0-\x7f]/.test(node.kind === 'Text' ? node.value : ''),
  );
  return [
    setsEncoding &&
      uses(program, ({ kind }) => kind === 'Read') &&
      'sys.stdin.reconfigure(encoding="utf-8-sig", newline=None)',
    setsEncoding && (readsLines || printsAccents) && 'sys.stdout.reconfigure(encoding="utf-8")',
    !assumes.fewCalls &&
      mayCallDeeperThan(USUAL_DEPTH, program) &&
      `sys.setrecursionlimit(${LIMITS.callDepth + 1000})`,
  ].filter((line) => line !== false);
}

function write(
  program: N.Program,
  numbers: Numbers,
  names: Names<Helper>,
  options: WriteOptions,
  departures: Departure[],
): string {
  const { locale, assumes } = options;
  const needs: Needs = {
    semantics: program.semantics,
    assumes,
    shown: { bits: 0, floats: false, vast: false, signed: false },
    exponents: { negative: false, fractional: false },
    readsLines: uses(
      program,
      (node) => node.kind === 'Read' && ['any', 'text', 'char'].includes(node.as),
    ),
  };
  const expressions = new Expressions(names, needs, numbers, departures);
  const printer = new PythonPrinter(expressions, { program }, locale);
  const sections = sectionsOf(program);
  const functions = sections.functions.map((it) => printer.section(it));
  const main = printer.section(sections.main);
  if (needs.shown.bits & ARRAY)
    for (const element of elementsIn(program)) expressions.mayShow(element);
  const definitions = names.definitions(helpersFor(needs));
  const state = names.uses('unread') ? definitions.splice(0, 1) : [];
  const settings = settingsOf(program, needs);
  if (settings.length > 0) names.builtIn('sys');
  const imports = Object.entries(IMPORTS).flatMap(([name, line]) =>
    names.builtIns.has(name) ? [line] : [],
  );
  const waivers = [...new Set([...expressions.waivers, ...waiversOfCounters(program)])].sort();
  const opening = [
    waivers.length > 0 ? `# ruff: noqa: ${waivers.join(', ')}` : '',
    imports.join('\n'),
    [...settings, ...state].join('\n'),
  ].filter(Boolean);

  const all = [...definitions, ...functions];
  const blocks =
    all.length === 0
      ? [[...opening, main].filter(Boolean).join('\n\n')]
      : [opening.join('\n\n'), ...all, main];
  const rest = blocks.filter(Boolean).join('\n\n\n');
  const isAttached = sections.titleIsAttached && opening.length + definitions.length === 0;
  return withTitle(
    printer.section(sections.title),
    rest,
    isAttached ? 0 : rest.startsWith('def ') ? 2 : 1,
  );
}

export function writeFile(source: N.Program, options: WriteOptions): Written {
  const program = mapFunctions(source, withStarts);
  const numbers = new Numbers(program, options.assumes);
  warnOfPrecision(program, numbers, options);
  const departures: Departure[] = [];
  const written = withoutCaptures(
    (builtIns) => new Names<Helper>(program, options.locale, builtIns, snakeCase),
    (names) => write(program, numbers, names, options, departures),
  );
  warnOfSigns(departures, options);
  return written;
}
