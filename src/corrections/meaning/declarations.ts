import { staticTypeOf } from '../../analysis/check-types.js';
import { targetsOf, type Binding } from '../../analysis/resolve-names.js';
import { replace, Written } from '../../analysis/written.js';
import { quote, say } from '../../diagnostics/catalogue.js';
import { inSentences } from '../../diagnostics/suggest.js';
import type * as N from '../../model/nodes.js';
import type { Edit, Message } from '../../model/problem.js';
import {
  assignmentsOf,
  codeOf,
  divides,
  givesValue,
  hasEffects,
  isLiteral,
  isLoop,
  isVariable,
  mentions,
  numberOf,
} from '../../model/queries.js';
import { contains } from '../../model/span.js';
import { bodiesOf, expressionsOf, someStatement } from '../../model/walk.js';
import type { Corrections } from '../correction.js';
import { firstValueOf } from './first-value.js';
import { retypeResult } from './retyping.js';

export const isTarget = (written: Written, node: N.Variable) =>
  targetsOf(written.statementOf(node)).includes(node);

/** Every use, in one function, of a name that is at fault. */
export const usesLike = (written: Written, node: N.Variable): N.Variable[] =>
  [...written.names.faults.keys()].filter(
    (other): other is N.Variable =>
      other.kind === 'Variable' &&
      other.name === node.name &&
      written.ownerOf(other) === written.ownerOf(node),
  );

/** A declaration as the assignment that it holds. */
export function asAssignment(written: Written, target: N.Variable): Edit | undefined {
  const statement = written.statementOf(target);
  if (statement.kind !== 'Declare' || statement.declarators.length > 1) return undefined;
  const value = written.valueGiven(target);
  return value
    ? written.replaceStatement(
        statement,
        written.phrases.assign(target.name, written.textOf(value)),
      )
    : written.remove(statement);
}

/** A second declaration that was meant to change the variable. */
export function* assigningInstead(written: Written, target: N.Variable): Corrections {
  const edit = asAssignment(written, target);
  // With the first value still unused, it is likelier a copied line that lacks its new name.
  const {
    declaration = target,
    writes = [],
    reads = [],
    redeclarations = [],
  } = written.names.bindingOf.get(target) ?? {};
  const isReal = (value: N.Expression | undefined) =>
    value && numberOf(value) !== 0 && !(value.kind === 'Text' && value.value === '');
  const statement = written.statementOf(target);
  const outer = written.pathOf(statement)[1];
  const block = outer && bodiesOf(outer).find((body) => body.includes(statement));
  const isBeside = (it: N.Variable) =>
    block
      ? block.includes(written.statementOf(it))
      : written.pathOf(written.statementOf(it)).length === 1;
  const hasValue = [declaration, ...writes, ...redeclarations].some(
    (it) => it.start < target.start && isBeside(it) && isReal(written.valueGiven(it)),
  );
  if (hasValue && !reads.some(({ start }) => start < statement.end))
    return yield { reason: say('renameOrAssign') };
  if (edit?.text) yield { reason: say('assignInstead'), edits: [edit] };
  yield { reason: say('assignInstead') };
}

/** Whether a declaration would still run as often, and give the same value. */
function canMoveAbove(written: Written, target: N.Variable, place: N.Statement): boolean {
  const declaration = written.statementOf(target);
  const [path, value] = [written.pathOf(declaration), written.valueGiven(target)];
  if (!value) return !path.some(isLoop);
  const passed = written.statements.filter(
    ({ start }) => place.start <= start && start < declaration.start,
  );
  const isOvertaken = (it: N.Statement) =>
    [...targetsOf(it), ...assignmentsOf(it).map((own) => own.target)].some(({ name }) =>
      mentions(value, name),
    );
  return (
    path.length === 1 && !passed.some(isOvertaken) && (passed.length === 1 || !hasEffects(value))
  );
}

