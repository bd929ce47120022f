import { targetsOf, type Binding } from '../../analysis/resolve-names.js';
import { replace, Written } from '../../analysis/written.js';
import { quote, say } from '../../diagnostics/catalogue.js';
import { inSentences, plain, slipsBetween } from '../../diagnostics/suggest.js';
import type * as N from '../../model/nodes.js';
import {
  isComparison,
  isOperation,
  mentions,
  nameSpanOf,
  numberOf,
  parameterNames,
} from '../../model/queries.js';
import type { Span } from '../../model/span.js';
import { expressionsOf } from '../../model/walk.js';
import type { Corrections } from '../correction.js';
import { foreignMeaning, UNITS } from '../vocabulary.js';
import {
  belongsElsewhere,
  declaredElsewhere,
  declaring,
  isTarget,
  usesLike,
} from './declarations.js';
import { foreignCommand, foreignValue } from './foreign-habits.js';
import { mayBeText, unquotedText } from './unquoted-words.js';

/** The variables that could be used at a place, and that nothing uses but their own updates. */
const unusedBefore = (written: Written, node: N.Expression): string[] =>
  written.names.bindings
    .filter(({ owner }) => owner === written.ownerOf(node))
    .filter(({ name, reads }) =>
      reads.every((read) => targetsOf(written.statementOf(read)).some((it) => it.name === name)),
    )
    .filter(
      ({ role, declaration }) =>
        role === 'parameter' || written.statementOf(declaration).end < node.start,
    )
    .filter(({ name }) => foreignMeaning(name) !== 'print')
    .map(({ name }) => name);

/** Two slips part `aprovados` from `reprovados`, and none of these is a slip: `notas` for `nota`, `meninas` for `meninos`, `area2` for `area1`. */
function isOneSlip(name: string, meant: string): boolean {
  const [a, b] = [plain(name), plain(meant)];
  const stemOf = (word: string) => word.replace(/s$/, '').replace(/\d+$|[ao]$/, '#');
  return a === b || (slipsBetween(a, b) === 1 && stemOf(a) !== stemOf(b));
}

/** The slip may be in either name. Two short ones, as `a` and `b`, are always that close. */
const namesOneSlipFrom = (written: Written, node: N.Variable): string[] => [
  ...new Set(
    written.names.bindings
      .filter(({ owner, name }) => owner === written.ownerOf(node) && name !== node.name)
      .map(({ name }) => name)
      .filter((name) => name.length !== node.name.length || /\p{L}{3}/u.test(name))
      .filter((name) => isOneSlip(node.name, name))
      .filter((name) => !areSiblings(name, node.name)),
  ),
];

/** Of several, one that is never given a value but 0 comes first. */
function closestName(written: Written, node: N.Variable): string | undefined {
  const isGiven = ({ writes, declaration }: Binding) => {
    const first = written.valueGiven(declaration);
    return writes.length > 0 || (first !== undefined && numberOf(first) !== 0);
  };
  return written.names.bindings
    .filter(
      ({ owner, name }) =>
        owner === written.ownerOf(node) &&
        (name.length !== node.name.length || name.length > 1) &&
        slipsBetween(plain(name), plain(node.name)) === 1,
    )
    .sort((a, b) => Number(isGiven(a)) - Number(isGiven(b)))[0]?.name;
}

export function* misspelt(name: string, meant: string, places: readonly Span[]): Corrections {
  const word = quote(meant);
  yield {
    reason:
      plain(name) === plain(meant) ? say('whyExactName', { word }) : say('didYouMean', { word }),
    edits: isOneSlip(name, meant) ? places.map((place) => replace(place, meant)) : undefined,
  };
}

