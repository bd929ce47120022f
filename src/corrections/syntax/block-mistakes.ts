// A block with a mistake in its own lines is written again around its bodies, as one fix.

import { inSentences } from '../../diagnostics/suggest.js';
import type { Change } from '../correction.js';
import { assignmentIn } from '../reading/assignments.js';
import type { Form } from '../reading/form.js';
import { piecesOf } from '../reading/pieces.js';
import { readPiece } from '../reading/read.js';
import { wordsOf } from '../reading/words.js';
import type { Cause, Scene } from '../scene.js';
import { frameOf, type Frame, type FrameLine, type Section } from '../writing/frames.js';
import { Unwritable } from '../writing/unwritable.js';
import { waysOf, type Ways, type Writer } from '../writing/writer.js';
import { BlockCauses, type Fault } from './block-causes.js';
import type { Block, Part, Structure } from './blocks.js';
import { appending, reindenting, replacing } from './changes.js';
import { standInFor } from './interpret.js';
import type { Mistake } from './mistake.js';
import { closerFor } from './nesting.js';
import type { Unit } from './unit.js';

const INDENT = '    ';

const squeezed = (code: string): string => code.replace(/\s/g, '').toLowerCase();

export const keysOf = ({ habit, start }: Unit, { layout }: Scene): string[] => [
  `line ${layout.lineOf(start)}`,
  ...(habit ? [habit] : []),
];

/** The variable of `i++`, `i = i + 1` or `atr i add i 1`. */
function steppedBy(unit: Unit, scene: Scene): string | undefined {
  const found = unit.role === 'statement' ? assignmentIn(scene.textAt(unit)) : undefined;
  return found?.value.some(({ text }) => text === found.name) ? scene.own(found.name) : undefined;
}

export class BlockMistakes {
  private readonly causes: BlockCauses;
  /** One closer would make every other `if` need its own. */
  private readonly leavesClosersOut: boolean;

  constructor(
    private readonly units: readonly Unit[],
    structure: Structure,
    private readonly scene: Scene,
  ) {
    this.causes = new BlockCauses(units, structure, scene);
    this.leavesClosersOut = structure.blocks.some(
      (block) => this.causes.isImplied(block) && block.parts.every(({ header }) => !header!.cause),
    );
  }

  of(block: Block): Mistake[] {
    const { scene } = this;
    const { parts } = block;
    const faults = this.causes.of(block);
    const faulty = parts.flatMap(({ header }) => (header?.cause ? [header] : []));
    if (faults.length + faulty.length === 0) return [];
    const { fix, obstacle } = this.fixOf(block);
    const isGuess = obstacle !== undefined;
    const isPlain =
      faults.length === 0 &&
      !isGuess &&
      fix.ways.length === 1 &&
      faulty.length > 1 &&
      fix.ways[0]!.length === faulty.length;
    // Slips inside two conditions are two mistakes.
    if (isPlain && faulty.every(({ cause, keyword }) => cause!.at.start > keyword.start))
      return faulty.map((header, at) => ({
        code: 'syntax',
        cause: header.cause!,
        fixes: [{ ...fix, ways: [[fix.ways[0]![at]!]] }],
        keys: keysOf(header, scene),
      }));

    const inHeader: Fault | undefined = faulty[0] && { cause: faulty[0].cause! };
    const {
      code = 'syntax',
      cause,
      isTold,
    } = (block.isStray || !parts[0]!.header ? faults[0] : inHeader) ?? faults[0]!;
    const own = [...faulty, ...parts.flatMap(({ closer }) => (closer?.cause ? [closer] : []))];
    const isDoubted =
      isGuess ||
      block.isDoubted ||
      parts.some((part) => this.hidesItsEnd(part)) ||
      [...faults, ...faulty].some((it) => it.cause!.isGuess);
    const movesBlocks = faults.some((it) => it.movesBlocks);
    return [
      {
        code,
        cause: {
          ...cause,
          advice: inSentences(cause.advice, obstacle?.advice),
          isGuess: isDoubted,
        },
        fixes: [fix],
        keys: [
          ...own.flatMap((unit) => keysOf(unit, scene)),
          ...faults.flatMap(({ keys = [] }) => keys),
          ...this.swapKeys(block),
        ],
        isTold: isTold && faults.length === 1,
        movesBlocks,
      },
    ];
  }

