import type * as N from '../../model/nodes.js';
import { functionsOf, isLiteral } from '../../model/queries.js';
import { contains, type Span } from '../../model/span.js';
import { bodiesOf, eachExpression, eachStatement } from '../../model/walk.js';
import { headingsOf, type Heading } from './headings.js';
import type { LineRange, Located } from './locate.js';

/** Lines that the translator wrote to stand for something that the target lacks. */
export interface GeneratedBlock extends LineRange {
  /** `variables` sets up a long run of its variables, such as an array's elements. */
  kind: 'array' | 'stack' | 'helper' | 'variables';
  /** What its comment says, even in a target with no comments; or a helper function's name. */
  title?: string;
}

export interface Passes {
  source: N.Program;
  lowered: N.Program;
}

/** Statements of one block; `to` is not included. */
type Run = Omit<GeneratedBlock, keyof LineRange> & { from: number; to: number };

const FEWEST_LINES = 3;
const FEWEST_VARIABLES = 6;

const textOf = ({ about = [] }: N.Comment): string =>
  about
    .map((it) => (typeof it === 'string' ? it : it.name))
    .join('')
    .trim();

const withoutPrefix = (name: string): string => name.replace(/^_/, '');

const assignmentsOf = (node: N.Statement): Pick<N.Declarator, 'target' | 'value'>[] =>
  node.kind === 'Declare' ? node.declarators : node.kind === 'Assign' ? [node] : [];

class Finder {
  private readonly functionNames: Span[];
  private readonly usersVariables = new Set<string>();
  private readonly headings: Map<N.Statement, Heading>;

  constructor(
    private readonly located: Located,
    { source, lowered }: Passes,
  ) {
    this.functionNames = functionsOf(source).map(({ nameSpan }) => nameSpan);
    this.headings = headingsOf(located.body, lowered);
    const add = ({ name }: N.Variable) => this.usersVariables.add(withoutPrefix(name));
    eachExpression(source.body, (node) => node.kind === 'Variable' && add(node));
    eachStatement(source.body, (node) => assignmentsOf(node).forEach(({ target }) => add(target)));
  }

  /** Going backwards, a block is met at its tests, and takes its comments with it. */
  blocksIn(block: readonly N.Statement[]): GeneratedBlock[] {
    const found: GeneratedBlock[][] = [];
    for (let to = block.length; to > 0;) {
      const run = this.helper(block, to) ?? this.headed(block, to) ?? this.variables(block, to);
      found.push(
        run ? this.place(block, run) : bodiesOf(block[to - 1]!).flatMap((it) => this.blocksIn(it)),
      );
      to = run?.from ?? to - 1;
    }
    return found.reverse().flat();
  }

  private place(block: readonly N.Statement[], { from, to, ...purpose }: Run): GeneratedBlock[] {
    const ranges = block.slice(from, to).flatMap((node) => this.located.rangeOf(node) ?? []);
    const [first = 0, last = 0] = [ranges[0]?.first, ranges.at(-1)?.last];
    return last - first + 1 >= FEWEST_LINES ? [{ ...purpose, first, last }] : [];
  }

  private isFunctionName({ start, end }: Span): boolean {
    return this.functionNames.some((it) => it.start === start && it.end === end);
  }

  private helper(block: readonly N.Statement[], to: number): Run | undefined {
    const node = block[to - 1]!;
    return node.kind === 'Function' && !node.main && !this.isFunctionName(node.nameSpan)
      ? { kind: 'helper', title: node.name, from: to - 1, to }
      : undefined;
  }

  private headed(block: readonly N.Statement[], to: number): Run | undefined {
    const heading = this.headings.get(block[to - 1]!);
    if (!heading) return undefined;
    const [note] = heading;
    let from = to - 1;
    for (let at = from - 1; at >= 0; at--) {
      const node = block[at]!;
      const belongs =
        bodiesOf(node).length > 0 ? this.headings.get(node) === heading : contains(note, node);
      if (!belongs || (block[at + 1]!.kind === 'Comment' && node.kind !== 'Comment')) break;
      if (node.kind === 'Comment' || this.headings.has(node)) from = at;
    }
    // A recursion's stack has the place of its function's name.
    const lookup = this.isFunctionName(note) ? 'stack' : 'array';
    const kind = note.about!.includes('[') ? lookup : 'helper';
    return { kind, title: heading.map(textOf).join('; '), from, to };
  }

  private variables(block: readonly N.Statement[], to: number): Run | undefined {
    const setsUp = (node: N.Statement) =>
      assignmentsOf(node).length > 0 &&
      assignmentsOf(node).every(
        ({ target, value }) =>
          !this.usersVariables.has(withoutPrefix(target.name)) && (!value || isLiteral(value)),
      );
    let from = to;
    while (from > 0 && setsUp(block[from - 1]!)) from--;
    return to - from >= FEWEST_VARIABLES ? { kind: 'variables', from, to } : undefined;
  }
}

/** In order, and none inside another. */
export const generatedBlocks = (located: Located, passes: Passes): GeneratedBlock[] =>
  new Finder(located, passes).blocksIn(located.body);
