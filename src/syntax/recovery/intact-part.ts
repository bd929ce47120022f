import { LIMITS } from '../../model/limits.js';
import type { Program, Statement } from '../../model/nodes.js';
import type { Span } from '../../model/span.js';
import type { Lesson } from '../mend/lessons.js';
import { checkNesting } from '../nesting.js';
import type { Failure, Syntax } from '../syntax.js';
import { endOf, virtual, type Token } from '../token.js';
import { Cursor } from './cursor.js';
import { Recovery } from './recover.js';

/** What a half-written statement is finished with: the first of these that fits, over and over. */
const ENDINGS = 'newline ; { ] listClose ) number orderSign stepSign name ( = [ ,'.split(' ');
const MAX_ENDINGS = 12;

/** A faulty program, as far as it can be read. It is for looking names up, never for running or printing. */
export interface IntactPart {
  program: Program;
  /** The stretches that were corrected, cut short or left out. */
  faulty: Span[];
  /** Some block may not start or end where the writer means it to. */
  blocksAreGuessed: boolean;
}

/** A recovery that keeps what it read, and the start of each statement that it cannot correct. */
class Salvage extends Recovery {
  private readonly faulty: Span[] = [];
  private blocksAreGuessed = false;

  read(): IntactPart | undefined {
    const { cursor, faulty } = this;
    const { tokens, source, syntax } = cursor;
    this.blocksAreGuessed = [...cursor.closers].some((close) => cursor.missing(close) !== 0);
    this.run();
    if (!cursor.body) {
      // There were too many errors to go on.
      faulty.push({ start: faulty.at(-1)?.end ?? 0, end: source.length });
      while (cursor.innermost && cursor.supply(cursor.innermost.close));
      cursor.attempt(tokens.slice(-1));
    }
    const body = cursor.body && withSoundFunctions(cursor.body, source);
    const { blocksAreGuessed } = this;
    return body && { program: { semantics: syntax.semantics, body }, faulty, blocksAreGuessed };
  }

  protected override mend(failure: Failure, start: number): void {
    const { cursor } = this;
    const { innermost } = cursor;
    super.mend(failure, start);
    const taken = cursor.tokens.slice(start, cursor.next);
    if (taken.length > 0) this.faulty.push({ start: taken[0]!.offset, end: endOf(taken.at(-1)!) });
    this.blocksAreGuessed ||=
      cursor.innermost !== innermost ||
      taken.some(({ type }) => cursor.closers.has(type) || cursor.closerFor(type));
  }

  protected override skip(failure: Failure, start: number, lesson: Lesson): void {
    const { cursor } = this;
    // One word alone says too little of what the statement will be.
    const finished = failure.at > 1 ? this.finished(failure) : undefined;
    if (!finished) return super.skip(failure, start, lesson);
    const opens = finished.at(-1)!.type === '{';
    if (!cursor.syntax.lineBased) {
      this.resynchronize(start, failure.at);
      const hasBrace = cursor.tokens[cursor.next - 1]!.type === '{';
      if (hasBrace && !opens) return super.skip(failure, start, lesson);
      if (opens && !hasBrace) cursor.need('}', 1);
    }
    cursor.attempt(finished);
  }

  /** The tokens before the error, and made-up ones that end their statement. */
  private finished({ unit, at }: Failure): Token[] | undefined {
    const { cursor } = this;
    const tokens = unit.slice(0, at);
    const offset = endOf(tokens.at(-1)!);
    const ends = cursor.syntax.lineBased ? ['newline'] : [';', '{'];
    for (let added = 0; added < MAX_ENDINGS; added++) {
      const { expected } = cursor.feed([...tokens, virtual('invalid', offset)])!;
      const type = ENDINGS.find((it) => expected.has(it));
      if (!type) break;
      tokens.push(virtual(type, offset));
      if (ends.includes(type)) return tokens;
    }
    return undefined;
  }
}

/** Made-up first and last lines have no place, and may repeat a name. */
function withSoundFunctions(body: readonly Statement[], source: string): Statement[] {
  const functions = body.filter((node) => node.kind === 'Function');
  if (functions.length === 0) return [...body];
  const mains = functions.filter(({ main }) => main);
  const main = mains.find(({ nameSpan }) => nameSpan.end > nameSpan.start) ?? mains[0];
  const startOf = (at: number): number => {
    const fn = functions[at];
    if (!fn) return source.trimEnd().length;
    return at > 0 && fn.start === 0 ? (fn.body[0]?.start ?? startOf(at + 1)) : fn.start;
  };
  return functions.map((fn, at) => ({
    ...fn,
    ...((fn.main ? fn !== main : !fn.name) && { main: false, name: `#${at}` }),
    start: startOf(at),
    end: fn.end > startOf(at) ? fn.end : Math.max(startOf(at), startOf(at + 1)),
  }));
}

/** Reads a program that has syntax errors. Nothing, if it is too large or too deep to read at all. */
export function intactPartOf(source: string, syntax: Syntax): IntactPart | undefined {
  if (source.length > LIMITS.sourceBytes || source.includes('\0')) return undefined;
  const tokens = syntax.tokenize(source).filter(({ type }) => type !== 'comment');
  if (checkNesting(tokens, syntax)) return undefined;
  tokens.push(virtual('eof', source.trimEnd().length));
  return new Salvage(new Cursor(tokens, source, syntax)).read();
}
