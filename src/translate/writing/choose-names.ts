// @result#t3 = _total#2   →  result = total2

import { LOCALES } from '../../diagnostics/catalogue.js';
import * as build from '../../model/build.js';
import type * as N from '../../model/elaborated.js';
import { isElement, isInvented, isTemporary, wordsOf, writtenName } from '../../model/names.js';
import { functionsOf, variablesOf } from '../../model/queries.js';
import { rewriteExpressions, substitute, withBody } from '../../model/rewrite.js';
import type { Context } from '../context.js';
import type { Pass } from '../pass.js';
import { ROLES, type Role } from '../roles.js';
import { withCurrentNotes } from './current-notes.js';

/** Leaves room for a number, within the shortest limit that a language has. */
const MAX_STEM = 26;

const capitalized = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);

const ascii = (name: string): string =>
  name
    .normalize('NFD')
    .replace(/_+(.)/g, (_, letter: string) => letter.toUpperCase())
    .replace(/[^A-Za-z0-9]/g, '');

const inLetters = (digits: string): string =>
  digits.replace(/\d/g, (digit) => 'ABCDEFGHIJ'[Number(digit)]!);

/** Hands out names that the target accepts, each as close as it can be to the one wanted. */
class Namer {
  private readonly serials = new Map<string, number>();

  constructor(
    private readonly context: Context,
    private readonly taken: Set<string>,
  ) {}

  /** The user's own names choose first. */
  nameAll(names: Iterable<string>): Map<string, string> {
    const chosen = new Map<string, string>();
    const rank = (name: string) =>
      isTemporary(name) ? 3 : isInvented(name) ? 2 : this.accepts(this.bare(name)) ? 0 : 1;
    const ranked = Array.from(names, (name) => ({ name, rank: rank(name) })).sort(
      (a, b) => a.rank - b.rank,
    );
    for (const { name } of ranked)
      chosen.set(name, (this.context.profile.names.prefix ?? '') + this.take(name));
    return chosen;
  }

  private word(role: string): string {
    return ROLES[role.slice(1) as Role][LOCALES.indexOf(this.context.locale)]!;
  }

  /** Only a prefix puts `_` first. */
  private bare(name: string): string {
    const suggested = wordsOf(name);
    return (suggested.length > 0 ? suggested : [writtenName(name)])
      .map((it) => (isTemporary(it) ? this.word(it) : it.replace(/^_/, '')))
      .map((word, at) => (at > 0 ? capitalized(word) : word))
      .join('');
  }

  private accepts(name: string): boolean {
    const { names } = this.context.profile;
    const fits = [...name].length <= (this.context.target.semantics.maxNameLength ?? Infinity);
    return (
      fits &&
      !this.taken.has(name) &&
      !names.isReserved(name) &&
      !(names.forbidden && name.search(names.forbidden) >= 0)
    );
  }

  private cleaned(name: string): string {
    const { forbidden } = this.context.profile.names;
    let result = forbidden && '0'.search(forbidden) >= 0 ? inLetters(name) : name;
    while (forbidden && result.search(forbidden) >= 0) result = result.replace(forbidden, '');
    return /^[A-Za-z]/.test(result) ? result : `v${result}`;
  }

  private aspectsOf(name: string): string {
    const written = (part: string) =>
      part.startsWith('@')
        ? capitalized(this.word(part))
        : part.startsWith('[')
          ? part.slice(1, -1)
          : '';
    return name.split('#').slice(1).map(written).join('');
  }

  /** For a comment about an array, of which only the elements are left. */
  mentioned(name: string): string {
    return this.bare(name) + this.aspectsOf(name);
  }

  private take(name: string): string {
    const aspects = this.aspectsOf(name);
    let candidate = aspects === '' ? this.bare(name) : '';
    if (candidate === '' || !this.accepts(candidate)) {
      const head = ascii(this.bare(name));
      const stem =
        head + (isElement(name) && /\d$/.test(head) && /^\d/.test(aspects) ? 'n' : '') + aspects;
      candidate = this.cleaned(
        stem.slice(0, this.context.target.semantics.maxNameLength ? MAX_STEM : undefined),
      );
      const base = /\d$/.test(candidate) ? `${candidate}v` : candidate;
      while (!this.accepts(candidate)) {
        this.serials.set(base, (this.serials.get(base) ?? 1) + 1);
        candidate = this.cleaned(base + this.serials.get(base));
      }
    }
    this.taken.add(candidate);
    return candidate;
  }
}

const run: Pass['run'] = (program, context) => {
  const taken = new Set<string>();
  const functions = new Namer(context, taken).nameAll(
    functionsOf(program)
      .filter(({ main }) => !main)
      .map(({ name }) => name),
  );
  const renamed = (given: N.FunctionDefinition): N.FunctionDefinition => {
    const namer = new Namer(context, new Set(taken));
    const fn = withCurrentNotes(given);
    const names = namer.nameAll(variablesOf(fn));
    const keepsNames = [...names].every(([name, chosen]) => name === chosen);
    const variables = new Map<string, N.Variable>();
    if (!keepsNames) names.forEach((chosen, name) => variables.set(name, build.variable(chosen)));
    const body = keepsNames
      ? fn.body
      : substitute(fn.body, (name) => variables.get(name) ?? build.variable(namer.mentioned(name)));
    return {
      ...fn,
      name: functions.get(fn.name) ?? fn.name,
      parameters: fn.parameters.map((it) => ({
        ...it,
        target: build.variable(names.get(it.target.name)!, it),
      })),
      variables: new Map(
        [...(fn.variables ?? [])].flatMap(([name, type]) =>
          names.has(name) ? [[names.get(name)!, type]] : [],
        ),
      ),
      body:
        functions.size > 0
          ? rewriteExpressions(body, (node) =>
              node.kind === 'Call' ? { ...node, name: functions.get(node.name)! } : node,
            )
          : body,
    };
  };
  return withBody(
    program,
    program.body.map((node) => (node.kind === 'Function' ? renamed(node) : node)),
  );
};

/** Gives every function and variable its final name. No variable shares a function's. */
export const chooseNames: Pass = {
  name: 'choose names',
  purpose: 'need',
  after: {
    'share variables': 'fewer names need a number',
  },
  removes: ['invented variable', 'temporary'],
  worksOn: 'anything',
  run,
};
