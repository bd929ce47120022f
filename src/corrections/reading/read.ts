import nearley from 'nearley';
import { newGrammar } from '../../syntax/nearley-grammar.js';
import type { Scene } from '../scene.js';
import { TYPES } from '../vocabulary.js';
import type { Reading } from './action.js';
import type { Form } from './form.js';
import grammar from './grammar.js';
import type { Piece } from './pieces.js';
import { tokensOf, type Token } from './tokens.js';
import { closingAt, isCloser, isOpener, unwrapped, type Words } from './words.js';

/** A longer stretch is no beginner's line, and one with more readings under way has no clear one. */
const MAX_TOKENS = 120;
const MAX_STATES = 3000;

const STARTS: Partial<Record<NonNullable<Piece['topic']>, string>> = {
  print: 'print',
  read: 'read',
  declare: 'declare',
  assign: 'assign',
  return: 'return',
  break: 'break',
  if: 'test',
  elif: 'test',
  while: 'test',
  for: 'for',
  function: 'function',
};

let compiled: nearley.Grammar | undefined;

function readingsOf(tokens: readonly Token[]): Reading<Form>[] {
  let at = 0;
  const next = () => {
    const { states } = parser.save() as unknown as { states: unknown[] };
    return states.length > MAX_STATES ? { type: 'invalid' } : tokens[at++];
  };
  const lexer = { reset() {}, next, save: () => ({}), formatError: () => '' };
  const parser: nearley.Parser = new nearley.Parser((compiled ??= newGrammar({ grammar })), {
    lexer: lexer as unknown as nearley.Lexer,
  });
  // Nearley's own report is slow to build.
  Object.assign(parser, { reportError: () => '' });
  try {
    return parser.feed('').results as Reading<Form>[];
  } catch (thrown) {
    if (thrown instanceof Error && 'token' in thrown) return [];
    throw thrown;
  }
}

/** Without the brackets around all of a condition or a header, even half a pair or a pair that does not match. */
function withoutFrame(given: Words): Words {
  const words = given.at(-1)?.text === '>' ? given.slice(0, -1) : given;
  const excess = words.filter(isCloser).length - words.filter(isOpener).length;
  if (excess === 1 && words.at(-1)!.text === ']') return words.slice(0, -1);
  return excess === -1 && words[0]!.text === '[' && closingAt(words, 0) < 0
    ? words.slice(1)
    : unwrapped(words);
}

/** What a piece most likely means, if the tolerant grammar can read it. */
export function readPiece({ topic, head, rest }: Piece, scene: Scene): Reading<Form> | undefined {
  const start = topic ? STARTS[topic] : 'plain';
  if (!start) return undefined;
  const isTypeWord = head && (TYPES.has(head.bare) || /^(?:array|vetor|void)$/.test(head.bare));
  const isFramed =
    start === 'test' ||
    start === 'for' ||
    start === 'read' ||
    start === 'declare' ||
    start === 'assign';
  const words = [
    ...(isTypeWord ? [{ ...head, text: head.bare, kind: 'name' as const }] : []),
    ...(isFramed ? withoutFrame(rest) : rest),
  ];
  const hasEscapes =
    scene.language.profile.output === 'auto' ||
    (topic === 'print' && head!.text !== scene.spellings.commands.print);
  const tokens = tokensOf(
    words,
    start === 'test' && words.some(({ text }) => text === ';') ? 'for' : topic,
    scene,
    hasEscapes,
  );
  if (tokens.length > MAX_TOKENS) return undefined;
  const first: Token = {
    type: start,
    value: '',
    kind: 'sign',
    text: '',
    space: '',
    start: 0,
    end: 0,
  };
  const readings = readingsOf([first, ...tokens]).sort((a, b) => a.habits.length - b.habits.length);
  // In `mul add a b c 4`, either operator may have the spare operand.
  const takers = readings
    .filter(({ habits }) => habits.length === readings[0]!.habits.length)
    .flatMap(
      ({ habits }) => habits.find(({ kind }) => kind === 'spareOperand')?.word.operation ?? [],
    );
  return new Set(takers).size > 1 ? undefined : readings[0];
}
