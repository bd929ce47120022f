import { quote, say } from '../../diagnostics/catalogue.js';
import { plain } from '../../diagnostics/suggest.js';
import type { Message } from '../../model/problem.js';
import { spanOf, type Span } from '../../model/span.js';
import { CONSTANTS, LENGTHS, NEGATIONS, operationOf, TYPES } from './habits.js';
import type { Cause, Scene } from './mend.js';
import { operatorMeant } from './operator-words.js';
import { isPrefixWord, treeOf, writtenTree, type Tree } from './trees.js';
import {
  closingAt,
  contentOf,
  inPlaceOf,
  isCloser,
  isDecimalComma,
  isOpener,
  isValue,
  placesOf,
  spanOfWords,
  textOf,
  wordsOf,
  type Word,
  type Words,
} from './words.js';

const ORDERINGS = new Set<string | undefined>(['less', 'greater', 'atMost', 'atLeast']);
const CONVERSIONS = /^(?:int|float|str|double|string)$/i;

const LACKING = {
  power: say('noPower'),
  quotient: say('noQuotient'),
  and: say('nestTests'),
  or: say('separateTests'),
  join: say('printEach'),
};

/** Rewrites expressions in the ways of one language, and notes each habit that it meets. */
export class ExpressionMender {
  readonly causes: Cause[] = [];
  /** Something had no counterpart, so what was written is of no use. */
  isHopeless = false;

  constructor(private readonly scene: Scene) {}

  mend(given: Words): string {
    const { isPrefix } = this.scene.phrases;
    const words = this.withPlainValues(isPrefix ? given.map(this.operatorWord) : given);
    const hasPrefixForm = words.some(
      (word, at) => isPrefixWord(word) && !this.endsValue(words[at - 1]) && isValue(words[at + 1]),
    );
    if (isPrefix || hasPrefixForm) return this.reordered(words);
    return textOf(this.unchained(this.withOwnOperators(words)));
  }

  /** A name, as the language would have it. */
  name(word: Word): string {
    const { named, phrases } = this.scene;
    const prefix = phrases.namePrefix ?? '';
    const name = prefix + word.text.replace(/^[$_]+/, '');
    if (name === word.text || name === prefix) return word.text;
    if (prefix) this.note(word, say('nameLacksPrefix', { ...named, prefix: quote(prefix) }));
    else this.note(word, say('nameHasSigil', { ...named, sigil: quote(word.text[0]!) }));
    return name;
  }

  note(at: Span, message: Message, advice?: Message): void {
    const place = this.causes.findIndex(
      (it, index) => it.at.start > at.start && !(this.isHopeless && index === 0),
    );
    this.causes.splice(place < 0 ? this.causes.length : place, 0, { at, message, advice });
  }

  giveUp(at: Span, message: Message, advice?: Message): void {
    if (!this.isHopeless) this.causes.unshift({ at, message, advice });
    this.isHopeless = true;
  }

  private operatorWord = (word: Word, at: number, words: Words): Word => {
    const right = operatorMeant(words, at, this.scene);
    if (!right) return word;
    this.note(
      word,
      say('notAnOperator', { ...this.scene.named, found: quote(word.text) }),
      say('useInstead', { right: quote(right) }),
    );
    return { ...word, text: right };
  };

  private endsValue = (word: Word | undefined): boolean =>
    isCloser(word) || (isValue(word) && !isPrefixWord(word) && !NEGATIONS.has(plain(word!.text)));

