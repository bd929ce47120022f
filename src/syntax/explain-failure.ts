import { quote, say } from '../diagnostics/catalogue.js';
import { error } from '../diagnostics/raise.js';
import { closest, didYouMean } from '../diagnostics/suggest.js';
import type { Message, MessageArgument, Problem } from '../model/problem.js';
import type { Failure, Syntax } from './syntax.js';
import { endOf, tokenSpan, type Token } from './token.js';

const DESCRIPTIONS = new Map<string, MessageArgument>([
  ['name', say('aName')],
  ['functionName', say('aName')],
  ['stepSign', '`++`'],
  ['text', say('aText')],
  ['type', say('aType')],
  ['template', say('aTextInParentheses')],
  ['newline', say('endOfLine')],
  ['eof', say('endOfFile')],
  ['listOpen', '`{`'],
  ['listClose', '`}`'],
]);

/** Types that users know as another token, which is always expected with them. */
const UNSEEN = new Set(['stepSemicolon', 'promptSign', 'eof']);

const WORDS = new Set(['name', 'word']);

export function describeToken(token: Token): MessageArgument {
  if (token.type === 'newline' || token.type === 'eof') return DESCRIPTIONS.get(token.type)!;
  if (/^\p{C}$/u.test(token.text))
    return `U+${token.text.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}`;
  return quote(token.text || token.type);
}

function describeExpected({ expected, at }: Failure, syntax: Syntax): MessageArgument[] {
  if (at === 0 && expected.has('name')) return [say('aCommand')];
  if (expected.has('number')) return [say('aValue')];
  let types = [...expected].filter((type) => !UNSEEN.has(type));
  const operators = types.filter((type) => syntax.operators.has(type));
  const summary: MessageArgument[] = [];
  if (operators.length > 2) {
    types = types.filter((type) => !syntax.operators.has(type) && type !== '(' && type !== '[');
    summary.push(
      say(types.length === 0 && expected.has('orderSign') ? 'aComparison' : 'anOperator'),
    );
  }
  if (types.length > 6) return [say('aCommand')];
  return [...types.map((type) => DESCRIPTIONS.get(type) ?? quote(type)), ...summary];
}

/** The keyword that a statement's first word was probably meant to be. */
export function intendedKeyword({ unit, at }: Failure, syntax: Syntax): string | undefined {
  const first = unit[0]!;
  if (at > 1 || !WORDS.has(first.type) || unit[1]?.type === '=') return undefined;
  const slip = Object.entries(syntax.slips).find(([wrong]) => wrong === first.text.toLowerCase());
  return slip?.[1] ?? closest(first.text, syntax.keywords);
}

function slipHint({ source }: Failure, offset: number, syntax: Syntax): Message | undefined {
  const rest = source.slice(offset, offset + 20).toLowerCase();
  for (const [wrong, right] of Object.entries(syntax.slips)) {
    if (
      rest.startsWith(wrong) &&
      !(/\w$/.test(wrong) && /^[\p{L}\d_]/u.test(rest.slice(wrong.length)))
    ) {
      return say('writeInstead', {
        language: syntax.title,
        right: quote(right),
        wrong: quote(source.slice(offset, offset + wrong.length)),
      });
    }
  }
  return undefined;
}

function commonHint(failure: Failure, syntax: Syntax): Message | undefined {
  const { unit, at, found, expected } = failure;
  const [before, after] = [unit[at - 1], unit[at + 1]];
  if (
    found.type === ',' &&
    before?.type === 'number' &&
    after?.type === 'number' &&
    endOf(found) === after.offset
  ) {
    return say('decimalPoint', { number: quote(`${before.text}.${after.text}`) });
  }
  if (found.type === '=' && expected.has('equalsSign'))
    return say('compareWith', { operator: '`==`' });
  const glued =
    before && endOf(before) === found.offset ? slipHint(failure, before.offset, syntax) : undefined;
  const slip = glued ?? slipHint(failure, found.offset, syntax);
  if (slip) return slip;
  if (expected.has('name') && at > 0 && /^\p{L}+$/u.test(found.text) && !WORDS.has(found.type)) {
    return say('reservedWord', { word: quote(found.text) });
  }
  return WORDS.has(found.type)
    ? didYouMean(
        found.text,
        syntax.keywords.filter((word) => expected.has(word)),
      )
    : undefined;
}

/** Turns what the parser expected into a sentence that a first-year student can act on. */
export function explainFailure(failure: Failure, syntax: Syntax): Problem {
  const { unit, at, found } = failure;
  if (found.type === 'unclosedText')
    return error('syntax', tokenSpan(found), say('unclosedText'), say('closeText'));

  const first = unit[0]!;
  const keyword = intendedKeyword(failure, syntax);
  if (keyword) {
    const hint =
      slipHint(failure, first.offset, syntax) ?? say('didYouMean', { word: quote(keyword) });
    return error(
      'syntax',
      tokenSpan(first),
      say('unknownCommand', { found: quote(first.text) }),
      hint,
    );
  }

  const own = syntax.explain?.(failure);
  if (own && 'code' in own) return own;
  const endsLine = found.type === 'newline' || found.type === 'eof';
  const place =
    endsLine && at > 0
      ? { start: endOf(unit[at - 1]!), end: endOf(unit[at - 1]!) }
      : tokenSpan(found);
  const message = say('expected', {
    expected: describeExpected(failure, syntax),
    found: describeToken(found),
  });
  return error('syntax', place, message, own ?? commonHint(failure, syntax));
}
