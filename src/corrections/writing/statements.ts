// From what one line was meant to say to statements that a language has.

import { quote, say } from '../../diagnostics/catalogue.js';
import * as build from '../../model/build.js';
import type * as N from '../../model/nodes.js';
import { divides, isCondition, mentions } from '../../model/queries.js';
import { NOWHERE } from '../../model/span.js';
import { isReader, isText } from '../reading/expressions.js';
import type { Declaration, Declared, Form, Reads } from '../reading/form.js';
import type { Piece } from '../reading/pieces.js';
import { shownBy } from './prints.js';
import { cannot } from './unwritable.js';
import type { Writer } from './writer.js';

export const declare = (declarator: N.Declarator, type?: N.TypeName): N.Declare => ({
  kind: 'Declare',
  ...NOWHERE,
  declarators: [declarator],
  declared: type && { name: type, array: declarator.size !== undefined },
});

/** The type that a value shows by itself. */
function typeOf(node: N.Expression | undefined, { scene }: Writer): N.TypeName | undefined {
  if (!node) return undefined;
  if (isReader(node)) return node.spelling as N.TypeName | undefined;
  if (isText(node)) return 'string';
  if (node.kind === 'Boolean' || isCondition(node)) return 'bool';
  if (node.kind === 'Variable') return scene.declaredTypeOf(node.name);
  return node.kind === 'Number' ? (node.float ? 'float' : 'int') : undefined;
}

/** Gives a variable its first value, in one statement where the language can. */
export function declaring(
  target: N.Variable,
  value: N.Expression,
  type: N.TypeName | undefined,
  writer: Writer,
): N.Statement[] {
  const { declarations } = writer.scene.language.profile;
  const assignment = build.assign(target, value);
  if (declarations === 'typed')
    return [declare({ target, value: writer.speller.value(value) }, type)];
  if (declarations === 'valued') return [{ ...assignment, declares: 'valued' }];
  return declarations === 'bare' ? [declare({ target }), assignment] : [assignment];
}

