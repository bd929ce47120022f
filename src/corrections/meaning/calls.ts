import type { StaticType } from '../../analysis/check-types.js';
import { decimalPoints } from '../../analysis/odd-shapes.js';
import { replace, Written } from '../../analysis/written.js';
import { quote, quoteWhole, say } from '../../diagnostics/catalogue.js';
import type * as N from '../../model/nodes.js';
import {
  codeOf,
  givesValue,
  holdsText,
  isOperation,
  mentions,
  nameSpanOf,
  numberOf,
  parameterNames,
} from '../../model/queries.js';
import { someExpression, someStatement } from '../../model/walk.js';
import type { Corrections } from '../correction.js';
import { foreignMeaning } from '../vocabulary.js';
import { foreignCommand, foreignFunction } from './foreign-habits.js';
import { resultOf, wouldGiveBaseCase } from './results.js';
import { retypeResult } from './retyping.js';
import { functionAsVariable, misspelt } from './variable-names.js';

/** A variable followed by round brackets: an index, a product, or a prompt. */
function* variableAsFunction(written: Written, call: N.Call): Corrections {
  const { name, args } = call;
  const { signs, read } = written.phrases;
  const [argument, second] = args;
  const statement = written.statementOf(call);
  const binding = written.names.bindings.find(
    (it) => it.name === name && it.owner === written.ownerOf(call),
  );
  const sources = binding ? written.sourcesOf(binding.declaration) : [];
  const isComputed = sources.some(({ kind }) => kind === 'Binary');
  if (
    argument?.kind === 'Text' &&
    !isComputed &&
    !second &&
    written.language.profile.arrays === 'vectors' &&
    statement.kind === 'Print'
  )
    if (statement.parts[0] === call)
      yield {
        reason: say('whyReadWithPrompt'),
        edits: [written.replaceStatement(statement, read!(name, written.textOf(argument)))],
      };
  if (!binding) return;
  const message = say('variableNotFunction', { name: quote(name) });
  const as = (text: string) => [replace(call.inner ?? call, text)];
  if (!argument) return yield { message, edits: as(name) };
  const inside = written.textOf(argument);
  if (statement.kind === 'Evaluate' && statement.value === call && !second)
    yield {
      message,
      edits: [written.replaceStatement(statement, written.phrases.assign(name, inside))],
    };
  const isVector = binding.writes.some((it) => written.valueGiven(it)?.kind === 'Vector');
  const mayBeArray = binding.declared
    ? binding.declared.array
    : isVector || (binding.role === 'parameter' && argument.kind !== 'Binary');
  if (mayBeArray) {
    const indexes = args.map((arg) => `[${written.textOf(arg)}]`).join('');
    yield { message, reason: say('whySquareBrackets'), edits: as(name + indexes) };
    return;
  }
  // A result, or a value that is shown, may be taken for a function, or be meant to be assigned and used at once.
  const user = written.parentOf(call);
  const isFactor = user
    ? isOperation(user, 'multiply', 'divide')
    : (statement.kind === 'Assign' || statement.kind === 'Declare') && !mentions(argument, name);
  const isZero =
    binding.role !== 'parameter' &&
    binding.writes.every((it) => numberOf(written.valueGiven(it)) === 0) &&
    sources.every((it) => numberOf(it) === 0);
  if (isComputed || isZero || !isFactor)
    yield { message, reason: say('valueOrProduct', { times: quote(signs.multiply!) }) };
  else if (!second)
    yield {
      message,
      reason: say('whyTimesSign'),
      edits: [written.replaceWithOperation(call, `${name} ${signs.multiply} (${inside})`)],
    };
}

export function* undefinedFunction(written: Written, call: N.Call, meant?: string): Corrections {
  const statement = written.statementOf(call);
  const language = written.language.title;
  if (meant) yield* misspelt(call.name, meant, [nameSpanOf(call, written.source)]);
  if (statement.kind === 'Evaluate' && statement.value === call)
    yield* foreignCommand(written, statement, call.name);
  yield* variableAsFunction(written, call);
  yield* foreignFunction(written, call);
  if (meant) return;
  const defined = [...written.names.functions.values()].filter(({ main }) => !main);
  const uncalled = defined.filter(
    ({ name, parameters }) =>
      parameters.length === call.args.length && !written.names.calls.some((it) => it.name === name),
  );
  if (uncalled.length === 1 && !foreignMeaning(call.name))
    yield { reason: say('didYouMean', { word: quote(uncalled[0]!.name) }) };
  yield { reason: say('whyNoLibrary', { language }) };
}

