import { plain } from '../../diagnostics/suggest.js';
import { NEGATIONS, operationOf, type Operation } from './habits.js';
import type { Phrasebook } from './phrasebook.js';
import {
  CLOSER_OF,
  closingAt,
  inPlaceOf,
  isOpener,
  isValue,
  listed,
  type Word,
  type Words,
} from './words.js';

/** An expression whose operators may have been written before their operands or between them. */
export type Tree = Word | { operator: Word; operands: Tree[] };

const LEVELS: readonly (readonly Operation[])[] = [
  ['or'],
  ['and'],
  ['equal', 'unequal', 'less', 'greater', 'atMost', 'atLeast'],
  ['add', 'subtract'],
  ['multiply', 'divide', 'remainder'],
  ['power'],
];
const PREFIX_WORDS = /^(?:add|sub|mul|div|mod|eq|neq|lt|gt|leq|geq|and|or|xor|nand|nor|xnor)$/i;

export const isPrefixWord = (word: Word | undefined): boolean =>
  word?.kind === 'name' && PREFIX_WORDS.test(word.text);

const levelOf = (word: Word | undefined): number => {
  const operation =
    word && (word.kind === 'sign' || /^(?:e|ou)$/i.test(word.text) || isPrefixWord(word))
      ? operationOf(word)
      : undefined;
  return operation
    ? LEVELS.findIndex((level) => level.includes(operation))
    : isPrefixWord(word)
      ? 0
      : -1;
};

class TreeReader {
  at = 0;

  constructor(private readonly words: Words) {}

  infix(level = 0): Tree | undefined {
    let left = this.operand();
    for (let next; left && (next = levelOf(this.words[this.at])) >= level;) {
      const operator = this.words[this.at++]!;
      const right = this.infix(next + 1);
      left = right && { operator, operands: [left, right] };
    }
    return left;
  }

  private skip(text: string): boolean {
    return this.words[this.at]?.text === text && ++this.at > 0;
  }

  private operand(): Tree | undefined {
    const word = this.words[this.at++];
    if (!word || word.kind === 'text' || word.kind === 'openText') return undefined;
    if (isOpener(word)) {
      const inner = this.infix();
      return this.skip(CLOSER_OF[word.text]!) ? inner : undefined;
    }
    const next = this.words[this.at];
    if (word.text === '-' && next?.kind === 'number' && next.space === '')
      return inPlaceOf([word, this.words[this.at++]!], `-${next.text}`, 'number');
    if (word.text === '-' && !(isValue(next) && isValue(this.words[this.at + 1]) && next!.space)) {
      const operand = this.operand();
      return operand && { operator: word, operands: [inPlaceOf([word], '0', 'number'), operand] };
    }
    if (NEGATIONS.has(plain(word.text))) {
      const operand = word.kind === 'name' ? this.infix(2) : this.operand();
      return operand && { operator: word, operands: [operand] };
    }
    if (isPrefixWord(word) || (word.kind === 'sign' && levelOf(word) >= 0))
      return this.prefixed(word);
    return word.kind === 'sign' ? undefined : word;
  }

  /** `add a b`, or `add(a, b)`. */
  private prefixed(operator: Word): Tree | undefined {
    const end = closingAt(this.words, this.at);
    const inside = this.words.slice(this.at + 1, end);
    const isCall =
      isOpener(this.words[this.at]) && (listed(inside).length === 2 || !treeOf(inside));
    if (isCall) this.at++;
    const left = this.operand();
    this.skip(',');
    const right = left && this.operand();
    return right && (!isCall || this.skip(')')) ? { operator, operands: [left, right] } : undefined;
  }
}

export function treeOf(words: Words): Tree | undefined {
  const reader = new TreeReader(words);
  const tree = reader.infix();
  return reader.at === words.length ? tree : undefined;
}

/** Nothing if the language lacks one of its operators. */
export function writtenTree(tree: Tree, phrases: Phrasebook, outerLevel = 0): string | undefined {
  if (!('operator' in tree)) return tree.text;
  const { operator, operands } = tree;
  const operation = operands.length === 1 ? 'not' : operationOf(operator);
  const [base, exponent] = operands;
  if (
    operation === 'power' &&
    !phrases.operators.power &&
    exponent &&
    'text' in exponent &&
    exponent.text === '2'
  )
    return writtenTree(
      { operator: { ...operator, text: '*' }, operands: [base!, base!] },
      phrases,
      outerLevel,
    );
  const sign = operation
    ? phrases.operators[operation]?.[0]
    : phrases.isPrefix
      ? operator.text
      : undefined;
  const level = operation === 'not' ? LEVELS.length : levelOf(operator);
  const parts = operands.map((operand, at) => writtenTree(operand, phrases, level + at));
  if (sign === undefined || parts.includes(undefined)) return undefined;
  if (phrases.isPrefix || parts.length === 1) return [sign, ...parts].join(' ');
  return level < outerLevel ? `(${parts.join(` ${sign} `)})` : parts.join(` ${sign} `);
}
