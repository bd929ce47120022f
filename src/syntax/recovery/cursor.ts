import type { Statement } from '../../model/nodes.js';
import { Lesson } from '../mend/lessons.js';
import type { Failure, Syntax } from '../syntax.js';
import { TokenParser } from '../token-parser.js';
import { virtual, type Token } from '../token.js';
import { SourceLayout } from './source-layout.js';

export interface OpenBlock {
  /** It has no text if the block was only supplied. */
  opener: Token;
  close: string;
  /** The mistake in its first line, of which one in its other lines is a part. */
  lesson?: Lesson;
  /** The rest of its first line, if that was corrected. */
  header?: string;
  /** Whether its first inner line is deeper than it, once that line is reached. */
  isIndented?: boolean;
  /** A closer further on is indented as its own. */
  hasOwnCloser?: boolean;
}

/** A parser that goes through a faulty program a line or statement (a "unit") at a time, and knows the open blocks. */
export class Cursor {
  readonly open: OpenBlock[] = [];
  readonly closers: Set<string>;
  readonly layout: SourceLayout;
  /** The index of the first token that has not been taken. */
  next = 0;
  private readonly parser: TokenParser;
  private readonly needed = new Map<string, number>();

  constructor(
    readonly tokens: readonly Token[],
    readonly source: string,
    readonly syntax: Syntax,
  ) {
    this.parser = new TokenParser(syntax);
    this.layout = new SourceLayout(source);
    this.closers = new Set(Object.values(syntax.blocks).map(({ close }) => close));
    this.count(tokens, 1);
  }

  get innermost(): OpenBlock | undefined {
    return this.open.at(-1);
  }

  /** The statements that were fed, once the end of the file has been. */
  get body(): Statement[] | undefined {
    return this.parser.results?.[0];
  }

  /** How many more of a closer the file needs than it has. */
  missing = (close: string): number => this.needed.get(close) ?? 0;

  need(close: string, more: number): void {
    this.needed.set(close, this.missing(close) + more);
  }

  /** Takes note of tokens that join the file or, with -1, leave it. */
  count(tokens: readonly Token[], sign: 1 | -1): void {
    for (const { type } of tokens) {
      const close = this.closerFor(type);
      if (close) this.need(close, sign);
      else if (this.closers.has(type)) this.need(type, -sign);
    }
  }

  closerFor(type: string): string | undefined {
    const { lineBased, blocks, branches } = this.syntax;
    if (!lineBased) return type === '{' ? '}' : undefined;
    const close = Object.hasOwn(blocks, type) ? blocks[type]!.close : undefined;
    const continuesIf = branches?.keywords.includes(type) && close === blocks[branches.of]?.close;
    return continuesIf ? undefined : close;
  }

  takeUnit(): Token[] {
    const start = this.next;
    const ends = this.syntax.lineBased
      ? ['newline', 'eof']
      : [';', '{', '}', 'unclosedText', 'eof'];
    while (!ends.includes(this.tokens[this.next]!.type)) this.next++;
    const [last, end, after] = [-1, 0, 1].map((step) => this.tokens[this.next + step]);
    this.next++;
    // The lexer breaks a line after some tags; what follows one there is part of any mistake in it.
    const goesOn =
      last?.text &&
      end!.type === 'newline' &&
      !end!.text &&
      after?.text &&
      !/^<.+>$/.test(after.type);
    return [...this.tokens.slice(start, this.next), ...(goesOn ? this.takeUnit() : [])];
  }

  /** Feeds a unit if it fits; if not, nothing changes. */
  feed(unit: readonly Token[]): Failure | undefined {
    const rewind = this.parser.mark();
    const at = this.parser.feed(unit);
    if (at === undefined) return this.track(unit);
    const failure = {
      unit,
      at,
      found: unit[at]!,
      expected: this.parser.expected(),
      source: this.source,
    };
    rewind();
    return failure;
  }

  attempt = (unit: readonly Token[]): boolean => this.feed(unit) === undefined;

  /** Whether something can be fed, without feeding it. */
  could(feed: () => boolean): boolean {
    const [rewind, open] = [this.parser.mark(), [...this.open]];
    const fits = feed();
    rewind();
    this.open.splice(0, Infinity, ...open);
    return fits;
  }

  /** Feeds made-up tokens. With `like`, a block that they open is named after that token. */
  supply(types: string, like?: Token): boolean {
    const unit = [...types.split(' '), ...(this.syntax.lineBased ? ['newline'] : [])].map((type) =>
      virtual(type, like?.offset ?? 0),
    );
    if (like?.type === unit[0]!.type) unit[0] = like;
    return this.attempt(unit);
  }

  private track(unit: readonly Token[]): undefined {
    let [first] = unit;
    unit.forEach((token, at) => {
      const close = this.closerFor(token.type);
      if (close) this.open.push({ opener: this.syntax.lineBased ? token : first!, close });
      else if (this.closers.has(token.type)) this.open.pop();
      if (token.type === ';' || token.type === '}') first = unit[at + 1];
    });
  }
}
