import { quote, quoteWhole, say } from '../../diagnostics/catalogue.js';
import { error } from '../../diagnostics/raise.js';
import type { Language } from '../../languages/language.js';
import { phrasesOf } from '../../languages/phrases.js';
import type { Message, MessageArgument, Problem } from '../../model/problem.js';
import type { Failure, Syntax } from '../../syntax/syntax.js';
import { endOf, tokenSpan, type Token } from '../../syntax/token.js';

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
const VALUES = new Set(['name', 'number', 'text']);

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

/** What is missing, where the parser's expectation has a plainer name than a list of tokens. */
function gapOf({ unit, at, found, expected }: Failure): Message | undefined {
  const previous = unit[at - 1];
  if (!previous || found.type === 'invalid') return undefined;
  const before = quote(previous.text);
  if (expected.has('number')) return say('valueMissing', { before });
  if (expected.has('productSign') && VALUES.has(found.type))
    return say('operatorMissing', { before, found: describeToken(found) });
  return expected.has('name') && expected.size <= 2 ? say('nameMissing', { before }) : undefined;
}

/** The unit, with dots where something is missing. */
function withGap({ unit, at, source }: Failure): string {
  const [start, gap] = [unit[0]!.offset, endOf(unit[at - 1]!)];
  const end = endOf(unit.findLast(({ type, text }) => text && type !== 'newline')!);
  return `${source.slice(start, gap)} … ${source.slice(gap, end).trim()}`
    .replace(/\s+/g, ' ')
    .trim();
}

/** The last resort: what the parser expected, as a sentence that a first-year student can act on. */
export function explainFailure(failure: Failure, syntax: Language): Problem {
  const { unit, at, found } = failure;
  if (found.type === 'unclosedText')
    return error('syntax', tokenSpan(found), say('unclosedText'), say('closeText'));
  const own = syntax.explain?.(failure);
  if (own) return own;

  const first = unit[0]!;
  const endsLine = found.type === 'newline' || found.type === 'eof';
  if (at <= 1 && WORDS.has(first.type)) {
    const { print, assign, text } = phrasesOf(syntax);
    const hint =
      unit.length === 2 && at === 1
        ? say('nameAlone', {
            print: quote(print(text ? first.text : `$${first.text}`)),
            assign: quote(assign(first.text, '…')),
          })
        : undefined;
    return error(
      'syntax',
      tokenSpan(first),
      say('unknownHere', { language: syntax.title, found: quote(first.text) }),
      hint ??
        say('seeCheatSheet', {
          list: say('commandsControl', { language: syntax.title.toLowerCase() }),
        }),
    );
  }
  const place =
    endsLine && at > 0
      ? { start: endOf(unit[at - 1]!), end: endOf(unit[at - 1]!) }
      : tokenSpan(found);
  const expectation = say('expected', {
    expected: describeExpected(failure, syntax),
    found: describeToken(found),
  });
  const gap = gapOf(failure);
  const example = gap && quoteWhole(withGap(failure));
  return error(
    'syntax',
    place,
    gap ?? expectation,
    example ? say('operandsLike', { example }) : undefined,
  );
}
