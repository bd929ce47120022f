import { plain } from '../../diagnostics/suggest.js';
import type { Edit } from '../../model/problem.js';
import type { Span } from '../../model/span.js';
import { candidatesFor } from '../mend/candidates.js';
import { TOPICS, type Topic } from '../mend/habits.js';
import { intentOf } from '../mend/intent.js';
import { Lesson } from '../mend/lessons.js';
import type { Mend, Scene } from '../mend/mend.js';
import { wordsOf } from '../mend/words.js';
import type { Failure } from '../syntax.js';
import { endOf, tokenSpan, type Token } from '../token.js';
import { Cursor } from './cursor.js';

/** A longer stretch is no beginner's line, and reading it in every way would be slow. */
const MAX_CODE = 400;
const MAX_COMMENT = 10_000;
/** How far a function is searched for what it gives back. */
const MAX_FOLLOWING = 5000;

const NAMES = new Set(['name', 'word']);

/** Finds what a faulty line was meant to be, by trying each guess on the parser where it stands. */
export class LineMender {
  private readonly firstPlaces = new Map<string, number>();
  private readonly lastAsValue = new Map<string, number[]>();
  /** Each function's name, with the type of its token. */
  private readonly functions = new Map<string, string>();
  private readonly habits = new Map<string, Lesson>();
  private readonly renamed = new Map<string, string>();

  constructor(
    private readonly cursor: Cursor,
    private readonly report: (lesson: Lesson) => void,
  ) {
    const { tokens, layout, syntax } = cursor;
    const {
      commands: { declare },
      isTyped,
    } = syntax.phrases;
    tokens.forEach(({ type, text, offset }, at) => {
      const names =
        type === 'template'
          ? (text.match(/(?<=\$)[\p{L}\p{N}_]+/gu) ?? [])
          : NAMES.has(type)
            ? [text]
            : [];
      if (type === 'functionName' || (type === 'name' && tokens[at - 2]?.type === 'function'))
        this.functions.set(text, type);
      const startsStatement =
        type !== 'template' &&
        (layout.startsLine(offset) || /^[;{}.]$/.test(tokens[at - 1]?.text ?? ';')) &&
        tokens[at + 1]?.type !== '=';
      const assigns =
        !declare && !isTyped && tokens[at + 1]?.type === '(' && !TOPICS.has(plain(text));
      for (const name of names) {
        if (!this.firstPlaces.has(name)) this.firstPlaces.set(name, offset);
        if (!startsStatement || assigns)
          this.lastAsValue.set(name, [this.lastAsValue.get(name)?.[0] ?? offset, offset]);
      }
    });
  }

  /** What the line of a token is meant to do, going by its first word. */
  topicAt(token: Token): Topic | undefined {
    const scene = this.sceneOf(
      { start: token.offset, end: this.cursor.layout.lineAround(token.offset).end },
      tokenSpan(token),
    );
    return scene && intentOf(scene).head?.topic;
  }

  /** Later lines with this habit are part of a mistake that was reported. */
  excuse(habit: string, lesson: Lesson): void {
    this.habits.set(habit, lesson);
  }

  /** Reads a corrected line in place of the unit that starts at an index. If there is none, it may still give a cause. */
  mend({ found }: Failure, start: number): 'mended' | Mend | undefined {
    const { cursor } = this;
    let unmended: Mend | undefined;
    for (const extent of this.extentsOf(start, found)) {
      let end = start;
      while (cursor.tokens[end]!.type !== 'eof' && cursor.tokens[end]!.offset < extent.end) end++;
      if (cursor.tokens[end]!.type === 'newline') end++;
      const replaced = cursor.tokens.slice(start, end);
      cursor.count(replaced, -1);
      const scene = this.sceneOf(extent, tokenSpan(found));
      for (const mend of scene ? candidatesFor(scene, this.renamed) : []) {
        if (!mend.lines) unmended ??= mend;
        else if (this.accept(mend, mend.lines, extent)) return ((cursor.next = end), 'mended');
      }
      cursor.count(replaced, 1);
    }
    return unmended;
  }

