import type * as N from '../model/nodes.js';
import type { Subject } from './subject.js';
import { isInput } from './writes.js';

/** The prompts that a variable is the answer to, as written. */
export function questionsFor(subject: Subject, node: N.Expression): string[] {
  const { statements } = subject;
  const writes = node.kind === 'Variable' ? subject.writesOf(node).filter(isInput) : [];
  return writes.flatMap(({ statement }) => {
    const before = statements[statements.indexOf(statement) - 1];
    const question =
      (statement.kind === 'Input' && statement.prompt) || (before?.kind === 'Print' && before);
    return question ? subject.textOf(question) : [];
  });
}

/** An answer to `Quantos…?`, which is a count and no code. */
export const isCount = (subject: Subject, node: N.Expression): boolean =>
  questionsFor(subject, node).some((it) => /\bquant[oa]s\b/i.test(it));
