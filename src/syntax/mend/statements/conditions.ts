import { quote, say } from '../../../diagnostics/catalogue.js';
import { plain } from '../../../diagnostics/suggest.js';
import { ExpressionMender } from '../expressions.js';
import { BLOCK_OPENERS, NEGATIONS, operationOf } from '../habits.js';
import type { Intent } from '../intent.js';
import { typeIn, type Draft, type Scene } from '../mend.js';
import { isPrefixWord } from '../trees.js';
import {
  closingAt,
  isCloser,
  isOpener,
  isValue,
  placesOf,
  spanOfWords,
  splitAt,
  textOf,
  unwrapped,
  type Words,
} from '../words.js';

/** In `[a] E [b]` the square brackets would make vectors. */
function withRoundGroups(words: Words): Words {
  return placesOf(words, ({ text }) => text === ']').reduce((result, end) => {
    const start = words.findIndex((word, at) => word.text === '[' && closingAt(words, at) === end);
    const isGroup =
      start === 0 || (start > 0 && /^(?:and|or)$/.test(operationOf(words[start - 1]!) ?? ''));
    return isGroup
      ? result.with(start, { ...words[start]!, text: '(' }).with(end, { ...words[end]!, text: ')' })
      : result;
  }, words);
}

/** A condition without its brackets, even half a pair, and the statement that follows it on its line. */
function conditionIn(rest: Words): { test: Words; after: Words } {
  const end = isOpener(rest[0]) ? closingAt(rest, 0) : -1;
  const next = rest[end + 1];
  const goesOn =
    next !== undefined &&
    (operationOf(next) !== undefined || isCloser(next)) &&
    next.text !== ':' &&
    next.text !== '<<' &&
    rest[end + 2]?.text !== '=';
  const isGroup = end > 0 && !goesOn;
  const opener = isGroup
    ? end + 1
    : (placesOf(rest, ({ text }) => BLOCK_OPENERS.has(plain(text)))[0] ??
      rest.findIndex(({ text }) => text === '{'));
  const test = withRoundGroups(unwrapped(opener > 0 ? rest.slice(0, opener) : rest));
  const after =
    opener > 0
      ? rest.slice(opener).filter((word, at) => at > 0 || !BLOCK_OPENERS.has(plain(word.text)))
      : [];
  const isHalf =
    isCloser(test.at(-1)) && test.filter(isCloser).length > test.filter(isOpener).length;
  return {
    test: isHalf
      ? test.slice(0, -1)
      : test.at(-1)?.text === '>'
        ? unwrapped(test.slice(0, -1))
        : test,
    after,
  };
}

/** What is wrong around a condition whose keyword is right. */
function framing({ head, rest, tail }: Intent, after: Words, scene: Scene): Draft {
  const { phrases, named, syntax } = scene;
  const { brackets } = phrases;
  const keyword = quote(head!.text);
  const end = rest.length - after.length;
  const isFramed =
    rest[0]?.text === brackets[0] &&
    rest[closingAt(rest, 0)]?.text === brackets[1] &&
    closingAt(rest, 0) >= end - 2 &&
    rest[end - 1]?.text !== '>';
  if (brackets && rest.length > 0 && !isFramed)
    return {
      at: spanOfWords(rest.slice(0, end)),
      message: say(brackets === '()' ? 'testInParentheses' : 'testInSquareBrackets', { keyword }),
    };
  if (!brackets && unwrapped(rest) !== rest)
    return { at: rest[0], message: say('noBrackets', named) };
  const extra = tail.find(({ text }) => syntax.lineBased || text !== '{');
  if (after.length > 0)
    return {
      at: after[0],
      message: say(syntax.lineBased ? 'commandOnOwnLine' : 'needsBraces', { keyword }),
    };
  if (extra?.text === ';') return { at: extra, message: say('semicolonAfter', { keyword }) };
  if (extra)
    return { at: extra, message: say('opensWithout', { ...named, found: quote(extra.text) }) };
  return syntax.lineBased || tail.length > 0
    ? {}
    : {
        at: { start: scene.words.at(-1)!.end, end: scene.words.at(-1)!.end },
        message: say('needsBraces', { keyword }),
      };
}

