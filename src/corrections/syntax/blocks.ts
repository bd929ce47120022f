import { assignmentIn } from '../reading/assignments.js';
import { wordsOf } from '../reading/words.js';
import type { Scene } from '../scene.js';
import { closerFor, nestingOf } from './nesting.js';
import type { Unit } from './unit.js';

const MAX_AHEAD = 10;

/** A block's first line or that of a branch, with the units under it. */
export interface Part {
  /** None for a main block that is missing. */
  header?: Unit;
  /** Indexes of units: of the first under it, and of the first that is not. */
  from: number;
  to: number;
  closer?: Unit;
}

export interface Block {
  parts: Part[];
  parent?: Block;
  depth: number;
  /** What follows its end and belongs to it. */
  spares: Unit[];
  /** It starts with a branch. */
  isStray?: boolean;
  /** It could as well end somewhere else. */
  isDoubted?: boolean;
}

export interface Structure {
  blocks: Block[];
  strays: { at: number; isDoubted: boolean }[];
  /** An `if` may end where its indentation does. */
  indentationCloses: boolean;
}

const namesIn = (unit: Unit, scene: Scene): string[] =>
  wordsOf(scene.textAt(unit))
    .filter(({ kind }) => kind === 'name')
    .map(({ text }) => scene.own(text));

/** The variables of a block's test that some lines read or assign. */
function changedIn(lines: readonly Unit[], header: Unit, scene: Scene): string[] {
  const changed = lines.flatMap((unit) =>
    unit.topic === 'read'
      ? namesIn(unit, scene)
      : scene.own(assignmentIn(scene.textAt(unit))?.name ?? ''),
  );
  return namesIn(header, scene)
    .slice(1)
    .filter((name) => changed.includes(name));
}

/** Whether the indentation ends a loop before the only line that changes a variable of its test. */
function leavesStepOut(
  { header, closer, from, to }: Part,
  units: readonly Unit[],
  scene: Scene,
): boolean {
  if (header?.topic !== 'while' || closer) return false;
  const inside = changedIn(units.slice(from, to), header, scene);
  // If the loop can end as it is, only the statements right under it count.
  let end = to;
  while (end < to + MAX_AHEAD && (inside.length === 0 || units[end]?.role === 'statement')) end++;
  return changedIn(units.slice(to, end), header, scene).some((name) => !inside.includes(name));
}

/** Whether a text that runs to the end of its line has taken in the closer, as in `prt "ok fi`. */
const hidesCloser = ({ header, closer, from, to }: Part, units: readonly Unit[], scene: Scene) =>
  header !== undefined &&
  !closer &&
  from < to &&
  scene.textAt(units[to - 1]!).endsWith(` ${closerFor(header.topic, scene)}`) &&
  units[to - 1]!.role === 'statement';

/** Whether an `if` has both the closer and the step of a loop. */
const mayBeLoop = (
  { header, closer, from, to }: Part,
  units: readonly Unit[],
  scene: Scene,
): boolean =>
  header?.topic === 'if' &&
  closer?.code !== undefined &&
  closerFor('while', scene) !== closerFor('if', scene) &&
  scene.typeIn(closer.code) === closerFor('while', scene) &&
  changedIn(units.slice(from, to), header, scene).length > 0;

export function structureOf(units: readonly Unit[], scene: Scene): Structure {
  const indentationCloses =
    scene.language.id === 'blank' &&
    !scene.tokens.some(({ type, text }) => type === 'endif' && text !== '');
  const { steps, doubted } = nestingOf(units, scene, indentationCloses);
  const { blocks, strays }: Omit<Structure, 'indentationCloses'> = { blocks: [], strays: [] };
  let [open, closed]: (Block | undefined)[] = [];
  for (const step of steps) {
    const { move, at } = step;
    const unit = units[at];
    const part: Part =
      move === 'openMain' ? { from: at, to: at } : { header: unit, from: at + 1, to: at + 1 };
    let block = open;
    if (move === 'stray') strays.push({ at, isDoubted: doubted.has(step) });
    else if (move === 'spare') (block = closed!).spares.push(unit!);
    else if (move === 'close' || move === 'end') {
      Object.assign(open!.parts.at(-1)!, { to: at, closer: move === 'close' ? unit : undefined });
      [closed, open] = [open, open!.parent];
    } else if (move === 'branch' || move === 'reopen') {
      if (move === 'reopen') block = open = closed;
      else open!.parts.at(-1)!.to = at;
      open!.parts.push(part);
    } else
      blocks.push(
        (block = open =
          {
            parts: [part],
            parent: open,
            depth: (open?.depth ?? 0) + 1,
            spares: [],
            isStray: move === 'strayBranch',
          }),
      );
    if (move !== 'stray' && doubted.has(step)) block!.isDoubted = true;
  }
  for (const block of blocks) {
    const [own, outer] = [block, block.parent].map((it) => it?.parts[0]);
    const isSwapped =
      outer?.closer?.code !== undefined &&
      outer.header?.topic !== 'if' &&
      scene.typeIn(outer.closer.code) === closerFor('if', scene);
    block.isDoubted ||=
      leavesStepOut(own!, units, scene) ||
      hidesCloser(own!, units, scene) ||
      (!isSwapped && mayBeLoop(own!, units, scene));
  }
  const closesAnIf = blocks.some(
    ({ parts }) => parts[0]!.header?.topic === 'if' && parts.at(-1)!.closer,
  );
  return { blocks, strays, indentationCloses: indentationCloses && !closesAnIf };
}
