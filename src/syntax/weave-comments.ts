import type { Doc } from 'prettier';
import { builders } from 'prettier/doc';
import type { Comment, InnerComment } from '../model/nodes.js';
import { gapFinder, isVisible } from './gaps.js';
import { endOf, type Token } from './token.js';

const { hardline, indent, lineSuffix, trim } = builders;

/** A line that starts with one of these is not indented as the inside of its statement is. */
const OUTDENTED = new Set([')', ']', '}', '{', '>>']);
const NO_SPACE_AFTER = new Set(['(', '[']);
const NO_SPACE_BEFORE = new Set([')', ']', ',', ';']);

/** A copy of a statement's Doc, with each string and each possible line break changed, in order. */
function mapLeaves(doc: Doc, change: (leaf: string | builders.Line) => Doc): Doc {
  if (Array.isArray(doc)) return doc.map((part) => mapLeaves(part, change));
  if (typeof doc === 'string' || doc.type === 'line') return change(doc);
  if (doc.type === 'fill')
    return { ...doc, parts: doc.parts.map((part) => mapLeaves(part, change)) };
  return 'contents' in doc ? { ...doc, contents: mapLeaves(doc.contents, change) } : doc;
}

/** Puts comments back between the tokens of a printed statement, so that no printer has to. */
export function weaveComments(
  doc: Doc,
  comments: readonly InnerComment[],
  tokenize: (text: string) => Token[],
  print: (comment: Comment) => Doc,
): Doc {
  const tokensIn = (text: string) => tokenize(text).filter(isVisible);
  const tokens: Token[] = [];
  mapLeaves(doc, (leaf) => {
    if (typeof leaf === 'string') for (const token of tokensIn(leaf)) tokens.push(token);
    return leaf;
  });
  const find = gapFinder(tokens);
  const waiting = new Map<number, Comment[]>();
  for (const comment of comments) {
    const at = find(comment.gap);
    (waiting.get(at) ?? waiting.set(at, []).get(at)!).push(comment);
  }

  let next = 0;
  const take = (): Comment[] | undefined => {
    const found = waiting.get(next);
    waiting.delete(next);
    return found;
  };

  function endingLine(found: Comment[], isIndented: boolean): Doc {
    const lines = found.map((comment, at): Doc => {
      const staysOnLine = comment.sameLine && (at === 0 || found[at - 1]!.closed);
      return staysOnLine ? lineSuffix([' ', print(comment)]) : [hardline, print(comment)];
    });
    const type = tokens[next]?.type ?? '';
    if (OUTDENTED.has(type)) return [trim, type === '>>' ? lines : indent(lines), hardline];
    return isIndented ? [lines, hardline] : indent([trim, lines, hardline]);
  }

  function inside(found: Comment[]): Doc {
    if (!found[0]!.closed) return endingLine(found, false);
    const [before, after] = [tokens[next - 1]!, tokens[next]];
    return [
      trim,
      NO_SPACE_AFTER.has(before.type) ? '' : ' ',
      builders.join(' ', found.map(print)),
      !after || NO_SPACE_BEFORE.has(after.type) ? '' : ' ',
    ];
  }

  const woven = mapLeaves(doc, (leaf) => {
    if (typeof leaf !== 'string') {
      const found = take();
      return found ? endingLine(found, true) : leaf;
    }
    const parts: Doc[] = [];
    let from = 0;
    for (const token of tokensIn(leaf)) {
      const found = take();
      parts.push(leaf.slice(from, token.offset), found ? inside(found) : '', token.text);
      from = endOf(token);
      next++;
    }
    return [parts, leaf.slice(from)];
  });
  const last = take();
  return last ? [woven, inside(last)] : woven;
}
