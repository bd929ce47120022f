import type { Only } from '../../model/nodes.js';
import type { Profile } from '../profile.js';
import { precedence } from './lexer.js';

const NODES = [
  'Declare',
  'Assign',
  'Store',
  'Evaluate',
  'Input',
  'Print',
  'Return',
  'Break',
  'If',
  'While',
  'Range',
  'Function',
  'Number',
  'Variable',
  'Text',
  'Boolean',
  'Call',
  'Index',
  'Unary',
  'Binary',
] as const;

/** A node as this language can have it. */
export type Own<Node> = Only<Node, (typeof NODES)[number]>;

export const profile: Profile = {
  nodes: new Set(NODES),
  branches: 'chain',
  countedLoop: 'range',
  break: true,
  functions: true,
  arrays: 'fixed',
  textVariables: true,
  input: 'typed',
  output: 'auto',
  operators: new Set([...precedence.operators, 'quotient' as const]),
  declarations: 'typed',
  comments: true,
  names: { prefix: '_', isReserved: () => false },
};