function reading(
  { targets, prompt, type }: Reads,
  piece: Piece,
  writer: Writer,
  isNew = false,
): N.Statement[] {
  const { scene, speller } = writer;
  const { profile } = scene.language;
  const { read, assign, print } = scene.spellings.commands;
  const at = piece.head ?? piece;
  if (!read)
    cannot(at, say('noInput', scene.named), say('giveValueWith', { assign: quote(assign!) }));
  const places = targets.map(speller.value) as Reads['targets'];
  if (places.length === 0 && prompt)
    cannot(
      prompt,
      say('readHasPrompt', { read: quote(read) }),
      // Only a question is likely to be followed by a read.
      /[?:]\s*["']?$/.test(scene.textAt(prompt))
        ? say('promptFirst', { print: quote(print!) })
        : say('toPrint', { ...scene.named, right: quote(print!) }),
    );
  if (places.length === 0) cannot(at, say('readNeedsVariable', { read: quote(read) }));
  const isResult = (it: N.Expression) =>
    it.kind === 'Variable' && scene.isComputed(it.name) && scene.isKnown(it.name, it.start);
  if (prompt && piece.topic === 'read' && places.some(isResult))
    cannot(
      prompt,
      say('readHasPrompt', { read: quote(read) }),
      say('askOrPrint', { right: quote(print!) }),
    );
  const element = profile.arrays === 'vectors' && places.find(({ kind }) => kind === 'Index');
  if (element)
    cannot(
      element,
      say('readsNoElement', { read: quote(read) }),
      say('readThenStore', { store: quote(`${scene.textAt(element)}(…)`) }),
    );
  const input = (own: Reads['targets'], asked?: N.Expression): N.Input => ({
    kind: 'Input',
    ...NOWHERE,
    targets: own,
    as: 'any',
    prompt: asked,
  });
  if (profile.arrays === 'vectors')
    return places.map((it, at) =>
      input([it], at === 0 && prompt ? speller.value(prompt) : undefined),
    );
  const question = prompt ? [build.print([prompt], 'open', NOWHERE)] : [];
  const variables = places.filter((it) => it.kind === 'Variable');
  if (profile.declarations === 'typed') {
    const added = variables.filter((it) => isNew || (type && writer.declares(it)));
    return [
      ...added.map((target) => declare({ target }, type ?? writer.type())),
      ...question,
      input(places),
    ];
  }
  const reads = variables.flatMap((it): N.Statement[] => {
    if (!profile.readsInExpressions)
      return [...(isNew ? [declare({ target: it })] : []), input([it])];
    const isUsed = scene.isVariable({ ...it, text: it.name });
    return [
      {
        ...build.assign(it, build.read('any', it)),
        declares: isNew || (isUsed && writer.declares(it)) ? 'valued' : undefined,
      },
    ];
  });
  return [...question, ...reads];
}

const asReads = (
  target: N.Variable | N.Index,
  { args, spelling }: N.Call,
  type = spelling as N.TypeName | undefined,
): Reads => ({
  kind: 'Reads',
  targets: [target],
  prompt: args[0],
  type,
});

function array(
  { target, size, elements }: Declared,
  type: N.TypeName | undefined,
  writer: Writer,
): N.Statement {
  const { scene, speller } = writer;
  const { arrays } = scene.language.profile;
  if (arrays === 'none') cannot(target, say('noArrays', scene.named), say('variableEach'));
  if (arrays === 'vectors') {
    if (!elements)
      cannot(
        target,
        say('listForm', scene.named),
        say('vectorsGrow', { empty: quote(`${target.name}()`) }),
      );
    return build.assign(target, { kind: 'Vector', ...NOWHERE, elements });
  }
  if (!size && !elements) cannot(target, say('arrayForm', scene.named));
  return declare(
    {
      target,
      size: speller.value(size ?? build.number(elements!.length)),
      elements: elements?.map(speller.value),
    },
    type ?? writer.type(typeOf(elements?.[0], writer)),
  );
}

function declarations(
  { type, declarators }: Declaration,
  piece: Piece,
  writer: Writer,
): N.Statement[] {
  const kind = writer.scene.language.profile.declarations;
  const statements = declarators.flatMap((declarator): N.Statement[] => {
    const { target, value, isArray } = declarator;
    if (isArray) return [array(declarator, type, writer)];
    // `var a, b = ask` is meant to read both.
    if (value && isReader(value) && declarators.some((it) => !it.value))
      cannot(value, say('readsOne', { read: quote(writer.scene.spellings.commands.read ?? '') }));
    // And `var a, b = 0,1` to give each its number.
    if (
      value &&
      /^[-~(]?[\d.]+,[\d.]+\)?$/.test(writer.scene.textAt(value)) &&
      declarators.some((it) => !it.value)
    )
      cannot(value, say('decimalComma'), say('decimalOrList'));
    if (value && isReader(value)) return reading(asReads(target, value, type), piece, writer, true);
    if (!type && kind === 'typed' && value && divides(value))
      cannot(
        piece.head ?? target,
        say('unknownHere', { ...writer.scene.named, found: quote(piece.words[0]!.text) }),
        say('declareByType', writer.scene.named),
      );
    const own = type ?? writer.type(typeOf(value, writer));
    return value
      ? declaring(target, value, own, writer)
      : kind === 'none'
        ? []
        : [declare({ target }, own)];
  });
  const all = statements.filter(
    (it): it is N.Declare =>
      it.kind === 'Declare' &&
      JSON.stringify(it.declared) === JSON.stringify((statements[0] as N.Declare).declared),
  );
  return kind === 'typed' && all.length === statements.length
    ? [{ ...all[0]!, declarators: all.flatMap((it) => it.declarators) }]
    : statements;
}

function assigning(node: N.Assign, piece: Piece, writer: Writer): N.Statement[] {
  const { target, value } = node;
  const { scene } = writer;
  if (isReader(value)) return reading(asReads(target, value), piece, writer);
  const mayBeNew =
    scene.language.profile.declarations !== 'typed' &&
    scene.isVariable({ ...target, text: target.name }) &&
    !mentions(value, target.name);
  if (mayBeNew && writer.declares(target)) return declaring(target, value, undefined, writer);
  return [piece.words[1]?.text === '=' ? { ...node, spelling: 'equals' } : node];
}

export function statementsFor(form: Form, piece: Piece, writer: Writer): N.Statement[] {
  const { scene } = writer;
  const { nodes } = scene.language.profile;
  const at = piece.head ?? piece;
  switch (form.kind) {
    case 'Print':
      return [{ ...form, parts: shownBy(piece.head, form.parts, scene) }];
    case 'Reads':
      return reading(form, piece, writer);
    case 'Declaration':
      return declarations(form, piece, writer);
    case 'Assign':
      return assigning(form, piece, writer);
    case 'Store':
      if (!nodes.has('Store')) cannot(form, say('noArrays', scene.named), say('variableEach'));
      return isReader(form.value)
        ? reading(asReads(build.index(form.array, form.index), form.value), piece, writer)
        : [form];
    case 'Return':
      return nodes.has('Return')
        ? [form]
        : cannot(at, say('noFunctions', scene.named), say('nothingToReturn'));
    case 'Break':
      return nodes.has('Break')
        ? [form]
        : cannot(
            at,
            say('lacks', { ...scene.named, found: quote(scene.textAt(at)) }),
            say('endByCondition'),
          );
    case 'Evaluate':
      return isReader(form.value) ? reading({ kind: 'Reads', targets: [] }, piece, writer) : [form];
    default:
      return cannot(at, say('unknownHere', { ...scene.named, found: quote(scene.textAt(at)) }));
  }
}
