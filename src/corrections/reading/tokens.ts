// Tells the tolerant grammar what each word of a piece is, going by its neighbours and the program's names.

import { allClosest, plain } from '../../diagnostics/suggest.js';
import { isComparison } from '../../model/queries.js';
import { unescape } from '../../syntax/escapes.js';
import type { Scene } from '../scene.js';
import {
  ASSIGNMENTS,
  foreignMeaning,
  LOOP_WORDS,
  MODIFIERS,
  NEGATIONS,
  OPERATIONS,
  OPERATOR_WORDS,
  SPOKEN_OPERATIONS,
  TYPES,
  UNITS,
  type Operation,
} from '../vocabulary.js';
import type { DoubtKind, HabitKind } from './habit.js';
import type { Piece } from './pieces.js';
import {
  closingAt,
  contentOf,
  inPlaceOf,
  isCloser,
  isDecimalComma,
  isOpener,
  isPrefixWord,
  isText,
  isValue,
  operationOf,
  placesOf,
  textOf,
  wordsOf,
  type Word,
  type Words,
} from './words.js';

export interface Token extends Word {
  type: string;
  /** A name as the language would have it, a number's digits, or the characters of a text. */
  value: string;
  operation?: Operation;
  /** An operator that may stand before its operands. */
  mayLead?: boolean;
  isVariable?: boolean;
  /** It stands on an earlier line too. */
  isKnown?: boolean;
  isFunction?: boolean;
  /** What is foreign about the word itself. */
  habit?: HabitKind;
  doubt?: DoubtKind;
}

const LEVELS: Record<string, readonly Operation[]> = {
  or: ['or', 'xor', 'xnor', 'nor'],
  and: ['and', 'nand'],
  compare: ['equal', 'unequal', 'less', 'greater', 'atMost', 'atLeast'],
  join: ['join'],
  add: ['plus', 'subtract'],
  times: ['multiply', 'divide', 'remainder', 'quotient'],
  power: ['power'],
};
const VALUE_ENDS = new Set(['name', 'number', 'text', 'constant', 'percent', ')', ']', '}']);
/** By the first character of the text. In Python's, the `$` of `R${price}` is money. */
const INSERTIONS: Record<string, RegExp | undefined> = { f: /\{([^{}]+)\}/, '`': /\$\{([^{}]+)\}/ };

const CURRENCY = /^R\$ ?/;

const operator = (word: Word, operation: Operation, more?: Partial<Token>): Token => ({
  ...word,
  type: Object.keys(LEVELS).find((level) => LEVELS[level]!.includes(operation))!,
  value: word.text,
  operation,
  ...more,
});

class Tokenizer {
  readonly tokens: Token[] = [];
  /** For each open bracket, what its commas part. */
  private readonly lists: ('list' | 'items' | undefined)[] = [];
  /** The square brackets and braces that only group, as in school. */
  private readonly grouping = new Set<Word>();
  private readonly isPrefix: boolean;

  constructor(
    private readonly topic: Piece['topic'],
    private readonly scene: Scene,
    private readonly hasEscapes: boolean,
    private readonly line: Words,
  ) {
    this.isPrefix = scene.spellings.isPrefix === true;
  }

  private get followsValue(): boolean {
    return VALUE_ENDS.has(this.tokens.at(-1)?.type ?? '');
  }

  private get isTest(): boolean {
    return this.topic === 'if' || this.topic === 'elif' || this.topic === 'while';
  }

  /** Whether a value has begun, as opposed to the names that get one. */
  private get isInValue(): boolean {
    const namesFirst = [undefined, 'declare', 'assign', 'read', 'function'].includes(this.topic);
    return (
      !namesFirst ||
      this.lists.length > 0 ||
      this.tokens.some(({ type }) => ['=', 'assigns', 'compound', 'text'].includes(type))
    );
  }

  private add(word: Word, type: string, more?: Partial<Token>): void {
    this.tokens.push({ ...word, type, value: word.text, ...more });
  }

