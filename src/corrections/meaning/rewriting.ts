import type { Written } from '../../analysis/written.js';
import type * as N from '../../model/nodes.js';
import type { Message } from '../../model/problem.js';
import type { Corrections } from '../correction.js';
import { piecesOf } from '../reading/pieces.js';
import { readPiece } from '../reading/read.js';
import { wordsOf } from '../reading/words.js';
import { Scene } from '../scene.js';
import { doubtIn } from '../syntax/doubts.js';
import { statementsFor } from '../writing/statements.js';
import { Unwritable } from '../writing/unwritable.js';
import { waysOf, type Writer } from '../writing/writer.js';

const scenes = new WeakMap<Written, Scene>();

/** Other statements in the place of one, unless the language cannot write them. */
export function* rewriting(
  written: Written,
  statement: N.Statement,
  reason: Message,
  meant: (writer: Writer) => N.Statement[] | undefined,
): Corrections {
  if (!scenes.has(written)) scenes.set(written, new Scene(written.source, written.language));
  try {
    const { ways, isSure } = waysOf(scenes.get(written)!, (writer) =>
      writer.lines(meant(writer) ?? []),
    );
    for (const lines of isSure ? ways : [])
      if (lines.length > 0)
        yield { reason, edits: [written.replaceStatement(statement, ...lines)] };
  } catch (thrown) {
    if (!(thrown instanceof Unwritable)) throw thrown;
  }
}

/** A statement that parses, read again as one from another language. `command` stands for its first word. */
export const rereading = (
  written: Written,
  statement: N.Statement,
  reason: Message,
  command?: string,
): Corrections =>
  rewriting(written, statement, reason, (writer) => {
    const [first, ...others] = wordsOf(written.textOf(statement), statement.start);
    const [piece] = piecesOf(
      [{ ...first!, text: command ?? first!.text }, ...others],
      writer.scene,
    );
    const reading = readPiece(piece!, writer.scene);
    const isExact =
      reading?.habits.every(({ kind }) => kind !== 'conversion' && kind !== 'format') &&
      !doubtIn(reading.habits, writer.scene);
    return isExact ? statementsFor(reading!.value, piece!, writer) : undefined;
  });