function* declaredTooLate(written: Written, node: N.Variable, binding: Binding): Corrections {
  const declaration = written.statementOf(binding.declaration);
  const line = written.lineOf(declaration);
  const name = quote(node.name);
  if (declaration === written.statementOf(node))
    return yield {
      message: say('usedInOwnDeclaration', { name }),
      reason: say('whyDeclareThenChange', {
        code: quote(written.phrases.declare!(node.name, '0', binding.declared?.name)),
      }),
    };
  const message = say('usedBeforeDeclaration', { name, line });
  const removal = written.remove(declaration);
  const code = written.textOf(written.replaceStatement(declaration));
  const reason = say('whyMoveDeclaration', { line });
  const outermost = written.pathOf(written.statementOf(node)).at(-1)!;
  if (outermost.kind === 'Print' && written.valueGiven(binding.declaration)?.kind === 'Read')
    return yield { message, reason: inSentences(say('whyDeclare'), say('wordInQuotes')) };
  if (!canMoveAbove(written, binding.declaration, outermost))
    return yield { message, reason: say('whyDeclare') };
  yield { message, reason, edits: [written.insertBefore(outermost, code), removal] };
  yield { message, reason };
}

function* outOfScope(written: Written, node: N.Variable, binding: Binding): Corrections {
  const declaration = written.statementOf(binding.declaration);
  const path = written.pathOf(declaration);
  const block = path.find((it) => contains(it, node)) ?? path.at(-1)!;
  const message = say('outOfScope', { name: quote(node.name), line: written.lineOf(declaration) });
  const reason = say('whyDeclareOutside');
  const { declared } = binding;
  const code = declared?.array
    ? written.textOf(declaration)
    : written.phrases.declare!(node.name, undefined, declared?.name);
  // A total that is wanted after its loop takes its start with it.
  const addsUp = (write: N.Variable) => {
    const value = written.valueGiven(write);
    return (
      value &&
      mentions(value, node.name) &&
      written.loopOf(written.statementOf(write)) === written.loopOf(declaration)
    );
  };
  if (path.some((it) => isLoop(it) && contains(block, it)) && binding.writes.some(addsUp)) {
    const isSingle = declaration.kind === 'Declare' && declaration.declarators.length === 1;
    const start = written.textOf(written.replaceStatement(declaration));
    if (isSingle && path[1] === block && written.valueGiven(binding.declaration)?.kind === 'Number')
      yield {
        message,
        reason,
        edits: [written.insertBefore(block, start), written.remove(declaration)],
      };
    return yield { message, reason };
  }
  // Each branch of an `if` may have declared its own.
  const inner = written.names.bindings.filter(
    (it) => it.name === node.name && contains(block, it.declaration),
  );
  const assignments = inner.flatMap((it) => asAssignment(written, it.declaration) ?? []);
  // It would stay in the loop, and undo what the rounds before had found.
  const isReset = ({ declaration: own, writes }: Binding) => {
    const [loop, value] = [written.loopOf(written.statementOf(own)), written.valueGiven(own)];
    return loop && contains(block, loop) && value && writes.length > 0;
  };
  const movesWhole =
    !declared?.array || (inner.length === 1 && expressionsOf(declaration).every(isLiteral));
  // One in an earlier block would still hide it.
  const isAlone = written.names.bindings.every(
    (it) => it.name !== node.name || it.owner !== binding.owner || inner.includes(it),
  );
  if (isAlone && assignments.length === inner.length && movesWhole && !inner.some(isReset))
    yield { message, reason, edits: [written.insertBefore(block, code), ...assignments] };
  yield { message, reason };
}

export const belongsElsewhere = ({ name, owner }: Binding): Message =>
  say('belongsElsewhere', {
    name: quote(name),
    owner: owner!.main ? say('theMainBlock') : say('theFunction', { name: quote(owner!.name) }),
  });

