import { endOf, virtual, type Token } from '../../syntax/token.js';

const TAB_STOP = 4;

interface OpenBlock {
  type: string;
  indentation: number;
  /** Its current branch has a line, or is an `else`, which needs none. */
  filled: boolean;
}

/** The width of the blanks before a token, if it is the first on its line. */
function indentationOf({ offset }: Token, source: string): number | undefined {
  let start = offset;
  while (start > 0 && /[^\S\r\n]/.test(source[start - 1]!)) start--;
  if (start > 0 && !/[\r\n]/.test(source[start - 1]!)) return undefined;
  return [...source.slice(start, offset)].reduce(
    (width, blank) => (blank === '\t' ? width + TAB_STOP - (width % TAB_STOP) : width + 1),
    0,
  );
}

/**
 * In a file with no `endif`, a branch is the lines indented deeper than its `if` or `else`. This
 * supplies the `endif`s. An `if` with no such line gets none, so the parser asks for it.
 */
export function closeByIndentation(tokens: readonly Token[], source: string): Token[] {
  const result: Token[] = [];
  const open: OpenBlock[] = [];
  let comments: Token[] = [];

  const closeIfs = (endsHere: (block: OpenBlock) => boolean) => {
    for (let block = open.at(-1); block?.type === 'if' && endsHere(block); block = open.at(-1)) {
      while (comments[0] && indentationOf(comments[0], source)! > block.indentation) {
        result.push(comments.shift()!);
        block.filled = true;
      }
      open.pop();
      const end = endOf(result.at(-1)!);
      if (block.filled) result.push(virtual('endif', end), virtual('newline', end));
    }
    for (const comment of comments) result.push(comment);
    comments = [];
  };

  let startsLine = true;
  for (const token of tokens) {
    const { type } = token;
    if (startsLine && type === 'comment') {
      comments.push(token);
      continue;
    }
    if (startsLine) {
      const indentation = indentationOf(token, source) ?? 0;
      closeIfs(
        (block) =>
          type === 'endloop' ||
          block.indentation > indentation ||
          (block.indentation === indentation && type !== 'else'),
      );
      const innermost = open.at(-1);
      if (innermost) innermost.filled = true;
      if (type === 'if' || type === 'loop') open.push({ type, indentation, filled: false });
      else if (type === 'endloop') open.pop();
      else if (type === 'else' && innermost) innermost.indentation = indentation;
    }
    result.push(token);
    startsLine = type === 'newline';
  }
  closeIfs(() => true);
  return result;
}
