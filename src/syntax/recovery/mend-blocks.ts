import { quote, say } from '../../diagnostics/catalogue.js';
import type { Topic } from '../mend/habits.js';
import { Lesson } from '../mend/lessons.js';
import type { Cause } from '../mend/mend.js';
import type { Failure } from '../syntax.js';
import { endOf, tokenSpan, type Token } from '../token.js';
import { Cursor, type OpenBlock } from './cursor.js';

/** Mends units that are fine in themselves but stand in the wrong block, and blocks that are not closed. */
export class BlockMender {
  /** Units that were skipped and may have been meant to open a block. */
  doubtful = 0;

  constructor(
    private readonly cursor: Cursor,
    private readonly topicAt: (token: Token) => Topic | undefined,
    private readonly report: (lesson: Lesson) => void,
  ) {}

  /** Before a unit is read: where the file has too few closers or too many, the indentation tells which. */
  followIndentation(): boolean {
    const { cursor } = this;
    const { innermost: block, layout, tokens, next } = cursor;
    const token = tokens[next]!;
    if (!block?.opener.text) return false;
    const own = layout.indentationAt(block.opener.offset);
    if (token.type === block.close && !token.text) return this.dropsSuppliedCloser(own);
    if (!token.text || !layout.startsLine(token.offset)) return false;
    const here = layout.indentationAt(token.offset);
    block.isIndented ??= here > own;
    const missing = cursor.missing(block.close);
    if (
      missing < 0 &&
      token.type === block.close &&
      here > own &&
      this.hasOwnCloser(block, next + 1)
    ) {
      cursor.takeUnit();
      this.reportStray(token);
      return true;
    }
    if (missing <= 0 || here > own || !block.isIndented || block.hasOwnCloser) return false;
    if (here === own && this.goesOn(token)) return false;
    if (!block.lesson && (block.hasOwnCloser = this.hasOwnCloser(block, next))) return false;
    return this.closeInnermost(this.lastBefore(next), this.closerTakenFor(block));
  }

  /** A block that its indentation ends is not over if the next line ends it with the wrong word. */
  private dropsSuppliedCloser(indentation: number): boolean {
    const { cursor } = this;
    const after = cursor.tokens[cursor.next + 2];
    const isWrong =
      after?.text &&
      (!cursor.closers.has(after.type) || cursor.missing(after.type) < 0) &&
      cursor.layout.indentationAt(after.offset) === indentation;
    if (!isWrong || !this.goesOn(after)) return false;
    cursor.count(cursor.takeUnit(), -1);
    return true;
  }

  /** For a unit whose first token does not fit. `start` is its index. */
  mend({ found, unit }: Failure, start: number): boolean {
    const { cursor } = this;
    const { functions, branches } = cursor.syntax;
    const { innermost } = cursor;
    const closeAndRetry = () => {
      if (this.closeInnermost(this.lastBefore(start))) cursor.next = start;
      return true;
    };
    if (innermost && (found.type === 'eof' || functions?.keywords.includes(found.type)))
      return closeAndRetry();
    if (cursor.closers.has(found.type)) return (this.mendCloser(found, start), true);
    if (branches?.keywords.includes(found.type) && (innermost || !functions)) {
      const isUnclosed =
        innermost &&
        cursor.missing(innermost.close) > 0 &&
        innermost.opener.type !== found.type &&
        cursor.open.some(({ opener }) => opener.type === branches.of);
      return isUnclosed
        ? closeAndRetry()
        : (this.mendBranch(found, unit, this.lastBefore(start)), true);
    }
    const isStatement = () =>
      cursor.could(() => cursor.supply(functions!.standIn) && cursor.attempt(unit)) ||
      ['print', 'read', 'if', 'while', 'for'].includes(this.topicAt(found) ?? '');
    if (!functions || innermost || !isStatement()) return false;
    this.reportOutside(found);
    cursor.supply(functions.standIn);
    cursor.next = start;
    return true;
  }

  private lastBefore = (index: number): Token | undefined =>
    this.cursor.tokens
      .slice(Math.max(index - 5, 0), index)
      .findLast(({ type, text }) => text && type !== 'newline');

