import { quote, quoteWhole, say } from '../../diagnostics/catalogue.js';
import { Lines } from '../../diagnostics/lines.js';
import { error } from '../../diagnostics/raise.js';
import type { ProblemCode } from '../../model/codes.js';
import type { Edit, Message, MessageArgument, Problem } from '../../model/problem.js';
import { withName } from './mend-names.js';
import type { Mend } from './mend.js';

const MAX_LINES_SHOWN = 4;

/** One mistake: its message, and the edits of all the lines that it shows in. */
export class Lesson {
  private readonly edits: Edit[] = [];
  /** The closer that its block needs, once that is seen to be missing or foreign. */
  closer?: string;

  /** `shown` is the student's own line, corrected; no line at all means deleting it. */
  constructor(
    private readonly code: ProblemCode,
    private readonly mend: Mend,
    private readonly shown: readonly string[] | undefined,
  ) {}

  add(edit: Edit): this {
    this.edits.push(edit);
    return this;
  }

  problemIn(source: string): Problem {
    const { at, message, advice, isPartial } = this.mend;
    const ending =
      this.closer === undefined ? undefined : say('endBlockWith', { close: quote(this.closer) });
    const [first, ...others] = [advice, ending, this.repeats(source), this.correction()].filter(
      (it) => it !== undefined,
    );
    const hint =
      first && others.reduce((before, after) => say('sentences', { before, after }), first);
    return {
      ...error(this.code, at, message, hint),
      suggestion: isPartial ? undefined : this.suggestionIn(source),
    };
  }

  /** The other lines that have the same bad name. */
  private repeats(source: string): Message | undefined {
    const { habit, renaming, at } = this.mend;
    if (this.edits.length < 2 || (habit !== 'prefix' && !renaming)) return undefined;
    const lines = new Lines(source);
    const others = [...new Set(this.edits.map(({ start }) => lines.lineOf(start)))].filter(
      (line) => line !== lines.lineOf(at.start),
    );
    const shown =
      others.slice(0, MAX_LINES_SHOWN).join(', ') + (others.length > MAX_LINES_SHOWN ? ', …' : '');
    return others.length > 0
      ? say('sameOnLines', { count: others.length, lines: shown })
      : undefined;
  }

  private correction(): Message | undefined {
    if (this.shown?.length === 0) return say('deleteLine');
    const lines = this.shown?.slice(0, MAX_LINES_SHOWN).map(quoteWhole);
    if (!lines || lines.includes(undefined)) return undefined;
    const code = (lines as MessageArgument[]).reduceRight((below, above) =>
      say('lineThenLine', { above, below }),
    );
    return say('writeThis', { code });
  }

  /** All its edits as one. */
  private suggestionIn(source: string): Edit | undefined {
    const edits = this.edits.toSorted((a, b) => a.start - b.start);
    const { renaming } = this.mend;
    // `a-b` reads as a subtraction, so not every line with such a name was faulty.
    const renames = renaming && /^\S+[-.]/.test(renaming[0]);
    const kept = (from: number, to?: number) =>
      renames
        ? source.slice(from, to).replace(/[^\r\n]+/g, (line) => withName(line, ...renaming))
        : source.slice(from, to);
    if (edits.length === 0) return undefined;
    const text = edits
      .map((edit, at) => (at > 0 ? kept(edits[at - 1]!.end, edit.start) : '') + edit.text)
      .join('');
    const [{ start }, { end }] = [edits[0]!, edits.at(-1)!];
    return renames ? { start, end: source.length, text: text + kept(end) } : { start, end, text };
  }
}
