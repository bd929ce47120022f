import type { Doc } from 'prettier';
import { builders, printer } from 'prettier/doc';

// Python's expressions as Docs that break where Ruff's formatter breaks them.

const { group, ifBreak, indent, join, line, softline } = builders;

export const LEVEL = {
  choice: 0,
  or: 1,
  and: 2,
  not: 3,
  comparison: 4,
  sum: 5,
  product: 6,
  sign: 7,
  power: 8,
  atom: 9,
} as const;

/** An expression, with what Ruff asks of one before it breaks a line. */
export interface Phrase {
  doc: Doc;
  level: number;
  /** With no break outside its brackets. */
  joined: Doc;
  /** With every outermost bracket broken open, and emptied. */
  skeleton: string;
  /** Of an operation: its operands, and the operators between them. */
  chain?: { operands: Phrase[]; operators: string[] };
  /** What it ends with, and whether it opens with a bracket. */
  end: 'word' | 'call' | 'subscript' | 'bracket';
  opens?: boolean;
}

export const flat = ({ joined }: Phrase): string =>
  printer.printDocToString(joined, { printWidth: Infinity, tabWidth: 4, useTabs: false }).formatted;

export const word = (text: string): Phrase => ({
  doc: text,
  joined: text,
  skeleton: text,
  level: LEVEL.atom,
  end: 'word',
});

const enclosed = (open: string, content: Doc, close: string): Doc =>
  group([open, indent([softline, content]), softline, close]);

const commaSeparated = (items: readonly Doc[], endsWithComma = items.length > 1): Doc => [
  join([',', line], [...items]),
  endsWithComma ? ifBreak(',') : '',
];

function suffixed(
  head: Phrase,
  open: string,
  content: Doc,
  close: string,
  end: Phrase['end'],
): Phrase {
  const tail = enclosed(open, content, close);
  return {
    doc: [head.doc, tail],
    joined: [head.joined, tail],
    skeleton: `${head.skeleton}${open}\n${close}`,
    level: LEVEL.atom,
    end,
    opens: head.opens || head.skeleton === '',
  };
}

export const parenthesized = (inner: Phrase): Phrase =>
  suffixed(word(''), '(', inner.doc, ')', 'bracket');

export const atLeast = (level: number, phrase: Phrase): Phrase =>
  phrase.level < level ? parenthesized(phrase) : phrase;

export const list = (items: readonly Phrase[]): Phrase =>
  items.length === 0
    ? word('[]')
    : suffixed(word(''), '[', commaSeparated(items.map(({ doc }) => doc)), ']', 'bracket');

export const subscript = (array: Phrase, index: Phrase): Phrase =>
  suffixed(atLeast(LEVEL.atom, array), '[', index.doc, ']', 'subscript');

export const call = (name: string, ...args: Phrase[]): Phrase =>
  args.length === 0
    ? word(`${name}()`)
    : suffixed(word(name), '(', group(commaSeparated(args.map(({ doc }) => doc))), ')', 'call');

export const parameters = (names: readonly string[]): Doc =>
  names.length === 0 ? '()' : enclosed('(', group(commaSeparated(names, true)), ')');

export function prefixed(sign: string, level: number, inner: Phrase): Phrase {
  const { doc, joined, skeleton, end, chain } = inner;
  return { doc: [sign, doc], joined: [sign, joined], skeleton: sign + skeleton, level, end, chain };
}

/** Operands that need no more parentheses, with an operator between each two. */
export function chained(level: number, operands: Phrase[], operators: string[]): Phrase {
  const between = <Part>(part: (operand: Phrase) => Part, gap: Part) =>
    operands.flatMap((operand, at) =>
      at === 0 ? [part(operand)] : [gap, `${operators[at - 1]} `, part(operand)],
    );
  return {
    doc: group(between<Doc>(({ doc }) => doc, line)),
    joined: between<Doc>(({ joined }) => joined, ' '),
    skeleton: between(({ skeleton }) => skeleton, ' ').join(''),
    level,
    chain: { operands, operators },
    end: operands.at(-1)!.end,
    opens: operands[0]!.opens,
  };
}

/** For an operator that associates to the left. */
export function operation(left: Phrase, operator: string, right: Phrase, level: number): Phrase {
  const { operands, operators } = (left.level === level && left.chain) || {
    operands: [atLeast(level, left)],
    operators: [],
  };
  return chained(level, [...operands, atLeast(level + 1, right)], [...operators, operator]);
}

export function power(base: Phrase, exponent: Phrase): Phrase {
  const operands = [
    atLeast(LEVEL.atom, base),
    atLeast(exponent.level === LEVEL.sign ? LEVEL.sign : LEVEL.atom, exponent),
  ];
  const hugs = operands.every(({ skeleton }) => /^-?[\p{XID_Continue}.]+(-\d+)?$/u.test(skeleton));
  return hugs
    ? {
        ...word(operands.map(flat).join('**')),
        doc: group(join([softline, '**', ifBreak(' ')], operands.map(flat))),
        level: LEVEL.power,
      }
    : chained(LEVEL.power, operands, ['**']);
}

export const inOptionalParentheses = ({ doc }: Phrase): Doc =>
  group([ifBreak('('), indent([softline, doc]), softline, ifBreak(')')]);

/** The value or test of a statement, which gets parentheses if it is too long and its own brackets will not do. */
export function clause(
  head: string,
  value: Phrase,
  tail: string,
  fits: (line: string) => boolean,
): Doc {
  const { chain, skeleton, end, opens } = value;
  const hasBrackets = skeleton.includes('\n');
  const usesOwnBrackets = !chain
    ? hasBrackets || !fits(`    ${skeleton}`)
    : chain.operators.length === 1 &&
      (opens || end === 'call' || end === 'bracket') &&
      (head + skeleton + tail).split('\n').every(fits);
  return [head, usesOwnBrackets ? value.joined : inOptionalParentheses(value), tail];
}
