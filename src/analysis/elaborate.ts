import { say } from '../diagnostics/catalogue.js';
import { error } from '../diagnostics/raise.js';
import * as build from '../model/build.js';
import { itemBeside, onItsOwnLine } from '../model/comments.js';
import type * as E from '../model/elaborated.js';
import { MAIN, temporaryName } from '../model/names.js';
import type * as N from '../model/nodes.js';
import { isLiteral, isTrivia, mustRun, variablesIn } from '../model/queries.js';
import { copyOf, replaceEach } from '../model/rewrite.js';
import { NOWHERE, spanOf, type Span } from '../model/span.js';
import { eachStatement, someStatement } from '../model/walk.js';
import { ExpressionElaborator, type Context } from './elaborate-expression.js';
import { completes } from './reachability.js';
import { targetsOf, type Binding } from './resolve-names.js';

const READS: Record<N.TypeName, N.ReadKind> = {
  int: 'int',
  float: 'number',
  string: 'text',
  char: 'char',
  bool: 'bool',
};

class Elaborator {
  private readonly expressions: ExpressionElaborator;
  /** The functions whose result some expression uses. */
  private readonly valued = new Set<string>();
  private readonly bindings = new Map<N.FunctionDefinition | undefined, Binding[]>();
  private current?: N.FunctionDefinition;
  private variables = new Map<string, N.DeclaredType>();
  private serial = 0;

  constructor(
    private readonly program: N.Program,
    private readonly context: Context,
  ) {
    this.expressions = new ExpressionElaborator(context);
    const statements = new Set<N.Expression>();
    eachStatement(program.body, (node) => node.kind === 'Evaluate' && statements.add(node.value));
    for (const call of context.names.calls) if (!statements.has(call)) this.valued.add(call.name);
    for (const binding of context.names.bindings) {
      if (!this.bindings.has(binding.owner)) this.bindings.set(binding.owner, []);
      this.bindings.get(binding.owner)!.push(binding);
    }
  }

  run(): E.Program {
    const { program } = this;
    if (program.semantics.scope !== 'global') return { ...program, body: this.block(program.body) };
    const zeroes = this.context.names.bindings
      .filter(({ outlivesBlock }) => outlivesBlock)
      .map(({ unique }): N.Assign => ({
        ...build.assign(build.variable(unique), 0),
        declares: 'bare',
      }));
    const main = build.define(MAIN, [], [...zeroes, ...this.block(program.body)], NOWHERE);
    return { ...program, body: [{ ...main, main: true }] };
  }

  private block(body: readonly N.Statement[]): E.Statement[] {
    return replaceEach<N.Statement, E.Statement>(body, (node) => {
      if (isTrivia(node)) return node;
      const { comments } = node.kind === 'If' ? node.branches[0]! : node;
      if (!comments || node.kind === 'Declare') return this.statement(node);
      return [...comments.map(onItsOwnLine), ...[this.statement(node)].flat()];
    });
  }

  private statement(node: Exclude<N.Statement, N.Trivia>): E.Statement | E.Statement[] {
    const { value, condition, printed } = this.expressions;
    switch (node.kind) {
      case 'Function':
        return this.function(node);
      case 'Declare':
        return this.declare(node);
      case 'Assign':
        return this.assign(node.target, value(node.value), node, {
          spelling: node.spelling === 'step' ? 'step' : undefined,
        });
      case 'Store':
        return {
          ...build.store(value(node.array), value(node.index), value(node.value), node),
          appends: node.appends,
        };
      case 'Input':
        return this.input(node);
      case 'Print':
        return build.print(node.parts.map(printed), node.ending, node);
      case 'Evaluate':
        return { ...build.evaluate(value(node.value)), ...spanOf(node) };
      case 'Break':
        return { kind: 'Break', ...spanOf(node) };
      case 'Return':
        return this.giveBack(node.value && value(node.value), node);
      case 'While':
        return build.loop(condition(node.test), this.block(node.body), node);
      case 'Range':
        return this.range(node);
      case 'For': {
        const loop = build.loop(
          condition(node.test),
          [...this.block(node.body), ...this.block([node.step])],
          node,
        );
        return [...this.block([node.init]), { ...loop, counted: true }];
      }
      case 'If': {
        const branches = node.branches.map((branch, at) => {
          const before = [...(branch.before ?? []), ...((at > 0 && branch.comments) || [])]
            .filter((item) => item.kind === 'Comment')
            .map(onItsOwnLine);
          const body = this.block(branch.body).map((item) =>
            before.length > 0 && item.kind === 'Comment' && item === branch.body[0]
              ? onItsOwnLine(item)
              : item,
          );
          return build.branch(branch.test && condition(branch.test), [...before, ...body], branch);
        });
        return build.chain(branches, node);
      }
    }
  }

  private function(fn: N.FunctionDefinition): E.FunctionDefinition {
    const { bindingOf, faults } = this.context.names;
    this.current = fn;
    this.variables = new Map(
      (this.bindings.get(fn) ?? []).flatMap(({ unique, declared }) =>
        declared ? [[unique, declared]] : [],
      ),
    );
    const body = this.block(fn.body);
    const fault = fn.parameters.map(({ target }) => faults.get(target)).find(Boolean);
    if (fault) body.unshift(build.stop(fault));
    const end = { start: fn.end - 1, end: fn.end };
    if (this.defaultResult(end) && body.every(completes))
      body.push(...this.giveBack(undefined, end));
    const parameters = fn.parameters.map(({ target, declared }) =>
      build.parameter(build.variable(bindingOf.get(target)!.unique, target), declared),
    );
    return {
      ...fn,
      parameters,
      body,
      variables: this.variables,
      spelling: undefined,
      comments: undefined,
    };
  }