  read(words: Words): void {
    for (let at = 0; at < words.length; at++) {
      const word = words[at]!;
      const isDecimal = this.startsDecimal(words, at);
      const isNegative =
        this.isPrefix &&
        word.text === '-' &&
        words[at + 1]?.kind === 'number' &&
        words[at + 1]!.space === '' &&
        (at === 0 || word.space !== '');
      const spoken = this.spokenAt(words, at);
      if (spoken) {
        const said = words.slice(at, (at += spoken.length - 1) + 1);
        const habit = this.printedHabit(spoken.operation);
        this.tokens.push(operator(inPlaceOf(said, textOf(said)), spoken.operation, { habit }));
      } else if (
        at === 0 &&
        !this.topic &&
        word.text === '#' &&
        words[1]?.space === '' &&
        this.scene.isVariable(words[1])
      )
        this.name(
          [inPlaceOf([word, words[++at]!], `#${words[1].text}`, 'name'), ...words.slice(2)],
          0,
        );
      else if (isDecimal) {
        const value = `${word.text.replace(CURRENCY, '').replace('.', '')}.${words[at + 2]!.text}`;
        const isBetweenFactors = this.lists.at(-1) && this.signsAround(words, at).every(Boolean);
        const mayBeList =
          isBetweenFactors ||
          (this.isTest && /^(?:un)?equal$/.test(this.tokens.at(-1)?.operation ?? ''));
        this.add(inPlaceOf(words.slice(at, (at += 2) + 1), value), 'number', {
          habit: CURRENCY.test(word.text) ? 'unit' : 'decimalComma',
          doubt: mayBeList && word.text !== '0' ? 'decimalOrList' : undefined,
        });
      } else if (isNegative)
        this.add(inPlaceOf([word, words[++at]!], `-${words[at]!.text}`), 'number');
      else if (word.kind === 'sign') this.sign(words, at);
      else if (word.kind === 'name') this.name(words, at);
      else {
        this.supplyOperator(word);
        if (word.kind !== 'number') this.text(word);
        else if (word.text.startsWith('.'))
          this.add(word, 'number', { value: `0${word.text}`, habit: 'zeroFirst' });
        else if (CURRENCY.test(word.text))
          this.add(word, 'number', { value: word.text.replace(CURRENCY, ''), habit: 'unit' });
        else this.add(word, 'number');
      }
    }
  }

  /** Among a print's or an assignment's items, `3,14` is one number only as a factor; in any other list, only as `* 0,5`. */
  private startsDecimal(words: Words, at: number): boolean {
    if (!words[at + 1] || !isDecimalComma(words, at + 1) || this.topic === 'for') return false;
    // `1,2,3` is a list.
    if ([at - 1, at + 3].some((place) => words[place] && isDecimalComma(words, place)))
      return false;
    const list = this.lists.at(-1);
    const [followsSign, leadsSign] = this.signsAround(words, at);
    if (list === 'list') return followsSign && words[at]!.text === '0';
    return !list || followsSign || leadsSign;
  }

  /** Whether a factor's sign stands before the `3,14` at a place, and whether one stands after it. */
  private signsAround(words: Words, at: number): [boolean, boolean] {
    const after = words[at + 3] && operationOf(words[at + 3]!);
    return [this.tokens.at(-1)?.type === 'times', after === 'multiply' || after === 'divide'];
  }

  /** A printed `a maior que b` may be a text that lacks its quotes. */
  private printedHabit(operation: Operation): HabitKind | undefined {
    return this.topic === 'print' && isComparison(operation) ? 'printedComparison' : undefined;
  }

  /** An operator in words between two values, such as `maior que`. */
  private spokenAt(words: Words, at: number): { operation: Operation; length: number } | undefined {
    const isWord = (place: number, text: string) => plain(words[place]?.text ?? '') === text;
    const startsValue = (word: Word | undefined) =>
      isOpener(word) || (isValue(word) && (word!.kind !== 'name' || this.scene.isVariable(word!)));
    const found =
      words[at]!.kind === 'name' && this.followsValue && this.isInValue && !this.isPrefix
        ? SPOKEN_OPERATIONS.find(({ phrase }) => phrase.every((it, next) => isWord(at + next, it)))
        : undefined;
    if (!found || this.tokens.at(-1)!.type === 'text' || this.scene.isVariable(words[at]!))
      return undefined;
    // In a value, `menos de` may as well subtract.
    const isUnclear = /^(?:mais|menos)$/.test(found.phrase[0]!);
    if (isComparison(found.operation) && isUnclear && !this.isTest) return undefined;
    const end = at + found.phrase.length;
    const hasLink =
      isComparison(found.operation) &&
      ['a', 'que', 'de'].some((it) => isWord(end, it)) &&
      startsValue(words[end + 1]);
    return hasLink || startsValue(words[end])
      ? { operation: found.operation, length: found.phrase.length + Number(hasLink) }
      : undefined;
  }

