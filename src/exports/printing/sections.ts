import { onItsOwnLine } from '../../model/comments.js';
import type * as N from '../../model/nodes.js';
import { isTrivia } from '../../model/queries.js';

/** A program in the order of a script, where functions come before the code that calls them. */
export interface Sections {
  /** The comments that open the file. */
  title: N.Statement[];
  /** They stand right above the code that comes first here too. */
  titleIsAttached: boolean;
  /** Each function, after the comments above it. */
  functions: N.Statement[][];
  main: N.Statement[];
}

const withoutOuterBlanks = (body: N.Statement[]): N.Statement[] =>
  body.slice(
    Math.max(
      body.findIndex(({ kind }) => kind !== 'BlankLine'),
      0,
    ),
    body.findLastIndex(({ kind }) => kind !== 'BlankLine') + 1,
  );

export function sectionsOf({ body }: N.Program): Sections {
  const titleEnd = body.findIndex(({ kind }) => kind !== 'Comment');
  const first = body[titleEnd]!;
  const titleIsAttached =
    first.kind === 'Function' && (!first.main || body.filter((it) => !isTrivia(it)).length === 1);
  const sections: Sections = {
    title: body.slice(0, titleEnd),
    titleIsAttached,
    functions: [],
    main: [],
  };
  let above: N.Statement[] = [];
  for (const node of body.slice(titleEnd)) {
    if (node.kind !== 'Function') {
      above.push(node.kind === 'Comment' ? onItsOwnLine(node) : node);
      continue;
    }
    if (node.main)
      sections.main = [
        ...above,
        ...node.body.map((it, at) => (at === 0 && it.kind === 'Comment' ? onItsOwnLine(it) : it)),
      ];
    else sections.functions.push([...withoutOuterBlanks(above), node]);
    above = [];
  }
  return { ...sections, main: withoutOuterBlanks([...sections.main, ...above]) };
}

export function withTitle(title: string, rest: string, blankLines: number): string {
  const text = [title, rest].filter(Boolean).join('\n'.repeat(blankLines + 1));
  return text && `${text}\n`;
}
