import * as build from '../model/build.js';
import type * as N from '../model/nodes.js';
import { NOWHERE } from '../model/span.js';
import { render } from '../syntax/layout.js';
import type { Language } from './language.js';

/** Statements as the language's own printer writes them, each on one line. */
export const linesOf = (language: Language, body: N.Statement[]): string[] =>
  body.length === 0
    ? []
    : render(language.print({ semantics: language.semantics, body }), { printWidth: Infinity })
        .replace(/\n$/, '')
        .split('\n');

/** A printer writes a name as it is, so any code can stand in as one. */
export const verbatim = (code: string): N.Variable => build.variable(code);

/** Single lines, made of pieces of code, for a hint to use. What the language cannot say is absent. */
export interface Phrases {
  /** Without a `value`, where a declaration cannot take one. */
  declare?(name: string, value?: string, type?: string): string;
  declareArray?(name: string, size: string, type: string): string;
  assign(name: string, value: string): string;
  /** Where a print holds no expression, it is given its text. */
  print(...values: string[]): string;
  text?(value: string): string;
  read?(name: string, prompt?: string): string;
  giveBack?(value?: string): string;
  call?(call: string): string;
  length?(operand: string): string;
  /** The first line of a loop. */
  loop(test: string): string;
  /** On one line. */
  when(test: string, body: string): string;
  /** A loop on one line that counts from 0 up to a bound. */
  count?(bound: string, body: string): string;
  signs: Partial<Record<N.BinaryOperator, string>>;
  /** An operator comes before its operands. */
  prefix?: boolean;
}

export function phrasesOf(language: Language): Phrases {
  const { profile, spellings } = language;
  const line = (node: N.Statement) => linesOf(language, [node])[0]!;
  const around = (node: N.Statement, body: string) => linesOf(language, [node]).join(` ${body} `);
  const when = <Phrase>(has: boolean, phrase: Phrase) => (has ? phrase : undefined);
  const declaration = (declarator: N.Declarator, type = 'int') =>
    line({
      kind: 'Declare',
      ...NOWHERE,
      declarators: [declarator],
      declared: { name: type as N.TypeName, array: declarator.size !== undefined },
    });
  const assign = (name: string, value: string) =>
    line(build.assign(verbatim(name), verbatim(value)));
  const isTemplate = profile.output === 'template';
  return {
    declare: when(profile.declarations !== 'none', (name: string, value?: string, type?: string) =>
      declaration(
        { target: verbatim(name), value: value === undefined ? undefined : verbatim(value) },
        type,
      ),
    ),
    declareArray: when(profile.arrays === 'fixed', (name: string, size: string, type: string) =>
      declaration({ target: verbatim(name), size: verbatim(size) }, type),
    ),
    assign,
    print: (...values) =>
      line(
        build.print(
          values.map((it) => (isTemplate ? { ...build.text(it), spelling: it } : verbatim(it))),
          'line',
          NOWHERE,
        ),
      ),
    text: when(!isTemplate, (value: string) => `"${value}${profile.textVariables ? '"' : ''}`),
    read: when(profile.input !== 'none', (name: string, prompt?: string) =>
      profile.readsInExpressions
        ? line(build.assign(verbatim(name), build.read('any', NOWHERE)))
        : line({
            kind: 'Input',
            ...NOWHERE,
            targets: [verbatim(name)],
            as: 'any',
            prompt: prompt ? verbatim(prompt) : undefined,
          }),
    ),
    giveBack: when(profile.functions, (value?: string) =>
      line(build.giveBack(value ? verbatim(value) : undefined, NOWHERE)),
    ),
    call: when(profile.functions, (call: string) => line(build.evaluate(verbatim(call)))),
    length: when(profile.operators.has('length'), (operand: string) => `${operand}.TAM`),
    loop: (test) => line(build.loop(verbatim(test), [])),
    when: (test, body) => around(build.when(verbatim(test), []), body),
    count: when(profile.countedLoop === 'range', (bound: string, body: string) =>
      around(
        { kind: 'Range', ...NOWHERE, from: build.number(0), to: verbatim(bound), body: [] },
        body,
      ),
    ),
    signs: Object.fromEntries(
      Object.entries(spellings.operators).map(([name, [sign]]) => [name, sign]),
    ),
    prefix: spellings.isPrefix,
  };
}