  /** Whether a `[` or a `{` here holds a calculation that is part of another. */
  private groups(words: Words, at: number): boolean {
    const close = closingAt(words, at);
    const isArithmetic = (word: Word | undefined) =>
      word !== undefined && /^[-+*/xX]$/.test(word.text);
    const inside = words.slice(at + 1, close);
    return (
      close > 0 &&
      !this.followsValue &&
      (isArithmetic(words[at - 1]) || isArithmetic(words[close + 1])) &&
      placesOf(inside, (word, place) => place > 0 && isArithmetic(word)).length > 0 &&
      placesOf(inside, ({ text }) => text === ',').length === 0
    );
  }

  /** Between two values, where only one operator can be meant. */
  private supplyOperator(word: Word): void {
    const followsCast = this.tokens.at(-2)?.type === 'type' && this.tokens.at(-1)!.type === ')';
    if (!this.followsValue || followsCast || this.topic === 'read' || !this.isInValue) return;
    const last = this.tokens.at(-1)!;
    const gap = { ...word, kind: 'sign' as const, text: '' };
    const mayBeList =
      this.topic !== 'print' &&
      ((isText(last) && isText(word)) || this.line.some(({ text }) => text === ','));
    if (isText(last) || isText(word))
      this.tokens.push(
        operator(gap, 'join', {
          habit: 'missingJoin',
          doubt: mayBeList ? 'commaOrJoin' : undefined,
        }),
      );
    else if (
      !this.isPrefix &&
      word.kind !== 'number' &&
      last.type !== ']' &&
      (last.type !== 'name' || word.text === '(') &&
      !this.tokens.some((it) => it.mayLead && it.kind === 'name')
    )
      if (word.text === '(' || this.scene.isVariable(word)) {
        const unit = last.type === 'number' ? this.unitAt(word) : undefined;
        // `dobro(n)` may be a variable that is taken for a function.
        const mayBeCall =
          last.type === 'name' &&
          (this.scene.isComputed(last.text) ||
            this.scene.valuesOf(last.text).map(textOf).join() === '0');
        // Someone who writes the sign elsewhere on the line has left out another.
        const mayBeAnySign =
          word.space !== '' &&
          !(this.isTest && last.type === ')' && word.text === '(') &&
          (last.type === 'name' ||
            this.line.filter((it) => isComparison(operationOf(it) ?? 'plus')).length > 1 ||
            this.line.some(({ text }) => text === '*' || text === 'X'));
        this.tokens.push(
          operator(unit ?? gap, 'multiply', {
            habit: unit ? 'timesOrUnit' : mayBeAnySign ? 'missingSign' : 'missingTimes',
            doubt: mayBeCall ? 'valueOrProduct' : undefined,
          }),
        );
      }
  }

  /** After a number: the `faltas` of `faltas > 3 faltas`, or the `minutos` of `60 (minutos)`, but not the `x` of `2x`. */
  private unitAt(word: Word): Word | undefined {
    const { line } = this;
    const at = line.indexOf(word);
    const name = word.text !== '(' ? word : line[at + 2]?.text === ')' ? line[at + 1]! : undefined;
    if (name?.kind !== 'name') return undefined;
    const isRepeated = line.some(({ text, start }) => text === name.text && start !== name.start);
    const isWord = name.text.replace(/[_\d]/g, '').length > 2;
    const isUnit = UNITS.test(name.text) && (isRepeated || name.text.length > 1);
    return isUnit || (isWord && (isRepeated || word.space !== '')) ? name : undefined;
  }

