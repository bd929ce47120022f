import { Precedence } from '../../syntax/infix.js';
import { lexerOf } from '../../syntax/lexer.js';
import {
  INVALID,
  keywords,
  LAYOUT,
  NAME,
  oneBreakPerLine,
  scan,
  symbols,
  withoutFinalSemicolons,
} from '../../syntax/scan.js';
import type { Token } from '../../syntax/token.js';

export const COMMANDS = [
  '#Var',
  '#Le',
  '#Imprime',
  '#Se',
  '#Senao',
  '#Fimse',
  '#Enquanto',
  '#Fimenquanto',
];

export const precedence = new Precedence([
  {
    binary: {
      '<<': 'less',
      '>>': 'greater',
      '<=': 'atMost',
      '>=': 'atLeast',
      '==': 'equal',
      '!#': 'unequal',
      '#=': 'unequal',
    },
    chains: false,
  },
  { binary: { '+': 'add', '-': 'subtract' } },
  { binary: { '*': 'multiply', '/': 'divide', '%': 'remainder' } },
  { prefix: { '-': 'negate' } },
]);

const lexer = lexerOf({
  code: {
    ...LAYOUT,
    name: NAME,
    number: /\d+(?:\.\d*)?/u,
    print: {
      match: /#[iI][mM][pP][rR][iI][mM][eE](?![\p{L}\p{M}])/u,
      type: () => '#Imprime',
      next: 'text',
    },
    command: { match: /#[\p{L}\p{M}]+/u, type: keywords(COMMANDS, 'word', true) },
    orderSign: ['<<', '>>', '<=', '>=', '==', '!#', '#='],
    productSign: ['*', '/', '%'],
    symbol: symbols('+ - = ( ) ; ,'),
    invalid: INVALID,
  },
  text: {
    space: LAYOUT.space,
    newline: { ...LAYOUT.newline, next: 'code' },
    template: { match: /\([^\r\n]*\)/u, next: 'code' },
    invalid: { match: /[^\r\n]+/u, next: 'code' },
  },
});

export interface Template extends Token {
  /** Some text of the program has a `\`, so no `#Imprime` ends its line by itself. */
  managesLines?: boolean;
}

export function tokenize(source: string): Token[] {
  const tokens = oneBreakPerLine(withoutFinalSemicolons(scan(lexer, source)), source.length);
  const templates: Template[] = tokens.filter(({ type }) => type === 'template');
  if (templates.some(({ text }) => text.includes('\\')))
    for (const template of templates) template.managesLines = true;
  return tokens;
}
