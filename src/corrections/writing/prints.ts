// What a print from anywhere shows, and the prints of one language that show the same.

import { quote, say } from '../../diagnostics/catalogue.js';
import * as build from '../../model/build.js';
import type * as N from '../../model/nodes.js';
import { NOWHERE } from '../../model/span.js';
import { isText } from '../reading/expressions.js';
import type { Head } from '../reading/pieces.js';
import type { Scene } from '../scene.js';
import { FORMATTING_PRINTS, SPACING_PRINTS } from '../vocabulary.js';
import type { Speller } from './speller.js';
import { cannot } from './unwritable.js';

const MARK = /(%[-+\d.]*l?[dfsic%])/;

const piecesOf = (node: N.Expression): N.Expression[] =>
  node.kind === 'Binary' && isText(node)
    ? [...piecesOf(node.left), ...piecesOf(node.right)]
    : [node];

/** Each value in the place of its mark in a C format. */
export function unformatted([format, ...values]: readonly N.Expression[]): N.Expression[] {
  if (format?.kind !== 'Text') return format ? [format, ...values] : [];
  const parts = format.value.split(MARK).flatMap((text, at): N.Expression[] => {
    if (at % 2 === 0 || text === '%%')
      return text === '' ? [] : [build.text(at % 2 === 0 ? text : '%', format)];
    if (/\d/.test(text) || values.length === 0)
      cannot(format, say('formatInText', { mark: quote(text) }), say('whyValuesInPlace'));
    return [values.shift()!];
  });
  return [...parts, ...values];
}

/** The values of a print, with the spaces that its command puts between them. */
export function shownBy(
  head: Head | undefined,
  parts: readonly N.Expression[],
  scene: Scene,
): N.Expression[] {
  const option = parts.find(
    (it) =>
      it.kind === 'Binary' && it.spelling === '=' && /^(?:end|sep)$/.test(scene.textAt(it.left)),
  );
  if (option?.kind === 'Binary')
    cannot(
      option,
      say('printOption', { ...scene.named, found: quote(scene.textAt(option.left)) }),
      say('joinInstead'),
    );
  const hasMarks =
    parts.length > 1 && parts[0]!.kind === 'Text' && /%[dfs](?![\p{L}\d])/u.test(parts[0]!.value);
  if (hasMarks || (head && FORMATTING_PRINTS.test(head.bare))) return unformatted(parts);
  const takesList = scene.language.semantics.typing === 'static';
  const isOwn = head?.text === scene.spellings.commands.print;
  return parts.flatMap((part, at) => {
    if (at === 0) return [part];
    const [before, after] = [piecesOf(parts[at - 1]!).at(-1)!, piecesOf(part)[0]!];
    const hasSpace =
      (before.kind === 'Text' && /\s$/.test(before.value)) ||
      (after.kind === 'Text' && /^\s/.test(after.value));
    const areValues = before.kind !== 'Text' && after.kind !== 'Text';
    const isSpaced = SPACING_PRINTS.has(head?.bare ?? '') || (isOwn && areValues && !takesList);
    return isSpaced && !hasSpace ? [build.text(' '), part] : [part];
  });
}

/** The pieces of each line. A line break at the very end only ends the last. */
function linesOf(pieces: readonly N.Expression[]): N.Expression[][] {
  const lines: N.Expression[][] = [[]];
  for (const piece of pieces)
    if (piece.kind !== 'Text') lines.at(-1)!.push(piece);
    else
      piece.value.split('\n').forEach((value, at) => {
        if (at > 0) lines.push([]);
        if (value !== '') lines.at(-1)!.push({ ...piece, value });
      });
  return lines.length > 1 && lines.at(-1)!.length === 0 ? lines.slice(0, -1) : lines;
}

const joined = (pieces: readonly N.Expression[]): N.Expression =>
  pieces.length === 0
    ? build.text('')
    : pieces.reduce((left, right) => build.binary('join', left, right));

/** A print whose values are in the language's own operators, but for the joins between them. */
export function printsOf(node: N.Print, scene: Scene, speller: Speller): N.Print[] {
  const { output, declarations } = scene.language.profile;
  const print = (...parts: N.Expression[]) => build.print(parts, 'line', NOWHERE);
  const piece = (part: N.Expression) =>
    part.kind === 'Text' ? speller.text(part) : speller.value(part);
  const pieces = node.parts.flatMap(piecesOf);
  if (output === 'auto') {
    const [before, last] = [pieces.at(-2), pieces.at(-1)];
    // The print ends its line by itself.
    const hasSpareBreak =
      last?.kind === 'Text' &&
      last.value === '\n' &&
      last.start < last.end &&
      scene.textAt(last) !== '\\n' &&
      before &&
      before.kind !== 'Text';
    const parts = hasSpareBreak
      ? pieces.slice(0, -1)
      : pieces.length === 0
        ? [build.text('')]
        : pieces;
    return [
      declarations === 'typed' ? print(...parts.map(piece)) : print(speller.value(joined(parts))),
    ];
  }
  return linesOf(pieces).flatMap((line) => {
    if (output === 'line') return [print(speller.value(joined(line)))];
    if (output === 'piece') {
      const shown = line.filter((part) => part.kind !== 'Text' || part.value.trim() !== '');
      return (shown.length > 0 ? shown : [build.text('')]).map((part) => print(piece(part)));
    }
    const sum = line.find(
      ({ kind }) => kind !== 'Text' && kind !== 'Variable' && kind !== 'Number',
    );
    if (sum) cannot(sum, say('printsNoSums', scene.named), say('valueFirst', scene.named));
    const parts = line.map((part) =>
      part.kind === 'Number' ? build.text(String(part.value)) : piece(part),
    );
    return [
      print(...parts, ...(scene.managesLines && node.ending === 'line' ? [build.text('\n')] : [])),
    ];
  });
}