  /** Whether a line closes a block or goes on with its `if`, in any language's words. */
  private goesOn(token: Token): boolean {
    const { closers, syntax, innermost } = this.cursor;
    const topic = this.topicAt(token);
    const isOwnBranch =
      syntax.branches?.keywords.includes(token.type) && syntax.phrases.commands.elif !== undefined;
    const isBareTag = token.type === innermost!.opener.type && token.type.startsWith('<');
    return (
      closers.has(token.type) ||
      topic === 'close' ||
      isBareTag ||
      ((topic === 'else' || topic === 'elif') && !(isOwnBranch && !innermost!.lesson))
    );
  }

  /** Whether the next opener or closer that is no deeper than the block is a closer in line with it. */
  private hasOwnCloser({ opener, close }: OpenBlock, from: number): boolean {
    const { tokens, layout, closers, syntax } = this.cursor;
    const own = layout.indentationAt(opener.offset);
    for (let at = from; at < tokens.length; at++) {
      const { type, offset, text } = tokens[at]!;
      const matters = text && (closers.has(type) || Object.hasOwn(syntax.blocks, type));
      if (matters && layout.indentationAt(offset) <= own)
        return type === close && layout.indentationAt(offset) === own;
    }
    return false;
  }

  /** The closer of another kind that the parser would meet in place of the block's own. */
  private closerTakenFor({ close }: OpenBlock): Token | undefined {
    const { cursor } = this;
    for (let [at, depth] = [cursor.next, 0]; at < cursor.tokens.length; at++) {
      const token = cursor.tokens[at]!;
      if (at === cursor.next && cursor.syntax.branches?.keywords.includes(token.type)) break;
      if (cursor.closerFor(token.type)) depth++;
      else if (cursor.closers.has(token.type) && depth-- === 0)
        return token.type !== close && token.text ? token : undefined;
    }
    return undefined;
  }

  private wrongCloser({ opener, close }: OpenBlock, found: Token): Cause {
    const line = this.cursor.layout.lineOf(opener.offset);
    return {
      at: tokenSpan(found),
      message: say('wrongCloser', {
        close: quote(close),
        open: quote(opener.text),
        line,
        found: quote(found.text),
      }),
    };
  }

  /** An `else` that has an `if` on its line, and no closer, was meant as one branch. */
  private elseIf({ opener }: OpenBlock): Lesson | undefined {
    const { syntax, source, layout } = this.cursor;
    const { commands } = syntax.phrases;
    const rest = source.slice(endOf(opener), layout.lineAround(opener.offset).end).trim();
    if (
      opener.type !== commands.else ||
      !commands.elif ||
      !rest.toUpperCase().startsWith(commands.if!.toUpperCase())
    )
      return undefined;
    const cause = {
      at: tokenSpan(opener),
      message: say('elseTakesNoTest', { keyword: quote(opener.text) }),
      advice: say('toTestAgain', { language: syntax.title, right: quote(commands.elif) }),
      isPartial: true,
    };
    return new Lesson('unclosed-block', cause, [commands.elif + rest.slice(commands.if!.length)]);
  }

  /** Supplies a closer after the line of `last`, and reports it unless that is done already. */
  private closeInnermost(last: Token | undefined, met?: Token): boolean {
    const { cursor } = this;
    const { layout } = cursor;
    const block = cursor.innermost!;
    const { opener, close } = block;
    cursor.need(close, -1);
    const isClosed = cursor.supply(close);
    if (!opener.text) return isClosed;
    const { end } = layout.lineAround(last?.offset ?? opener.offset);
    const isIndented =
      last !== undefined && layout.indentationAt(last.offset) > layout.indentationAt(opener.offset);
    const advice = isIndented
      ? say('closeAfterLine', { line: layout.lineOf(end), close: quote(close) })
      : say('addCloser', { close: quote(close) });
    const cause = met
      ? this.wrongCloser(block, met)
      : { at: tokenSpan(opener), message: say('unclosedBlock', { open: quote(opener.text) }) };
    const lesson =
      block.lesson ??
      this.elseIf(block) ??
      new Lesson('unclosed-block', { ...cause, advice }, undefined);
    if (block.lesson) lesson.closer ??= close;
    else this.report(lesson);
    if (isClosed)
      lesson.add({
        start: end,
        end,
        text: layout.lineBreak + layout.blanksBefore(opener.offset) + close,
      });
    return isClosed;
  }

  private reportUnlessDoubtful(lesson: Lesson): void {
    if (this.doubtful > 0) this.doubtful--;
    else this.report(lesson);
  }