  private text(word: Word): void {
    const literal = (content: string, habit?: HabitKind) =>
      this.add(word, word.kind === 'openText' && !this.isPrefix ? 'unclosed' : 'text', {
        value: this.hasEscapes ? unescape(content) : content,
        habit,
      });
    const insertion = INSERTIONS[word.text[0]!];
    const parts = insertion ? contentOf(word).split(insertion) : [];
    if (parts.length < 2) return literal(contentOf(word), 'text');
    const sign = (text: string) => ({ ...word, kind: 'sign' as const, text });
    this.add(sign('('), '(');
    parts.forEach((part, at) => {
      if (at > 0)
        this.tokens.push(
          operator(sign(''), 'join', {
            habit: /:/.test(part) && at % 2 === 1 ? 'format' : 'insertion',
          }),
        );
      if (at % 2 === 0) return literal(part);
      this.add(sign('('), '(');
      this.read(wordsOf(part.replace(/:.*/, ''), word.start));
      this.add(sign(')'), ')');
    });
    this.add(sign(')'), ')');
  }

  /** Where operators are words: the one that this is another name for, or a slip for. */
  private operatorMeant(words: Words, at: number): string | undefined {
    const isOperand = (word: Word | undefined) =>
      word !== undefined &&
      (word.kind === 'number' || isPrefixWord(word) || this.scene.isVariable(word));
    const word = words[at]!;
    if (
      !this.isPrefix ||
      isOperand(word) ||
      !isValue(words[at + 1]) ||
      (at === 0 && (this.topic === 'assign' || this.topic === 'declare'))
    )
      return undefined;
    // `Ano 1 2` is no slip for `and 1 2`, and `not` is none for `nor`.
    const mayBeSlip =
      /^[a-z]+$/.test(word.text) &&
      !NEGATIONS.has(word.text) &&
      isOperand(words[at + 1]) &&
      isOperand(words[at + 2]);
    const [meant, rival] = mayBeSlip
      ? allClosest(word.text, Object.values(this.scene.spellings.operators).flat())
      : [];
    return OPERATOR_WORDS.get(plain(word.text)) ?? (rival ? undefined : meant);
  }