  /** The stretches that may be the faulty statement: to the end of its first line, or of its last. */
  private extentsOf(start: number, found: Token): Span[] {
    const { tokens, source, layout, syntax, next } = this.cursor;
    const from = tokens[start]!.offset;
    const line = layout.lineAround(from);
    const ending = (end: number): Span => ({ start: from, end });
    if (tokens[start]!.text === '') return [];
    const comment = source.slice(from, Math.min(line.end, from + MAX_CODE)).indexOf('/*');
    const commentEnd =
      comment < 0 ? -1 : source.slice(from + comment, from + MAX_COMMENT).indexOf('*/');
    if (commentEnd > 0 && (comment === 0 || syntax.lineBased))
      return [ending(from + comment + commentEnd + 2)];
    if (/^(?:\/\/|--|<!--)/.test(source.slice(from, from + 4))) return [ending(line.end)];
    if (syntax.lineBased) return [ending(endOf(tokens[next - 2]!))];

    let [at, depth] = [start, 0];
    for (; tokens[at + 1]!.type !== 'eof' && tokens[at + 1]!.offset < line.end; at++) {
      const { type } = tokens[at]!;
      depth += Number(type === '(') - Number(type === ')');
      const isHeader = /^(?:for|para)$/i.test(tokens[start]!.text) && depth > 0;
      if (type === '{' || (type === ';' && !isHeader) || tokens[at + 1]!.type === '}') break;
    }
    if (
      tokens[at]!.type !== '{' &&
      tokens[at + 1]!.type === '{' &&
      (tokens[at]!.type !== ';' || tokens[at - 1]?.type === ')')
    )
      at++;
    const first = ending(endOf(tokens[at]!));
    return found.offset > line.end && at < next - 1
      ? [first, ending(endOf(tokens[next - 1]!))]
      : [first];
  }

  private sceneOf({ start, end }: Span, found: Span): Scene | undefined {
    const { syntax, source, layout, innermost, missing } = this.cursor;
    if (end - start > MAX_COMMENT) return undefined;
    const code = source.slice(start, end);
    const words =
      code.length <= MAX_CODE
        ? wordsOf(code, start)
        : code.startsWith('/*')
          ? wordsOf('/*', start)
          : [];
    if (words.length === 0) return undefined;
    const opener = innermost?.opener;
    return {
      syntax,
      phrases: syntax.phrases,
      named: { language: syntax.title },
      code,
      words,
      found:
        found.start > end ||
        found.end > end + 1 ||
        /^[\r\n]/.test(source.slice(found.start, found.end))
          ? { start: end, end }
          : found,
      block: opener && {
        keyword: opener.type,
        close: innermost.close,
        header:
          innermost.header ??
          source
            .slice(
              endOf(opener),
              Math.min(layout.lineAround(opener.offset).end, opener.offset + MAX_CODE),
            )
            .split(syntax.phrases.comment ?? '\n')[0]!
            .trim(),
      },
      isOutdented:
        opener !== undefined && layout.indentationAt(start) <= layout.indentationAt(opener.offset),
      missing,
      isVariable: (name) =>
        this.lastAsValue.get(name)?.some((place) => place < start || place > end) ?? false,
      isKnown: (name) =>
        (this.firstPlaces.get(name) ?? Infinity) < start && this.lastAsValue.has(name),
      isFunction: (name) => this.functions.has(name),
      hasHabit: (habit) => this.habits.has(habit),
      following: () => source.slice(end, end + MAX_FOLLOWING).split(/\n(?:function|def)\b/)[0]!,
    };
  }

