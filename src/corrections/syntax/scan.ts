// Cuts a faulty program into units. Lines that the language's own parser takes are left as they are.

import { quote, say } from '../../diagnostics/catalogue.js';
import { inSentences } from '../../diagnostics/suggest.js';
import type { Span } from '../../model/span.js';
import { endOf, tokenSpan, type Token } from '../../syntax/token.js';
import { assignmentIn } from '../reading/assignments.js';
import { piecesOf } from '../reading/pieces.js';
import { depthOf, spanOfWords, textOf, wordsOf, type Words } from '../reading/words.js';
import type { Cause, Scene } from '../scene.js';
import { brokenCommandAt, type BrokenCommand } from './broken-lines.js';
import {
  closesLater,
  commentedStatementAt,
  laterEndOf,
  type CommentedStatement,
} from './commented-statements.js';
import { commentMarkIn, foreignComment } from './comments.js';
import { explainFailure } from './explain-failure.js';
import { interpret } from './interpret.js';
import type { Mistake } from './mistake.js';
import { loneBracket } from './repairs/brackets.js';
import { isCommaForSemicolon, wrongKey } from './repairs/keystrokes.js';
import { badName, withName, type Renaming } from './repairs/names.js';
import { innerQuotes, loneQuote } from './repairs/quotes.js';
import type { Repair } from './repairs/repair.js';
import { gluedCommand, gluedNumber, splitCommand } from './repairs/spaces.js';
import { bareTemplate } from './repairs/template.js';
import { endsUnit, failureOf, topicOf } from './strict.js';
import { roleOf, startsBody, type Unit } from './unit.js';

/** One mistake, such as a name with no prefix, can be on any number of lines. */
export const MAX_FAULTY_LINES = 1000;
/** A longer stretch is no beginner's line, and reading it in every way would be slow. */
const MAX_CODE = 400;
const MAX_RENAMINGS = 20;

export interface Scanned {
  units: Unit[];
  comments: Mistake[];
  /** What was left unread, after too many faulty lines. */
  unread?: Span;
}

function* repairsOf(words: Words, scene: Scene): Iterable<Repair> {
  yield* gluedCommand(words, scene);
  yield* splitCommand(words, scene);
  yield* gluedNumber(words, scene);
  yield* bareTemplate(words, scene);
  yield* wrongKey(words, scene);
  yield* loneQuote(words, scene);
  yield* innerQuotes(words, scene);
  if (words.at(-1)!.kind !== 'openText') yield* loneBracket(words, scene);
}

class Scanner {
  private readonly result: Scanned = { units: [], comments: [] };
  private readonly tokens: Token[];
  private readonly commentStarts: Set<number>;
  private readonly renamings: Renaming[] = [];
  private next = 0;

  constructor(private readonly scene: Scene) {
    const isSupplied = (token: Token | undefined) => token?.type === 'endif' && token.text === '';
    const code = scene.tokens.filter(({ type }) => type !== 'comment');
    this.tokens = code.filter((token, at) => !isSupplied(token) && !isSupplied(code[at - 1]));
    this.commentStarts = new Set(
      scene.tokens.filter(({ type }) => type === 'comment').map(({ offset }) => offset),
    );
  }

  run(): Scanned {
    const { tokens, scene, result } = this;
    for (let faulty = 0; this.next < tokens.length;) {
      const first = this.next;
      const line = this.takeLine();
      const start = tokens[first]!.offset;
      const failure = line.map((unit) => failureOf(unit, scene)).find(Boolean);
      if (!failure && !this.needsReading(line)) {
        result.units.push(...line.map((unit) => this.sound(unit)));
        continue;
      }
      if (++faulty > MAX_FAULTY_LINES)
        return { ...result, unread: { start, end: scene.source.length } };
      const end = this.faultyLine(
        start,
        this.endOfLine(first, failure ? first + failure.at : first),
      );
      for (
        this.next = first + 1;
        this.next < tokens.length &&
        (tokens[this.next]!.offset < end || tokens[this.next]!.type === 'newline');
      )
        this.next++;
    }
    return result;
  }

  /** The units of the next line; where statements may span lines, the next unit. */
  private takeLine(): Token[][] {
    const { tokens, scene } = this;
    const start = this.next;
    while (this.next < tokens.length - 1 && !endsUnit(tokens[this.next]!, scene.language))
      this.next++;
    const unit = tokens.slice(start, ++this.next);
    if (unit[0]!.type === 'promptSign') return [[...unit, ...this.takeLine().flat()]];
    const goesOn =
      unit.at(-1)!.type === 'newline' && unit.at(-1)!.text === '' && this.next < tokens.length;
    return goesOn && scene.layout.areOnOneLine(unit[0]!.offset, tokens[this.next]!.offset)
      ? [unit, ...this.takeLine()]
      : [unit];
  }

