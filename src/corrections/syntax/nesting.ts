// Finds the blocks of a faulty program: of all the ways to pair its openers and closers, the one with the fewest
// mistakes, and among those the one that best agrees with the indentation.

import type { Scene } from '../scene.js';
import { CLOSERS, TOPICS, type Topic } from '../vocabulary.js';
import { commandFor } from './heads.js';
import type { Unit } from './unit.js';

const MISTAKE = 1e7;
/** For what is only one more sign of a mistake that is reported anyway. */
const SIGN = 0.3 * MISTAKE;
const PATHS_KEPT = 24;

/** `end` supplies a closer, `spare` drops one that the block did not need, `openMain` supplies the main block, and `reopen` is a branch after a closer. */
export type Move =
  'open' | 'openMain' | 'branch' | 'reopen' | 'strayBranch' | 'close' | 'end' | 'stray' | 'spare';

export interface Step {
  move: Move;
  /** The index of the unit that it is made at. */
  at: number;
  before?: Step;
  isIrregular?: boolean;
}

interface Frame {
  key: string;
  parent?: Frame;
  at: number;
  topic?: Topic;
  isFaulty: boolean;
  /** It is a branch that may have been written inside its `if`, whose closer then follows its own. */
  mayOwe?: boolean;
  /** What stands in it is as much outside any function as it is. */
  isTransparent?: boolean;
  isMadeUp?: boolean;
}

interface Path {
  top?: Frame;
  /** What the last unit closed. */
  closed?: Frame;
  cost: number;
  /** Tells apart paths that put some statement in different blocks. */
  meaning: number;
  steps?: Step;
  doubts?: { step: Step; before?: Path['doubts'] };
}

const kindOf = (topic: Topic | undefined) =>
  topic === 'elif' || topic === 'else' ? 'if' : topic === 'for' ? 'while' : topic;

/** The closer that a block of some topic takes in the language. */
export function closerFor(topic: Topic | undefined, scene: Scene): string {
  const { blocks, functions } = scene.language;
  const keyword =
    topic === 'main'
      ? functions?.keywords[0]
      : (commandFor(topic, scene) ?? commandFor(kindOf(topic), scene));
  return blocks[keyword ?? commandFor('if', scene)!]!.close;
}

/** Whether each branch of an `if` has a closer of its own. */
export const closesEachBranch = ({ language }: Scene): boolean =>
  language.profile.branches === 'chain';

class Search {
  private readonly indents: number[];
  private readonly frames = new Map<string, Frame>();
  private readonly hasMain: boolean;
  private found = new Map<string, Path>();

  constructor(
    private readonly units: readonly Unit[],
    private readonly scene: Scene,
    private readonly indentationCloses: boolean,
  ) {
    this.hasMain = units.some(({ topic }) => topic === 'main');
    this.indents = units.map(({ start }) =>
      scene.layout.startsLine(start) ? scene.layout.indentationAt(start) : NaN,
    );
  }

  run(): Path {
    let paths: Path[] = [{ cost: 0, meaning: 0 }];
    for (let at = 0; at <= this.units.length; at++) {
      this.found = new Map();
      for (const path of paths)
        for (let shorter: Path | undefined = path; shorter; shorter = this.ended(shorter, at)) {
          if (at < this.units.length) this.take(shorter, at);
          else if (!shorter.top) this.keep({ ...shorter, closed: undefined });
        }
      paths = [...this.found.values()].sort((a, b) => a.cost - b.cost).slice(0, PATHS_KEPT);
      paths = paths.filter(({ cost }) => cost < paths[0]!.cost + 2.5 * MISTAKE);
    }
    return paths[0]!;
  }

  private keep(path: Path): void {
    const key = `${path.top?.key} ${path.closed?.key}`;
    const rival = this.found.get(key);
    if (!rival || path.cost < rival.cost) this.found.set(key, path);
    else if (
      path.cost === rival.cost &&
      (path.meaning !== rival.meaning || (path.doubts && path.doubts !== rival.doubts))
    ) {
      let step = rival.steps;
      while (step && !step.isIrregular) step = step.before;
      if (step && rival.doubts?.step !== step)
        this.found.set(key, { ...rival, doubts: { step, before: rival.doubts } });
    }
  }