  private name(words: Words, at: number): void {
    const { scene, topic } = this;
    const [word, next] = [words[at]!, words[at + 1]];
    const bare = plain(word.text);
    const isVariable = scene.isVariable(word);
    const isKnown = scene.isKnown(word.text, word.start) && scene.own(word.text) === word.text;
    const startsValue = isValue(next) || isOpener(next) || /^[-!~]$/.test(next?.text ?? '');
    const last = this.tokens.at(-1);
    if (last?.type === '.') return this.add(word, 'member');
    if (topic === 'for' && this.followsValue && LOOP_WORDS.has(bare))
      return this.add(word, LOOP_WORDS.get(bare)!);
    if (NEGATIONS.has(bare) && startsValue && !isKnown)
      return this.add(word, 'not', {
        habit: 'negation',
        doubt: at === 0 && topic === 'if' && bare === 'nao' ? 'elseOrNot' : undefined,
      });

    // `é` is no `e`: it leads into a comparison, or is one.
    if (/^[éÉ]$/.test(word.text.normalize()) && this.followsValue && next) {
      const following = operationOf(next) ?? this.spokenAt(words, at + 1)?.operation;
      if (following && isComparison(following)) return;
      const doubt = next.kind === 'number' || next.kind === 'text' ? undefined : 'quality';
      return void this.tokens.push(
        operator(word, 'equal', { habit: this.printedHabit('equal'), doubt }),
      );
    }

    const meant = this.operatorMeant(words, at);
    const spelt = meant ?? bare;
    const operation =
      spelt === 'div' && (this.isPrefix || !this.followsValue) ? 'divide' : OPERATIONS.get(spelt);
    const mayLead =
      meant !== undefined ||
      (isPrefixWord(word) && !(isKnown && !this.isPrefix) && !scene.isFunction(word.text));
    const touchesText = last?.type === 'text' || next?.kind === 'text';
    const isInfix =
      this.followsValue &&
      this.isInValue &&
      !(operation === 'multiply' && touchesText) &&
      !(isVariable && (this.isPrefix || (last?.type === 'number' && next?.text === '-')));
    // Before a printed ` = `, the `x` of a times table is to be shown.
    const isEchoed =
      topic === 'print' &&
      bare === 'x' &&
      /^.\s*=/.test(words.slice(at).find(({ kind }) => kind === 'text')?.text ?? '');
    if (operation && startsValue && (mayLead || isInfix))
      return void this.tokens.push(
        operator(word, operation, {
          mayLead,
          habit: meant ? 'operator' : undefined,
          doubt: isEchoed && word.text !== 'X' ? 'printedTimes' : undefined,
        }),
      );

    const declares =
      topic === 'declare' || topic === 'function' || topic === 'for' || topic === 'read';
    if (declares && MODIFIERS.has(bare) && next?.kind === 'name') return;
    if (declares && /^(?:array|vetor)$/.test(bare) && (next?.kind === 'name' || last?.type === ':'))
      return this.add(word, 'array');
    if (topic === 'for' && /^(?:var|let|new)$/.test(bare) && next?.kind === 'name')
      return this.add(word, 'type');
    if (bare === 'new' && next?.kind === 'name') return this.add(word, 'new');
    const isCast = last?.type === '(' && next?.text === ')' && !isVariable;
    const isType =
      (next?.kind === 'name' && !operationOf(next)) ||
      (next?.text === '[' && (words[at + 2]?.text === ']' || last?.type === 'new')) ||
      isCast ||
      last?.type === ':' ||
      last?.type === '->' ||
      (topic === 'declare' && at === 0 && words.length > 1 && next!.kind === 'name');
    if (
      (TYPES.has(bare) || bare === 'void') &&
      isType &&
      !(isKnown && (!declares || last?.type === '='))
    )
      return this.add(word, 'type');

    const [, factor, rest] = /^(\d+)(\p{L}.*|_.+)$/u.exec(word.text) ?? [];
    if (rest !== undefined) {
      const name = { ...word, text: rest };
      if (!scene.isVariable(name) && /^[O\d]+$/i.test(rest) && rest !== 'o')
        return this.add(word, 'number', {
          value: word.text.replace(/o/gi, '0'),
          habit: 'letterForZero',
        });
      if (!scene.isVariable(name) && UNITS.test(rest))
        return this.add(word, 'number', { value: factor, habit: 'unit' });
      if (this.isPrefix || !scene.isVariable(name)) return this.add(word, 'invalid');
      return this.read([
        { ...word, kind: 'number', text: factor! },
        { ...name, space: '' },
      ]);
    }
    this.supplyOperator(word);
    const meaning = isKnown ? undefined : foreignMeaning(word.text);
    const isConstant =
      (meaning === 'true' || meaning === 'false' || meaning === 'null') && this.isInValue;
    if (isConstant) return this.add(word, 'constant', { value: meaning, habit: 'constant' });
    const isCalled =
      next?.text === '(' &&
      (!isVariable || scene.language.profile.functions || this.tokens.length === 0) &&
      !(this.isPrefix && next.space !== '');
    const isFunction = scene.isFunction(word.text);
    const isLibrary =
      (isCalled && !isFunction && !isVariable && meaning !== undefined) ||
      (next?.text === '.' && !isVariable);
    this.add(word, isCalled ? 'callee' : 'name', {
      value: scene.own(word.text),
      isVariable,
      isKnown,
      isFunction,
      habit: isLibrary ? undefined : 'name',
    });
  }

