import { localize, say, type Locale } from '../diagnostics/catalogue.js';
import { error, ProblemError, warning } from '../diagnostics/raise.js';
import type { Assumptions, Target } from '../exports/export.js';
import type { Style } from '../exports/registry.js';
import type { Profile } from '../languages/profile.js';
import { variable } from '../model/build.js';
import type { ProblemCode } from '../model/codes.js';
import type { Program } from '../model/elaborated.js';
import { LIMITS } from '../model/limits.js';
import { variantOf } from '../model/names.js';
import type { Program as AsWritten, Variable } from '../model/nodes.js';
import type { Message, Problem } from '../model/problem.js';
import type { Span } from '../model/span.js';
import type { Layout } from '../syntax/layout.js';
import type { Role } from './roles.js';

const DEFAULT_BOUND = 32;
const MAX_WARNINGS_OF_A_KIND = 50;

export const BOUND_CONTROLS = [say('maxArrayControl'), say('maxDepthControl')];

/** Whether a translation printed that it met a bound. Not every target can print every sign or accent. */
export function namesBound(output: string, locale: Locale): boolean {
  const letters = (text: string) => text.normalize('NFD').replace(/[^a-z]/gi, '');
  return BOUND_CONTROLS.some((it) => letters(output).includes(letters(localize(it, locale))));
}

export interface TranslateSettings {
  /** `plain` keeps the output only in ordinary use, and leaves out what the rare cases need. */
  style?: Style;
  edition?: 'manual' | 'original';
  /** Answers to build in, where the target cannot read. */
  input?: string;
  maxArray?: number;
  maxDepth?: number;
  strict?: boolean;
  /** The language of the names and messages that the translator adds. */
  locale?: Locale;
  layout?: Partial<Layout>;
  /** For the line map: sees the program that is printed and, if passes ran, what they began and ended with. */
  mapper?: {
    see(
      printed: AsWritten,
      passes?: { source: AsWritten; lowered: Program; locale: Locale; assumes: Assumptions },
    ): void;
  };
}

export function refuse(code: ProblemCode, at: Span, message: Message, hint?: Message): never {
  throw new ProblemError(error(code, at, message, hint));
}

export function checkSize(statements: number, at: Span): void {
  const limit = LIMITS.translatedStatements;
  if (statements > limit)
    refuse(
      'too-large',
      at,
      say('translationTooLarge', { limit }),
      say('shrinkIt', { bounds: BOUND_CONTROLS }),
    );
}

/** What the passes of one translation share: the target, new names and the warnings so far. */
export class Context {
  readonly profile: Profile;
  readonly maxArray: number;
  readonly maxDepth: number;
  readonly locale: Locale;
  /** Ready to be a message's arguments. */
  readonly named: { language: string };
  /** What the style and the `input-type` warnings ask of the answer to each read, by its place, and of all answers. */
  readonly assumedAnswers = new Map<number, 'number' | 'int' | 'text' | 'count'>();
  assumesWholeAnswers = false;
  private readonly warningsByCode = new Map<string, Map<string, Problem>>();
  private serial = 0;

  constructor(
    readonly target: Target,
    readonly settings: TranslateSettings,
    /** Elaborated, as it was before any pass. */
    readonly source: Program,
    /** Leave out all that is only for readability. */
    readonly isFallBack = false,
  ) {
    this.profile = (settings.edition === 'original' && target.originalProfile) || target.profile;
    this.maxArray = settings.maxArray ?? DEFAULT_BOUND;
    this.maxDepth = settings.maxDepth ?? DEFAULT_BOUND;
    this.locale = settings.locale ?? 'en';
    this.named = { language: target.title };
  }

  get isPlain(): boolean {
    return this.settings.style === 'plain';
  }

  get sourceIsDynamic(): boolean {
    return this.source.semantics.typing === 'dynamic';
  }

  /** Whether one variable of the target can hold a number, a text, a truth value or a vector. */
  get targetMixesKinds(): boolean {
    return this.profile.arrays === 'vectors' || this.profile.arrays === 'both';
  }

  /** Whether the target can leave to run time what an operator does with each kind of value. */
  get targetKeepsOperators(): boolean {
    return this.profile.operators.has('truthy');
  }

  /** Whether the target declares types, and the source did not. */
  get needsTypes(): boolean {
    return this.profile.declarations === 'typed' && this.source.semantics.typing !== 'static';
  }

  get warnings(): Problem[] {
    return [...this.warningsByCode.values()].flatMap((byPlace) => [...byPlace.values()]);
  }

  /** A name that differs from every other, and will be written like `name`. */
  unique(name: string): string {
    return variantOf(name, `t${++this.serial}`);
  }

  fresh(role: Role, at: Span): Variable {
    return variable(this.unique(`@${role}`), at);
  }

  inWords(message: Message): string {
    return localize(message, this.locale);
  }

  assumeWhole(at: Span, message: Message): void {
    this.assumesWholeAnswers = true;
    this.warn('input-type', at, message);
  }

  warn(code: ProblemCode, at: Span, message: Message, hint?: Message): void {
    if (!this.warningsByCode.has(code)) this.warningsByCode.set(code, new Map());
    const known = this.warningsByCode.get(code)!;
    if (known.size < MAX_WARNINGS_OF_A_KIND)
      known.set(`${at.start} ${message.key}`, warning(code, at, message, hint));
  }
}
