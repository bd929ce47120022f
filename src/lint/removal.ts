import type * as N from '../model/nodes.js';
import type { Edit } from '../model/problem.js';
import { someStatement } from '../model/walk.js';
import type { Subject } from './subject.js';

const closedByIndentation = new WeakMap<Subject, boolean>();

/**
 * The edit that deletes a statement and its line, but no comment. Nothing if it could change a
 * block's shape, or if the statement may have been meant as a call, as VAL's `escreva("Oi")` is.
 */
export function removalOf(node: N.Statement, subject: Subject): Edit | undefined {
  const { source, program } = subject;
  if (!closedByIndentation.has(subject))
    closedByIndentation.set(
      subject,
      someStatement(program.body, (it) => it.kind === 'If' && it.implicitEnd === true),
    );
  const tokens = subject.language.tokenize(source.slice(node.start, node.end));
  const looksLikeCall = node.kind === 'Assign' && tokens[1]?.type === '(';
  if (
    closedByIndentation.get(subject) ||
    looksLikeCall ||
    tokens.some(({ type }) => type === 'comment')
  )
    return undefined;
  const after = /[ \t]*(?:;[ \t]*)?(\r\n?|\n|$)?/y;
  after.lastIndex = node.end;
  const [tail, lineBreak] = after.exec(source)!;
  const indentation = subject.indentationAt(node.start);
  const wholeLine = indentation !== undefined && lineBreak !== undefined;
  return {
    start: node.start - (wholeLine ? indentation.length : 0),
    end: node.end + tail.length - (wholeLine ? 0 : (lineBreak?.length ?? 0)),
    text: '',
  };
}
