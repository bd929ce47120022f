import type { Expression, Program, Statement } from '../../../src/model/elaborated.js';
import { eachStatement } from '../../../src/model/walk.js';
import type { Frame, Step } from '../../../src/runtime/evaluator.js';

interface Going {
  test: Statement | Expression;
  frame: Frame;
  rounds: number;
  /** As of the last look, if it was going then. */
  roundsBefore?: number;
}

/** Follows a run's steps, to tell which loop keeps it going. */
export class LoopWatch {
  /** Where each loop starts, by its test. */
  private readonly starts = new Map<Statement | Expression, number>();
  /** Outermost first. One that a `break` has left stays, but makes no more rounds. */
  private readonly going: Going[] = [];
  private latest = 0;

  constructor(program: Program) {
    eachStatement(
      program.body,
      (node) => node.kind === 'While' && this.starts.set(node.test, node.start),
    );
  }

  see({ node, frame, outcome }: Step): void {
    const { going } = this;
    if (node.end > 0) this.latest = node.start;
    if (outcome === undefined || !this.starts.has(node)) return;
    while (
      going.length > 0 &&
      going.at(-1)!.frame !== frame &&
      going.at(-1)!.frame.depth >= frame.depth
    )
      going.pop();
    const at = going.findLastIndex((it) => it.frame !== frame || it.test === node);
    if (going[at]?.frame === frame) going.length = at + 1;
    else going.push({ test: node, frame, rounds: 0 });
    if (outcome) going.at(-1)!.rounds++;
    else going.pop();
  }

  /** The innermost loop that has gone round ever since the last look; or else, with no rounds, the latest step. */
  look(): { offset: number; rounds?: number } {
    const loop = this.going.findLast(
      ({ rounds, roundsBefore = Infinity }) => rounds > roundsBefore,
    );
    for (const it of this.going) it.roundsBefore = it.rounds;
    return loop
      ? { offset: this.starts.get(loop.test)!, rounds: loop.rounds }
      : { offset: this.latest };
  }
}