export function* wrongArgumentCount(written: Written, call: N.Call): Corrections {
  const fn = written.names.functions.get(call.name)!;
  const owner = written.ownerOf(call);
  const asVariable = [...written.names.faults.keys()].find(
    (node) =>
      node.kind === 'Variable' && node.name === call.name && written.ownerOf(node) === owner,
  );
  if (asVariable?.kind === 'Variable' && call.args.length === 1)
    for (const correction of functionAsVariable(written, asVariable))
      yield { ...correction, message: say('functionAsVariable', { name: quote(call.name) }) };

  const header = written.textOf(written.headerOf(fn)).replace(/\s+/g, ' ');
  const reason = say('whyHeader', {
    line: written.lineOf(fn),
    header: quoteWhole(header) ?? quote(header),
  });
  const given = call.args.map((arg) => written.textOf(arg));
  const wanted = parameterNames(fn);
  const as = (args: string[]) => [replace(call.inner ?? call, `${call.name}(${args.join(', ')})`)];
  if (given.length > wanted.length) {
    const points = decimalPoints(written, call.args);
    // `area(5,5)` may give two sides, and `media(7,8)` the elements of a vector.
    const mayBeTwo =
      new Set(given).size < given.length || someExpression(fn.body, ({ kind }) => kind === 'Index');
    if (points.length > 0 && !mayBeTwo) yield { reason: say('whyDecimalPoint'), edits: points };
    return yield { reason };
  }
  const missing = wanted.slice(given.length);
  // A function that calls itself with its own arguments never ends, and a second call is for other values.
  const isOnlyCall = written.names.calls.filter(({ name }) => name === fn.name).length === 1;
  if (owner !== fn && isOnlyCall && given.every((text) => wanted.includes(text)))
    yield { reason, edits: as(wanted) };
  const remedy = say('whyAddArguments', {
    count: missing.length,
    names: missing.map(quote).join(', '),
    call: quote(`${call.name}(${[...given, ...missing.map(() => '…')].join(', ')})`),
  });
  yield { reason: say('reasonAndRemedy', { reason, remedy }) };
}

/** How a function that gives no value could give the one that it ends with. */
export function* givingResult(written: Written, fn: N.FunctionDefinition): Corrections {
  const { giveBack } = written.phrases;
  const last = codeOf(fn.body).at(-1);
  if (!last) return;
  const reason = say('whyReturnValue', { name: quote(fn.name) });
  const retyped = (type?: StaticType) =>
    fn.result === 'void' && type ? [retypeResult(written, fn, type)] : [];
  if (last.kind === 'Assign' && !last.spelling && foreignMeaning(last.target.name) === 'return')
    yield* foreignCommand(written, last, last.target.name);
  const shown = last.kind === 'Print' && last.parts.length === 1 ? last.parts[0] : undefined;
  const value = last.kind === 'Evaluate' ? last.value : shown;
  // A call that is a statement of its own is there for what the function prints.
  const isCalledAlone = written.statements.some(
    (it) => it.kind === 'Evaluate' && it.value.kind === 'Call' && it.value.name === fn.name,
  );
  if (shown && isCalledAlone) return;
  const isOneOfPrints = shown && someStatement(fn.body, (it) => it.kind === 'Print' && it !== last);
  if (isOneOfPrints && !holdsText(shown)) return;
  if (value?.kind === 'Call' && wouldGiveBaseCase(written, fn, value)) return;
  if (value && !holdsText(value)) {
    const edit = written.replaceStatement(last, giveBack!(written.textOf(value)));
    yield { reason, edits: [...retyped(written.types.get(value)), edit] };
  }
  if (givesValue(fn)) return;
  const result = resultOf(written, fn, last);
  if (!result) return;
  const type = written.names.bindingOf.get(result)?.declared?.name;
  yield { reason, edits: [...retyped(type), written.insertAfter(last, giveBack!(result.name))] };
}

/** The call of a function that gives no value, where a value is wanted. */
export function* valuelessCall(written: Written, call: N.Call): Corrections {
  const fn = written.names.functions.get(call.name)!;
  const statement = written.statementOf(call);
  const name = quote(call.name);
  const message = say('givesNoValue', { name });
  const isOnlyPrinted = statement.kind === 'Print' && statement.parts.every((it) => it === call);
  if (isOnlyPrinted && someStatement(fn.body, ({ kind }) => kind === 'Print'))
    yield {
      message,
      at: call,
      reason: say('whyCallAlone'),
      edits: [written.replaceStatement(statement, written.phrases.call!(written.textOf(call)))],
    };
  for (const correction of givingResult(written, fn)) yield { ...correction, message };
  yield { message, reason: say('whyReturnValue', { name }) };
}
