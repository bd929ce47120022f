import { walkLiveness } from '../../analysis/liveness.js';
import * as build from '../../model/build.js';
import type * as N from '../../model/elaborated.js';
import { assignedIn, countReads, hasEffects, isLiteral } from '../../model/queries.js';
import { rewriteStatements, substitute } from '../../model/rewrite.js';
import { someExpression } from '../../model/walk.js';
import type { Context } from '../context.js';
import { aspectOf } from '../roles.js';
import { withoutIdleBranches } from './without-idle-branches.js';

/** Only the statements that the value of `name` depends on. */
function sliceFor(name: string, code: readonly N.Statement[]): N.Statement[] {
  const needed = new Set([name]);
  for (;;) {
    const slice = rewriteStatements(code, (node) => {
      if (node.kind === 'If')
        return node.branches.some(({ body }) => body.length > 0) ? withoutIdleBranches(node) : [];
      if (node.kind === 'While') return node.body.length > 0 ? node : [];
      return node.kind === 'Assign' && needed.has(node.target.name) ? node : [];
    });
    const { size } = needed;
    for (const read of countReads(slice).keys()) needed.add(read);
    if (needed.size === size) return slice;
  }
}

export interface Replay {
  /** Goes before the first run, to keep what it starts from. */
  save: N.Statement[];
  /** Goes before each later run. */
  restore: N.Statement[];
  /** Leaves every variable of the first run alone. */
  run(text: N.Variable): N.Statement[];
}

/** How to build a text again as `code` did, unless that takes a read. `later` may run in between. */
export function replayOf(
  name: string,
  { before, code, later }: Record<'before' | 'code' | 'later', readonly N.Statement[]>,
  context: Context,
): Replay | undefined {
  const slice = sliceFor(name, code);
  if (someExpression(slice, hasEffects)) return undefined;
  const changed = assignedIn([...code, ...later]);
  const copies = new Map<string, N.Expression>(
    [...assignedIn(slice)].map((it) => [it, build.variable(context.unique(it))]),
  );
  const [save, restore]: [N.Statement[], N.Statement[]] = [[], []];
  const isInput = (it: string) => it !== name && changed.has(it);
  for (const input of walkLiveness(slice, isInput, () => true).names) {
    const last = before.findLast((node) => assignedIn([node]).has(input));
    const saved = build.variable(context.unique(aspectOf(input, 'start')), code[0]);
    const start = last?.kind === 'Assign' && isLiteral(last.value) ? last.value : saved;
    if (start === saved) save.push(build.assign(saved, build.variable(input, saved)));
    const copy = copies.get(input);
    if (copy?.kind === 'Variable') restore.push(build.assign(copy, start, saved));
    else copies.set(input, start);
  }
  return {
    save,
    restore,
    run: (text) => substitute(slice, (it) => (it === name ? text : copies.get(it))),
  };
}
