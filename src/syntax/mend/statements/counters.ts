import { quote, say } from '../../../diagnostics/catalogue.js';
import { plain } from '../../../diagnostics/suggest.js';
import { ExpressionMender } from '../expressions.js';
import { operationOf, TOPICS } from '../habits.js';
import type { Intent } from '../intent.js';
import type { Draft, Scene } from '../mend.js';
import { splitAt, textOf, unwrapped, wordsOf, type Word, type Words } from '../words.js';

/** The counter of a `for` in any of its forms: `i = 0; i < n; i++`, `i in range(n)`, `i de 1 ate n` or `i = 0, n`. */
function counterIn(
  words: Words,
): { name: Word; from: Words; sign: string; bound: Words; step: number } | undefined {
  const [name, link] = words;
  if (name?.kind !== 'name' || !link) return undefined;
  const stepOf = (some: Words | undefined) =>
    some ? Number(textOf(some).replace(/^~/, '-').replace(' ', '')) : 1;
  if (link.text === 'in' && words[2]?.text === 'range') {
    const [first, second, step] = splitAt(unwrapped(words.slice(3)), ({ text }) => text === ',');
    return {
      name,
      from: second ? first! : wordsOf('0'),
      sign: stepOf(step) < 0 ? '>' : '<',
      bound: second ?? first!,
      step: stepOf(step),
    };
  }
  const [from, to, by] = splitAt(words.slice(2), ({ text }) =>
    /^(?:ate|to|passo|step)$/.test(plain(text)),
  );
  if (to)
    return { name, from: from!, sign: stepOf(by) < 0 ? '>=' : '<=', bound: to, step: stepOf(by) };

  const [start, ...clauses] = splitAt(words, ({ text }) => text === ';' || text === ',');
  const first = link.text === '(' ? unwrapped(start!.slice(1)) : start!.slice(2);
  const test = clauses.find(
    (it) =>
      it[0]?.text === name.text &&
      /^(?:less|greater|atMost|atLeast|unequal)$/.test(operationOf(it[1] ?? name) ?? ''),
  );
  if (!test)
    return (
      clauses[0] && { name, from: first, sign: '<', bound: clauses[0], step: stepOf(clauses[1]) }
    );
  const step = textOf(clauses.find((it) => it !== test) ?? wordsOf('++'));
  const amount = /^[^-+]*([-+])[-+=]?\s*(\d*)\)?$/.exec(step) ?? /^([-+])[-+]()/.exec(step);
  return amount
    ? {
        name,
        from: first,
        sign: test[1]!.text,
        bound: test.slice(2),
        step: Number(amount[1]! + (amount[2] || 1)),
      }
    : undefined;
}

export function counting(
  { head, rest }: Intent,
  scene: Scene,
  mender: ExpressionMender,
): Draft | undefined {
  const { phrases, named, block } = scene;
  if (rest.length === 0 && block && block.keyword === phrases.commands.for)
    return { lines: [block.close], at: head, message: say('closerLacksSlash'), topic: 'close' };
  const inside = unwrapped(rest);
  const words =
    inside[1]?.kind === 'name' && TOPICS.get(plain(inside[0]!.text)) === 'declare'
      ? inside.slice(1)
      : inside;
  const found = counterIn(words);
  const message = say('forForm', { ...named, keyword: quote(head!.text) });
  if (!found || !found.step || found.from.length === 0 || found.bound.length === 0)
    return {
      at: head,
      message,
      advice:
        phrases.count &&
        say('forExample', {
          example: quote(
            phrases.count({
              name: `${phrases.namePrefix ?? ''}i`,
              from: '0',
              test: 'i < 10',
              below: '10',
              step: 1,
              isNew: false,
            })![0]!,
          ),
        }),
    };
  const [name, from, bound] = [
    mender.name(found.name),
    mender.mend(found.from),
    mender.mend(found.bound),
  ];
  const quiet = (code: string) => new ExpressionMender(scene).mend(wordsOf(code));
  const test = quiet(
    `${name} ${found.sign} ${found.bound.length > 1 && phrases.isPrefix ? `(${textOf(found.bound)})` : textOf(found.bound)}`,
  );
  const below =
    found.step < 0
      ? undefined
      : !found.sign.includes('=') || found.sign === '!='
        ? bound
        : /^\d+$/.test(bound)
          ? String(Number(bound) + 1)
          : `${bound} + 1`;
  const isNew = !scene.isKnown(name) && !scene.isKnown(found.name.text);
  const counted = phrases.count?.({ name, from, test, below, step: found.step, isNew });
  const isPlain = scene.syntax.lineBased
    ? rest[0]?.text === phrases.brackets[0] &&
      words === inside &&
      !inside.some(({ text }) => text === ',' || text === '+=')
    : !inside.some(({ text }) => text === ';' || text === 'in') && words === inside;
  if (counted)
    return isPlain && mender.causes.length > 0
      ? { lines: counted }
      : { lines: counted, at: head, message };
  const step = phrases.assign(
    name,
    quiet(`${name} ${found.step < 0 ? '-' : '+'} ${Math.abs(found.step)}`),
  );
  return {
    lines: [
      ...(isNew ? phrases.declare({ name, value: from }) : [phrases.assign(name, from)]),
      phrases.open(phrases.commands.while!, test),
    ],
    isPartial: true,
    at: head,
    message: phrases.count
      ? say('countsUpOnly', { keyword: quote(head!.text) })
      : say('lacks', { ...named, found: quote(head!.text) }),
    advice: say('countByHand', { keyword: quote(phrases.commands.while!), step: quote(step) }),
  };
}