/** Whether a caller's name in a function may be meant for a parameter or a variable of that function's own. */
function meansOwnVariable(written: Written, node: N.Variable, outer: Binding): boolean {
  const fn = written.ownerOf(node)!;
  const calls = written.names.calls.filter(({ name }) => name === fn.name);
  const isRenamed = ({ target }: N.Parameter, at: number) =>
    calls.some(({ args }) => !args[at] || !isVariable(args[at], target.name));
  const users = usesLike(written, node).map((use) => written.statementOf(use));
  const isResultOfUse = (target: N.Variable) => users.includes(written.statementOf(target));
  const mayBeMeant = ({ owner, role, declaration, writes, reads }: Binding) =>
    owner === fn &&
    (role === 'parameter'
      ? reads.length === 0
      : new Set([declaration, ...writes]).size > 1 || !isResultOfUse(declaration));
  const givers = [outer.declaration, ...outer.writes];
  const isResult = givers.some((it) =>
    calls.some((call) => written.statementOf(call) === written.statementOf(it)),
  );
  const hasValue = givers.some((it) => written.isAnswer(it) || written.valueGiven(it));
  const isCounter =
    givers.some((it) => isLoop(written.statementOf(it))) ||
    users.some(({ kind }) => kind === 'While');
  return (
    fn.parameters.some(isRenamed) ||
    written.names.bindings.some(mayBeMeant) ||
    isResult ||
    isCounter ||
    !hasValue
  );
}

function* inAnotherFunction(written: Written, node: N.Variable, binding: Binding): Corrections {
  const [here, there] = [written.ownerOf(node)!, binding.owner!];
  const message = belongsElsewhere(binding);
  const callsOf = (callee: N.FunctionDefinition) =>
    written.names.calls.filter((call) => call.name === callee.name);
  const append = (close: number, isFirst: boolean, text: string) =>
    replace({ start: close - 1, end: close }, `${isFirst ? '' : ', '}${text})`);
  if (callsOf(here).some((call) => written.ownerOf(call) === there)) {
    // A parameter is a copy, so what the function does to it would be lost.
    if (usesLike(written, node).some((use) => isTarget(written, use)))
      return yield { message, reason: say('whyPassAndReturn') };
    const given = here.parameters.find(
      ({ target }, at) =>
        written.names.bindingOf.get(target)?.reads.length === 0 &&
        callsOf(here).every(({ args }) => args[at] && isVariable(args[at], node.name)),
    );
    if (given) {
      const edits = usesLike(written, node).map((use) =>
        replace(use.inner ?? use, given.target.name),
      );
      yield { message, reason: say('whyUseParameter', { name: quote(given.target.name) }), edits };
    }
    const type = binding.declared ? `${staticTypeOf(binding.declared)} ` : '';
    const isFirst = here.parameters.length === 0;
    const edits = [
      append(written.headerOf(here).end, isFirst, type + node.name),
      ...callsOf(here).map((call) => append((call.inner ?? call).end, isFirst, node.name)),
    ];
    yield meansOwnVariable(written, node, binding)
      ? { message, reason: say('ownOrPassed') }
      : { message, reason: say('whyPassIt'), edits };
  }
  const statement = callsOf(there)
    .filter((call) => written.ownerOf(call) === here && call.start < node.start)
    .map((call) => written.statementOf(call))
    .findLast(({ kind }) => kind === 'Evaluate');
  if (statement?.kind !== 'Evaluate' || binding.role === 'parameter') return;
  const givesIt = (it: N.Statement) =>
    it.kind === 'Return' && it.value !== undefined && isVariable(it.value, node.name);
  if (givesValue(there) && !someStatement(there.body, givesIt))
    return yield { message, reason: say('ownVariables') };
  const { declare, assign, giveBack } = written.phrases;
  const call = written.textOf(statement.value);
  const type = binding.declared?.name;
  const edits = [
    written.replaceStatement(
      statement,
      declare?.(node.name, call, type) ?? assign(node.name, call),
    ),
  ];
  if (!givesValue(there)) {
    edits.push(written.insertAfter(codeOf(there.body).at(-1)!, giveBack!(node.name)));
    if (type) edits.push(retypeResult(written, there, type));
  }
  yield { message, reason: say('whyReturnIt'), edits };
}

