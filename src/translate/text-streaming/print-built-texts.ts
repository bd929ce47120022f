// t = ""                 →  write("Stars: ")
// while c: t = t & "*"      while c: write("*")
// print("Stars: " & t)      print("")

import { walkLiveness } from '../../analysis/liveness.js';
import * as build from '../../model/build.js';
import type * as N from '../../model/elaborated.js';
import {
  assignedIn,
  countReads,
  isLiteral,
  isOperation,
  isVariable,
  mainOf,
  mentions,
} from '../../model/queries.js';
import {
  copyOf,
  mapFunctions,
  rewriteExpressions,
  rewriteStatements,
} from '../../model/rewrite.js';
import { isMixed } from '../../model/type.js';
import { eachExpression, eachStatement, someExpression, someStatement } from '../../model/walk.js';
import type { Context } from '../context.js';
import { assignsText, emptyIn, isAmong, isTextVariable, piecesIn } from '../facts/text-uses.js';
import { typed } from '../facts/typed.js';
import type { Pass } from '../pass.js';
import { appendFirstPiece } from './append-first-piece.js';
import { buildAgain } from './build-again.js';
import { countRepeats } from './count-repeats.js';
import { Blocked, printAhead } from './print-ahead.js';
import { reversePrepends } from './reverse-prepends.js';
import { askingStates, trackEndings } from './track-endings.js';

/** Each attempt walks the whole program. */
const MAX_ATTEMPTS = 40;
const MAX_OPTIONAL_ATTEMPTS = 8;

/** Ways to build a text nearer to its print, from the one that adds the least code. */
const REMEDIES = [appendFirstPiece, countRepeats, reversePrepends, buildAgain];

/** The texts that are from no fixed set, and so cannot be numbered. */
function endlessTexts(body: readonly N.Statement[]): Set<string> {
  const names = new Set<string>();
  eachExpression(
    body,
    (node) => isTextVariable(node) && !node.type!.shapes && names.add(node.name),
  );
  return names;
}

const isExtension = (node: N.Statement): node is N.Assign =>
  assignsText(node) && piecesIn(node).some((piece) => isVariable(piece, node.target.name));

function extendedTexts(body: readonly N.Statement[]): string[] {
  const names: string[] = [];
  eachStatement(body, (node) => isExtension(node) && names.push(node.target.name));
  return names;
}

/** Adds every variable that one of these texts goes into. */
function withHolders(body: readonly N.Statement[], texts: Iterable<string>): Set<string> {
  const names = new Set(texts);
  for (let size = 0; size !== names.size;) {
    size = names.size;
    eachStatement(body, (node) => {
      if (assignsText(node) && piecesIn(node).some((piece) => isAmong(piece, names)))
        names.add(node.target.name);
    });
  }
  return names;
}

/** Adds every variable that goes into one of these texts. */
function withSources(body: readonly N.Statement[], texts: Iterable<string>): Set<string> {
  const names = new Set(texts);
  for (let size = 0; size !== names.size;) {
    size = names.size;
    eachStatement(body, (node) => {
      if (assignsText(node) && names.has(node.target.name))
        for (const piece of piecesIn(node)) if (isTextVariable(piece)) names.add(piece.name);
    });
  }
  return names;
}

/** Under `if t == ""`, to set `t` is to append to it. */
const appendingToEmpty = (body: N.Statement[], names: ReadonlySet<string>): N.Statement[] =>
  rewriteStatements(body, (node) => {
    if (node.kind !== 'If') return node;
    const branches = node.branches.map((branch, at) =>
      emptyIn(node, at).reduce((changed, name) => {
        const position = changed.body.findIndex((it) => assignedIn([it]).has(name));
        const first = changed.body[position];
        if (!names.has(name) || !first || !assignsText(first) || mentions(first.value, name))
          return changed;
        const value = build.binary('join', first.target, first.value);
        return { ...changed, body: changed.body.with(position, { ...first, value }) };
      }, branch),
    );
    return branches.every((it, at) => it === node.branches[at]) ? node : { ...node, branches };
  });

/** A declaration with no value gave the variable a number, which may now be all that is left of it. */
function withoutDefaults(body: N.Statement[], names: ReadonlySet<string>): N.Statement[] {
  const reads = countReads(body);
  const isUnused = ({ name }: N.Variable) => names.has(name) && !reads.has(name);
  return rewriteStatements(body, (node) =>
    node.kind === 'Assign' && isLiteral(node.value) && isUnused(node.target) ? [] : node,
  );
}

