import type { Only } from '../../model/nodes.js';
import type { Profile } from '../profile.js';
import { precedence, TAG_NAMES, WORDS } from './lexer.js';

const NODES = [
  'Assign',
  'Store',
  'Evaluate',
  'Print',
  'Input',
  'Return',
  'If',
  'While',
  'For',
  'Function',
  'Number',
  'Variable',
  'Text',
  'Boolean',
  'Null',
  'Call',
  'Index',
  'Vector',
  'Unary',
  'Binary',
] as const;

/** A node as this language can have it. */
export type Own<Node> = Only<Node, (typeof NODES)[number]>;

export const profile: Profile = {
  nodes: new Set(NODES),
  branches: 'chain',
  countedLoop: 'for',
  break: false,
  functions: true,
  arrays: 'vectors',
  textVariables: true,
  input: 'untyped',
  output: 'auto',
  operators: new Set([...precedence.operators, 'length' as const]),
  declarations: 'none',
  comments: true,
  names: { isReserved: (name) => WORDS.has(name) || TAG_NAMES.includes(name) || name === 'TAM' },
};
