import { quote, say } from '../diagnostics/catalogue.js';
import { Lines } from '../diagnostics/lines.js';
import { byPlace, error } from '../diagnostics/raise.js';
import { LIMITS } from '../model/limits.js';
import type { Problem } from '../model/problem.js';
import { describeToken, explainFailure, intendedKeyword } from './explain-failure.js';
import type { Failure, Syntax } from './syntax.js';
import { TokenParser } from './token-parser.js';
import { endOf, tokenSpan, virtual, type Token } from './token.js';

interface OpenBlock {
  opener: Token;
  close: string;
}

/**
 * Reads a faulty program again, a line or statement (a "unit") at a time. After an error the
 * parser goes back to the start of the unit and is given something that keeps the blocks in
 * balance, so that one mistake is reported once.
 */
class Recovery {
  readonly problems: Problem[] = [];
  private readonly parser: TokenParser;
  private readonly lines: Lines;
  private readonly open: OpenBlock[] = [];
  private readonly closers: Set<string>;
  /** For each closer: how many more the file needs than it has. */
  private readonly missing = new Map<string, number>();
  /** Units that were skipped and may have been meant to open a block. */
  private doubtful = 0;
  private next = 0;

  constructor(
    private readonly tokens: readonly Token[],
    private readonly source: string,
    private readonly syntax: Syntax,
  ) {
    this.parser = new TokenParser(syntax);
    this.lines = new Lines(source);
    this.closers = new Set(Object.values(syntax.blocks).map(({ close }) => close));
    for (const { type } of tokens) {
      const close = this.closerFor(type);
      if (close) this.need(close, 1);
      else if (this.closers.has(type)) this.need(type, -1);
    }
  }

  run(): void {
    while (this.next < this.tokens.length) {
      const start = this.next;
      const unit = this.takeUnit();
      const rewind = this.parser.mark();
      const at = this.parser.feed(unit);
      if (at === undefined) {
        this.track(unit);
        continue;
      }
      if (this.problems.length >= LIMITS.syntaxErrors) {
        this.problems.push(
          error(
            'syntax',
            tokenSpan(unit[at]!),
            say('tooManyErrors', { limit: LIMITS.syntaxErrors }),
          ),
        );
        return;
      }
      const failure = {
        unit,
        at,
        found: unit[at]!,
        expected: this.parser.expected(),
        source: this.source,
      };
      rewind();
      if (!(at === 0 && this.mendStructure(failure, start))) this.mendUnit(failure, start);
    }
  }

  private need(close: string, more: number): void {
    this.missing.set(close, (this.missing.get(close) ?? 0) + more);
  }

  private closerFor(type: string): string | undefined {
    const { lineBased, blocks, branches } = this.syntax;
    if (!lineBased) return type === '{' ? '}' : undefined;
    const close = blocks[type]?.close;
    const continuesIf = branches?.keywords.includes(type) && close === blocks[branches.of]?.close;
    return continuesIf ? undefined : close;
  }

  private takeUnit(): Token[] {
    const start = this.next;
    const ends = this.syntax.lineBased
      ? ['newline', 'eof']
      : [';', '{', '}', 'unclosedText', 'eof'];
    while (!ends.includes(this.tokens[this.next]!.type)) this.next++;
    return this.tokens.slice(start, ++this.next);
  }

  private track(unit: readonly Token[]): void {
    for (const { type } of unit) {
      const close = this.closerFor(type);
      if (close) this.open.push({ opener: unit[0]!, close });
      else if (this.closers.has(type)) this.open.pop();
    }
  }

  private attempt(unit: readonly Token[]): boolean {
    const rewind = this.parser.mark();
    const fits = this.parser.feed(unit) === undefined;
    if (fits) this.track(unit);
    else rewind();
    return fits;
  }

  /** Feeds made-up tokens. With `like`, a block that they open is named after that token. */
  private supply(types: string, like?: Token): boolean {
    const unit = [...types.split(' '), ...(this.syntax.lineBased ? ['newline'] : [])].map((type) =>
      virtual(type, like?.offset ?? 0),
    );
    if (like?.type === unit[0]!.type) unit[0] = like;
    return this.attempt(unit);
  }

  private closeInnermost(report: boolean): boolean {
    const { opener, close } = this.open.at(-1)!;
    if (report && opener.text) {
      this.problems.push(
        error(
          'unclosed-block',
          tokenSpan(opener),
          say('unclosedBlock', { open: quote(opener.text) }),
          say('addCloser', { close: quote(close) }),
        ),
      );
    }
    this.need(close, -1);
    return this.supply(close);
  }

  private reportUnlessDoubtful(problem: Problem): void {
    if (this.doubtful > 0) this.doubtful--;
    else this.problems.push(problem);
  }

