import { LOCALES, type Locale } from '../../diagnostics/catalogue.js';
import type * as N from '../../model/nodes.js';
import { assignedIn, functionsOf, variablesOf } from '../../model/queries.js';
import type { Written } from '../export.js';
import { helpersIn, type HelperSource } from './helpers.js';
import { PHRASES, VOCABULARY } from './vocabulary.js';

/** A comment, a docstring or a plain string; or else a name that is no member's. */
const PART = /(?<=\/\/ ).*|"""[^"]*"""|(?<!\bf)"(?:[^"\\\n]|\\.)*"|(?<![\w\\]|[^.]\.)[A-Za-z_]\w*/g;

/** The names of one file: the user's, the built-ins in use and the helpers, none of which hides another. */
export class Names<Key extends string> {
  readonly builtIns = new Set<string>();
  private readonly used = new Set<Key>();
  private readonly users: ReadonlySet<string>;

  /** `avoided` are the built-ins that an earlier try at the same file used. */
  constructor(
    program: N.Program,
    private readonly locale: Locale,
    private readonly avoided: ReadonlySet<string>,
    private readonly styled: (word: string) => string = String,
  ) {
    this.users = new Set(
      functionsOf(program).flatMap((fn) => [fn.name, ...variablesOf(fn), ...assignedIn(fn.body)]),
    );
  }

  get hasHelpers(): boolean {
    return this.used.size > 0;
  }

  get hidesBuiltIn(): boolean {
    return [...this.builtIns].some((name) => this.users.has(name) && !this.avoided.has(name));
  }

  /** A user's name, which changes only if the file uses the built-in that it would hide. */
  own(name: string): string {
    return this.avoided.has(name) ? this.free(name) : name;
  }

  /** This name or one like it, which is none of the user's. */
  free(wanted: string): string {
    let name = wanted;
    for (let serial = 2; this.users.has(name); serial++) name = `${wanted}${serial}`;
    return name;
  }

  builtIn(name: string): string {
    this.builtIns.add(name);
    return name;
  }

  helper(key: Key): string {
    this.used.add(key);
    return this.free(this.word(key));
  }

  uses(...keys: Key[]): boolean {
    return keys.some((key) => this.used.has(key));
  }

  /** The code of the helpers in use, and of those that they use, in this file's language and names. */
  definitions(source: HelperSource): string[] {
    if (!this.hasHelpers) return [];
    const { words, nullWord } = source.semantics;
    const helpers = helpersIn(source);
    const keys = new Map(Object.keys(VOCABULARY).map((key) => [this.styled(key), key]));
    const texts = new Map<string, string | undefined>([
      ...(this.locale === 'en' ? [] : PHRASES),
      ...Object.entries({ ...words, null: nullWord }),
    ]);
    const adapted = (part: string) => {
      const key = keys.get(part);
      if (key) return helpers.has(part) ? this.helper(key as Key) : this.word(key);
      if (source.builtIns.has(part)) return this.builtIn(part);
      const [, quotes, inner] = /^("*)(.*)\1$/.exec(part)!;
      const isPhrase = quotes !== '' || part.includes(' ');
      return isPhrase ? quotes + (texts.get(inner!) ?? inner!) + quotes : part;
    };
    const written = new Map<string, string>();
    for (const key of this.used)
      written.set(this.styled(key), helpers.get(this.styled(key))!.replace(PART, adapted));
    return [...helpers.keys()].flatMap((name) => written.get(name) ?? []);
  }

  private word(key: string): string {
    return this.styled(VOCABULARY[key]![LOCALES.indexOf(this.locale)]!);
  }
}

/** Writes a file, and writes it again if one of the user's names hid a built-in that it turned out to use. */
export function withoutCaptures<Key extends string>(
  namesAvoiding: (builtIns: ReadonlySet<string>) => Names<Key>,
  write: (names: Names<Key>) => string,
): Written {
  const names = namesAvoiding(new Set());
  const text = write(names);
  return {
    text: names.hidesBuiltIn ? write(namesAvoiding(names.builtIns)) : text,
    hasHelpers: names.hasHelpers,
  };
}