/** Where a test is one comparison, `a and b` is an `if` inside another. */
function nested(
  test: Words,
  intent: Intent,
  scene: Scene,
  mender: ExpressionMender,
): Draft | undefined {
  const { phrases, named } = scene;
  const sign =
    test[
      placesOf(
        test,
        (word, at) =>
          at > 0 &&
          operationOf(word) === 'and' &&
          (isValue(test[at - 1]) || isCloser(test[at - 1])),
      )[0] ?? -1
    ];
  const [first, second, third] = placesOf(test, (word) =>
    /^(?:less|greater|at)/.test(operationOf(word) ?? ''),
  );
  const isChain =
    second !== undefined &&
    third === undefined &&
    !test.some((word) => /^(?:and|or)$/.test(operationOf(word) ?? ''));
  if (phrases.operators.and || !(sign || isChain) || intent.head!.topic !== 'if') return undefined;
  const parts = sign
    ? splitAt(test, ({ text }) => text === sign.text)
    : [test.slice(0, second), test.slice(first! + 1)];
  const lines = parts.map((part) =>
    phrases.open(phrases.commands.if!, mender.mend(unwrapped(part))),
  );
  return {
    lines,
    standIn: lines.slice(0, 1),
    isPartial: true,
    at: sign ?? test[second!],
    message: sign ? say('lacks', { ...named, found: quote(sign.text) }) : say('chainedTests'),
    advice: say('nestTests'),
  };
}

/** `if` and `while`. */
export function testing(
  intent: Intent,
  scene: Scene,
  mender: ExpressionMender,
  keyword: string,
): Draft | undefined {
  const { phrases, syntax, block } = scene;
  const { test, after } = conditionIn(intent.rest);
  if (test.length === 0)
    return block?.keyword === keyword && intent.rest.length === 0 && scene.missing(block.close) > 0
      ? { lines: [block.close], at: intent.head, message: say('closerLacksSlash'), topic: 'close' }
      : { at: intent.head, message: say('needsTest', { keyword: quote(intent.head!.text) }) };
  const endsRepeat =
    intent.head!.topic === 'while' &&
    (syntax.lineBased ? scene.words[0]!.text === '}' : textOf(intent.tail) === ';');
  if (endsRepeat && scene.hasHabit('repeat'))
    return {
      lines: syntax.lineBased && block ? [block.close] : [],
      message: say('needlessSemicolon'),
      habit: 'repeat',
      topic: 'close',
    };
  const both = nested(test, intent, scene, mender);
  if (both) return both;
  const isBare =
    !phrases.operators.and &&
    !test.some(
      (word) => word.kind === 'sign' && /equal|less|greater|at/.test(operationOf(word) ?? ''),
    ) &&
    !NEGATIONS.has(plain(test[0]!.text));
  if (isBare && !test.some(isPrefixWord))
    mender.note(spanOfWords(test), say('needsComparison', scene.named));
  const written = mender.mend(test);
  const header = phrases.open(
    keyword,
    isBare && !test.some(isPrefixWord) ? `${written} ${phrases.operators.unequal![0]} 0` : written,
  );
  const inside = after.filter(({ text }) => text !== '}');
  const lines =
    inside.length === 0
      ? [header]
      : syntax.lineBased
        ? [header, textOf(inside)]
        : [`${header} ${textOf(inside)}; }`];
  const frame = framing(intent, after, scene);
  return {
    lines,
    ...(mender.causes.some(
      ({ at }) => at.start <= scene.found.start && scene.found.start < at.end,
    ) && frame.at?.start !== scene.found.start
      ? {}
      : frame),
  };
}