  private reportStray(found: Token): void {
    const { layout, source } = this.cursor;
    this.cursor.need(found.type, 1);
    // The lexer supplied it, for a block whose first line was faulty.
    if (!found.text) return;
    const line = layout.lineAround(found.offset);
    const isAlone = source.slice(line.start, line.end).trim() === found.text;
    const cause = {
      at: tokenSpan(found),
      message: say('strayCloser', { found: quote(found.text) }),
    };
    const lesson = new Lesson('syntax', cause, isAlone ? [] : undefined);
    this.reportUnlessDoubtful(
      lesson.add({
        ...(isAlone
          ? { start: line.start, end: layout.startOf(layout.lineOf(line.end) + 1) }
          : cause.at),
        text: '',
      }),
    );
  }

  private reportOutside(found: Token): void {
    const { tokens, syntax, layout, source } = this.cursor;
    const { main } = syntax.functions!;
    const first = syntax.phrases.main!;
    const close = syntax.blocks[syntax.functions!.keywords[0]!]!.close;
    const hasMain = tokens.some(({ type }) => type === 'main' || type === first);
    const advice = hasMain
      ? say('moveIntoMain')
      : say('wrapInMain', { main: quote(first), close: quote(close) });
    const lesson = new Lesson(
      'syntax',
      { at: tokenSpan(found), message: say('outsideFunction', { main: quote(main) }), advice },
      undefined,
    );
    const isLast = !tokens.some(
      ({ type, offset }) => offset > found.offset && syntax.functions!.keywords.includes(type),
    );
    if (!hasMain && isLast) {
      const { start } = layout.lineAround(found.offset);
      lesson.add({ start, end: start, text: first + layout.lineBreak });
      const end = source.trimEnd().length;
      if (this.cursor.missing(close) >= 0)
        lesson.add({ start: end, end, text: layout.lineBreak + close });
    }
    this.reportUnlessDoubtful(lesson);
  }

  private mendBranch(found: Token, unit: readonly Token[], last: Token | undefined): void {
    const { cursor } = this;
    const { branches, blocks, lineBased } = cursor.syntax;
    const { standIn, close } = blocks[branches!.of]!;
    const sharesCloser = lineBased && !cursor.closerFor(found.type);
    const message = say('strayBranch', { found: quote(found.text), open: quote(branches!.of) });
    const advice = say(sharesCloser ? 'branchBeforeCloser' : 'nothingBetweenBranches', {
      found: quote(found.text),
      open: quote(branches!.of),
      close: quote(close),
    });
    const line =
      sharesCloser && last?.type === close ? cursor.layout.lineOf(last.offset) : undefined;
    const early =
      line && say('closerTooEarly', { close: quote(close), line, found: quote(found.text) });
    const lesson = new Lesson(
      'syntax',
      { at: tokenSpan(found), message, advice: early || advice },
      undefined,
    );
    if (line)
      lesson.add({
        start: cursor.layout.startOf(line),
        end: cursor.layout.startOf(line + 1),
        text: '',
      });
    this.reportUnlessDoubtful(lesson);
    if (sharesCloser) {
      if (cursor.missing(close) < 0) cursor.supply(standIn);
    } else if (cursor.supply(standIn) && cursor.supply(close) && !cursor.attempt(unit))
      cursor.supply(blocks[found.type]!.standIn, found);
  }

  private mendCloser(found: Token, start: number): void {
    const { cursor } = this;
    const { innermost } = cursor;
    const surplus = cursor.missing(found.type) < 0;
    const closesOuter = cursor.open.some(({ close }) => close === found.type);
    if (!innermost || (cursor.missing(innermost.close) <= 0 && (surplus || !closesOuter)))
      return this.reportStray(found);
    // A closer with no text stands for the end of an indented branch.
    if (closesOuter && !surplus) {
      if (this.closeInnermost(this.lastBefore(start), found.text ? found : undefined))
        cursor.next = start;
      else cursor.need(found.type, 1);
      return;
    }
    const { close, opener, lesson: earlier } = innermost;
    const lesson =
      earlier ?? new Lesson('unclosed-block', this.wrongCloser(innermost, found), [close]);
    if (earlier) earlier.closer ??= close;
    else if (opener.text) this.report(lesson);
    lesson.add({ ...tokenSpan(found), text: close });
    cursor.need(close, -1);
    cursor.need(found.type, 1);
    cursor.supply(close);
  }
}
