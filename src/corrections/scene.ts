import { plain } from '../diagnostics/suggest.js';
import type { Language } from '../languages/language.js';
import { addTo, groupBy } from '../model/groups.js';
import type { TypeName } from '../model/nodes.js';
import type { Message } from '../model/problem.js';
import type { Span } from '../model/span.js';
import type { Spellings } from '../syntax/spellings.js';
import type { Token } from '../syntax/token.js';
import { assignmentIn } from './reading/assignments.js';
import { operationOf, type Words } from './reading/words.js';
import { SourceLayout } from './syntax/source-layout.js';
import { TOPICS, TYPES } from './vocabulary.js';

/** What is wrong with a line, and what a student should know about it. */
export interface Cause {
  at: Span;
  message: Message;
  advice?: Message;
  /** What is written for it may not be what was meant, so it is neither shown nor offered. */
  isGuess?: boolean;
}

const NAMES = new Set(['name', 'word']);
const WORD = /[\p{L}\p{M}\p{N}_]+/gu;

/** What the tokens of a whole file tell of its names, although it does not parse. */
export class Scene {
  readonly tokens: readonly Token[];
  /** No print ends its line by itself. */
  readonly managesLines: boolean;
  readonly layout: SourceLayout;
  readonly spellings: Spellings;
  /** Ready to be a message's arguments. */
  readonly named: { language: string };
  /** What every name starts with. */
  readonly prefix: string;
  /** Each function's name, with the type of its token. */
  readonly functions = new Map<string, string>();
  private readonly places = new Map<string, number[]>();
  private readonly types = new Map<string, TypeName>();
  private readonly functionStarts: number[] = [];
  private readonly given = new Map<string, string>();
  private names?: Map<string, string>;
  private uses?: Map<string, Token[]>;
  private taken?: Set<string>;
  private values?: Map<string, Words[]>;

  constructor(
    readonly source: string,
    readonly language: Language,
  ) {
    const tokens = (this.tokens = language.tokenize(source));
    this.managesLines = tokens.some(({ type, text }) => type === 'template' && text.includes('\\'));
    this.layout = new SourceLayout(source);
    this.spellings = language.spellings;
    this.named = { language: language.title };
    this.prefix = language.profile.names.prefix ?? '';
    tokens.forEach((_, at) => this.note(tokens, at));
  }

