import type { Span } from '../../model/span.js';
import type { Form } from '../reading/form.js';
import type { Head } from '../reading/pieces.js';
import type { Cause } from '../scene.js';
import type { Topic } from '../vocabulary.js';
import type { Ways } from '../writing/writer.js';

/** A statement, or one line of a block: its first, that of a branch, or its last. */
export interface Unit extends Span {
  /** `nothing` is what another language needs and this one does not, such as an import. */
  role: 'statement' | 'opener' | 'branch' | 'closer' | 'nothing';
  topic?: Topic;
  /** Its command, or all of it if it has none. */
  keyword: Span & { text: string };
  /** Of a faulty line. */
  head?: Head;
  /** Absent exactly if it is right as it stands. */
  cause?: Cause;
  /** Units with the same habit are one mistake. */
  habit?: string;
  /** A block's line as the language takes it, where nothing needs to be translated. */
  code?: string;
  /** What a block's line says, where there is no `code`. */
  form?: Form;
  /** What is written for a faulty statement. */
  lines?: Ways<string[]>;
  /** The language has no such block, so its lines go and its body stays. */
  isLacking?: boolean;
  /** Nothing could be made of it, so it may have been meant to open or close a block. */
  isUnknown?: boolean;
}

export const roleOf = (topic: Topic | undefined): Unit['role'] =>
  topic === 'close'
    ? 'closer'
    : topic === 'elif' || topic === 'else'
      ? 'branch'
      : ['if', 'while', 'for', 'function', 'main', 'repeat', 'choose'].includes(topic ?? '')
        ? 'opener'
        : 'statement';

/** Whether a body stands under it. */
export const startsBody = ({ role }: Unit): boolean => role === 'opener' || role === 'branch';