  private sign(words: Words, at: number): void {
    const { topic, followsValue } = this;
    const [word, next, last] = [words[at]!, words[at + 1], this.tokens.at(-1)];
    const { text } = word;
    const touchesText = last?.type === 'text' || next?.kind === 'text';
    if (this.grouping.has(word)) return void (this.lists.pop(), this.add(word, ')'));
    if (/^[[{]$/.test(text) && this.groups(words, at)) {
      this.grouping.add(words[closingAt(words, at)]!);
      this.lists.push(undefined);
      return this.add(word, '(', { habit: 'squareGroup' });
    }
    if (isOpener(word)) {
      if (text === '(' && last?.type !== 'callee' && last?.type !== 'member')
        this.supplyOperator(word);
      const isCall = last?.type === 'callee' && (last.isFunction === true || !last.habit);
      const holdsItems =
        last?.type === 'callee' || (at === 0 && topic === 'print' && this.scene.prefix !== '');
      this.lists.push(text !== '(' || isCall ? 'list' : holdsItems ? 'items' : undefined);
    } else if (isCloser(word)) this.lists.pop();
    if (/^\\[nt]$/.test(text)) {
      this.supplyOperator({ ...word, kind: 'text' });
      return this.add({ ...word, kind: 'text' }, 'text', {
        value: unescape(text),
        habit: 'bareEscape',
      });
    }
    if (topic === 'read' && (text === '&' || text === '#')) return;
    if ((topic === 'print' && text === '<<') || (topic === 'read' && text === '>>'))
      return this.add(word, 'stream');
    if (
      !followsValue &&
      (text === '>>' || (text === '#' && foreignMeaning(next?.text ?? '') === 'read')) &&
      last?.type === '='
    )
      return text === '#' ? undefined : this.add(word, 'name', { value: 'input' });
    if (text === '!' && !followsValue) return this.add(word, 'not', { habit: 'negation' });
    if (text === '~' && !followsValue) return void this.tokens.push(operator(word, 'subtract'));
    if (/^[-+*/%]=$/.test(text))
      return this.add(word, 'compound', { operation: OPERATIONS.get(text[0]!) });
    if (text === '++' || text === '--')
      return this.add(word, 'step', { operation: OPERATIONS.get(text[0]!) });
    if (text === '=' || text === '==')
      return this.add(word, '=', {
        operation: 'equal',
        mayLead: this.isPrefix && text === '==',
        doubt: topic === 'print' && text === '=' && followsValue ? 'printedEquals' : undefined,
      });
    if (ASSIGNMENTS.has(text)) return this.add(word, 'assigns');
    if (
      text === '.' &&
      next?.kind === 'name' &&
      next.space === '' &&
      word.space === '' &&
      !(touchesText && words[at + 2]?.text !== '(') &&
      !this.scene.isVariable(next)
    )
      return this.add(word, '.');
    if (
      text === '%' &&
      word.space === '' &&
      last?.type === 'number' &&
      !isOpener(next) &&
      (!isValue(next) || operationOf(next!))
    ) {
      // Only as a factor is it surely a part: `price + 10%` is the calculator's, and `rate < 75%` may mean 75.
      const before = this.tokens.at(-2);
      const isFactor =
        before?.operation === 'multiply' ||
        (next &&
          operationOf(next) === 'multiply' &&
          (before?.type !== 'add' || this.tokens.at(-3)?.text === words[at + 2]?.text));
      const isPart = isFactor && !words.some((it) => it.text === '100');
      return this.add(word, 'percent', { habit: isPart ? undefined : 'unclearPercentage' });
    }
    // Not the colon of a time, of a slice or of `c ? a : b`.
    const divides =
      text === ':' &&
      (word.space === ''
        ? next?.kind === 'number' && !(last?.type === 'number' && /^\d\d$/.test(next.text))
        : next?.kind === 'number' || (next?.kind === 'name' && this.scene.isVariable(next))) &&
      topic !== 'print' &&
      this.isInValue &&
      !this.tokens.some((it) => it.text === '?') &&
      this.tokens.findLast((it) => it.type === '[' || it.type === ']')?.type !== '[';
    if (text === ':' && !divides) return this.add(word, ':');
    const joins =
      text === '&' &&
      (touchesText || topic === 'print' || this.scene.spellings.operators.join?.includes(text));
    const operation = joins || (text === '<<' && touchesText) ? 'join' : operationOf(word);
    const isTight = text === '.' && !(word.space && next?.space);
    const isAmongDigits = last?.type === 'number' && next?.kind === 'number';
    // The points of `1.000.000` join nothing.
    if (isTight && isAmongDigits) return this.add(word, 'invalid');
    if (text === '..' && isAmongDigits)
      return void this.tokens.push(operator(word, 'plus', { habit: 'twoPoints' }));
    const mayBeComma = isTight && this.topic !== 'print' && this.line.some((it) => it.text === ',');
    if (operation)
      this.tokens.push(
        operator(word, operation, {
          mayLead: this.isPrefix,
          habit: isTight ? 'tightJoin' : undefined,
          doubt: mayBeComma ? 'commaOrJoin' : undefined,
        }),
      );
    else this.add(word, text);
  }
}

/** `hasEscapes`: a `\n` in a text stands for a line break. */
export function tokensOf(
  words: Words,
  topic: Piece['topic'],
  scene: Scene,
  hasEscapes: boolean,
): Token[] {
  const tokenizer = new Tokenizer(topic, scene, hasEscapes, words);
  tokenizer.read(words);
  return tokenizer.tokens;
}