/** `else`, and `else if` with or without its `if`. */
export function branching(
  intent: Intent,
  scene: Scene,
  mender: ExpressionMender,
): Draft | undefined {
  const { phrases, named, syntax, block } = scene;
  const { commands } = phrases;
  const head = intent.head!;
  const [isTest, hasIf] = [
    intent.rest.length > 0 &&
      (isOpener(intent.rest[0]) ||
        head.topic === 'elif' ||
        intent.rest.some(
          (it) =>
            /equal|less|greater|at/.test(operationOf(it) ?? '') &&
            it.text !== '=' &&
            it.text !== '<<',
        )),
    /^<?se>?$/i.test(textOf(intent.rest.slice(0, 3)).replace(/ .*/, '')),
  ];
  const rest = hasIf ? intent.rest.slice(intent.rest[0]!.text === '<' ? 3 : 1) : intent.rest;
  const inIf = block !== undefined && [commands.if, commands.elif].includes(block.keyword);
  const close = syntax.blocks[commands.if!]!.close;
  const test = isTest || hasIf ? mender.mend(conditionIn(rest).test) : undefined;

  if (
    block &&
    block.keyword === commands.else &&
    intent.rest.length === 0 &&
    commands.elif &&
    scene.missing(block.close) > 0 &&
    syntax.lineBased
  )
    return { lines: [block.close], at: head, message: say('closerLacksSlash'), topic: 'close' };
  if (!commands.else) {
    const opposite = inIf ? `${phrases.operators.not![0]} ${block.header}` : undefined;
    const both = test && opposite ? `${phrases.operators.and![0]} ${opposite} ${test}` : opposite;
    return {
      lines: both ? [close, phrases.open(commands.if!, both)] : undefined,
      at: head,
      message: say('lacks', { ...named, found: quote(head.text) }),
      advice: say('secondIf'),
      topic: 'if',
    };
  }
  if (test !== undefined && !commands.elif) {
    const lines = [commands.else, phrases.open(commands.if!, test)];
    const hasOwnCloser = scene.missing(close) < 0;
    const message =
      head.topic === 'else'
        ? say('elseTakesNoTest', { keyword: quote(head.text) })
        : say('lacks', { ...named, found: quote(head.text) });
    return {
      lines,
      isPartial: !hasOwnCloser,
      standIn: hasOwnCloser ? undefined : [close, lines[1]!],
      at: head,
      message,
      advice: say('ifInsideElse', { close: quote(close) }),
    };
  }
  const keyword = test === undefined ? commands.else : commands.elif!;
  const after = test === undefined ? rest.filter(({ text }) => !/^[:{}]$/.test(text)) : [];
  const header = phrases.open(keyword, test);
  const own =
    after.length === 0
      ? [header]
      : syntax.lineBased
        ? [header, textOf(after)]
        : [`${header} ${textOf(after)}; }`];
  const closesFirst = inIf && commands.elif !== undefined && scene.isOutdented;
  const lines = !closesFirst
    ? own
    : syntax.lineBased
      ? [block.close, ...own]
      : [`${block.close} ${own[0]}`];
  if (test !== undefined && head.topic === 'else')
    return {
      lines,
      at: head,
      message: say('elseTakesNoTest', { keyword: quote(head.text) }),
      advice: say('toTestAgain', { ...named, right: quote(keyword) }),
    };
  const frame = framing({ ...intent, rest: test === undefined ? [] : rest }, after, scene);
  const isUnclosed = closesFirst && !frame.message && scene.missing(block.close) <= 0;
  if (isUnclosed)
    return {
      lines,
      at: head,
      message: say('closeBeforeBranch', { close: quote(block.close), keyword: quote(keyword) }),
    };
  return closesFirst && !frame.message && typeIn(scene, head.text) === keyword
    ? undefined
    : { lines, ...frame };
}