  /** With no brace at all, `if (c) a; b;` holds `a` alone in C, and both as it is laid out. */
  private hidesItsEnd({ header, closer, from, to }: Part): boolean {
    const { scene, units } = this;
    if (scene.language.lineBased || !header || closer || scene.textAt(header).endsWith('{'))
      return false;
    return to - from > 1 && scene.layout.areOnOneLine(header.start, units[from + 1]!.start);
  }

  /** Two closers in each other's place are one mistake. */
  private swapKeys({ parts, parent }: Block): string[] {
    const isWrong = ({ header, closer }: Part) =>
      closer?.code !== undefined &&
      this.scene.typeIn(closer.code) !== closerFor(header?.topic, this.scene);
    const last = parts.at(-1)!;
    return isWrong(last)
      ? [last, ...(parent?.parts.filter(isWrong) ?? [])].map(({ from }) => `closer ${from}`)
      : [];
  }

  private fixOf(block: Block): { fix: Ways<Change[]>; obstacle?: Cause } {
    const write = (standsIn: boolean) =>
      waysOf(this.scene, (writer) =>
        this.changesFor(block, this.frameFor(block, writer, standsIn)),
      );
    try {
      return { fix: write(false) };
    } catch (thrown) {
      if (thrown instanceof Unwritable) return { fix: write(true), obstacle: thrown.reason };
      throw thrown;
    }
  }

  private sectionOf({ header, from, to }: Part, needsForm: boolean): Section {
    const { scene } = this;
    const body = this.units.slice(from, to);
    const changed = body.flatMap((unit) => {
      if (unit.topic === 'print' || (unit.role !== 'statement' && unit.topic !== 'for')) return [];
      const names = wordsOf(scene.textAt(unit)).filter(
        ({ kind, text }) => kind === 'name' && (unit.cause || scene.typeIn(text) === 'name'),
      );
      return (unit.cause || unit.topic === 'read' ? names : names.slice(0, 1)).map(({ text }) =>
        scene.own(text),
      );
    });
    const givesValue = body.some(
      (unit) =>
        unit.topic === 'return' && /[^\s;]/.test(scene.source.slice(unit.keyword.end, unit.end)),
    );
    const section = {
      mayChange: new Set(changed),
      steps: new Set(body.flatMap((unit) => steppedBy(unit, scene) ?? [])),
      givesValue,
    };
    if (!header || header.topic === 'else') return section;
    if (header.code === undefined) return { ...section, form: header.form };
    const form: Form | undefined = needsForm
      ? readPiece(piecesOf(wordsOf(header.code, header.start), scene)[0]!, scene)?.value
      : undefined;
    return form ? { ...section, form } : { ...section, code: header.code };
  }

  private frameFor(block: Block, writer: Writer, standsIn: boolean): Frame {
    const { scene } = this;
    const { parts, isStray } = block;
    const { header, from } = parts[0]!;
    if (header?.isLacking) return { stretches: [[], []], depths: [0] };
    const topic = !header ? 'main' : isStray || header.isUnknown ? 'if' : header.topic!;
    if (parts.length === 1 && header?.code !== undefined && !isStray && !header.isUnknown)
      return {
        stretches: [header.code, closerFor(topic, scene)].map((text) => [{ text, depth: 0 }]),
        depths: [1],
      };
    // With no `else`, the opposite of a test has to be written, so even one that is right is read.
    const needsForms = scene.language.profile.branches === 'if';
    const sections = parts.map((part, at): Section => {
      const section = this.sectionOf(part, needsForms);
      const isFirst = at === 0 && (isStray || header?.isUnknown);
      const isUnknown = standsIn || (needsForms && section.code !== undefined);
      return isFirst || isUnknown
        ? {
            ...section,
            code: undefined,
            form: standInFor(at === 0 ? topic : part.header!.topic, from, scene),
          }
        : section;
    });
    return frameOf(topic, sections, writer);
  }

