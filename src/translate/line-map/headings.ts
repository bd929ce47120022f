import type * as N from '../../model/nodes.js';
import { copyOf } from '../../model/rewrite.js';
import { contains } from '../../model/span.js';
import { bodiesOf, eachBlock, eachStatement, someStatement } from '../../model/walk.js';

/** The comments, written by a pass, that head some code. */
export type Heading = readonly [N.Comment, ...N.Comment[]];

const isNote = (node: N.Statement): node is N.Comment =>
  node.kind === 'Comment' && node.about !== undefined && !node.isLegend && !node.sameLine;

const isControl = (node: N.Statement): boolean =>
  node.kind !== 'Function' && bodiesOf(node).length > 0;

function controlsIn(body: readonly N.Statement[]): N.Statement[] {
  const controls: N.Statement[] = [];
  eachStatement(body, (node) => isControl(node) && controls.push(node));
  return controls;
}

/** What a comment heads has its place in the source, and prints nothing. */
const isHeadedBy = (node: N.Statement, [note]: Heading): boolean =>
  node.kind !== 'Comment' &&
  contains(note, node) &&
  !someStatement([node], ({ kind }) => kind === 'Print');

/**
 * The heading of each test or loop of a printed program that has one. The target may drop or move
 * comments, so they are read before that: writing keeps every test and loop, in the same order.
 */
export function headingsOf(
  printed: readonly N.Statement[],
  lowered: N.Program,
): Map<N.Statement, Heading> {
  const body = copyOf(lowered.body);
  const headings = new Map<N.Statement, Heading>();
  eachBlock(body, (block) => {
    let heading: Heading | undefined;
    block.forEach((node, at) => {
      if (isNote(node)) heading = heading && isNote(block[at - 1]!) ? [...heading, node] : [node];
      else if (heading && isHeadedBy(node, heading)) headings.set(node, heading);
      else heading = undefined;
    });
  });
  const [before, after] = [controlsIn(body), controlsIn(printed)];
  if (before.length !== after.length) return new Map();
  return new Map(
    before.flatMap((node, at) => (headings.has(node) ? [[after[at]!, headings.get(node)!]] : [])),
  );
}