/** Whether a loop adds only signs and blanks to a text: a drawing, which is lost at one sign a line. */
const draws = (body: readonly N.Statement[]): boolean =>
  someStatement(body, (loop) => {
    if (loop.kind !== 'While') return false;
    const added: N.Expression[] = [];
    eachStatement(loop.body, (node) => {
      if (isExtension(node))
        added.push(...piecesIn(node).filter((it) => !isVariable(it, node.target.name)));
    });
    return (
      added.length > 0 &&
      added.every((it) => it.kind === 'Text' && !/[\p{L}\p{N}\n]/u.test(it.value))
    );
  });

/** The texts that reach a use which may also find a number. Such a use has no pieces to print. */
function reachingMixedUses(body: readonly N.Statement[], names: ReadonlySet<string>): string[] {
  const isMixedUse = (node: N.Expression) =>
    node.kind === 'Variable' && names.has(node.name) && isMixed(node.type);
  if (!someExpression(body, isMixedUse)) return [];
  const mixedOnly = rewriteExpressions(body, (node) => {
    if (node.kind !== 'Variable' || isMixedUse(node)) return node;
    return isTextVariable(node) ? build.text('', node) : build.number(0, node);
  });
  const reaching: string[] = [];
  walkLiveness(
    mixedOnly,
    (name) => names.has(name),
    (node, live) => {
      if (assignsText(node) && live.has(node.target.name)) reaching.push(node.target.name);
    },
  );
  return reaching;
}

function attempt(
  body: N.Statement[],
  names: ReadonlySet<string>,
  mayPassReads: ReadonlySet<string>,
): N.Statement[] | Blocked {
  const mixed = reachingMixedUses(body, names);
  if (mixed.length > 0) return new Blocked(mixed);
  try {
    const prepared = copyOf(appendingToEmpty(trackEndings(body, names), names));
    const printed = askingStates(printAhead(prepared, names, mayPassReads), names);
    const stillUsed: string[] = [];
    eachExpression(printed, (node) => isAmong(node, names) && stillUsed.push(node.name));
    return stillUsed.length > 0 ? new Blocked(stillUsed) : withoutDefaults(printed, names);
  } catch (thrown) {
    if (thrown instanceof Blocked) return thrown;
    throw thrown;
  }
}

function run(source: N.Program, context: Context): N.Program {
  const storesJoin = (node: N.Statement) =>
    node.kind === 'Assign' && isOperation(node.value, 'join');
  if (!someStatement(source.body, storesJoin)) return source;
  let program = typed(source);
  const { body: original } = mainOf(program);
  const breaksLines = context.profile.output !== 'template';
  if (breaksLines && draws(original)) return source;
  // A text from a fixed set is shorter in pieces too, where pieces do not break its line.
  const optional = new Set(breaksLines ? [] : extendedTexts(original));
  const untried = new Map([...endlessTexts(original)].map((name) => [name, [...REMEDIES]]));
  const mayPassReads = new Set<string>();

  /** Whether there is anything new to try. The last text is the likeliest to be in the way. */
  function unblock(body: N.Statement[], blocked: readonly string[]): boolean {
    const origins = withSources(
      body,
      blocked.filter((name) => !untried.has(name)),
    );
    if ([...origins].filter((name) => !untried.has(name) && optional.delete(name)).length > 0)
      return true;
    for (const name of blocked.toReversed())
      for (let remedy; (remedy = untried.get(name)?.shift());) {
        const changed = remedy(body, name, context);
        if (!changed) continue;
        program = typed(mapFunctions(program, () => changed));
        return true;
      }
    // As a last resort, a text shows while its numbers are still being typed in.
    const { size } = mayPassReads;
    for (const name of blocked) mayPassReads.add(name);
    return mayPassReads.size > size;
  }

  for (let round = 0; round < MAX_ATTEMPTS; round++) {
    if (round === MAX_OPTIONAL_ATTEMPTS) optional.clear();
    const { body } = mainOf(program);
    const names = withHolders(body, [...endlessTexts(body), ...optional]);
    if (names.size === 0) return program;
    const result = attempt(body, names, mayPassReads);
    if (!(result instanceof Blocked)) return mapFunctions(program, () => result);
    if (!unblock(body, result.names)) break;
  }
  return source;
}

/** A text that is built only to be printed is printed as it is built. One that cannot be is left as it is. */
export const printBuiltTexts: Pass = {
  name: 'print built texts',
  purpose: 'need',
  after: {
    'fit reads': 'a typed-in text is refused for its own reason',
    'branch on choices': 'a piece must not be a choice',
  },
  isFor: ({ profile }) => !profile.textVariables || profile.original?.joinsOnlyInPrints === true,
  removes: [],
  worksOn: ['join'],
  run,
};
