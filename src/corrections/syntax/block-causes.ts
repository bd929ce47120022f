// What is wrong with the lines of a block as they stand together.

import { quote, say } from '../../diagnostics/catalogue.js';
import type { Scene } from '../scene.js';
import type { Block, Part, Structure } from './blocks.js';
import { commandFor, wrongWord } from './heads.js';
import type { Mistake } from './mistake.js';
import { closerFor, closesEachBranch } from './nesting.js';
import type { Unit } from './unit.js';

export type Fault = Pick<Mistake, 'cause' | 'isTold' | 'movesBlocks'> &
  Partial<Pick<Mistake, 'code' | 'keys'>>;

const INNER_FUNCTION = 'inner function';

export class BlockCauses {
  constructor(
    private readonly units: readonly Unit[],
    private readonly structure: Structure,
    private readonly scene: Scene,
  ) {}

  /** Whether its indentation alone ends an `if`, as Blank allows. */
  isImplied({ parts }: Block): boolean {
    const { layout } = this.scene;
    const { header, from, to, closer } = parts.at(-1)!;
    if (!this.structure.indentationCloses || closer || parts[0]!.header?.topic !== 'if')
      return false;
    return (
      header!.topic === 'else' ||
      (from < to &&
        layout.indentationAt(this.units[from]!.start) > layout.indentationAt(header!.start))
    );
  }

  /** Apart from those within a first line or that of a branch. */
  of(block: Block): Fault[] {
    const { parts, isStray } = block;
    const first = parts[0]!;
    const faults = [
      first.header ? undefined : this.outside(first),
      isStray ? this.strayBranch(first.header!) : undefined,
      ...parts.map((part, at) =>
        at < parts.length - 1
          ? this.beforeBranch(block, part, parts[at + 1]!)
          : this.atEnd(block, part),
      ),
    ];
    return faults.filter((it) => it !== undefined);
  }

  private outside({ from, closer }: Part): Fault {
    const { scene, structure } = this;
    const main = quote(commandFor('main', scene)!);
    const mains = structure.blocks.filter(
      ({ parts: [first] }) => (first!.header?.topic ?? 'main') === 'main',
    );
    const hasMain = mains.some(({ parts }) => parts[0]!.header);
    const advice = hasMain
      ? say('moveIntoMain')
      : say('wrapInMain', {
          main: quote(scene.language.lineBased ? main.slice(1, -1) : `${main.slice(1, -1)} {`),
          close: quote(closerFor('main', scene)),
        });
    return {
      cause: {
        at: this.units[from]!.keyword,
        message: say('outsideFunction', { main }),
        advice,
        isGuess: mains.length > 1,
      },
      isTold: true,
      movesBlocks: true,
      keys: closer ? [INNER_FUNCTION] : [],
    };
  }

  /** The function at which a block seems to end, if it really goes on after it, up to a closer that has no opener. */
  private innerFunctionOf({ header, to }: Part): Unit | undefined {
    const next = this.units[to];
    const isOutermost = header!.topic === 'main' || header!.topic === 'function';
    const goesOn = () =>
      this.structure.blocks.some(
        ({ parts: [first] }) => !first!.header && first!.closer && first!.from > to,
      );
    return isOutermost && next?.topic === 'function' && goesOn() ? next : undefined;
  }

  private strayBranch({ keyword }: Unit): Fault {
    const { scene } = this;
    const words = {
      found: quote(keyword.text),
      open: quote(commandFor('if', scene)!),
      close: quote(closerFor('if', scene)),
    };
    const advice = say(
      closesEachBranch(scene) ? 'nothingBetweenBranches' : 'branchBeforeCloser',
      words,
    );
    return {
      cause: { at: keyword, message: say('strayBranch', words), advice, isGuess: true },
      movesBlocks: true,
    };
  }