  private changesFor(block: Block, { stretches, depths }: Frame): Change[] {
    const { scene, units } = this;
    const { layout, source } = scene;
    const { parts } = block;
    const first = parts[0]!;
    const base = layout.blanksBefore((first.header ?? units[first.from]!).start);
    const inner =
      first.header && first.from < first.to ? layout.blanksBefore(units[first.from]!.start) : '';
    const step =
      inner.length > base.length && inner.startsWith(base) ? inner.slice(base.length) : INDENT;
    const indented = (lines: readonly FrameLine[]) =>
      lines.map(({ text, depth }) => base + step.repeat(depth) + text);
    const isRestructured = depths.some((depth) => depth !== 1) || block.spares.length > 0;
    const changes = stretches.flatMap((stretch, at): Change[] => {
      const [before, part] = [parts[at - 1], parts[at]];
      const dropsClosers = !part && this.leavesClosersOut && first.header?.topic === 'if';
      const lines = indented(dropsClosers ? [] : stretch);
      const old = [before?.closer, part?.header].filter((it) => it !== undefined);
      if (old.length === 0 && !before) {
        const { start } = layout.lineAround(units[first.from]!.start);
        const at = layout.startsLine(units[first.from]!.start) ? start : units[first.from]!.start;
        return [{ start: at, end: at, text: lines.join(layout.lineBreak) + layout.lineBreak }];
      }
      if (old.length === 0) {
        const [last, next] = [units[before!.to - 1]!, units[before!.to]];
        const isInline = next !== undefined && layout.areOnOneLine(last.end, next.start);
        const isOneLine =
          !scene.language.lineBased &&
          before!.header !== undefined &&
          last !== before!.header &&
          layout.areOnOneLine(before!.header.start, last.end);
        return lines.length === 0
          ? []
          : [{ ...appending(last, lines, isInline || isOneLine, scene), depth: block.depth }];
      }
      const span = { start: old[0]!.start, end: old.at(-1)!.end };
      const isSame = (unit: Unit | undefined, line: string | undefined) =>
        unit !== undefined && !unit.cause && squeezed(scene.textAt(unit)) === squeezed(line ?? '');
      // Lines that are right keep their spelling, and move sideways at most.
      const moved = (unit: Unit, line: string) => reindenting(unit, /^\s*/.exec(line)![0], scene);
      const [head, tail] = [old[0]!, old.at(-1)!];
      if (
        old.every(({ cause }) => !cause) &&
        squeezed(old.map((it) => scene.textAt(it)).join('')) === squeezed(lines.join(''))
      )
        return isRestructured ? moved(head, lines[0]!) : [];
      if (old[1] && isSame(head, lines[0])) return [replacing(tail, lines.slice(1), scene)];
      if (isSame(tail, lines.at(-1)) && layout.startsLine(tail.start)) {
        const { start } = layout.lineAround(tail.start);
        const added = {
          start,
          end: start,
          text: lines.slice(0, -1).join(layout.lineBreak) + layout.lineBreak,
          depth: block.depth,
        };
        return [
          old[1] ? replacing(head, lines.slice(0, -1), scene) : added,
          ...moved(tail, lines.at(-1)!),
        ];
      }
      const comments = old[1] ? source.slice(head.end, tail.start).trim() : '';
      return [
        replacing(
          span,
          comments ? lines.toSpliced(Number(lines.length > 1), 0, base + comments) : lines,
          scene,
        ),
      ];
    });
    const moved = parts.flatMap(({ header, from, to }, at) => {
      const staysPut = header && depths[at] === 1 && layout.blanksBefore(header.start) === base;
      return from === to || staysPut
        ? []
        : reindenting(
            { start: units[from]!.start, end: units[to - 1]!.end },
            base + step.repeat(depths[at]!),
            scene,
          );
    });
    return [...changes, ...block.spares.map((unit) => replacing(unit, [], scene)), ...moved];
  }
}
