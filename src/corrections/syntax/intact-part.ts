import type { Language } from '../../languages/language.js';
import { LIMITS } from '../../model/limits.js';
import type { Program, Statement } from '../../model/nodes.js';
import type { Span } from '../../model/span.js';
import { checkNesting } from '../../syntax/nesting.js';
import { TokenParser } from '../../syntax/token-parser.js';
import { virtual, type Token } from '../../syntax/token.js';
import { appliedAll, inOrder, type Change } from '../correction.js';
import { Scene } from '../scene.js';
import { mistakesIn } from './mistakes.js';

/** A faulty program, as far as it can be read. It is for looking names up, never for running or printing. */
export interface IntactPart {
  program: Program;
  /** The stretches that were corrected, cut short or left out. */
  faulty: Span[];
  /** Some block may not start or end where the writer means it to. */
  blocksAreGuessed: boolean;
}

/** The tokens of the corrected text, each at its place in the source. A word that a change kept keeps its own. */
function placed(tokens: readonly Token[], changes: readonly Change[], source: string): Token[] {
  let [next, shift] = [0, 0];
  let words: RegExpExecArray[] | undefined;
  return tokens.map((token) => {
    for (
      let change;
      (change = changes[next]) && change.start + shift + change.text.length <= token.offset;
      next++
    )
      [shift, words] = [shift + change.text.length - (change.end - change.start), undefined];
    const change = changes[next];
    if (!change || token.offset < change.start + shift)
      return { ...token, offset: token.offset - shift };
    words ??= [...source.slice(change.start, change.end).matchAll(/[\p{L}\p{M}\p{N}_]+/gu)];
    const at = words.findIndex(([word]) => word === token.text);
    if (at >= 0) return { ...token, offset: change.start + words.splice(at, 1)[0]!.index };
    return /^main$|^<|^function$/i.test(token.type) || /x\d+x/.test(token.text)
      ? virtual(token.type, change.start)
      : { ...token, offset: change.start };
  });
}

/** A supplied main block may be a second one, and a made-up name is none. */
function withSoundFunctions(body: readonly Statement[]): Statement[] {
  const mains = body.filter((node) => node.kind === 'Function' && node.main);
  const main =
    mains.find((node) => node.kind === 'Function' && node.nameSpan.end > node.nameSpan.start) ??
    mains[0];
  return body.map((node, at) =>
    node.kind === 'Function' && (node.main ? node !== main : !node.name)
      ? { ...node, main: false, name: `#${at}` }
      : node,
  );
}

/** Reads a program that has syntax errors. Nothing, if it is too large or too deep to read at all. */
export function intactPartOf(source: string, language: Language): IntactPart | undefined {
  if (source.length > LIMITS.sourceBytes || source.includes('\0')) return undefined;
  const scene = new Scene(source, language);
  if (checkNesting(scene.tokens, language)) return undefined;
  const mistakes = mistakesIn(scene);
  const changes = inOrder(
    mistakes
      .flatMap(({ fixes }) => fixes.flatMap(({ ways }) => ways[0]!))
      .filter(({ isLayout }) => !isLayout),
  );
  const corrected = appliedAll(source, changes);
  const tokens = language.tokenize(corrected ?? source).filter(({ type }) => type !== 'comment');
  const parser = new TokenParser(language);
  if (corrected === undefined || checkNesting(tokens, language)) return undefined;
  const [body] =
    parser.feed([...placed(tokens, changes, source), virtual('eof', source.trimEnd().length)]) ===
    undefined
      ? parser.results
      : [];
  return (
    body && {
      program: { semantics: language.semantics, body: withSoundFunctions(body) },
      faulty: changes.filter(({ start, end }) => start < end),
      blocksAreGuessed: mistakes.some(({ movesBlocks }) => movesBlocks),
    }
  );
}
