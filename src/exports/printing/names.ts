import { LOCALES, type Locale } from '../../diagnostics/catalogue.js';
import type * as N from '../../model/nodes.js';
import { assignedIn, functionsOf, variablesOf } from '../../model/queries.js';
import { PHRASES, VOCABULARY, type Phrase } from './vocabulary.js';

/**
 * Gives a helper's code. In it, `$word` is a word of the vocabulary or another helper, `@name` is a
 * built-in or a module, and `«phrase»` is a phrase.
 */
export type Helpers<Key extends string> = Record<Key, () => string>;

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

  /** The code of the helpers in use, and of those that they use, in the order of the table. */
  definitions(helpers: Helpers<Key>): string[] {
    const expand = (key: Key) =>
      helpers[key]().replace(/([$@«])(\w+)»?/g, (_, sign: string, word: string) => {
        if (sign === '«') return PHRASES[word as Phrase][LOCALES.indexOf(this.locale)]!;
        if (sign === '@') return this.builtIn(word);
        return word in helpers ? this.helper(word as Key) : this.word(word);
      });
    for (const key of this.used) expand(key);
    return (Object.keys(helpers) as Key[]).filter((key) => this.used.has(key)).map(expand);
  }

  private word(key: string): string {
    return this.styled(VOCABULARY[key]![LOCALES.indexOf(this.locale)]!);
  }
}

/** Writes a file, and writes it again if one of the user's names hid a built-in that it turned out to use. */
export function withoutCaptures<Key extends string>(
  namesAvoiding: (builtIns: ReadonlySet<string>) => Names<Key>,
  write: (names: Names<Key>) => string,
): string {
  const names = namesAvoiding(new Set());
  const text = write(names);
  return names.hidesBuiltIn ? write(namesAvoiding(names.builtIns)) : text;
}
