// print("n: " & n + 1)   →  value = n + 1
//                           print("n: ", value)

import { has } from '../../analysis/constructs.js';
import * as build from '../../model/build.js';
import type * as N from '../../model/elaborated.js';
import { isAtom, isOperation } from '../../model/queries.js';
import { mapFunctions } from '../../model/rewrite.js';
import { someStatement } from '../../model/walk.js';
import type { Pass } from '../pass.js';
import { hoistAndLower, type Wanted } from '../rewriting/hoist.js';
import { lowerStatements } from '../rewriting/lower.js';
import { linesOf, merged, outputOf } from '../rewriting/pieces.js';

const DOLLAR_BEFORE_LETTER = /(?<=\$)(?=\p{L})/u;

/** Cuts a template wherever a name would run on into what follows it. */
function unambiguous(pieces: readonly N.Expression[], endsName: RegExp): N.Expression[][] {
  const runs: N.Expression[][] = [[]];
  for (const piece of pieces) {
    const afterName = runs.at(-1)!.at(-1)?.kind === 'Variable';
    if (afterName && !endsName.test(piece.kind === 'Text' ? piece.value : '$')) runs.push([]);
    const parts =
      piece.kind === 'Text'
        ? piece.value.split(DOLLAR_BEFORE_LETTER).map((value) => build.text(value, piece))
        : [piece];
    parts.forEach((part, at) => (at === 0 ? runs.at(-1)!.push(part) : runs.push([part])));
  }
  return runs.filter((run) => run.length > 0);
}

const isComputedPiece: Wanted = (node, parent) =>
  (parent.kind === 'Print' || isOperation(parent, 'join')) &&
  !isAtom(node) &&
  !isOperation(node, 'join');

const printsOnlyAtoms = (program: N.Program): boolean =>
  !has(program, 'join') &&
  !someStatement(program.body, (node) => node.kind === 'Print' && !node.parts.every(isAtom));

const run: Pass['run'] = (source, context) => {
  const explicit = context.profile.original?.explicitTemplates ?? false;
  const endsName = explicit ? /^ / : /^[^\p{L}\p{M}\p{N}_]/u;
  const program = printsOnlyAtoms(source)
    ? source
    : hoistAndLower(source, isComputedPiece, context);
  const piecesOf = (node: N.Print) =>
    merged(
      outputOf(node).pieces.map((piece) =>
        piece.kind === 'Number' ? build.text(String(piece.value), piece) : piece,
      ),
    );
  const somePrint = (test: (pieces: N.Expression[]) => boolean) =>
    someStatement(program.body, (node) => node.kind === 'Print' && test(piecesOf(node)));

  const fitsWholeLines = (pieces: N.Expression[]) =>
    linesOf(pieces).every((line, at, { length }) =>
      at === length - 1 ? line.length === 0 : unambiguous(line, endsName).length <= 1,
    );
  if (!explicit && !somePrint((pieces) => !fitsWholeLines(pieces))) {
    return lowerStatements(program, (node) =>
      node.kind === 'Print'
        ? linesOf(piecesOf(node))
            .slice(0, -1)
            .map((line) => build.print(line, 'line', node))
        : node,
    );
  }
  const managed = lowerStatements(program, (node) =>
    node.kind === 'Print'
      ? unambiguous(piecesOf(node), endsName).map((run) => build.print(run, 'open', node))
      : node,
  );
  if (somePrint((pieces) => linesOf(pieces).length > 1) || !somePrint(() => true)) return managed;
  // Only a program with a line break in some text leaves its lines open, even if that text never shows.
  return mapFunctions(managed, (main) => [
    ...main.body,
    build.when(build.boolean(false, main), [build.print([build.text('\n', main)], 'open', main)]),
  ]);
};

/** For a target that prints a literal with variables in it, and ends lines either always or only where told. */
export const printTemplates: Pass = {
  name: 'print templates',
  purpose: 'need',
  after: {
    'join prints': 'neighbouring texts make one template',
  },
  isFor: ({ profile }) => profile.output === 'template',
  removes: ['auto print', 'join'],
  worksOn: ['Print'],
  run,
};
