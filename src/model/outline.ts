import { itemCommentsOf } from './comments.js';
import type * as N from './nodes.js';
import { expressionsOf, operandsOf } from './walk.js';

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

const outlines = (parts: readonly Part[]): SyntaxNode[] =>
  parts.filter(({ kind }) => kind !== 'BlankLine').map(outline);

function outline(node: Part): SyntaxNode {
  const { kind, start, end } = node;
  const branches =
    node.kind === 'If'
      ? node.branches.map(({ start, end, test, body }) => ({
          kind: 'Branch',
          start,
          end,
          children: outlines([...(test ? [test] : []), ...body]),
        }))
      : [];
  const children = [
    ...outlines([...partsOf(node), ...itemCommentsOf(node as N.Statement)]),
    ...branches,
  ].sort((a, b) => a.start - b.start);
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

export const outlineOf = ({ body }: N.Program, length: number): SyntaxNode => ({
  kind: 'Program',
  start: 0,
  end: length,
  children: outlines(body),
});
