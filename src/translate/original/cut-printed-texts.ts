// print("a - b...")   →  dots = "..."
//                        print("a " & "- b" & dots)

import { say } from '../../diagnostics/catalogue.js';
import * as build from '../../model/build.js';
import type * as N from '../../model/elaborated.js';
import { mapFunctions } from '../../model/rewrite.js';
import type { Pass } from '../pass.js';
import { lowerStatements } from '../rewriting/lower.js';
import { joined, merged, printedPieces } from '../rewriting/pieces.js';

const run: Pass['run'] = (source, context) => {
  const { cuts, held, noEmpty } = context.profile.original!.texts!;
  const holders = new Map<string, N.Variable>();

  function holderOf(text: string, at: N.Expression): N.Variable {
    if (!holders.has(text)) holders.set(text, context.fresh('dots', at));
    return holders.get(text)!;
  }

  const cut = (node: N.TextLiteral): N.Expression[] =>
    node.value.split(cuts!).flatMap((piece) =>
      (held ? piece.split(held) : [piece]).flatMap((part, at): N.Expression[] => {
        if (at % 2 === 1) return [holderOf(part, node)];
        return part === '' ? [] : [build.text(part, node)];
      }),
    );

  const program = lowerStatements(source, (node) => {
    if (node.kind !== 'Print') return node;
    const pieces = merged(printedPieces(node)).flatMap((piece) =>
      piece.kind === 'Text' ? cut(piece) : [piece],
    );
    if (pieces.length === 0 && noEmpty) {
      context.warn('whitespace', node, say('emptyBecameBlank'));
      pieces.push(build.text(' ', node));
    }
    return { ...node, parts: [joined(pieces, node)] };
  });
  return mapFunctions(program, ({ body }) => {
    // Above the comments of the first statement, but below a heading.
    const code = body.findIndex(({ kind }) => kind !== 'Comment');
    return body.toSpliced(
      body[code]?.kind === 'BlankLine' ? code + 1 : 0,
      0,
      ...[...holders].map(([text, holder]) => build.assign(holder, build.text(text, holder))),
    );
  });
};

/** For an interpreter that finds its operators and commands even inside a text. */
export const cutPrintedTexts: Pass = {
  name: 'cut printed texts',
  purpose: 'need',
  after: {
    'store before printing': 'no later pass may split or join a line again',
  },
  isFor: ({ profile }) => profile.original?.texts?.cuts !== undefined,
  removes: [],
  worksOn: ['Print'],
  run,
};