  /** Numbers, texts, names and truth values. */
  private withPlainValues(words: Words): Word[] {
    const result: Word[] = [];
    const inList: boolean[] = [];
    let followsValue = false;
    for (let at = 0; at < words.length; at++) {
      const word = words[at]!;
      if (isOpener(word)) inList.push(followsValue || word.text !== '(');
      else if (isCloser(word)) inList.pop();
      const isOperator: boolean =
        word.kind === 'name' &&
        followsValue &&
        (operationOf(word) !== undefined || isPrefixWord(word));
      if (isDecimalComma(words, at) && !inList.at(-1)) {
        const parts = [result.pop()!, word, words[++at]!];
        result.push(inPlaceOf(parts, `${parts[0]!.text.replace('.', '')}.${parts[2]!.text}`));
        this.note(spanOfWords(parts), say('decimalComma'));
      } else if (
        word.text === '.' &&
        word.space === '' &&
        LENGTHS.has(plain(words[at + 1]?.text ?? ''))
      ) {
        const parts = words.slice(
          at,
          words[at + 2]?.text === '(' && words[at + 3]?.text === ')' ? at + 4 : at + 2,
        );
        at += parts.length - 1;
        result.push(this.length(result.pop(), parts));
      } else if (
        word.text === '.' &&
        followsValue &&
        word.space + words[at + 1]?.space === '' &&
        words[at + 2]?.text === '('
      ) {
        const call = words.slice(at, Math.max(closingAt(words, at + 2), at + 2) + 1);
        at += call.length - 1;
        result.push(...this.method(call));
      } else if (
        word.text === '%' &&
        word.space === '' &&
        result.at(-1)?.kind === 'number' &&
        !isValue(words[at + 1]) &&
        !isOpener(words[at + 1])
      ) {
        this.note(word, say('notAPercentage'), say('divideByHundred'));
        result.push(...wordsOf(' / 100').map((it) => ({ ...it, ...spanOf(word) })));
      } else if (
        word.kind === 'name' &&
        !followsValue &&
        TYPES.has(word.text) &&
        words[at + 1]?.kind === 'name' &&
        !operationOf(words[at + 1]!) &&
        !this.scene.isVariable(word.text)
      ) {
        this.note(word, say('typeOnlyInDeclaration'));
        result.push({ ...this.value(words[++at]!, words[at + 1]), space: word.space });
      } else if (
        word.kind === 'name' &&
        CONVERSIONS.test(word.text) &&
        (words[at + 1]?.text === '(' || words[at + 1]?.text === ')')
      ) {
        this.giveUp(
          word,
          say('noConversions', this.scene.named),
          say(this.scene.phrases.isTyped ? 'declareWithType' : 'useAsItIs'),
        );
        result.push(word);
      } else result.push(isOperator ? word : this.value(word, words[at + 1]));
      followsValue = !isOperator && this.endsValue(result.at(-1));
    }
    return result;
  }

  /** `.name(…)`, after a value. */
  private method(call: Words): Word[] {
    const { named, phrases } = this.scene;
    const at = spanOfWords(call.slice(0, 2));
    const lacks = say('lacks', { ...named, found: quote(textOf(call.slice(0, 2))) });
    const equal = phrases.operators.equal![0]!;
    if (call[1]!.text !== 'equals') {
      this.giveUp(at, lacks, say('noMethods'));
      return [];
    }
    this.note(at, lacks, say('compareWith', { operator: quote(equal) }));
    const other = this.withPlainValues(call.slice(3, -1));
    return [
      { ...call[0]!, text: equal, space: ' ' },
      ...other.map((word, place) => (place === 0 ? { ...word, space: ' ' } : word)),
    ];
  }

  private length(owner: Word | undefined, parts: Words): Word {
    const { named, phrases } = this.scene;
    const found = quote(textOf(parts));
    if (!phrases.length)
      this.giveUp(spanOfWords(parts), say('lacks', { ...named, found }), say('keepSize'));
    else if (textOf(parts) !== phrases.length)
      this.note(
        spanOfWords(parts),
        say('lacks', { ...named, found }),
        say('lengthIs', { right: quote(phrases.length) }),
      );
    return inPlaceOf(
      owner ? [owner, ...parts] : parts,
      (owner?.text ?? '') + (phrases.length ?? ''),
    );
  }

  private value(word: Word, next: Word | undefined): Word {
    const { named, phrases } = this.scene;
    const written = (text: string): Word => ({ ...word, text });
    if (word.kind === 'text') return written(this.text(word));
    if (word.kind === 'number' && word.text.startsWith('.') && !phrases.isPrefix) {
      this.note(word, say('zeroFirst'));
      return written(`0${word.text}`);
    }
    if (word.kind !== 'name' || isPrefixWord(word) || NEGATIONS.has(plain(word.text))) return word;
    const [, factor, rest] = /^(\d+)(\p{L}.*|_.+)$/u.exec(word.text) ?? [];
    if (rest !== undefined && this.scene.isVariable(rest) && !phrases.isPrefix) {
      this.note(word, say('missingTimes'));
      return written(`${factor} ${phrases.operators.multiply![0]} ${rest}`);
    }
    const constant = CONSTANTS.get(plain(word.text));
    const right =
      constant && !this.scene.isKnown(word.text) ? phrases.constants[constant] : undefined;
    if (right !== undefined && right !== word.text)
      this.note(
        word,
        say('lacks', { ...named, found: quote(word.text) }),
        say('useInstead', { right: quote(right) }),
      );
    if (
      next?.text === '(' &&
      next.space === '' &&
      !phrases.define &&
      !this.scene.isVariable(word.text)
    )
      this.giveUp(
        word,
        say('noFunctions', named),
        say(/^(?:sqrt|raiz|pow)/i.test(word.text) ? 'noPower' : 'writeInPlace'),
      );
    if (next?.text === '[' && next.space === '' && !phrases.hasArrays)
      this.giveUp(word, say('noArrays', named), say('variableEach'));
    return written(right ?? (/^\d/.test(word.text) ? word.text : this.name(word)));
  }