  /** Lines that parse, but not as they were meant. */
  private needsReading(line: readonly Token[][]): boolean {
    const { scene } = this;
    const { else: otherwise, if: test } = scene.spellings.commands;
    const count = (type: string) => scene.tokens.filter((token) => token.type === type).length;
    if (line[0]![0]!.type === otherwise && line[1]?.[0]!.type === test)
      return count(otherwise) > count(scene.language.blocks[otherwise]!.close);
    if (this.renamings.length === 0) return false;
    const code = scene.textAt({ start: line[0]![0]!.offset, end: endOf(line.at(-1)!.at(-1)!) });
    return this.renamings.some(
      (it) =>
        code.includes(it.wrong) &&
        withName(wordsOf(code), it, scene).some(({ text }) => text.endsWith(it.right)),
    );
  }

  private sound(tokens: readonly Token[]): Unit {
    const first = tokens[0]!;
    const span = {
      start: first.offset,
      end: endOf(tokens.findLast(({ type }) => type !== 'newline')!),
    };
    const topic = topicOf(tokens, this.scene.language);
    return {
      ...span,
      role: roleOf(topic),
      topic,
      keyword: { ...tokenSpan(first), text: first.text },
      code: this.scene.textAt(span),
    };
  }

  /** The end of the first line of a faulty unit, or of the last that the parser took for a part of it. */
  private endOfLine(first: number, failed: number): number {
    const {
      tokens,
      scene: { layout, language, source },
    } = this;
    const start = tokens[first]!.offset;
    let { end } = layout.lineAround(start);
    for (
      let at = first + 1;
      !language.lineBased && at < tokens.length && at < first + MAX_CODE;
      at++
    ) {
      const [before, { type, offset }] = [tokens[at - 1]!, tokens[at]!];
      if (offset < end) continue;
      const words = wordsOf(source.slice(start, endOf(before)), start);
      if (before.type === ',' && isCommaForSemicolon(words, this.scene)) break;
      const isInside =
        at < failed ||
        (at < this.next && (before.type === ',' || type === ')' || closesLater(words, this.scene)));
      if (
        !isInside &&
        !(
          type === '{' &&
          (before.type !== ';' || tokens[at - 2]?.type === ')') &&
          before.type !== '{'
        )
      )
        break;
      end = type === '{' ? offset + 1 : layout.lineAround(offset).end;
    }
    return end;
  }

  /** Gives the offset that it has read up to. */
  private faultyLine(start: number, lineEnd: number): number {
    const { scene, result } = this;
    const commented = commentedStatementAt(start, scene);
    if (commented) return this.withComments(commented);
    const all = wordsOf(scene.source.slice(start, Math.min(lineEnd, start + MAX_CODE)), start);
    const ownComment = all.findIndex((word) => this.commentStarts.has(word.start));
    const beforeOwn = ownComment < 0 ? all : all.slice(0, ownComment);
    const mark = commentMarkIn(beforeOwn, scene);
    const broken = mark ? undefined : brokenCommandAt(start, scene);
    if (broken) return this.onOneLine(broken);
    const words = beforeOwn.filter((word) => !mark || word.start < mark.start);
    const isTooLong = !mark && ownComment < 0 && lineEnd > start + MAX_CODE;
    // In `[n # 3]`, what starts a comment was meant as an operator.
    const hidesCloser =
      ownComment >= 0 && !mark && depthOf(words) > 0 && depthOf(all.slice(ownComment)) < 0;
    if (isTooLong || hidesCloser || (words.length === 0 && !mark))
      return this.unreadLine({ start, end: lineEnd });
    if (words.length > 0) this.add(this.unitsOf(words));
    // The lines after an open text are the rest of its statement, and no mistakes of their own.
    const isCutShort = !scene.language.lineBased && words.at(-1)?.kind === 'openText';
    const last = isCutShort ? laterEndOf(words, scene) : undefined;
    if (last?.type === ';') return endOf(last);
    if (!mark) return ownComment < 0 ? lineEnd : all[ownComment]!.start;
    const { mistake, end } = foreignComment(mark, beforeOwn, scene);
    result.comments.push(mistake);
    return end;
  }

  /** Writing it again would lose its comments, so a mistake in it gets no fix. */
  private withComments({ words, comments, end }: CommentedStatement): number {
    const units = this.unitsOf(words);
    const isSound = units.every(({ cause }) => !cause);
    // A line that is shown to be completed would have the comments in its midst.
    const told = ({ advice, ...cause }: Cause): Cause => ({
      ...cause,
      advice: advice?.key === 'operandsLike' ? undefined : advice,
      isGuess: true,
    });
    this.add(units.map((it) => (it.cause ? { ...it, cause: told(it.cause) } : it)));
    if (isSound) this.result.comments.push(...comments);
    return end;
  }

  private onOneLine({ words, doubt }: BrokenCommand): number {
    const { scene, result } = this;
    const span = spanOfWords(words);
    while ((result.units.at(-1)?.start ?? -1) >= span.start) result.units.pop();
    const at = words.find(({ start }) => !scene.layout.areOnOneLine(span.start, start))!;
    const code = textOf(words);
    result.units.push({
      ...this.sound(scene.tokensOf(code, span.start)),
      ...span,
      code,
      lines: { ways: [[code]], isSure: true },
      cause: {
        at,
        message: say('commandEndsWithLine', scene.named),
        advice: doubt,
        isGuess: doubt !== undefined,
      },
    });
    return span.end;
  }

