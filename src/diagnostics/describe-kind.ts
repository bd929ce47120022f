import type { Message } from '../model/problem.js';
import type { Kind } from '../model/type.js';
import { say } from './catalogue.js';

const KEYS = {
  number: 'aNumber',
  text: 'aText',
  boolean: 'aTruthValue',
  null: 'aNull',
  array: 'anArray',
} as const;

export const describeKind = (kind: Kind): Message => say(KEYS[kind]);
