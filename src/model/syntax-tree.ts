import { reserveNode } from './heap.js';
import type * as N from './nodes.js';
import { expressionsOf, operandsOf, somePart } from './walk.js';

/** The public view of a program: one shape for every node, so that the model behind it can change. */
export interface SyntaxNode {
  kind: string;
  /** UTF-16 offsets into the source; `end` is exclusive. */
  start: number;
  end: number;
  /** Of a variable, a function or a call. */
  name?: string;
  operator?: string;
  /** Of a literal, or a comment's text. */
  value?: number | string | boolean;
  /** In source order. */
  children: SyntaxNode[];
}

type Part = N.Statement | N.Expression;

function partsOf(node: Part): readonly Part[] {
  switch (node.kind) {
    case 'Function':
      return [...node.parameters.map(({ target }) => target), ...node.body];
    case 'Declare':
      return [...node.declarators.map(({ target }) => target), ...expressionsOf(node)];
    case 'Assign':
      return [node.target, node.value];
    case 'Input':
      return [...node.targets, ...(node.prompt ? [node.prompt] : [])];
    case 'For':
      return [node.init, node.test, node.step, ...node.body];
    case 'Range':
      return [...(node.counter ? [node.counter] : []), ...expressionsOf(node), ...node.body];
    case 'While':
      return [node.test, ...node.body];
    case 'If':
      return node.branches.flatMap(({ before = [] }) => before);
    default:
      return [...expressionsOf(node as N.Statement), ...operandsOf(node as N.Expression)];
  }
}

/** A comment is a child of a simple statement only in a list that may break over lines. */
function isInList({ start }: N.Comment, node: N.Statement): boolean {
  if (node.kind === 'Print') return node.parts.length > 0;
  if (node.kind === 'Input') return true;
  const declarator =
    node.kind === 'Declare' && node.declarators.findLast(({ target }) => target.end < start);
  const isAround = (part: N.Expression) => {
    const span = part.inner ?? part;
    return part.kind === 'Call' && part.args.length > 0 && span.start < start && start < span.end;
  };
  return (
    Boolean(declarator && declarator.elements?.length) ||
    expressionsOf(node).some((expression) => somePart(expression, isAround))
  );
}

function outlines(parts: readonly Part[], breaksLists: boolean): SyntaxNode[] {
  const all = parts.flatMap((node): Part[] =>
    node.kind === 'BlankLine' ? [] : [node, ...(('comments' in node && node.comments) || [])],
  );
  const result: SyntaxNode[] = [];
  for (let at = 0; at < all.length;) {
    const node = all[at++]!;
    const [children, siblings]: [N.Comment[], N.Comment[]] = [[], []];
    for (
      let it = all[at];
      it?.kind === 'Comment' && it.start >= node.start && it.start < node.end;
      it = all[++at]
    )
      ('body' in node || (breaksLists && isInList(it, node as N.Statement))
        ? children
        : siblings
      ).push(it);
    result.push(outline(node, children, breaksLists));
    for (const comment of siblings) result.push(outline(comment, [], breaksLists));
  }
  return result;
}

function outline(node: Part, inside: readonly N.Comment[], breaksLists: boolean): SyntaxNode {
  const { kind, start, end } = node;
  reserveNode();
  const branches =
    node.kind === 'If'
      ? node.branches.map(({ start, end, test, comments = [], body }) => ({
          kind: 'Branch',
          start,
          end,
          children: outlines([...(test ? [test] : []), ...comments, ...body], breaksLists),
        }))
      : [];
  const children = [...outlines([...partsOf(node), ...inside], breaksLists), ...branches].sort(
    (a, b) => a.start - b.start,
  );
  const value =
    node.kind === 'Comment'
      ? node.text.trim()
      : 'value' in node && typeof node.value !== 'object'
        ? node.value
        : undefined;
  const name =
    node.kind === 'Function' && node.main ? 'main' : 'name' in node ? node.name : undefined;
  return {
    kind,
    start,
    end,
    ...(name && { name }),
    ...('operator' in node && { operator: node.operator }),
    ...(value !== undefined && { value }),
    children,
  };
}

export const syntaxTreeOf = ({ body, semantics }: N.Program, length: number): SyntaxNode => ({
  kind: 'Program',
  start: 0,
  end: length,
  children: outlines(body, semantics.typing === 'static'),
});
