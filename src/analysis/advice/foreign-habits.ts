import { quote, say } from '../../diagnostics/catalogue.js';
import type * as N from '../../model/nodes.js';
import type { Correction, Corrections } from './correction.js';
import { foreignMeaning } from './foreign-words.js';
import { replace, type Written } from './written.js';

const PLACEHOLDER = /%[\d.]*l?[dfsci]/;

const isFormat = (node?: N.Expression) => node?.kind === 'Text' && PLACEHOLDER.test(node.value);

/** What a print from elsewhere shows, with the values of a C format put in their places. */
function printing(written: Written, args: readonly N.Expression[]): string {
  const { print, printAll, signs } = written.phrases;
  const isJoined = !printAll && args.length > 1;
  let values = args.map((arg) => (isJoined ? written.operand(arg) : written.textOf(arg)));
  if (isFormat(args[0]) && args.length > 1)
    values = values[0]!
      .slice(1, -1)
      .split(PLACEHOLDER)
      .flatMap((text, at) => [...(text ? [`"${text}"`] : []), ...values.slice(at + 1, at + 2)]);
  if (printAll) return printAll(values);
  const startsWithText = values.slice(0, 2).some((value) => /^["']/.test(value));
  const joint = startsWithText ? ` ${signs.join} ` : ` ${signs.join} " " ${signs.join} `;
  return print(values.join(joint) || '""');
}

function reading(written: Written, targets: string[], prompt?: N.Expression): string[] {
  const { read, readWithPrompt, print } = written.phrases;
  const reads = targets.map(read!);
  if (!prompt || isFormat(prompt)) return reads;
  const text = written.textOf(prompt);
  return readWithPrompt
    ? [readWithPrompt(targets[0]!, text), ...reads.slice(1)]
    : [print(text), ...reads];
}

/** `escreva("Oi")` or `leia(x)` as a statement, in this language's words. */
export function* foreignCommand(
  written: Written,
  statement: N.Statement,
  name: string,
  args: readonly N.Expression[],
): Generator<Correction> {
  const language = written.language.title;
  const instead = (reason: Correction['reason'], ...code: string[]): Correction => ({
    reason,
    edits: [written.replaceStatement(statement, ...code)],
  });
  const meaning = foreignMeaning(name);
  const word = { language, name: quote(name) };
  if (meaning === 'print') yield instead(say('whyOwnPrint', word), printing(written, args));
  if (meaning === 'return' && args.length < 2)
    yield instead(
      say('whyOwnReturn', word),
      written.phrases.giveBack!(args[0] && written.textOf(args[0])),
    );
  if (meaning !== 'read') return;
  const targets = args.filter(({ kind }) => kind !== 'Text').map((arg) => written.textOf(arg));
  const prompt = args.find(({ kind }) => kind === 'Text');
  if (targets.length > 0)
    yield instead(say('whyOwnRead', word), ...reading(written, targets, prompt));
}

/** `x = input("Idade: ")`, with or without a conversion around it. */
function* readAsValue(written: Written, node: N.Call | N.Variable): Corrections {
  const { answer, read, declare } = written.phrases;
  const language = written.language.title;
  const reason = say('whyOwnRead', { language, name: quote(node.name) });
  if (!read) return yield { reason: say('whyNoInput', { language }) };
  if (answer) return yield { reason, edits: [replace(node.inner ?? node, answer)] };
  const statement = written.statementOf(node);
  const [declarator, second] = statement.kind === 'Declare' ? statement.declarators : [];
  const { target, value } = statement.kind === 'Assign' ? statement : (declarator ?? {});
  const isWhole = value === node || (value?.kind === 'Call' && value.args[0] === node);
  if (!target || second || !isWhole) return;
  const code = reading(written, [target.name], node.kind === 'Call' ? node.args[0] : undefined);
  if (statement.kind === 'Declare')
    code.unshift(declare!(target.name, undefined, statement.declared?.name));
  yield { reason, edits: [written.replaceStatement(statement, ...code)] };
}

/** `true`, `null` or `input`, read as the name of a variable. */
export function* foreignValue(written: Written, node: N.Variable): Corrections {
  const { truth, words, nullWord, typing } = written.program.semantics;
  const language = written.language.title;
  const meaning = foreignMeaning(node.name);
  const as = (text: string) => [replace(node.inner ?? node, text)];
  if (meaning === 'true' || meaning === 'false') {
    const truths = truth === 'boolean' ? words! : { true: '1', false: '0' };
    yield {
      reason: say('whyTruthWords', { language, yes: quote(truths.true), no: quote(truths.false) }),
      edits: as(truths[meaning]),
    };
  } else if (meaning === 'null') {
    if (nullWord && typing !== 'static')
      yield {
        reason: say('whyNullWord', { language, word: quote(nullWord) }),
        edits: as(nullWord),
      };
    for (const text of ['0', '""'])
      yield { reason: say('whyNoNull', { language }), edits: as(text) };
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
  if (!first) return;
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
      return yield meaning === 'toWhole'
        ? as(`${a} - ${a} ${signs.remainder} 1`, say('whyDropFraction'))
        : { reason: say('whyOneNumberType', { language }), edits: [replace(call, a!)] };
  }
}
