import { replace, Written } from '../../analysis/written.js';
import { quote, say } from '../../diagnostics/catalogue.js';
import { inSentences, plain } from '../../diagnostics/suggest.js';
import type * as N from '../../model/nodes.js';
import type { Message } from '../../model/problem.js';
import { contains } from '../../model/span.js';
import { operandsOf } from '../../model/walk.js';
import type { Correction, Corrections } from '../correction.js';
import { foreignMeaning, ownFunctionLike, TOPICS } from '../vocabulary.js';
import { rereading } from './rewriting.js';

const COMMANDS = { print: 'whyOwnPrint', read: 'whyOwnRead', return: 'whyOwnReturn' } as const;

function ownFunctionDoubt(
  written: Written,
  statement: N.Statement,
  command: string,
): Message | undefined {
  const { functions, calls } = written.names;
  const others = [...functions.values()].filter((fn) => !fn.main && !contains(fn, statement));
  const own = ownFunctionLike(
    command,
    others.map(({ name }) => name),
    (name) => calls.some((call) => call.name === name),
  );
  return own === undefined ? undefined : say('orOwnName', { name: quote(own) });
}

/** `escreva("Oi")` or `leia(x)` as a statement, in this language's words. */
export function* foreignCommand(
  written: Written,
  statement: N.Statement,
  name: string,
): Corrections {
  const meaning = foreignMeaning(name);
  if (meaning !== 'print' && meaning !== 'read' && meaning !== 'return') return;
  const word = plain(name).replaceAll('_', '');
  const reason = say(COMMANDS[meaning], { language: written.language.title, name: quote(name) });
  const doubt = ownFunctionDoubt(written, statement, name);
  if (doubt) return yield { reason: inSentences(reason, doubt) };
  yield* rereading(
    written,
    statement,
    reason,
    TOPICS.has(word) ? word : meaning === 'print' ? 'write' : meaning,
  );
  if (meaning === 'print') yield { reason };
}

/** `x = input("Idade: ")`, with or without a conversion around it. */
function* readAsValue(written: Written, node: N.Call | N.Variable): Corrections {
  const language = written.language.title;
  if (!written.phrases.read) return yield { reason: say('whyNoInput', { language }) };
  const statement = written.statementOf(node);
  const reason = say('whyOwnRead', { language, name: quote(node.name) });
  const doubt = ownFunctionDoubt(written, statement, node.name);
  if (doubt) return yield { reason: inSentences(reason, doubt) };
  yield* rereading(written, statement, reason);
}

/** A `verdadeiro` that is printed alone, or compared with an answer. */
function mayBeWord(written: Written, node: N.Variable): boolean {
  if (/^(?:true|false)$/i.test(node.name)) return false;
  const parent = written.parentOf(node);
  if (!parent) return written.statementOf(node).kind === 'Print';
  return operandsOf(parent).some((it) => written.isAnswer(it));
}

/** `true`, `null` or `input`, read as the name of a variable. */
export function* foreignValue(written: Written, node: N.Variable): Corrections {
  const { truth, words, nullWord, typing } = written.program.semantics;
  const language = written.language.title;
  const meaning = foreignMeaning(node.name);
  const as = (text: string) => [replace(node.inner ?? node, text)];
  if (meaning === 'true' || meaning === 'false') {
    const truths = truth === 'boolean' ? words! : { true: '1', false: '0' };
    const reason = say('whyTruthWords', {
      language,
      yes: quote(truths.true),
      no: quote(truths.false),
    });
    yield mayBeWord(written, node)
      ? { reason: inSentences(reason, say('wordInQuotes')) }
      : { reason, edits: as(truths[meaning]) };
  } else if (meaning === 'null') {
    if (nullWord && typing !== 'static')
      yield {
        reason: say('whyNullWord', { language, word: quote(nullWord) }),
        edits: as(nullWord),
      };
    yield { reason: say('whyNoNull', { language }) };
  } else if (meaning === 'pi') yield { reason: say('whyNoPi', { language }), edits: as('3.14159') };
  else if (meaning === 'lineBreak' && written.language.profile.output === 'auto')
    yield { edits: as('"\\n"') };
  else if (meaning === 'read') yield* readAsValue(written, node);
}

function declaredSize(written: Written, node: N.Expression): N.Expression | undefined {
  const binding = node.kind === 'Variable' ? written.names.bindingOf.get(node) : undefined;
  const statement = binding && written.statementOf(binding.declaration);
  return statement?.kind === 'Declare'
    ? statement.declarators.find(({ target }) => target === binding!.declaration)?.size
    : undefined;
}

/** `len(v)` or `sqrt(x)`: a function that other languages come with. */
export function* foreignFunction(written: Written, call: N.Call): Corrections {
  const { signs, length } = written.phrases;
  const language = written.language.title;
  const meaning = foreignMeaning(call.name);
  const [first, second] = call.args;
  const [a, b] = call.args.map((arg) => written.operand(arg));
  const as = (text: string, reason = say('whyOperator', { language })): Correction => ({
    reason,
    edits: [written.replaceWithOperation(call, text)],
  });
  if (meaning === 'read') yield* readAsValue(written, call);
  if (!first || call.args.length > (meaning === 'power' || meaning === 'remainder' ? 2 : 1)) return;
  switch (meaning) {
    case 'length': {
      const size = declaredSize(written, first);
      const reason = length ? say('whyLength', { language }) : say('whyNoLength', { language });
      const text = length ? length(a!) : size && written.operand(size);
      if (text) yield { reason, edits: [replace(call, text)] };
      return yield { reason };
    }
    case 'squareRoot':
      return yield signs.power
        ? as(`${a} ${signs.power} 0.5`, say('whySquareRoot'))
        : { reason: say('whyNoLibrary', { language }) };
    case 'square':
    case 'power': {
      const exponent = meaning === 'square' ? '2' : b;
      if (signs.power && exponent) yield as(`${a} ${signs.power} ${exponent}`);
      if (exponent === '2' || exponent === '3')
        yield as(
          Array<string>(Number(exponent)).fill(a!).join(` ${signs.multiply} `),
          say('whyNoPower', { language }),
        );
      return;
    }
    case 'remainder':
      if (second) yield as(`${a} ${signs.remainder} ${b}`);
      return;
    case 'toText':
      return yield as(`"" ${signs.join} ${a}`, say('whyJoinConverts'));
    case 'toWhole':
    case 'toNumber':
      if (first.kind === 'Call' && foreignMeaning(first.name) === 'read')
        return yield* readAsValue(written, first);
      if (written.program.semantics.typing === 'static') return yield { reason: say('noCoercion') };
      // It rounds a negative number the other way.
      if (plain(call.name).endsWith('floor')) return yield { reason: say('whyDropFraction') };
      return yield meaning === 'toWhole'
        ? as(`${a} - ${a} ${signs.remainder} 1`, say('whyDropFraction'))
        : { reason: say('whyOneNumberType', { language }), edits: [replace(call, a!)] };
  }
}