  private unreadLine(span: Span): number {
    const { scene } = this;
    const tokens = scene.tokensOf(scene.textAt(span), span.start);
    const failure = failureOf(tokens, scene);
    const problem = failure && explainFailure(failure, scene.language);
    const cause = problem
      ? { at: problem, message: problem.message, advice: problem.hint }
      : { at: span, message: say('oneCommandALine', scene.named) };
    const keyword = { ...span, text: '' };
    this.result.units.push({
      ...span,
      role: 'statement',
      keyword,
      cause: { ...cause, isGuess: true },
      lines: { ways: [[]], isSure: true },
      isUnknown: true,
    });
    return span.end;
  }

  private unitsOf(written: Words): Unit[] {
    const { scene, renamings } = this;
    const renamed = (words: Words) =>
      renamings.reduce((all, it) => withName(all, it, scene), words);
    const [split] = splitCommand(written, scene);
    const fresh =
      !split && renamings.length < MAX_RENAMINGS ? badName(renamed(written), scene) : undefined;
    if (fresh) renamings.push(fresh);
    const words = renamed(written);
    const renaming = fresh ?? renamings.find((it) => withName(written, it, scene) !== written);
    const units = this.repaired(words);
    if (!renaming) return units;
    const cause = fresh ? fresh.cause : { ...renaming.cause, at: written[0]! };
    return units.map((unit) =>
      unit.cause && !fresh
        ? unit
        : {
            ...unit,
            cause: { ...cause, isGuess: unit.cause?.isGuess },
            // `1nota` and `2nota` may share a line, which one fix has to write.
            habit: `name ${renaming.cause.message.key}`,
          },
    );
  }

  private repaired(words: Words): Unit[] {
    const { scene } = this;
    const unitsIn = (own: Words) => piecesOf(own, scene).map((piece) => interpret(piece, scene));
    for (const { cause, words: better } of repairsOf(words, scene)) {
      const units = unitsIn(better ?? words);
      const isRead = units.every((unit) => !unit.cause?.isGuess);
      if (better && !isRead) continue;
      const at = Math.max(
        units.findLastIndex(({ start }) => start <= cause.at.start),
        0,
      );
      const own = units[at]!.cause;
      // `[x > 1` is read without its bracket, and a foreign command is the bigger mistake.
      if (!better && isRead) return units;
      return units.with(at, {
        ...units[at]!,
        cause:
          better && !cause.isGuess && own && own.at === units[at]!.head
            ? own
            : { ...cause, isGuess: cause.isGuess || !better },
        habit: undefined,
      });
    }
    return unitsIn(words);
  }

  /** The `n = 2` of `else n = 2`, where an indented body follows or `n` has been tested. */
  private mayBeTest(unit: Unit): boolean {
    const { scene } = this;
    const { layout } = scene;
    const { name, value = [] } = assignmentIn(scene.textAt(unit)) ?? {};
    const testsIt = (it: Unit) =>
      (it.topic === 'if' || it.topic === 'elif') &&
      wordsOf(scene.textAt(it)).some(({ text }) => text === name);
    return (
      name !== undefined &&
      !unit.topic &&
      !value.some(({ text }) => text === name) &&
      (layout.indentationAt(layout.startOf(layout.lineOf(unit.start) + 1)) >
        layout.indentationAt(unit.start) ||
        this.result.units.some(testsIt))
    );
  }

  /** Joins a lone `{` to the line that it opens, and finds units that need a line to themselves. */
  private add(line: readonly Unit[]): void {
    const {
      scene,
      result: { units },
    } = this;
    for (const [at, unit] of line.entries()) {
      const last = units.at(-1);
      const isHeader = last !== undefined && (startsBody(last) || last.topic === 'header');
      if (
        unit.keyword.text === '{' &&
        isHeader &&
        scene.source.slice(last.end, unit.start).trim() === '' &&
        scene.source[last.end - 1] !== '{'
      ) {
        const cause = last.cause ?? {
          at: unit,
          message: say('opensWithout', { ...scene.named, found: '`{`' }),
        };
        units[units.length - 1] = {
          ...last,
          role: last.role === 'nothing' ? 'opener' : last.role,
          end: unit.end,
          cause,
        };
        continue;
      }
      const sharesLine = at > 0 && scene.language.lineBased;
      const message = isHeader
        ? say('commandOnOwnLine', { keyword: quote(last.keyword.text) })
        : say('oneCommandALine', scene.named);
      const isGuess = sharesLine && last?.topic === 'else' && this.mayBeTest(unit);
      if (sharesLine && isHeader) last.cause ??= { at: unit, message };
      if (isGuess)
        last.cause = {
          ...last.cause!,
          advice: inSentences(last.cause!.advice, say('ifTestMeant')),
          isGuess,
        };
      units.push(sharesLine ? { ...unit, cause: unit.cause ?? { at: unit, message } } : unit);
    }
  }
}

export const scan = (scene: Scene): Scanned => new Scanner(scene).run();