  private after(
    path: Path,
    move: Move,
    at: number,
    cost: number,
    top: Frame | undefined,
    closed?: Frame,
  ): Path {
    const isIrregular = cost >= SIGN || move === 'end';
    return {
      ...path,
      top,
      closed,
      cost: path.cost + cost,
      steps: { move, at, before: path.steps, isIrregular },
    };
  }

  private frame(parent: Frame | undefined, at: number, more?: Partial<Frame>): Frame {
    const { topic, cause, isLacking, habit } = this.units[at]!;
    const own = {
      parent,
      at,
      topic,
      isFaulty: cause !== undefined,
      isTransparent: isLacking && habit === 'header',
      ...more,
    };
    const name = [parent?.key, at, own.isFaulty, own.mayOwe, own.isMadeUp].join();
    if (!this.frames.has(name)) this.frames.set(name, { ...own, key: String(this.frames.size) });
    return this.frames.get(name)!;
  }

  private indentOf = ({ at }: Frame): number =>
    this.scene.layout.indentationAt(this.units[at]!.start);

  /** Whether its first inner unit shows, by standing deeper or on the same line, that indentation marks its extent. */
  private isIndented = (frame: Frame): boolean =>
    !frame.isMadeUp && !(this.indents[frame.at + 1]! <= this.indentOf(frame));

  /** The path with its innermost block ended before a unit, if the block could end there. */
  private ended(path: Path, at: number): Path | undefined {
    const { top } = path;
    if (!top) return undefined;
    const unit = this.units[at];
    const isOutdented = !unit || this.indents[at]! <= this.indentOf(top);
    const isForced =
      !unit ||
      unit.role === 'closer' ||
      unit.role === 'branch' ||
      unit.topic === 'function' ||
      unit.topic === 'main';
    if (!isForced && (!isOutdented || top.isMadeUp)) return undefined;
    const hasBody = at > top.at + 1;
    const isImplied =
      this.indentationCloses &&
      kindOf(top.topic) === 'if' &&
      isOutdented &&
      (top.topic === 'else' || (hasBody && this.isIndented(top)));
    const cost = top.isMadeUp || top.isTransparent || isImplied ? 0 : top.isFaulty ? SIGN : MISTAKE;
    return this.after(path, 'end', at, cost + Number(!isOutdented) + Number(!hasBody), top.parent);
  }

  /** The path with a unit in its innermost block, which is a supplied main one if there has to be any. */
  private placed(path: Path, at: number): Path {
    const { top, closed } = path;
    const isOutside = this.scene.language.functions && (!top || (top.isTransparent && !top.parent));
    if (isOutside)
      return this.placed(
        this.after(
          path,
          'openMain',
          at,
          this.hasMain ? 1.1 * MISTAKE : MISTAKE,
          this.frame(top, at, { topic: 'main', isMadeUp: true, isFaulty: true }),
        ),
        at,
      );
    const indent = this.indents[at]!;
    const oddness =
      Number(top !== undefined && this.isIndented(top) && indent <= this.indentOf(top)) +
      Number(closed !== undefined && indent > this.indentOf(closed));
    return {
      ...path,
      closed: undefined,
      cost: path.cost + oddness,
      meaning: (path.meaning * 31 + (top?.at ?? -1) + 2) | 0,
    };
  }

  private opened(path: Path, at: number, cost = 0, move: Move = 'open'): Path {
    return this.after(
      path,
      move,
      at,
      cost,
      this.frame(path.top, at, cost > 0 ? { isFaulty: true } : undefined),
    );
  }

  private closing(path: Path, at: number, cost: number): void {
    const { top } = path;
    if (top)
      this.keep(
        this.after(
          path,
          'close',
          at,
          cost + Number(!top.isMadeUp && Math.abs(this.indents[at]! - this.indentOf(top)) > 0),
          top.parent,
          top,
        ),
      );
  }

