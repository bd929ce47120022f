import { quote, say } from '../diagnostics/catalogue.js';
import { reserve } from '../model/heap.js';
import { INT_MAX, INT_MIN } from '../model/limits.js';
import type { Read, ReadKind } from '../model/nodes.js';
import type { Message } from '../model/problem.js';
import { fail } from './values.js';
import { WrongKind } from './wrong-kind.js';

const NUMBER = /^[+-]?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:[eE][+-]?\d+)?$/;

export type Answer = number | string | boolean;

function numberIn(token: string): number | undefined {
  const value = NUMBER.test(token) ? Number(token.replace(',', '.')) : NaN;
  return Number.isFinite(value) ? value : undefined;
}

export const isNumeric = (line: string): boolean =>
  line.split(/\s+/).every((token) => numberIn(token) !== undefined);

/** The answer at the start of a trimmed line, if it is of the kind wanted, and what is left. */
export function takeAnswer(
  line: string,
  kind: ReadKind,
): { answer?: Answer; token: string; rest: string } {
  if (kind === 'text' || (kind === 'any' && !isNumeric(line)))
    return { answer: line, token: line, rest: '' };
  const token =
    kind === 'char' ? String.fromCodePoint(line.codePointAt(0)!) : /^\S+/.exec(line)![0];
  const rest = line.slice(token.length).trimStart();
  if (kind === 'char') return { answer: token, token, rest };
  if (kind === 'bool')
    return { answer: token === 'true' ? true : token === 'false' ? false : undefined, token, rest };
  const value = numberIn(token);
  const fits =
    kind !== 'int' || (Number.isInteger(value) && value! >= INT_MIN && value! <= INT_MAX);
  return { answer: fits ? value : undefined, token, rest };
}

export const cleanLine = (line: string): string => line.normalize('NFC').trim();

export const splitLines = (text: string): string[] => text.split(/\r\n?|\n/);

function wantedFor(kind: ReadKind, token: string): Message | string[] {
  if (kind === 'bool') return ['`true`', '`false`'];
  if (kind !== 'int') return say('aNumber');
  return say(Number.isInteger(numberIn(token)) ? 'anIntInRange' : 'aWholeNumber');
}

function howToAnswer(kind: ReadKind, token: string): Message | undefined {
  if (kind === 'bool') return undefined;
  const value = numberIn(token);
  if (value === undefined) return say(kind === 'int' ? 'typeWholeNumber' : 'typeNumber');
  return say(Number.isInteger(value) ? 'intRange' : 'readAFloat');
}

const TEXTS_REMEMBERED = 1000;
const LONGEST_REMEMBERED = 200;

/** A program's input, which is given a line at a time and only when a read needs one. */
export class Input {
  private line = '';
  private ended = false;
  /** What is left of a line of numbers is one too; knowing it keeps a long line linear. */
  private numeric = false;
  private answers = 0;
  /** The first answers that were not numbers. */
  private readonly texts = new Set<string>();

  get needsLine(): boolean {
    return this.line === '' && !this.ended;
  }

  /** No line means that the input has ended. */
  supply(line: string | undefined): void {
    this.ended = line === undefined;
    this.line = cleanLine(line ?? '');
    this.numeric = isNumeric(this.line);
  }

  read(node: Read): Answer {
    if (this.line === '') {
      return node.sample === undefined
        ? fail(
            'end-of-input',
            node,
            say('inputEnded'),
            this.answers === 0 ? say('noAnswers') : say('answersRanOut', { count: this.answers }),
          )
        : takeAnswer(node.sample, 'any').answer!;
    }
    const { answer, token, rest } = takeAnswer(
      this.line,
      node.as === 'any' && this.numeric ? 'number' : node.as,
    );
    this.line = rest;
    reserve(2 * token.length, node);
    this.answers++;
    const { texts } = this;
    if (
      typeof answer === 'string' &&
      answer.length <= LONGEST_REMEMBERED &&
      texts.size < TEXTS_REMEMBERED
    )
      texts.add(answer);
    if (answer !== undefined) return answer;
    return fail(
      'invalid-input',
      node,
      say('badInput', { wanted: wantedFor(node.as, token), found: quote(token) }),
      howToAnswer(node.as, token),
    );
  }

  /** An untyped read accepts anything, so a bad answer shows only later, where it is used. */
  blamingAnswer(thrown: unknown): unknown {
    if (thrown instanceof WrongKind && thrown.text !== undefined && this.texts.has(thrown.text))
      thrown.problem.hint = say('typedAsText', { answer: quote(thrown.text) });
    return thrown;
  }
}