  private note(tokens: readonly Token[], at: number): void {
    const [{ type, text, offset }, before, after] = [tokens[at]!, tokens[at - 1], tokens[at + 1]];
    const topicAt = (token: Token | undefined) =>
      TOPICS.get(plain(token?.text ?? '').replace(/[<>]/g, ''));
    if (topicAt(tokens[at]) === 'function' && type !== 'void') this.functionStarts.push(offset);
    const isDefined =
      after?.type === '(' &&
      (topicAt(before) === 'function' || (this.prefix !== '' && before?.type === 'type'));
    if (type === 'functionName' || (NAMES.has(type) && isDefined))
      return void this.functions.set(this.own(text), this.prefix ? 'name' : 'functionName');
    const startsStatement =
      (this.layout.startsLine(offset) || /^[;{}.#]$/.test(before?.text ?? ';')) &&
      after?.type !== '=';
    const assigns =
      this.language.profile.declarations === 'none' && after?.type === '(' && !topicAt(tokens[at]);
    const isCalled =
      after?.type === '(' &&
      after.offset === offset + text.length &&
      !startsStatement &&
      // In VAL, `>> name("prompt")` reads.
      before?.type !== 'promptSign' &&
      before?.type !== this.spellings.commands.read &&
      topicAt(tokens[at - 2]) !== 'for';
    const names =
      type === 'template'
        ? (text.match(/(?<=\$)[\p{L}\p{N}_]+/gu) ?? [])
        : NAMES.has(type) && (!startsStatement || assigns) && !isCalled
          ? [text]
          : [];
    for (const name of names) {
      const own = this.own(name);
      if (!this.places.has(own)) this.places.set(own, []);
      this.places.get(own)!.push(offset);
      const declared =
        before?.type === ','
          ? this.types.get(this.own(tokens[at - 2]?.text ?? ''))
          : TYPES.get(plain(before?.text ?? ''));
      if (declared && !this.types.has(own)) this.types.set(own, declared);
    }
  }

  /** A name as the language would have it. */
  own(name: string): string {
    const bare = name.replace(/^[$_#]+/, '');
    return bare === '' ? name : this.prefix + bare;
  }

  /** Whether the program declares this name, or uses it as a value, on another line. */
  isVariable({ text, start }: Span & { text: string }): boolean {
    const places = this.places.get(this.own(text)) ?? [];
    return [places[0], places.at(-1)].some(
      (place) => place !== undefined && !this.layout.areOnOneLine(place, start),
    );
  }

  /** Whether it stands earlier in the same function. */
  isKnown(name: string, offset: number): boolean {
    const from = this.functionStarts.findLast((start) => start < offset) ?? 0;
    return (
      this.places.get(this.own(name))?.some((place) => from <= place && place < offset) ?? false
    );
  }

  /** What any line assigns to a name. */
  valuesOf(name: string): Words[] {
    if (!this.values) {
      this.values = new Map();
      for (const line of this.source.split(/[\r\n]+/)) {
        const found = assignmentIn(line);
        if (found) addTo(this.values, this.own(found.name), found.value);
      }
    }
    return this.values.get(this.own(name)) ?? [];
  }

  /** Whether some line works it out from other variables. */
  isComputed(name: string): boolean {
    return this.valuesOf(name).some(
      (value) =>
        value.some(operationOf) && !value.some(({ text }) => this.own(text) === this.own(name)),
    );
  }

  /** The variable or function that is written so, but for its capitals, accents and underscores. */
  nameLike(text: string): string | undefined {
    const keyOf = (name: string) => plain(name).replaceAll('_', '');
    this.names ??= new Map(
      [...this.places.keys(), ...this.functions.keys()].map((name) => [keyOf(name), name]),
    );
    return this.names.get(keyOf(text));
  }

  /** Whether a function's name stands anywhere but in its header. */
  isCalled(name: string): boolean {
    this.uses ??= groupBy(this.tokens, ({ text }) => this.own(text));
    return (this.uses.get(name)?.length ?? 0) > 1;
  }

  isFunction = (name: string): boolean => this.functions.has(this.own(name));

  isVariableOrFunction = (word: Span & { text: string }): boolean =>
    this.isVariable(word) || this.isFunction(word.text);

  declaredTypeOf = (name: string): TypeName | undefined => this.types.get(this.own(name));

  /** A name that no word of the file is; the same one each time for the same `purpose`. */
  freshName(word: string, purpose: string): string {
    this.taken ??= new Set(this.source.match(WORD));
    if (this.given.has(purpose)) return this.given.get(purpose)!;
    let name = this.prefix + word;
    for (let serial = 2; this.taken.has(name); serial++) name = `${this.prefix}${word}${serial}`;
    this.taken.add(name);
    this.given.set(purpose, name);
    return name;
  }

  /** For a line that is only made to parse. */
  madeUpName = (offset: number): string => this.freshName(`x${offset}x`, String(offset));

  textAt = ({ start, end }: Span): string => this.source.slice(start, end);

  /** The type of the one token that the language reads a text as, if it is one. */
  typeIn(text: string): string | undefined {
    const [first] = this.language.tokenize(text);
    return first?.text === text ? first.type : undefined;
  }

  /** The tokens of a line that is to stand at some place. */
  tokensOf(code: string, start: number): Token[] {
    const tokens = this.language
      .tokenize(code)
      .filter(({ type, text }) => type !== 'comment' && (text !== '' || type === 'newline'));
    return tokens
      .filter(({ type }, at) => type !== 'newline' || tokens[at - 1]?.type !== 'newline')
      .map(({ type, text, offset }, at) => ({
        type:
          type === 'name' && tokens[at + 1]?.type === '('
            ? (this.functions.get(text) ?? type)
            : type,
        text,
        offset: start + offset,
      }));
  }
}
