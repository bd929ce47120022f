import type { Message, MessageArgument } from '../model/problem.js';
import { analysisMessages } from './messages/analysis.js';
import { cliMessages } from './messages/cli.js';
import { controlMessages } from './messages/controls.js';
import { debugMessages } from './messages/debug.js';
import { exportMessages } from './messages/exports.js';
import { gradingMessages } from './messages/grading.js';
import { habitMessages } from './messages/habits.js';
import { lintMessages } from './messages/lint.js';
import { originalMessages } from './messages/original.js';
import { runtimeMessages } from './messages/runtime.js';
import { syntaxMessages } from './messages/syntax.js';
import { translateMessages } from './messages/translate.js';

export const LOCALES = ['en', 'pt-BR'] as const;
export type Locale = (typeof LOCALES)[number];

const PARTS = [
  syntaxMessages,
  habitMessages,
  analysisMessages,
  runtimeMessages,
  debugMessages,
  translateMessages,
  originalMessages,
  exportMessages,
  lintMessages,
  cliMessages,
  gradingMessages,
  controlMessages,
] as const satisfies Record<string, readonly [string, string]>[];

type Merged<Parts> = Parts extends readonly [infer First, ...infer Rest]
  ? First & Merged<Rest>
  : unknown;
type Entries = Merged<typeof PARTS>;

/**
 * Every entry is `[English, Brazilian Portuguese]`, with `{name}` where an argument goes, and
 * `{count:line|lines}` where the words depend on whether a number is 1.
 */
// With no prototype it is a table from the start; a spread of so many keys takes milliseconds.
export const catalogue = Object.assign(Object.create(null), ...PARTS) as Entries;

declare module '../model/problem.js' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type
  interface Catalogue extends Entries {}
}

export type MessageKey = keyof Entries;

type Placeholders<Text> = Text extends `${string}{${infer Name}}${infer Rest}`
  ? (Name extends `${infer Count}:${string}` ? Count : Name) | Placeholders<Rest>
  : never;

type Arguments<Key extends MessageKey> = [Placeholders<(typeof catalogue)[Key][0]>] extends [never]
  ? []
  : [Record<Placeholders<(typeof catalogue)[Key][0]>, MessageArgument>];

export function say<Key extends MessageKey>(key: Key, ...[args]: Arguments<Key>): Message {
  return { key, args };
}

/** What a front end calls the controls that messages have among their arguments. */
export type Controls = Record<keyof typeof controlMessages, readonly [string, string]>;

let controls: Partial<Record<MessageKey, readonly [string, string]>> = {};

/** It holds from then on, everywhere, because some messages are written into translated programs. */
export function nameControls(names: Controls): void {
  controls = names;
}

export function localize(value: MessageArgument, locale: Locale): string {
  if (typeof value !== 'object') return String(value);
  if (Array.isArray(value)) {
    const items = value.map((item) => localize(item, locale));
    const last = items.pop() ?? '';
    return items.length > 0
      ? localize(say('either', { first: items.join(', '), last }), locale)
      : last;
  }
  const template = (controls[value.key] ?? catalogue[value.key])[LOCALES.indexOf(locale)]!;
  return template.replace(
    /\{(\w+)(?::([^|{}]*)\|([^{}]*))?\}/g,
    (_, name: string, one?: string, many?: string) => {
      const argument = value.args?.[name] ?? '';
      return one === undefined ? localize(argument, locale) : argument === 1 ? one : many!;
    },
  );
}

export const localeFor = (tag: string): Locale => (/^pt(?![a-z])/i.test(tag) ? 'pt-BR' : 'en');

/** A user's text, cut short enough to sit in a message. */
export function quote(text: string): string {
  const characters = [...text.slice(0, 100)];
  return `\`${characters.length > 40 ? `${characters.slice(0, 37).join('')}…` : text}\``;
}

const MAX_CODE_SHOWN = 160;

/** Code to be copied, which is of no use cut short; nothing if it is too long to show. */
export const quoteWhole = (code: string): string | undefined =>
  code.length <= MAX_CODE_SHOWN ? `\`${code}\`` : undefined;