/** A name that is declared, but not where this use can see it. */
export function* declaredElsewhere(written: Written, node: N.Variable): Corrections {
  const owner = written.ownerOf(node);
  const namesakes = written.names.bindings.filter(({ name }) => name === node.name);
  const own = namesakes.filter((binding) => binding.owner === owner);
  const earlier = own.findLast(
    ({ declaration }) => written.statementOf(declaration).end <= node.start,
  );
  const statement = written.statementOf(node);
  if (earlier) yield* outOfScope(written, node, earlier);
  else if (own[0]) yield* declaredTooLate(written, node, own[0]);
  // What is given a value here, as a counter is, was meant to be a variable of its own.
  else if (!targetsOf(statement).includes(node))
    for (const binding of namesakes.slice(0, 3)) yield* inAnotherFunction(written, node, binding);
}

const isIndexed = (written: Written, use: N.Variable): boolean => {
  const user = written.parentOf(use) ?? written.statementOf(use);
  return (user.kind === 'Index' || user.kind === 'Store') && user.array === use;
};

/** Declares a name that the program gives a value. A first value, a size or a type that nothing shows is left to the student. */
export function* declaring(written: Written, node: N.Variable, uses: N.Variable[]): Corrections {
  const { declare, declareArray, assign, read, prefix } = written.phrases;
  const { name } = node;
  const statement = written.statementOf(node);
  const path = written.pathOf(statement);
  const above = (code: string) => [written.insertBefore(path.at(-1)!, code)];
  const isArray = uses.some((use) => isIndexed(written, use));
  const isElsewhere = written.names.bindings.some((binding) => binding.name === name);
  if (!declare) {
    if (isArray && statement.kind === 'Store')
      yield { reason: say('whyMakeVector'), edits: above(assign(name, '')) };
    return yield {
      reason: isElsewhere
        ? say('ownVariables')
        : say('whyAssignOrRead', { code: quote(read!(name)), assign: quote(assign(name, '…')) }),
    };
  }
  const reason = isElsewhere ? say('ownVariables') : say('whyDeclare');
  const value = written.valueGiven(node);
  const isTyped = written.program.semantics.typing === 'static';
  const shown = statement.kind === 'Range' ? 'int' : value && written.types.get(value);
  // A quotient of `int`s may be meant to keep its fraction.
  const mayLoseFraction = shown === 'int' && value !== undefined && divides(value);
  const type = isTyped && shown !== 'unknown' && !mayLoseFraction ? shown : undefined;
  const set = uses.find((use) => isTarget(written, use));
  const reads = uses.filter((use) => !isTarget(written, use));
  const end = set && (written.valueGiven(set) ?? set).end;
  const needsStart = !isArray && end !== undefined && reads.some(({ start }) => start < end);
  const start = needsStart ? firstValueOf(written, set!, reads) : undefined;
  if (!isArray && (type || !isTyped) && set && (!needsStart || start)) {
    if (value && path.length === 1 && !prefix)
      yield {
        reason,
        edits: [written.replaceStatement(statement, declare(name, written.textOf(value), type))],
      };
    const first = start === '0' ? undefined : start;
    // A prefix language's declaration holds no value.
    const lines =
      first && prefix ? [declare(name), assign(name, first)] : [declare(name, first, type)];
    yield { reason, edits: lines.flatMap(above) };
  }
  const code =
    isArray && declareArray
      ? declareArray(name, '…', '…')
      : declare(name, needsStart ? '…' : undefined, '…');
  const lines = needsStart && prefix ? [code, assign(name, '…')] : [code];
  yield {
    reason: say('reasonAndRemedy', {
      reason,
      remedy: say('writeBeforeLine', {
        line: written.lineOf(path.at(-1)!),
        code: lines.map(quote).join(', '),
      }),
    }),
  };
}