/** A function's name where a variable belongs. */
export function* functionAsVariable(written: Written, node: N.Variable): Corrections {
  const fn = written.names.functions.get(node.name);
  if (!fn) return;
  const name = quote(node.name);
  const uses = usesLike(written, node);
  const statement = written.statementOf(node);
  const isAssigned = uses.some((use) => isTarget(written, use) || written.names.bindingOf.has(use));
  if (
    statement.kind === 'Assign' &&
    written.ownerOf(node) === fn &&
    uses.length === 1 &&
    isAssigned
  )
    yield {
      reason: say('whyReturnNotAssign'),
      edits: [
        written.replaceStatement(
          statement,
          written.phrases.giveBack!(written.textOf(statement.value)),
        ),
      ],
    };
  // Where `name(value)` assigns, it has been read as a call.
  const setters = written.names.calls.filter(
    (call) =>
      call.name === node.name &&
      call.args.length === 1 &&
      call.start < node.start &&
      written.ownerOf(call) === written.ownerOf(node) &&
      !written.parentOf(call) &&
      written.statementOf(call).kind === 'Evaluate',
  );
  const fresh = written.freshName(node.name);
  const renaming = {
    reason: say('whyRename'),
    edits: [...uses, ...setters].map((use) => replace(nameSpanOf(use, written.source), fresh)),
  };
  // From outside, they may be real calls, whose result is then asked for by the function's name.
  const mayBeCalls = fn.parameters.length === 1 && written.ownerOf(node) !== fn;
  if (isAssigned || (setters.length > 0 && !mayBeCalls)) yield renaming;
  if (isAssigned) return;
  const call = `${node.name}(${parameterNames(fn).join(', ')})`;
  const message = say('calledWithoutBrackets', { name });
  // Inside it the call would never end, and after a call the name may stand for that one's result.
  const owner = written.ownerOf(node);
  const isCalled = written.names.calls.some(
    (it) => it.name === fn.name && written.ownerOf(it) === owner,
  );
  if (owner !== fn && !isCalled) yield { message, edits: [replace(node.inner ?? node, call)] };
  yield { message, reason: say('whyCallLike', { call: quote(call) }) };
}

/** `leia(x)`, where that form assigns: the error shows at `x`, which is never given a value. */
function* readByForeignCommand(written: Written, uses: readonly N.Variable[]): Corrections {
  for (const statement of new Set(uses.map((use) => written.statementOf(use)))) {
    if (statement.kind !== 'Assign' || statement.spelling) continue;
    const { target } = statement;
    if (foreignMeaning(target.name) !== 'read' || written.phrases.declare) continue;
    const message = say('assignsNotCalls', { name: quote(target.name) });
    for (const correction of foreignCommand(written, statement, target.name))
      yield { ...correction, message, at: target };
  }
}

/** `$weightkg`, where the name runs on into the text after it. */
function* gluedToText(written: Written, node: N.Variable, meant?: string): Corrections {
  const at = written.source.indexOf(node.name, node.start);
  if (written.source[at - 1] !== '$') return;
  const mayRunOn = meant && node.name.startsWith(meant) && !meant.endsWith(node.name.at(-1)!);
  for (const { name } of written.names.bindings) {
    // Any other ending may make a longer word of the name, as in `$resultado` for `res`.
    const ending = node.name.slice(name.length);
    if (!node.name.startsWith(name) || name.length < 2 || ending.length < 2 || !UNITS.test(ending))
      continue;
    const place = { start: at + name.length, end: at + name.length };
    yield { reason: say('whySpaceAfterName'), edits: [replace(place, ' ')] };
  }
  // The `é` of `$numeroé` is a word, and the `h` of `$horash` a unit.
  if (mayRunOn && isOneSlip(node.name, meant))
    yield {
      reason: inSentences(say('didYouMean', { word: quote(meant) }), say('whySpaceAfterName')),
    };
}

/** `atr price7.5`, which is read as `price7` and `.5`. */
function* gluedToDecimal(written: Written, node: N.Variable): Corrections {
  const stem = node.name.replace(/\d+$/, '');
  if (stem === node.name || !/^\.\d/.test(written.source.slice(node.end, node.end + 2))) return;
  const [only, rival] = new Set(
    written.names.bindings
      .map(({ name }) => name)
      .filter((name) => name.startsWith(stem) && node.name.startsWith(name)),
  );
  const at = node.start + (only ?? stem).length;
  const message = say('spaceBetweenOperands');
  if (only && !rival) yield { message, edits: [replace({ start: at, end: at }, ' ')] };
  yield { message, reason: say('whyDigitsInName') };
}

/** `vartotal = 0`, where `total` is used and never declared. */
function* gluedToDeclaration(written: Written, node: N.Variable): Corrections {
  const command = written.language.spellings.commands.declare;
  if (!command || !node.name.startsWith(command) || written.statementOf(node).start !== node.start)
    return;
  const name = node.name.slice(command.length);
  const at = node.start + command.length;
  if ([...written.names.faults.keys()].some((it) => it.kind === 'Variable' && it.name === name))
    yield {
      message: say('spaceAfterCommand', { command: quote(command) }),
      edits: [replace({ start: at, end: at }, ' ')],
    };
}

