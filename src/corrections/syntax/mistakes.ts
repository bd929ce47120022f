import { quote, say } from '../../diagnostics/catalogue.js';
import type { Message } from '../../model/problem.js';
import type { Scene } from '../scene.js';
import { CLOSERS } from '../vocabulary.js';
import { BlockMistakes, keysOf } from './block-mistakes.js';
import { structureOf, type Structure } from './blocks.js';
import { replacing } from './changes.js';
import { joined, mistakeOf, type Mistake } from './mistake.js';
import { MAX_FAULTY_LINES, scan } from './scan.js';
import { startsBody, type Unit } from './unit.js';

function inStatement(unit: Unit, before: Unit | undefined, scene: Scene): Mistake {
  const { layout } = scene;
  const isInside = before && startsBody(before) && layout.areOnOneLine(before.start, unit.start);
  const blanks = layout.blanksBefore(unit.start) + (isInside ? '    ' : '');
  const { ways, isSure } = unit.lines!;
  const changes = ways.map((lines) => [
    replacing(
      unit,
      lines.map((line) => blanks + line),
      scene,
    ),
  ]);
  return {
    code: 'syntax',
    cause: unit.cause!,
    fixes: [{ ways: changes, isSure }],
    keys: keysOf(unit, scene),
  };
}

/** What else than deleting a closer the indentation suggests, its own or that of a closer in the block above it. */
function otherReadingOf(
  at: number,
  units: readonly Unit[],
  { layout }: Scene,
): Message | undefined {
  const depthAt = (place: number) => layout.indentationAt(units[place]!.start);
  const topOf = (closer: number) => {
    const isUnder = (place: number) =>
      depthAt(place) > depthAt(closer) ||
      (depthAt(place) === depthAt(closer) && units[place]!.role === 'branch');
    let top = closer - 1;
    while (top >= 0 && isUnder(top)) top--;
    return top;
  };
  const isSame = (place: number) => units[place]?.keyword.text === units[at]!.keyword.text;
  const endsIndentedBlock = units[at - 1]?.role === 'closer' && topOf(at - 1) < at - 2;
  // With nothing indented above it, only one that ends a block again is surely spare.
  const isRepeat =
    isSame(at - 1) ||
    isSame(at + 1) ||
    (endsIndentedBlock && !/senao|ese/i.test(units[at]!.keyword.text));
  const lacksOpener = (closer: number) => {
    const top = topOf(closer);
    if (top === closer - 1) return closer === at && !isRepeat;
    if (top < 0 || !startsBody(units[top]!)) return true;
    if (depthAt(top) === depthAt(closer)) return false;
    // One that stands a whole step in, under lines two steps in, has a level of its own.
    const isLevel = 2 * depthAt(closer) === depthAt(top) + depthAt(top + 1);
    return isLevel || (closer === at && !isSame(at + 1));
  };
  const top = topOf(at);
  for (let closer = at; closer > top; closer--)
    if ((closer === at || units[closer]!.role === 'closer') && lacksOpener(closer))
      return say('openOrDelete');
  const { topic } =
    units
      .slice(Math.max(top, 0), at)
      .findLast((it) => startsBody(it) && layout.indentationAt(it.start) === depthAt(at)) ?? {};
  const mayBranch =
    (topic === 'if' || topic === 'elif') && at + 1 < units.length && depthAt(at + 1) > depthAt(at);
  return mayBranch ? say('branchOrDelete') : undefined;
}

function inStrayCloser(
  { at, isDoubted }: Structure['strays'][number],
  units: readonly Unit[],
  scene: Scene,
): Mistake {
  const unit = units[at]!;
  const { keyword, head } = unit;
  const endsProgram = CLOSERS.get(head?.bare ?? '') === 'main';
  const message = endsProgram
    ? say('noHeader', { ...scene.named, found: quote(keyword.text) })
    : say('strayCloser', { found: quote(keyword.text) });
  const keys = [...(unit.cause ? keysOf(unit, scene) : []), ...(endsProgram ? ['header'] : [])];
  const advice = endsProgram ? undefined : otherReadingOf(at, units, scene);
  const cause = { at: keyword, message, advice, isGuess: isDoubted || advice !== undefined };
  return { ...mistakeOf(cause, [replacing(unit, [], scene)], keys), movesBlocks: true };
}

/** The `case` lines of a `switch`, and the like, are part of a block that the language lacks. */
function ownersOf({ blocks }: Structure, units: readonly Unit[], scene: Scene): Map<Unit, string> {
  const owners = new Map<Unit, string>();
  for (const { parts } of blocks) {
    const { header, from, to } = parts[0]!;
    if (header?.isLacking && header.cause!.isGuess)
      for (const unit of units.slice(from, to))
        if (header.topic === 'choose' || unit.topic === 'return')
          owners.set(unit, keysOf(header, scene)[0]!);
  }
  return owners;
}

/** While a remark may be a line of a block, what is wrong with the pairing of blocks may be only a sign of that. */
function behindDoubt(mistakes: Mistake[]): Mistake[] {
  const doubt = mistakes.find(({ hidesBlocks }) => hidesBlocks);
  if (!doubt) return mistakes;
  const { code, cause } = doubt;
  return mistakes.map((it) =>
    it === doubt || it.movesBlocks ? { ...it, code, cause, keys: ['doubt'] } : it,
  );
}

/** Every syntax mistake of a program. With all their changes made, it parses. */
export function mistakesIn(scene: Scene): Mistake[] {
  const { units, comments, unread } = scan(scene);
  const structure = structureOf(units, scene);
  const { blocks, strays } = structure;
  const inBlocks = new BlockMistakes(units, structure, scene);
  const framing = new Set(
    blocks.flatMap(({ parts, spares }) => [
      ...parts.flatMap(({ header, closer }) => [header, closer]),
      ...spares,
    ]),
  );
  const owners = ownersOf(structure, units, scene);
  const inStatements = units.flatMap((unit, at) => {
    if (!unit.cause || unit.role === 'closer' || framing.has(unit)) return [];
    const mistake = inStatement(unit, units[at - 1], scene);
    return [owners.has(unit) ? { ...mistake, keys: [owners.get(unit)!] } : mistake];
  });
  const all = behindDoubt([
    ...blocks.flatMap((block) => inBlocks.of(block)),
    ...inStatements,
    ...strays.map((it) => inStrayCloser(it, units, scene)),
    ...comments,
  ]);
  if (!unread) return joined(all);
  // Blocks that the unread rest would close are no mistake.
  const cause = {
    at: { ...unread, end: unread.start },
    message: say('tooManyErrors', { limit: MAX_FAULTY_LINES }),
    isGuess: true,
  };
  const open = all.map((it) =>
    it.code === 'unclosed-block' && it.isTold ? { ...it, cause, keys: ['unread'] } : it,
  );
  return joined([...open, mistakeOf(cause, [{ ...unread, text: '' }], ['unread'])]);
}