  private take(path: Path, at: number): void {
    const { top, closed } = path;
    const unit = this.units[at]!;
    const { role, topic, cause } = unit;
    const isBareTag = /^<\p{L}+>$/u.test(this.scene.textAt(unit)) && top?.topic === topic;
    if (isBareTag) this.closing(path, at, cause ? 0 : 0.9 * MISTAKE);
    if (role === 'nothing') return this.keep(path);
    if (role === 'closer') return this.close(path, at);
    if (role === 'branch') return this.branch(path, at);
    // The test at the end of a `do`.
    if (topic === 'while' && closed?.topic === 'repeat')
      this.keep(this.after(path, 'spare', at, 0, top));
    if (topic === 'while' && top?.topic === 'repeat') this.closing(path, at, 0);
    const isOutermost = (topic === 'function' || topic === 'main') && !unit.isLacking;
    if (isOutermost && top && !(top.isTransparent && !top.parent)) return;
    const placed = isOutermost || unit.habit === 'header' ? path : this.placed(path, at);
    this.keep(role === 'opener' ? this.opened(placed, at) : placed);
    if (!unit.isUnknown) return;
    this.keep(this.opened(placed, at, 2 * SIGN));
    this.closing(path, at, 2 * SIGN);
  }

  private close(path: Path, at: number): void {
    const { top, closed } = path;
    const { code, head } = this.units[at]!;
    const own = code === undefined ? undefined : this.scene.typeIn(code);
    const costFor = ({ topic, isFaulty }: Frame) => {
      const meant = own
        ? undefined
        : (CLOSERS.get(head!.bare) ??
          (head!.isMisspelt ? 'any' : kindOf(TOPICS.get(head!.bare))) ??
          'any');
      const isOwnKind = own
        ? (['if', 'elif', 'else', 'while', 'for'] as const).some(
            (it) => kindOf(it) === kindOf(topic) && closerFor(it, this.scene) === own,
          )
        : meant === 'any' || meant === kindOf(topic);
      if (own === closerFor(topic, this.scene) || !topic || (isOwnKind && (isFaulty || !own)))
        return 0;
      return isFaulty || !own ? 1.5 * SIGN : isOwnKind ? 0.9 * MISTAKE : MISTAKE;
    };
    if (top) this.closing(path, at, costFor(top));
    if (closed?.mayOwe && costFor({ ...closed, isFaulty: true }) === 0)
      this.keep(this.after(path, 'spare', at, 1, top));
    this.keep(this.after(path, 'stray', at, 1.05 * MISTAKE, top, closed));
  }

  private branch(path: Path, at: number): void {
    const { top, closed } = path;
    const { cause, topic } = this.units[at]!;
    const closesEach = closesEachBranch(this.scene);
    const goesOn = (frame: Frame | undefined): frame is Frame =>
      frame !== undefined && (frame.topic === 'if' || frame.topic === 'elif');
    const continued = (from: Frame, isRegular: boolean, mayOwe: boolean) => {
      const isFaulty = from.isFaulty || cause !== undefined;
      const cost =
        (isRegular ? 0 : isFaulty ? SIGN : MISTAKE) +
        Number(Math.abs(this.indents[at]! - this.indentOf(from)) > 0);
      const frame = this.frame(from.parent, at, {
        isFaulty: isFaulty || !isRegular,
        mayOwe: mayOwe || from.mayOwe,
      });
      this.keep({
        ...this.after(path, from === top ? 'branch' : 'reopen', at, cost, frame),
        meaning: (path.meaning * 31 + from.at) | 0,
      });
    };
    if (goesOn(closed))
      continued(closed, closesEach || this.units[at - 1]!.keyword.text === '}', false);
    if (goesOn(top) && path.steps?.move !== 'stray')
      continued(top, !closesEach, closesEach || topic === 'elif');
    this.keep(this.opened(this.placed(path, at), at, 1.2 * MISTAKE, 'strayBranch'));
  }
}

/** The moves in order, and those among them for which another would have done as well. */
export function nestingOf(
  units: readonly Unit[],
  scene: Scene,
  indentationCloses: boolean,
): { steps: Step[]; doubted: Set<Step> } {
  const path = new Search(units, scene, indentationCloses).run();
  const [steps, doubted] = [[] as Step[], new Set<Step>()];
  for (let step = path.steps; step; step = step.before) steps.push(step);
  for (let doubt = path.doubts; doubt; doubt = doubt.before) doubted.add(doubt.step);
  return { steps: steps.reverse(), doubted };
}