  private beforeBranch(block: Block, part: Part, next: Part): Fault | undefined {
    const { scene } = this;
    const { closer } = part;
    const { keyword } = next.header!;
    const words = {
      keyword: quote(keyword.text),
      found: quote(keyword.text),
      open: quote(part.header!.keyword.text),
      close: quote(closerFor(part.header!.topic, scene)),
    };
    if (closesEachBranch(scene) || closer?.cause) {
      if (closer) return this.inCloser(part);
      if (block.spares.length > 0)
        return {
          cause: {
            at: keyword,
            message: say('branchInsideIf', words),
            advice: say('closeIfFirst', words),
          },
          movesBlocks: true,
        };
      const isOwn = next.closer && !this.inCloser(next);
      return isOwn
        ? this.unclosed(block, part)
        : { cause: { at: keyword, message: say('closeBeforeBranch', words) }, movesBlocks: true };
    }
    const advice =
      closer && say('closerTooEarly', { ...words, line: scene.layout.lineOf(closer.start) });
    return (
      closer && {
        cause: { at: keyword, message: say('strayBranch', words), advice },
        movesBlocks: true,
      }
    );
  }

  private atEnd(block: Block, part: Part): Fault | undefined {
    if (!part.header || block.parts[0]!.header!.isLacking) return undefined;
    return part.closer
      ? this.inCloser(part)
      : this.isImplied(block)
        ? undefined
        : this.unclosed(block, part);
  }

  private wrongCloser({ header }: Part, found: Unit): Fault['cause'] {
    const { keyword, topic } = header!;
    const line = this.scene.layout.lineOf(keyword.start);
    return {
      at: found.keyword,
      message: say('wrongCloser', {
        close: quote(closerFor(topic, this.scene)),
        open: quote(keyword.text),
        line,
        found: quote(found.keyword.text),
      }),
    };
  }

  private inCloser(part: Part): Fault | undefined {
    const { scene } = this;
    const { layout } = scene;
    const [header, closer] = [part.header!, part.closer!];
    const close = closerFor(header.topic, scene);
    if (closer.isUnknown) return { cause: closer.cause!, movesBlocks: true };
    if (closer.role !== 'closer')
      return { cause: { at: closer.keyword, message: say('closerLacksSlash') }, movesBlocks: true };
    if (closer.code === undefined)
      return {
        cause: wrongWord(
          closer.head!,
          close,
          say('closesWith', { open: quote(header.keyword.text), close: quote(close) }),
          scene,
        ),
      };
    if (scene.typeIn(closer.code) === close) return closer.cause && { cause: closer.cause };
    // Where the indentation disagrees, it may be the closer's place that is wrong, and not its word.
    const isGuess =
      layout.startsLine(closer.start) &&
      layout.indentationAt(closer.start) < layout.indentationAt(header.start);
    return {
      code: 'unclosed-block',
      cause: { ...this.wrongCloser(part, closer), isGuess },
      movesBlocks: true,
    };
  }

  private unclosed(block: Block, part: Part): Fault {
    const { scene } = this;
    const { keyword, topic } = part.header!;
    const inner = this.innerFunctionOf(part);
    if (inner) {
      const words = { line: scene.layout.lineOf(keyword.start) };
      const [message, advice] = [say('innerFunction', words), say('moveFunctionUp', words)];
      return {
        cause: { at: inner.keyword, message, advice, isGuess: true },
        keys: [INNER_FUNCTION],
        movesBlocks: true,
      };
    }
    const close = closerFor(topic, scene);
    const met =
      part === block.parts.at(-1)
        ? block.parent?.parts.find(({ to }) => to >= part.to)?.closer
        : undefined;
    const line = scene.layout.lineOf((this.units[part.to - 1] ?? keyword).end);
    const advice = block.isDoubted
      ? say('addCloser', { close: quote(close) })
      : say('closeAfterLine', { line, close: quote(close) });
    const cause =
      met?.code && !met.cause && scene.typeIn(met.code) !== close
        ? this.wrongCloser(part, met)
        : { at: keyword, message: say('unclosedBlock', { open: quote(keyword.text) }) };
    return { code: 'unclosed-block', cause: { ...cause, advice }, isTold: true, movesBlocks: true };
  }
}
