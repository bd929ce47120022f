// while c: write("*")   →  line = ""
// print("")                while c: line = line & "*"
//                          print(line)

import { say } from '../../diagnostics/catalogue.js';
import * as build from '../../model/build.js';
import type * as N from '../../model/nodes.js';
import { hasEffects, isAtom, isOperation, nextCodeIndex } from '../../model/queries.js';
import { mapFunctions, replaceEach } from '../../model/rewrite.js';
import { expressionsOf, someStatement } from '../../model/walk.js';
import type { Context } from '../context.js';
import type { Pass } from '../pass.js';
import { hoistAndLower } from '../rewriting/hoist.js';
import { joined, linesOf, outputOf } from '../rewriting/pieces.js';

const reads = (node: N.Statement | undefined): boolean =>
  node !== undefined && expressionsOf(node).some(hasEffects);

/** Keeps a line that is still open in a variable, until a print ends it. */
class LineWriter {
  readonly line: N.Variable;
  /** The print that last left a line open, if one may be open here. */
  open?: N.Print;
  usesLine = false;

  constructor(
    private readonly context: Context,
    at: N.Statement,
  ) {
    this.line = context.fresh('line', at);
  }

  block(body: readonly N.Statement[]): N.Statement[] {
    return replaceEach(body, (node, at) => {
      if (node.kind === 'Print') return this.print(node, reads(body[nextCodeIndex(body, at)]));
      if (node.kind === 'While') {
        this.open ??= this.firstOpener(node.body);
        const { open } = this;
        const lowered = { ...node, body: this.block(node.body) };
        this.open ??= open;
        return lowered;
      }
      if (node.kind !== 'If') return node;
      const before = this.open;
      let after = node.branches.at(-1)!.test ? before : undefined;
      const branches = node.branches.map((branch) => {
        this.open = before;
        const lowered = this.block(branch.body);
        after ??= this.open;
        return { ...branch, body: lowered };
      });
      this.open = after;
      return { ...node, branches };
    });
  }

  /** What is still open when the program ends must show all the same. */
  finish(): N.Statement[] {
    if (!this.open) return [];
    this.warn(this.open);
    return [
      build.when(build.binary('unequal', this.line, build.text('', this.open)), [
        build.print([this.line], 'line', this.open),
      ]),
    ];
  }

  /** A print that may leave its line open at the end of a round. */
  private firstOpener(body: readonly N.Statement[]): N.Print | undefined {
    for (let at = body.length - 1; at >= 0; at--) {
      const node = body[at]!;
      if (node.kind === 'Print' && outputOf(node).pieces.length > 0)
        return this.keeps(node, reads(body[nextCodeIndex(body, at)])) ? node : undefined;
      const inner =
        node.kind === 'If'
          ? node.branches.map((branch) => this.firstOpener(branch.body)).find(Boolean)
          : node.kind === 'While'
            ? this.firstOpener(node.body)
            : undefined;
      if (inner) return inner;
    }
    return undefined;
  }

  /** A prompt must show before its read, and the authors' interpreter cannot store a join. */
  private keeps(node: N.Print, isPrompt: boolean): boolean {
    return (
      linesOf(outputOf(node).pieces).at(-1)!.length > 0 &&
      !isPrompt &&
      !this.context.profile.original
    );
  }

  private warn(node: N.Print): void {
    this.context.warn('whitespace', node, say('lineEnded', this.context.named));
  }

  private print(node: N.Print, isPrompt: boolean): N.Statement | N.Statement[] {
    const { pieces, unsure } = outputOf(node);
    const lines = linesOf(pieces);
    if (pieces.length === 0) return [];
    if (unsure) this.warn(node);
    if (
      !this.open &&
      lines.length === 2 &&
      lines[1]!.length === 0 &&
      node.parts.length === 1 &&
      node.ending === 'line'
    )
      return node;
    const wasOpen = this.open !== undefined;
    if (wasOpen) lines[0]!.unshift(this.line);
    const keeps = this.keeps(node, isPrompt);
    const rest = keeps || lines.at(-1)!.length === 0 ? lines.pop()! : (this.warn(node), []);
    this.open = keeps ? node : undefined;
    this.usesLine ||= keeps;
    const shown = lines.map((line) => build.print([joined(line, node)], 'line', node));
    const start = lines.length > 0 || wasOpen ? [] : [build.text('', node)];
    return keeps || wasOpen
      ? [
          ...shown,
          build.assign(
            this.line,
            joined(rest.length === 1 && !isAtom(rest[0]!) ? [...start, ...rest] : rest, node),
          ),
        ]
      : shown;
  }
}

const spansLines = (node: N.Print): boolean =>
  linesOf(outputOf(node).pieces).filter((line) => line.length > 0).length > 1;

/** For a target whose print always ends the line. */
export const printWholeLines: Pass = {
  name: 'print whole lines',
  isFor: ({ profile }) => profile.output === 'line',
  removes: ['open print', 'auto print'],
  worksOn: ['Print'],
  run(source, context) {
    // The pieces of a print are all worked out before any of its lines shows.
    const splits = someStatement(source.body, (node) => node.kind === 'Print' && spansLines(node));
    const program = splits
      ? hoistAndLower(
          source,
          (node, parent) =>
            (parent.kind === 'Print' || isOperation(parent, 'join')) &&
            !isOperation(node, 'join') &&
            hasEffects(node),
          context,
        )
      : source;
    return mapFunctions(program, (main) => {
      const writer = new LineWriter(context, main);
      const body = [...writer.block(main.body), ...writer.finish()];
      return writer.usesLine ? [build.assign(writer.line, build.text('', main)), ...body] : body;
    });
  },
};