  /** The tokens of some lines, placed where the stretch that they replace starts. A name in both keeps its place. */
  private tokensOf(lines: readonly string[], { start, end }: Span): Token[] {
    const { syntax, source } = this.cursor;
    const words = [...source.slice(start, end).matchAll(/[\p{L}\p{M}\p{N}_]+/gu)];
    const placeOf = (name: string): number => {
      const at = words.findIndex(([word]) => word === name);
      return at < 0 ? start : start + words.splice(at, 1)[0]!.index;
    };
    // A line at a time, so that no indentation closes a block.
    const tokens = lines
      .flatMap((line) => syntax.tokenize(line))
      .filter(({ type }) => type !== 'comment');
    return tokens.map(({ type, text }, at) => ({
      type:
        type === 'name' && tokens[at + 1]?.type === '(' ? (this.functions.get(text) ?? type) : type,
      text,
      offset: type === 'name' || type === 'functionName' ? placeOf(text) : start,
    }));
  }

  private accept(mend: Mend, lines: readonly string[], extent: Span): boolean {
    const { cursor } = this;
    const tokens = this.tokensOf(lines, extent);
    const isWhole = cursor.syntax.lineBased || /^[;{}]$/.test(tokens.at(-1)?.type ?? ';');
    if (!isWhole || !cursor.could(() => cursor.attempt(tokens))) return false;

    const before = cursor.innermost;
    const fed = mend.standIn ? this.tokensOf(mend.standIn, extent) : tokens;
    cursor.attempt(fed);
    cursor.count(fed, 1);
    const continuesBlock =
      mend.topic === 'close' ||
      mend.topic === 'else' ||
      mend.topic === 'elif' ||
      lines[0] === before?.close ||
      (mend.at.start === extent.start && cursor.source[extent.start] === '{');
    const habit = mend.habit ?? mend.renaming?.[0];
    const earlier =
      (continuesBlock ? before?.lesson : undefined) ??
      (habit === undefined ? undefined : this.habits.get(habit));
    const lesson = (earlier ?? new Lesson('syntax', mend, this.shown(lines, extent))).add(
      this.editFor(lines, extent),
    );
    if (!earlier) this.report(lesson);
    else if (before?.lesson && lines[0]?.startsWith(before.close)) lesson.closer ??= before.close;
    if (habit !== undefined) this.habits.set(habit, lesson);
    if (mend.renaming) this.renamed.set(...mend.renaming);
    const opened = cursor.innermost;
    if (opened?.opener.offset === extent.start) {
      opened.header = lines.at(-1)!.slice(opened.opener.text.length).trim();
      if (lines.length > 1 && !lines.at(-1)!.startsWith(opened.opener.text))
        opened.isIndented = true;
      // A slip inside a condition says nothing about how its block ends.
      if (mend.topic !== undefined && (earlier || !mend.isInExpression)) opened.lesson = lesson;
    }
    return true;
  }

  /** The student's own line, with the stretch replaced. */
  private shown(lines: readonly string[], { start, end }: Span): string[] {
    const { source, layout } = this.cursor;
    const [before, after] = [
      source.slice(layout.lineAround(start).start, start),
      source.slice(end, layout.lineAround(end).end),
    ];
    const mark = this.cursor.syntax.phrases.comment?.[0];
    const rest = mark !== undefined && after.trimStart().startsWith(mark) ? '' : after;
    const isShort = before.length + rest.length < 60;
    const whole = isShort
      ? before + lines.join('\n') + rest.replace(/^\s*;\s*$/, '')
      : lines.join('\n');
    return whole.trim() === '' ? [] : whole.trim().split('\n');
  }

  private editFor(lines: readonly string[], { start, end }: Span): Edit {
    const { source, layout } = this.cursor;
    const line = layout.lineAround(end);
    if (
      lines.length === 0 &&
      layout.startsLine(start) &&
      /^[\s;]*$/.test(source.slice(end, line.end))
    )
      return {
        start: layout.lineAround(start).start,
        end: layout.startOf(layout.lineOf(end) + 1),
        text: '',
      };
    // The lexer may have dropped the `;` that ends the line.
    const last = source[end] === ';' && this.cursor.syntax.lineBased ? end + 1 : end;
    return { start, end: last, text: lines.join(layout.lineBreak + layout.blanksBefore(start)) };
  }
}