  private text(word: Word): string {
    const { named, phrases } = this.scene;
    if (!phrases.quotes)
      this.giveUp(
        word,
        say('onlyNumbers', named),
        this.scene.words.some((it) => /^(?:==|!=|!#|<>)$/.test(it.text))
          ? say('numberForText')
          : say('textsOnlyPrinted', { print: quote(phrases.commands.print!) }),
      );
    if (phrases.quotes?.test(word.text) ?? true) return word.text;
    this.note(word, say('doubleQuotes', named));
    return `"${contentOf(word)}"`;
  }

  private withOwnOperators(words: Words): Word[] {
    const { named, phrases } = this.scene;
    const result: Word[] = [];
    let followsValue = false;
    for (let at = 0; at < words.length; at++) {
      const [word, next, last] = [words[at]!, words[at + 1], result.at(-1)];
      const between = (sign: string) => {
        result.push({ ...word, kind: 'sign', text: sign, space: ' ' });
        return { ...word, space: ' ' };
      };
      let operation = followsValue ? operationOf(word) : undefined;
      const touchesText = last?.kind === 'text' || next?.kind === 'text';
      if (operation && touchesText && (word.text === '&' || word.text === '<<')) operation = 'join';
      if (operation) {
        const own = phrases.operators[operation];
        const isOwn = Object.values(phrases.operators).some((signs) => signs.includes(word.text));
        if (isOwn && (word.text !== '.' || (word.space && next?.space))) result.push(word);
        else if (own) {
          between(own[0]!);
          if (next) words = words.with(at + 1, { ...next, space: ' ' });
          this.noteOperator(word, own[0]!);
        } else if (operation === 'power' && /^[23]$/.test(next?.text ?? '')) {
          this.note(
            word,
            say('lacks', { ...named, found: quote(word.text) }),
            say('multiplyByItself'),
          );
          result.push(this.product(result, Number(next!.text)));
          at++;
          continue;
        } else
          this.giveUp(
            word,
            say('lacks', { ...named, found: quote(word.text) }),
            LACKING[operation as keyof typeof LACKING],
          );
        followsValue = false;
      } else if (!followsValue && NEGATIONS.has(plain(word.text)) && next) {
        words = this.negated(words, at);
        if (words[at]!.kind === 'sign' && !isOpener(words[at])) result.push(words[at]!);
        else at--;
      } else {
        const sign = followsValue ? this.missingSign(last!, word) : undefined;
        result.push(sign ? between(sign) : word);
        followsValue = isValue(word) || isCloser(word);
      }
    }
    return result;
  }

  /** Takes the last operand off the words, and gives it multiplied by itself. */
  private product(words: Word[], factors: number): Word {
    const opening = words.findLastIndex(
      (it, at) => isOpener(it) && closingAt(words, at) === words.length - 1,
    );
    const isNamed = words[opening]?.space === '' && words[opening - 1]?.kind === 'name';
    const base = words.splice(opening < 0 ? -1 : opening - Number(isNamed));
    const sign = this.scene.phrases.operators.multiply![0]!;
    const text = Array<string>(factors).fill(textOf(base)).join(` ${sign} `);
    return inPlaceOf(base, /^[/%]$/.test(words.at(-1)?.text ?? '') ? `(${text})` : text, 'name');
  }

  private noteOperator(word: Word, right: string): void {
    const { named } = this.scene;
    if (word.text === right) this.note(word, say('joinNeedsSpaces'));
    else if (word.text === '=')
      this.note(word, say('assignsOnly'), say('compareWith', { operator: quote(right) }));
    else
      this.note(
        word,
        say('notAnOperator', { ...named, found: quote(word.text) }),
        say('useInstead', { right: quote(right) }),
      );
  }

  /** The words, with the negation at a place in the language's own form. */
  private negated(words: Words, at: number): Words {
    const { named, phrases } = this.scene;
    const [word, next] = [words[at]!, words[at + 1]!];
    const own = phrases.operators.not?.[0];
    if (own) {
      if (own !== word.text) this.noteOperator(word, own);
      const spaced = words.with(at + 1, {
        ...next,
        space: own === word.text ? next.space : own.length > 1 ? ' ' : '',
      });
      return spaced.with(at, { ...word, kind: 'sign', text: own });
    }
    this.note(word, say('lacks', { ...named, found: quote(word.text) }), say('compareWithZero'));
    const end = isOpener(next) ? Math.max(closingAt(words, at + 1), at + 1) : at + 1;
    const zero = wordsOf(` ${phrases.operators.equal![0]} 0`).map((it) => ({
      ...it,
      ...spanOf(word),
    }));
    return [
      ...words.slice(0, at),
      { ...next, space: word.space },
      ...words.slice(at + 2, end + 1),
      ...zero,
      ...words.slice(end + 1),
    ];
  }

  /** The operator that was left out between two values, where only one can be meant. */
  private missingSign(last: Word, word: Word): string | undefined {
    const { operators, define } = this.scene.phrases;
    if (isValue(word) && (last.kind === 'text' || word.kind === 'text') && operators.join) {
      this.note(word, say('missingJoin'), say('joinWith', { operator: quote(operators.join[0]!) }));
      return operators.join[0];
    }
    const multiplies =
      word.text === '('
        ? last.kind !== 'name' || !define
        : word.kind === 'name' &&
          (last.kind === 'number' || last.text === ')') &&
          this.scene.isVariable(word.text);
    if (multiplies) this.note(word, say('missingTimes'));
    return multiplies ? operators.multiply![0] : undefined;
  }

  /** `a < b < c` and `a > 1 and < 5` name the value in the middle twice. */
  private unchained(words: Word[]): Word[] {
    const and = this.scene.phrases.operators.and?.[0];
    const signs = placesOf(
      words,
      (word) =>
        word.kind === 'sign' &&
        (ORDERINGS.has(operationOf(word)) || /^(?:un)?equal$/.test(operationOf(word) ?? '')),
    );
    const [first, second] = signs;
    if (first === undefined || second === undefined) return words;
    const spaced = (some: Words) => some.with(0, { ...some[0]!, space: ' ' });
    const isLogic = (word: Word) => operationOf(word) === 'and' || operationOf(word) === 'or';
    const middle = words.slice(first + 1, second);
    if (first > 0 && middle.length > 1 && isLogic(middle.at(-1)!)) {
      this.note(words[second]!, say('halfComparison'));
      return words.toSpliced(second, 0, ...spaced(words.slice(0, first)));
    }
    if (middle.length === 0 || middle.some(isLogic) || !ORDERINGS.has(operationOf(words[second]!)))
      return words;
    if (!and) this.giveUp(words[second]!, say('chainedTests'), say('nestTests'));
    else this.note(words[second]!, say('chainedTests'));
    return words.toSpliced(
      second,
      0,
      { ...words[second]!, text: and ?? '', space: ' ' },
      ...spaced(middle),
    );
  }

  /** `add a b c` is `add add a b c`, also inside another operation. */
  private withSpareOperands(words: Words): Tree | undefined {
    const operators = words.filter(isPrefixWord).length;
    const spare = words.length - 2 * operators - 1;
    const isPlain = (word: Word | undefined) => isValue(word) && !isPrefixWord(word);
    const at = words.findIndex(
      (word, place) =>
        /^(?:add|mul|and|or)$/i.test(word.text) &&
        words.slice(place + 1, place + spare + 3).filter(isPlain).length === spare + 2,
    );
    if (spare < 1 || at < 0 || !words.every(isValue)) return undefined;
    const [operator, third] = [words[at]!, words[at + 3]!];
    this.note(
      third,
      say('tooManyOperands', {
        arity: 2,
        operator: quote(operator.text),
        found: quote(third.text),
      }),
      say('operatorEach'),
    );
    return treeOf(words.toSpliced(at, 0, ...Array<Word>(spare).fill(operator)));
  }

  /** For where operators stand in another place than they do in the language. */
  private reordered(words: Words): string {
    const { named, phrases } = this.scene;
    const tree = treeOf(words) ?? this.withSpareOperands(words);
    const written = tree && writtenTree(tree, phrases);
    const operator =
      words.find((word) => word.kind === 'sign' && operationOf(word)) ?? words.find(isPrefixWord);
    if (tree && written === undefined && operator)
      this.giveUp(
        operator,
        say('lacks', { ...named, found: quote(operator.text) }),
        LACKING[operationOf(operator) as keyof typeof LACKING],
      );
    const squeezed = (text: string) => text.replace(/\s/g, '').toLowerCase();
    if (written === undefined || squeezed(written) === squeezed(textOf(words)))
      return textOf(words);
    const bracket = words.find((word) => isOpener(word) || word.text === ',');
    if (this.causes.some(({ message }) => message.key === 'tooManyOperands')) return written;
    if (!phrases.isPrefix) this.note(operator!, say('operatorsBetween', named));
    else if (bracket && squeezed(written) === squeezed(textOf(words).replace(/[()[\],]/g, '')))
      this.note(bracket, say('noBrackets', named));
    else this.note(operator ?? words[0]!, say('operatorsFirst', named));
    return written;
  }
}
