// while c: write("*")   →  line = ""
// print("")                while c: line = line & "*"
//                          print(line)

import { texts } from '../../analysis/infer/lattice.js';
import { say } from '../../diagnostics/catalogue.js';
import * as build from '../../model/build.js';
import type * as N from '../../model/elaborated.js';
import { lastCodeIndex } from '../../model/queries.js';
import { mapFunctions, replaceEach } from '../../model/rewrite.js';
import { EMPTY, joinedEndings, VISIBLE } from '../../model/type.js';
import { someStatement } from '../../model/walk.js';
import type { Context } from '../context.js';
import { halts } from '../facts/halts.js';
import type { Pass } from '../pass.js';
import { endingsOf, joinedAsText, linesOf, merged, outputOf } from '../rewriting/pieces.js';
import { findPrompts, type Deadline } from './find-prompts.js';
import { readBeforeLines } from './read-before-lines.js';

/** How the text that is held back may end. `EMPTY` alone: there is none, and the variable is stale. */
type Held = number;
const UNREACHED: Held = 0;

const mayHold = (held: Held): boolean => (held & ~EMPTY) !== 0;

interface Written {
  body: N.Statement[];
  held: Held;
}

/** Whether the target cannot leave the line open after this, the part of a print past its last break. */
const wouldEndLine = (rest: readonly N.Expression[], { profile }: Context): boolean =>
  rest.length > 0 && (profile.output === 'line' || (endingsOf(rest) & (VISIBLE | EMPTY)) !== 0);

/** Keeps a line that is still open in a variable, until a print ends it. */
class LineWriter {
  private readonly line: N.Variable;
  /** Each loop is tried with few states, so nested ones do not take exponential time. */
  private readonly loops = new Map<N.While, Map<Held, Written>>();
  private lastKept?: N.Print;

  constructor(
    private readonly deadlines: ReadonlyMap<N.Statement, Deadline>,
    private readonly context: Context,
    at: N.Statement,
  ) {
    this.line = context.fresh('line', at);
  }

  block(statements: readonly N.Statement[], before: Held): Written {
    let held = before;
    const body = replaceEach(statements, (node) => {
      const written = this.statement(node, held || EMPTY);
      if (held !== UNREACHED) held = halts(node) ? UNREACHED : written.held;
      return written.body;
    });
    return { body, held };
  }

  private statement(node: N.Statement, held: Held): Written {
    if (node.kind === 'Print') return this.print(node, held);
    if (node.kind === 'If') return this.choice(node, held);
    if (node.kind !== 'While') return { body: [node], held };
    const known = this.loops.get(node) ?? new Map<Held, Written>();
    this.loops.set(node, known);
    if (!known.has(held)) known.set(held, this.loop(node, held));
    return known.get(held)!;
  }

  private lineHolding = (held: Held): N.Variable => ({
    ...this.line,
    type: texts(undefined, held, false),
  });

  /** The variable is emptied only where a way that holds nothing meets one that may. */
  private meeting = (held: Held, others: Held, at: N.Statement): N.Statement[] =>
    held === EMPTY && mayHold(others) ? [build.assign(this.line, build.text('', at), at)] : [];

  private loop(node: N.While, before: Held): Written {
    let held = before;
    let round = this.block(node.body, held);
    while (round.held & ~held) round = this.block(node.body, (held |= round.held));
    // A counter's step stays last, so that the loop can still be written as a counted one.
    const last = lastCodeIndex(round.body);
    const end = round.body[last]?.kind === 'Assign' ? last : round.body.length;
    const body = round.body.toSpliced(end, 0, ...this.meeting(round.held, held, node));
    return { body: [...this.meeting(before, held, node), { ...node, body }], held };
  }

  private choice(node: N.If, before: Held): Written {
    const ways = node.branches.map(({ body }) => this.block(body, before));
    const skipped = node.branches.at(-1)!.test ? before : UNREACHED;
    const held = ways.reduce((all, way) => all | way.held, skipped);
    const branches = node.branches.map((branch, at) => {
      const { body, held: own } = ways[at]!;
      return { ...branch, body: [...body, ...this.meeting(own, held, node)] };
    });
    return { body: [...this.meeting(skipped, held, node), { ...node, branches }], held };
  }

  private print(node: N.Print, held: Held): Written {
    const { pieces, unsure } = outputOf(node);
    const deadline = this.deadlines.get(node);
    if (pieces.length === 0) return deadline ? this.flush(held, deadline) : { body: [], held };

    const lines = linesOf(pieces);
    const rest = lines.at(-1)!;
    const continues = mayHold(held) && lines.length === 1;
    const keeps = !deadline && (continues || wouldEndLine(rest, this.context));
    const start = mayHold(held) ? [this.lineHolding(held)] : [];
    if (unsure && (keeps || mayHold(held))) this.warn(node);
    if (!keeps) {
      const shown = mayHold(held) ? build.print([...start, ...pieces], 'open', node) : node;
      return { body: [deadline === 'end' ? this.ended(shown) : shown], held: EMPTY };
    }
    this.lastKept = node;
    const whole = lines.slice(0, -1).flatMap((line) => [...line, build.text('\n', node)]);
    const kept = continues ? [...start, ...rest] : rest;
    return {
      body: [
        ...(whole.length > 0 ? [build.print(merged([...start, ...whole]), 'open', node)] : []),
        build.assign(this.line, joinedAsText(kept, node), node),
      ],
      held: joinedEndings(continues ? held : EMPTY, endingsOf(rest)),
    };
  }

  private flush(held: Held, deadline: Deadline): Written {
    if (!mayHold(held)) return { body: [], held };
    const at = this.lastKept!;
    const print = build.print([this.lineHolding(held & ~EMPTY)], 'open', at);
    const shown = deadline === 'end' ? this.ended(print) : print;
    const holds = build.binary('unequal', this.lineHolding(held), build.text('', at), at);
    return { body: [held & EMPTY ? build.when(holds, [shown]) : shown], held: EMPTY };
  }

  /** Nothing follows the last line, so no blank is spent on keeping it open. */
  private ended(node: N.Print): N.Print {
    if (!wouldEndLine(linesOf(outputOf(node).pieces).at(-1)!, this.context)) return node;
    this.warn(node);
    return { ...node, ending: this.context.profile.output === 'auto' ? 'auto' : 'line' };
  }

  private warn(node: N.Print): void {
    this.context.warn('whitespace', node, say('lineEnded', this.context.named));
  }
}

/** For a target that stores texts, and cannot leave every line open. A prompt still shows at once. */
export const keepOpenLines: Pass = {
  name: 'keep open lines',
  purpose: 'need',
  after: {
    'join prints': 'a line that one print ends needs no variable',
  },
  // The authors' interpreters cannot store a join.
  isFor: ({ profile }) => profile.output !== 'every' && profile.textVariables && !profile.original,
  removes: [],
  worksOn: ['open print', 'auto print'],
  run(source, context) {
    const leavesOpen = (node: N.Statement) =>
      node.kind === 'Print' &&
      (node.ending === 'open' || (node.ending === 'auto' && context.profile.output !== 'auto')) &&
      wouldEndLine(linesOf(outputOf(node).pieces).at(-1)!, context);
    if (!someStatement(source.body, leavesOpen)) return source;
    return mapFunctions(readBeforeLines(source, context), (main) => {
      const { body, deadlines } = findPrompts(main);
      return new LineWriter(deadlines, context, main).block(body, EMPTY).body;
    });
  },
};
