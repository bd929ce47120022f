// t = "par"            →  if c: print("É ", "ímpar")
// if c: t = "ímpar"       else: print("É ", "par")
// print("É ", t)

import { walkLiveness } from '../../analysis/liveness.js';
import { completes } from '../../analysis/reachability.js';
import type * as N from '../../model/elaborated.js';
import { isElement } from '../../model/names.js';
import {
  assignedIn,
  isTrivia,
  isVariable,
  lastCodeIndex,
  mentions,
  mustRun,
} from '../../model/queries.js';
import {
  bottomUp,
  mapExpressions,
  mapFunctions,
  replaceEach,
  rewriteBlocks,
} from '../../model/rewrite.js';
import { eachStatement, someExpression } from '../../model/walk.js';
import { allBranches, assignsText, isTextVariable } from '../facts/text-uses.js';
import { typed } from '../facts/typed.js';
import type { Pass } from '../pass.js';
import { isText, piecesOf, printedPieces } from '../rewriting/pieces.js';

/** How far above the `if` a text's first value may stand. */
const MAX_DISTANCE = 30;

/** Past this many branches, one print for each text is shorter than one in each branch. */
const MAX_PRINTS = 16;

const reads = (node: N.Statement, name: string): boolean =>
  someExpression([node], (part) => isVariable(part, name));

const isSpeltOut = (value: N.Expression): boolean =>
  piecesOf(value).every((piece) => piece.kind === 'Text' || !(isText(piece) || mustRun(piece)));

/** The one text variable of a print, if it is only shown there. */
function soleText(print: N.Print): string | undefined {
  const pieces = printedPieces(print);
  const name = pieces.find(isTextVariable)?.name;
  const isPlain = (piece: N.Expression) =>
    isTextVariable(piece) ? piece.name === name : !mentions(piece, name!);
  return name !== undefined && pieces.every(isPlain) ? name : undefined;
}

/** The literal that the text holds as the statement at a place starts. */
function defaultBefore(block: N.Statement[], at: number, name: string): N.Assign | undefined {
  const last = block
    .slice(Math.max(at - MAX_DISTANCE, 0), at)
    .findLast((node) => reads(node, name) || assignedIn([node]).has(name));
  return last?.kind === 'Assign' && last.value.kind === 'Text' ? last : undefined;
}

/** The `if`, with the print at the end of each way through it. Nothing if the text is not known on some way. */
function withPrints(
  choice: N.If,
  print: N.Print,
  name: string,
  otherwise: N.Expression | undefined,
): N.If | undefined {
  let prints = 0;
  const showing = (value: N.Expression) => {
    prints++;
    return mapExpressions(
      print,
      bottomUp((part) => (isVariable(part, name) ? value : part)),
    );
  };

  function ending(body: N.Statement[]): N.Statement[] | undefined {
    if (!body.every(completes)) return body;
    if (!assignedIn(body).has(name)) return otherwise && [...body, showing(otherwise)];
    const at = lastCodeIndex(body);
    const last = body[at]!;
    if (assignedIn(body.slice(0, at)).has(name)) return undefined;
    const replacement =
      last.kind === 'If'
        ? branches(last)
        : assignsText(last) && isSpeltOut(last.value) && showing(last.value);
    return replacement ? body.with(at, replacement) : undefined;
  }

  function branches(node: N.If): N.If | undefined {
    const all = allBranches(node).map((branch) => ({ ...branch, body: ending(branch.body) }));
    return all.every((it): it is N.Branch => it.body !== undefined)
      ? { ...node, branches: all }
      : undefined;
  }

  const result = branches(choice);
  return prints <= MAX_PRINTS ? result : undefined;
}

/** The prints that are the last use of their one text, each with its name. */
function lastUses(body: N.Statement[]): Map<N.Statement, string> {
  const texts = new Map<N.Statement, string>();
  eachStatement(body, (node) => {
    const name = node.kind === 'Print' ? soleText(node) : undefined;
    if (name !== undefined && !isElement(name)) texts.set(node, name);
  });
  const names = new Set(texts.values());
  if (names.size > 0)
    walkLiveness(
      body,
      (name) => names.has(name),
      (node, live) => void (live.has(texts.get(node) ?? '') && texts.delete(node)),
    );
  return texts;
}

function moved(block: N.Statement[], texts: ReadonlyMap<N.Statement, string>): N.Statement[] {
  const edits = new Map<N.Statement, N.Statement[]>();
  let previous = -1;
  block.forEach((node, at) => {
    if (isTrivia(node)) return;
    const [choice, place, name] = [block[previous], previous, texts.get(node)];
    previous = at;
    if (node.kind !== 'Print' || name === undefined || choice?.kind !== 'If') return;
    if (reads(choice, name) || !assignedIn([choice]).has(name)) return;
    const first = defaultBefore(block, place, name);
    const result = withPrints(choice, node, name, first?.value);
    if (!result) return;
    edits.set(choice, [result]).set(node, []);
    if (first) edits.set(first, []);
  });
  return edits.size === 0 ? block : replaceEach(block, (node) => edits.get(node) ?? node);
}

/** A text that is chosen only to be printed at once needs no variable, and so no number. */
export const printInBranches: Pass = {
  name: 'print in branches',
  purpose: 'readability',
  after: {
    'branch on choices': 'a word is chosen by an `if` by then',
  },
  removes: [],
  worksOn: ['text outside a print'],
  run: (source) =>
    mapFunctions(typed(source), ({ body }) => {
      const texts = lastUses(body);
      return texts.size === 0 ? body : rewriteBlocks(body, (block) => moved(block, texts));
    }),
};
