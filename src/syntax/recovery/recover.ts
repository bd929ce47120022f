import { say } from '../../diagnostics/catalogue.js';
import { byPlace } from '../../diagnostics/raise.js';
import { LIMITS } from '../../model/limits.js';
import type { Problem } from '../../model/problem.js';
import { Lesson } from '../mend/lessons.js';
import type { Cause } from '../mend/mend.js';
import type { Failure, Syntax } from '../syntax.js';
import { endOf, tokenSpan, virtual, type Token } from '../token.js';
import { Cursor } from './cursor.js';
import { explainFailure } from './explain-failure.js';
import { BlockMender } from './mend-blocks.js';
import { LineMender } from './mend-lines.js';

/** One mistake, such as a name with no prefix, can be on any number of lines. */
const MAX_FAULTY_LINES = 2000;

/**
 * Reads a faulty program again, a unit at a time. After an error the parser is given the corrected
 * line, or else something that keeps the blocks in balance, so that one mistake is reported once.
 */
export class Recovery {
  private readonly lessons: Lesson[] = [];
  private readonly report = (lesson: Lesson): void => void this.lessons.push(lesson);
  private readonly lines: LineMender;
  private readonly blocks: BlockMender;

  constructor(protected readonly cursor: Cursor) {
    this.lines = new LineMender(cursor, this.report);
    this.blocks = new BlockMender(cursor, (token) => this.lines.topicAt(token), this.report);
  }

  run(): Problem[] {
    const { cursor } = this;
    for (let failures = 0; cursor.next < cursor.tokens.length;) {
      if (this.lessons.length < LIMITS.syntaxErrors && this.blocks.followIndentation()) continue;
      const start = cursor.next;
      const failure = cursor.feed(cursor.takeUnit());
      if (!failure) continue;
      if (this.lessons.length >= LIMITS.syntaxErrors || ++failures > MAX_FAULTY_LINES) {
        this.teach({
          at: tokenSpan(failure.found),
          message: say('tooManyErrors', { limit: Math.max(this.lessons.length, failures - 1) }),
        });
        break;
      }
      this.mend(failure, start);
    }
    return this.lessons.map((lesson) => lesson.problemIn(cursor.source)).sort(byPlace);
  }

  private teach(cause: Cause): Lesson {
    this.report(new Lesson('syntax', { ...cause, isPartial: true }, undefined));
    return this.lessons.at(-1)!;
  }

  protected mend(failure: Failure, start: number): void {
    if (this.supplySemicolon(failure, start)) return;
    const mend = this.lines.mend(failure, start);
    if (mend === 'mended') return;
    const isForeign =
      mend && mend.at.start === failure.unit[0]!.offset && this.cursor.innermost !== undefined;
    if (failure.at === 0 && !isForeign && this.blocks.mend(failure, start)) return;
    const problem = mend ? undefined : explainFailure(failure, this.cursor.syntax);
    const lesson = this.teach(
      mend ?? { at: problem!, message: problem!.message, advice: problem!.hint },
    );
    this.skip(failure, start, lesson);
  }

  private supplySemicolon({ unit, at, found, expected }: Failure, start: number): boolean {
    const { cursor } = this;
    const { layout, source } = cursor;
    const before = unit[at - 1];
    const isMissing =
      before &&
      !cursor.syntax.lineBased &&
      expected.has(';') &&
      (!layout.areOnOneLine(before.offset, found.offset) ||
        found.type === '}' ||
        found.type === 'eof');
    if (!isMissing || !cursor.attempt([...unit.slice(0, at), virtual(';', found.offset)]))
      return false;
    const place = { start: endOf(before), end: endOf(before) };
    const line = `${source.slice(layout.lineAround(before.offset).start, place.end).trim()};`;
    this.report(
      new Lesson('syntax', { at: place, message: say('missingToken', { token: '`;`' }) }, [
        line,
      ]).add({ ...place, text: ';' }),
    );
    cursor.next = start + at;
    return true;
  }

  /** Goes past a unit that could not be mended, and opens a block if it seems to. */
  protected skip({ unit, at }: Failure, start: number, lesson: Lesson): void {
    const { cursor } = this;
    const { blocks, lineBased, functions, branches, phrases } = cursor.syntax;
    const first = unit[0]!;
    const topic = this.lines.topicAt(first);
    const meant =
      topic === 'for' || topic === 'repeat'
        ? (phrases.commands.for ?? phrases.commands.while)
        : topic === 'choose'
          ? phrases.commands.if
          : topic && phrases.commands[topic];
    const keyword = Object.hasOwn(blocks, first.type) ? first.type : (meant ?? '');
    const block = Object.hasOwn(blocks, keyword) ? blocks[keyword] : undefined;
    const { length } = cursor.open;
    if (topic === 'repeat') this.lines.excuse('repeat', lesson);
    if (topic === 'function' && !functions) this.lines.excuse('header', lesson);
    if (lineBased) {
      if (block && cursor.supply(block.standIn, { ...first, type: keyword })) {
        if (keyword !== first.type && cursor.open.length > length) cursor.need(block.close, 1);
      } else if (cursor.closers.has(first.type)) cursor.supply(first.type);
      else if (at <= 1 && ['name', 'word', 'invalid', 'orderSign'].includes(first.type))
        this.blocks.doubtful++;
    } else {
      this.resynchronize(start, at);
      // A block whose `{` was left out still has its `}`.
      const hasBrace = cursor.tokens[cursor.next - 1]!.type === '{';
      if (!hasBrace && !(block && cursor.missing('}') < 0)) return;
      if (!hasBrace) cursor.need('}', 1);
      [block?.standIn, blocks[branches!.of]!.standIn, functions!.standIn].some(
        (types) => types && cursor.supply(types, first),
      );
    }
    if (cursor.open.length > length && keyword !== first.type) cursor.innermost!.lesson = lesson;
  }

  /** Finds where the next statement starts, in a language whose statements may span lines. */
  protected resynchronize(start: number, at: number): void {
    const { cursor } = this;
    const { tokens, layout } = cursor;
    const failed = tokens[start + at]!;
    if (
      at > 0 &&
      failed.type in cursor.syntax.blocks &&
      !layout.areOnOneLine(tokens[start + at - 1]!.offset, failed.offset)
    ) {
      cursor.next = start + at;
      return;
    }
    const last = () => tokens[cursor.next - 1]!;
    const unbalanced = () =>
      tokens
        .slice(start, cursor.next)
        .reduce((depth, { type }) => depth + Number(type === '(') - Number(type === ')'), 0) > 0;
    for (
      let skipped = 0;
      skipped < 2 &&
      last().type === ';' &&
      unbalanced() &&
      layout.areOnOneLine(last().offset, tokens[cursor.next]!.offset);
      skipped++
    )
      cursor.takeUnit();
    if (cursor.next - start > 1 && (last().type === '}' || last().type === 'eof')) cursor.next--;
  }
}

export const findSyntaxErrors = (
  tokens: readonly Token[],
  source: string,
  syntax: Syntax,
): Problem[] => new Recovery(new Cursor(tokens, source, syntax)).run();