/** `nota` and `nota2`, `notaA` and `notaC`, or `pares` and `impares`. */
function areSiblings(a: string, b: string): boolean {
  const stemOf = (name: string) => name.replace(/\d+$|(?<=[\p{Ll}_])\p{Lu}$/u, '');
  const [short, long] = [a, b]
    .map((it) => plain(it).replace(/^_/, ''))
    .sort((x, y) => x.length - y.length) as [string, string];
  return stemOf(a) === stemOf(b) || (long.endsWith(short) && long.length > short.length + 1);
}

/** Whether that variable is already an operand of the same operation, and so likelier another quantity. */
function standsBeside(written: Written, node: N.Variable, name: string): boolean {
  const parent = written.parentOf(node);
  return (
    parent?.kind === 'Binary' &&
    (isOperation(parent, 'add', 'plus', 'subtract', 'multiply', 'divide') ||
      isComparison(parent.operator)) &&
    mentions(parent, name)
  );
}

/** `side²`. */
function* raised(written: Written, node: N.Variable): Corrections {
  const [, base, exponent] = /^(.+)([²³])$/.exec(node.name) ?? [];
  if (!written.names.bindings.some(({ name }) => name === base)) return;
  const product = Array<string>(exponent === '²' ? 2 : 3)
    .fill(base!)
    .join(` ${written.phrases.signs.multiply} `);
  const reason = say('multiplyByItself');
  yield { reason, edits: [written.replaceWithOperation(node, product)] };
  yield { reason };
}

export function* undefinedVariable(
  written: Written,
  node: N.Variable,
  meant?: string,
): Corrections {
  const uses = usesLike(written, node);
  const writes = uses.filter((use) => isTarget(written, use));
  const places = uses.map((use) => use.inner ?? use);
  const isSameWord = meant !== undefined && plain(meant) === plain(node.name);
  // In a formula, `B` and `b` are two things.
  const isOwnLetter =
    /^_?.$/.test(node.name) &&
    meant !== undefined &&
    (writes.length > 0 ||
      expressionsOf(written.statementOf(node)).some((it) => mentions(it, meant)));
  if (isSameWord && isOwnLetter)
    return yield { reason: say('slipOrAnother', { word: quote(meant) }) };
  if (meant && mayBeText(written, node, meant))
    return yield {
      reason: inSentences(
        say('didYouMean', { word: quote(meant) }),
        written.phrases.text && say('wordInQuotes'),
      ),
    };
  yield* gluedToDecimal(written, node);
  if (isSameWord) yield* misspelt(node.name, meant, places);
  yield* raised(written, node);
  yield* gluedToText(written, node, meant);
  yield* gluedToDeclaration(written, node);
  yield* readByForeignCommand(written, uses);
  yield* functionAsVariable(written, node);
  yield* declaredElsewhere(written, node);
  const message = say('notAWordOf', { name: quote(node.name), language: written.language.title });
  if (writes.length === 0)
    for (const correction of foreignValue(written, node)) yield { message, ...correction };

  // A name that is both set and used is no slip.
  const isOwnVariable =
    (meant !== undefined && areSiblings(meant, node.name)) ||
    (writes.length > 0 && new Set(uses.map((use) => written.statementOf(use))).size > 1);
  const [spare, another] = unusedBefore(written, node);
  // Whoever sees the name in another function must first be told why it does not count.
  const namesake = written.names.bindings.find(
    ({ name, owner }) => name === node.name && owner !== written.ownerOf(node),
  );
  const elsewhere = namesake && belongsElsewhere(namesake);
  const [near, rival] = namesOneSlipFrom(written, node);
  for (const correction of meant && !isOwnVariable ? misspelt(node.name, meant, places) : [])
    yield {
      ...correction,
      reason: correction.edits ? correction.reason : say('slipOrAnother', { word: quote(meant!) }),
      message: elsewhere,
      edits: rival || standsBeside(written, node, meant!) ? undefined : correction.edits,
    };
  if (writes.length === 0 && spare && !another)
    yield { message: elsewhere, reason: say('didYouMean', { word: quote(spare) }) };
  if (writes.length === 0 && uses.length === 1) yield* unquotedText(written, node);
  // A new variable that nothing reads is less likely than any name that is close to it.
  const close = near ?? (writes.length === uses.length ? closestName(written, node) : undefined);
  if (close) return yield { reason: say('slipOrAnother', { word: quote(close) }) };
  yield* declaring(written, node, uses);
}
