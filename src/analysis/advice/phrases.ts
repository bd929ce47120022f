import type { BinaryOperator, TypeName } from '../../model/nodes.js';
import type { Declared, Shown } from '../../syntax/mend/phrasebook.js';
import type { Syntax } from '../../syntax/syntax.js';

/** A language's phrasebook, as the single lines that a hint about meaning needs. What it cannot say is absent. */
export interface Phrases {
  /** Without a `value`, where a declaration cannot take one. */
  declare?(name: string, value?: string, type?: string): string;
  declareArray?(name: string, size: string, type: string): string;
  assign(name: string, value: string): string;
  print(value: string): string;
  /** Prints several values, where that takes no joining. */
  printAll?(values: string[]): string;
  text?(value: string): string;
  read?(name: string): string;
  readWithPrompt?(name: string, prompt: string): string;
  /** The expression that reads. */
  answer?: string;
  giveBack?(value?: string): string;
  call?(call: string): string;
  length?(operand: string): string;
  /** A loop on one line that counts from 0 up to a bound. */
  count?(bound: string, body: string): string;
  emptyVector?(name: string): string;
  mainHeader?: string;
  signs: Partial<Record<BinaryOperator, string>>;
  /** An operator comes before its operands. */
  prefix?: boolean;
}

const asCode = (code: string): Shown => ({ code, isName: false, isCompound: false });

export function phrasesOf({ phrases: book, lineBased }: Syntax): Phrases {
  const { commands, operators, isTyped, isPrefix, quotes, length, read, ask, command } = book;
  const declares = commands.declare !== undefined || isTyped;
  const declare = (variable: Declared) => book.declare(variable)[0]!;
  // Where a print holds no expression, it is given its text.
  const part = quotes || isPrefix ? asCode : (text: string) => ({ text });
  const reading = read?.('_', undefined)[0];
  return {
    declare: declares
      ? (name, value, type) => declare({ name, value, type: type as TypeName })
      : undefined,
    declareArray: isTyped
      ? (name, size, type) => declare({ name, size, type: type as TypeName })
      : undefined,
    assign: book.assign,
    print: (value) => book.print([part(value)])![0]!,
    printAll: isTyped ? (values) => book.print(values.map(asCode))![0]! : undefined,
    text: quotes || isPrefix ? (value) => `"${value}${quotes ? '"' : ''}` : undefined,
    read: read && ((name) => read(name, undefined)[0]!),
    readWithPrompt: ask,
    answer: reading === book.assign('_', commands.read!) ? commands.read : undefined,
    giveBack: command && ((value) => command(commands.return!, value || undefined)),
    call: book.define && ((call) => (lineBased ? call : `${call};`)),
    length: length === undefined ? undefined : (operand) => operand + length,
    count: book.repeat,
    emptyVector: book.append && ((name) => book.assign(name, '')),
    mainHeader: book.main,
    signs: Object.fromEntries(Object.entries(operators).map(([name, [sign]]) => [name, sign])),
    prefix: isPrefix,
  };
}