  private defaultOf(type: N.TypeName | undefined, at: Span): N.Literal {
    if (type === 'bool') return build.boolean(false, at);
    return type === 'string' || type === 'char'
      ? build.text(this.program.semantics.nullWord!, at)
      : build.number(0, at);
  }

  private defaultResult(at: Span): N.Literal | undefined {
    const { result, name } = this.current!;
    if (result) return result === 'void' ? undefined : this.defaultOf(result, at);
    return this.valued.has(name) ? build.nothing(at) : undefined;
  }

  /** Afterwards a function gives a value on every path, or on none. */
  private giveBack(value: N.Expression | undefined, at: Span): E.Statement[] {
    const fn = this.current!;
    const fallback = this.defaultResult(at);
    if (fallback) return [build.giveBack(value ?? fallback, at)];
    const always =
      !fn.main &&
      !fn.body.every(completes) &&
      !someStatement(fn.body, (node) => node.kind === 'Return' && !node.value);
    if (always || !value) return [build.giveBack(value, at)];
    const effect = isLiteral(value)
      ? []
      : value.kind === 'Call'
        ? [build.evaluate(value)]
        : [build.assign(this.temporary('value', at), value, at)];
    return [...effect, build.giveBack(undefined, at)];
  }

  private assign(
    target: N.Variable,
    value: N.Expression,
    at: Span,
    hints?: Partial<N.Assign>,
  ): E.Statement {
    const variable = this.expressions.variable(target);
    return variable.kind === 'Fail'
      ? build.evaluate(variable)
      : Object.assign(build.assign(variable, value, at), hints);
  }

  /** Each variable gets a statement of its own, with the comments that were beside it. */
  private declare(node: N.Declare): E.Statement[] {
    const { declarators, comments } = node;
    if (!comments) return declarators.map((declarator) => this.declarator(declarator, node));
    const targets = declarators.map(({ target }) => target);
    const beside = declarators.map((): N.Comment[] => []);
    for (const comment of comments)
      beside[Math.max(itemBeside(comment, targets), 0)]!.push(comment);
    return declarators.flatMap((declarator, at) => {
      const own = beside[at]!;
      const trailing = own.at(-1)?.sameLine && at < declarators.length - 1 ? own.splice(-1) : [];
      return [...own.map(onItsOwnLine), this.declarator(declarator, node), ...trailing];
    });
  }

  private declarator(
    { target, value, size, elements = [] }: N.Declarator,
    node: N.Declare,
  ): E.Statement {
    const fill = this.defaultOf(node.declared?.name, target);
    const given = size
      ? build.newArray(this.expressions.value(size), fill, elements.map(this.expressions.value))
      : value && this.expressions.value(value);
    return this.assign(target, given ?? fill, node, { declares: given ? 'valued' : 'bare' });
  }

  private input(node: N.Input): E.Statement[] {
    const { value, printed } = this.expressions;
    const prompt = node.prompt ? [build.print([printed(node.prompt)], 'auto', node)] : [];
    const reads = node.targets.map((target) => {
      const type = this.context.types.get(target);
      const kind = node.as === 'declared' ? (READS[type as N.TypeName] ?? 'number') : node.as;
      const read = this.expressions.rounded(
        { ...build.read(kind, target), sample: node.sample },
        type,
      );
      return target.kind === 'Variable'
        ? this.assign(target, read, node)
        : build.store(value(target.array), value(target.index), read, node);
    });
    return [...prompt, ...reads];
  }

  private temporary(role: string, at: Span): N.Variable {
    return build.variable(temporaryName(role, ++this.serial), at);
  }

  private range(node: N.Range): E.Statement[] {
    const { value } = this.expressions;
    const header = { start: node.start, end: (node.step ?? node.to).end };
    const counter = node.counter
      ? this.expressions.variable(node.counter)
      : this.temporary('count', header);
    const body = this.block(node.body);
    if (counter.kind === 'Fail')
      return [build.evaluate(counter), build.loop(build.boolean(false, header), body, node)];

    const changing = new Set([counter.name]);
    eachStatement(node.body, (inner) =>
      targetsOf(inner).forEach((target) =>
        changing.add(this.context.names.bindingOf.get(target)?.unique ?? ''),
      ),
    );
    const setup: E.Statement[] = node.from ? [build.assign(counter, value(node.from), header)] : [];
    const once = (role: string, source: N.Expression): N.Expression => {
      const expression = value(source);
      if (!mustRun(expression) && ![...variablesIn(expression)].some((name) => changing.has(name)))
        return expression;
      const kept = this.temporary(role, source);
      setup.push(build.assign(kept, expression, header));
      return kept;
    };
    const bound = once('limit', node.to);
    const step = node.step ? once('step', node.step) : build.number(1, header);
    if (step.kind !== 'Number' || step.value <= 0) {
      setup.push(
        build.when(build.binary('atMost', step, 0), [
          build.stop(error('invalid-step', step, say('badStep'), say('countDownWithWhile'))),
        ]),
      );
    }
    const advance = build.assign(
      counter,
      { ...build.binary('add', counter, step, header), int32: true },
      header,
    );
    // Copies, as each use of the counter or the step has a type of its own.
    const loop = build.loop(
      build.binary('less', counter, bound, header),
      [...body, ...copyOf([advance])],
      node,
    );
    return [...copyOf(setup), { ...loop, counted: true }];
  }
}

/**
 * Rewrites a program, as it was read, in the explicit subset of the model: all code in functions,
 * unique names, one kind of loop, no declarations, and every conversion spelt out.
 */
export const elaborate = (program: N.Program, context: Context): E.Program =>
  new Elaborator(program, context).run();