  /** Mends a unit that is fine in itself but stands in the wrong block. */
  private mendStructure(failure: Failure, start: number): boolean {
    const { found } = failure;
    const { functions, branches, blocks } = this.syntax;
    const innermost = this.open.at(-1);
    if (innermost && (found.type === 'eof' || functions?.keywords.includes(found.type))) {
      if (this.closeInnermost(true)) this.next = start;
      return true;
    }
    if (this.closers.has(found.type)) {
      this.mendCloser(found, start);
      return true;
    }
    if (branches?.keywords.includes(found.type) && (innermost || !functions)) {
      if (
        innermost &&
        this.missing.get(innermost.close)! > 0 &&
        innermost.opener.type !== found.type &&
        (innermost.opener.type === branches.of ||
          this.open.some(({ opener }) => opener.type === branches.of))
      ) {
        if (this.closeInnermost(true)) this.next = start;
        return true;
      }
      this.reportUnlessDoubtful(
        error(
          'syntax',
          tokenSpan(found),
          say('strayBranch', { found: quote(found.text), open: quote(branches.of) }),
        ),
      );
      const sharesCloser = this.syntax.lineBased && !this.closerFor(found.type);
      if (sharesCloser) {
        if (this.missing.get(blocks[branches.of]!.close)! < 0)
          this.supply(blocks[branches.of]!.standIn);
      } else if (
        this.supply(blocks[branches.of]!.standIn) &&
        this.supply(blocks[branches.of]!.close)
      ) {
        if (!this.attempt(failure.unit)) this.supply(blocks[found.type]!.standIn, found);
      }
      return true;
    }
    if (functions && !innermost && this.startsStatement(failure.unit)) {
      this.reportUnlessDoubtful(
        error('syntax', tokenSpan(found), say('outsideFunction', { main: quote(functions.main) })),
      );
      this.supply(functions.standIn);
      this.next = start;
      return true;
    }
    return false;
  }

  private startsStatement(unit: readonly Token[]): boolean {
    const rewind = this.parser.mark();
    const depth = this.open.length;
    const fits =
      this.supply(this.syntax.functions!.standIn) && this.parser.feed(unit) === undefined;
    rewind();
    this.open.length = depth;
    return fits;
  }

  private mendCloser(found: Token, start: number): void {
    const innermost = this.open.at(-1);
    const surplus = this.missing.get(found.type)! < 0;
    const closesOuter = this.open.some(({ close }) => close === found.type);
    if (!innermost || (this.missing.get(innermost.close)! <= 0 && (surplus || !closesOuter))) {
      this.reportUnlessDoubtful(
        error('syntax', tokenSpan(found), say('strayCloser', { found: quote(found.text) })),
      );
      this.need(found.type, 1);
      return;
    }
    const { opener, close } = innermost;
    // A closer with no text stands for the end of an indented branch.
    if (opener.text && found.text) {
      const line = this.lines.lineOf(opener.offset);
      this.problems.push(
        error(
          'unclosed-block',
          tokenSpan(found),
          say('wrongCloser', {
            close: quote(close),
            open: quote(opener.text),
            line,
            found: describeToken(found),
          }),
        ),
      );
    }
    const closed = this.closeInnermost(!found.text);
    if (closed && closesOuter && !surplus) this.next = start;
    else this.need(found.type, 1);
  }

  private onSameLine(a: Token, b: Token): boolean {
    return this.lines.lineOf(a.offset) === this.lines.lineOf(b.offset);
  }

  private mendUnit(failure: Failure, start: number): void {
    const { unit, at, found } = failure;
    const { blocks, lineBased, functions } = this.syntax;
    const before = unit[at - 1];
    const semicolonMissing =
      before &&
      failure.expected.has(';') &&
      (!this.onSameLine(before, found) || found.type === '}' || found.type === 'eof');
    if (
      !lineBased &&
      semicolonMissing &&
      this.attempt([...unit.slice(0, at), virtual(';', found.offset)])
    ) {
      this.problems.push(
        error(
          'syntax',
          { start: endOf(before), end: endOf(before) },
          say('missingToken', { token: '`;`' }),
        ),
      );
      this.next = start + at;
      return;
    }

    this.problems.push(explainFailure(failure, this.syntax));
    if (!lineBased) this.resynchronize(start, at);
    const first = unit[0]!;
    const keyword = intendedKeyword(failure, this.syntax) ?? first.type;
    const block = Object.hasOwn(blocks, keyword) ? blocks[keyword] : undefined;
    if (lineBased) {
      if (block) this.supply(block.standIn, first);
      else if (this.closers.has(keyword)) this.supply(keyword);
      else if (at <= 1 && ['name', 'word', 'invalid', 'orderSign'].includes(first.type))
        this.doubtful++;
      return;
    }
    // A block whose `{` was left out still has its `}`.
    const opensBlock =
      this.tokens[this.next - 1]!.type === '{' || (block && this.missing.get('}')! < 0);
    if (!opensBlock) return;
    if (this.tokens[this.next - 1]!.type !== '{') this.need('}', 1);
    [block?.standIn, blocks[this.syntax.branches!.of]!.standIn, functions!.standIn].some(
      (types) => types && this.supply(types, first),
    );
  }

  /** Finds where the next statement starts, in a language whose statements may span lines. */
  private resynchronize(start: number, at: number): void {
    const { tokens } = this;
    const failed = tokens[start + at]!;
    if (
      at > 0 &&
      failed.type in this.syntax.blocks &&
      !this.onSameLine(tokens[start + at - 1]!, failed)
    ) {
      this.next = start + at;
      return;
    }
    const last = () => tokens[this.next - 1]!;
    const unbalanced = () =>
      tokens
        .slice(start, this.next)
        .reduce((depth, { type }) => depth + Number(type === '(') - Number(type === ')'), 0) > 0;
    for (
      let skipped = 0;
      skipped < 2 &&
      last().type === ';' &&
      unbalanced() &&
      this.onSameLine(last(), tokens[this.next]!);
      skipped++
    )
      this.takeUnit();
    if (this.next - start > 1 && (last().type === '}' || last().type === 'eof')) this.next--;
  }
}

export function findSyntaxErrors(
  tokens: readonly Token[],
  source: string,
  syntax: Syntax,
): Problem[] {
  const recovery = new Recovery(tokens, source, syntax);
  recovery.run();
  return recovery.problems.sort(byPlace);
}
