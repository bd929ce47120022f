import type { Doc } from 'prettier';
import { readsArrays, type Surroundings } from '../../analysis/changes.js';
import { localize, say, type Locale } from '../../diagnostics/catalogue.js';
import { error, ProblemError } from '../../diagnostics/raise.js';
import * as build from '../../model/build.js';
import { asComments } from '../../model/comments.js';
import type * as N from '../../model/nodes.js';
import type { Code } from '../../model/nodes.js';
import {
  assignedIn,
  codeOf,
  countReads,
  hasEffects,
  isOrdering,
  isStop,
  isVariable,
  lastCodeIndex,
  parameterNames,
} from '../../model/queries.js';
import { rewriteStatements } from '../../model/rewrite.js';
import { ARRAY, isOnly } from '../../model/type.js';
import { somePart, someStatement } from '../../model/walk.js';
import { isLiterally, isNeverNegative, isWholeNumber } from '../facts/numbers.js';
import { appendedTo, isPlace } from '../facts/updates.js';
import type { Simple } from '../general-purpose.js';
import { LineWriter } from '../printing/lines.js';
import { piecesOf } from '../printing/texts.js';
import type { Expressions } from './expressions.js';
import {
  atLeast,
  call,
  clause,
  flat,
  LEVEL,
  operation,
  parameters,
  word,
  type Phrase,
} from './layout.js';
import { rangeOf, type Range } from './range.js';
import { stringLiteral } from './strings.js';

/** Python's own limits. */
const MAX_NESTED_LOOPS = 20;
const MAX_INDENTS = 99;

/** What Python or its tools would obey in a comment, such as `coding: latin-1` or `noqa`. */
const ENCODING = /coding(?=[:=])/g;
const DIRECTIVE = /(^|#)(\s*)(?=noqa|(?:fmt|yapf|ruff|flake8|isort|type)\s*:)/gi;

/** A function needs no `return` at its end, nor `None` after one if it gives nothing else. */
function withoutIdleReturns(body: N.Statement[]): N.Statement[] {
  if (
    someStatement(
      body,
      (it) => it.kind === 'Return' && it.value !== undefined && it.value.kind !== 'Null',
    )
  )
    return body;
  const bare = rewriteStatements(body, (it) =>
    it.kind === 'Return' ? { ...it, value: undefined } : it,
  );
  const last = lastCodeIndex(bare);
  return bare[last]?.kind === 'Return'
    ? [...bare.slice(0, last), ...asComments(bare.slice(last + 1))]
    : bare;
}

const callsAny = (node: N.Expression): boolean => somePart(node, ({ kind }) => kind === 'Call');

export class PythonPrinter extends LineWriter {
  private loops = 0;
  private parameters: readonly string[] = [];

  constructor(
    private readonly expressions: Expressions,
    private readonly around: Surroundings,
    private readonly locale: Locale,
  ) {
    super({ width: 88, indent: 4, commentMarker: '#' }, expressions.input);
  }

  protected override comment({ text }: Pick<N.Comment, 'text'>): string {
    return super.comment({ text: text.replace(ENCODING, '$& ').replace(DIRECTIVE, '$1$2- ') });
  }

  protected statement(node: Code, beside?: N.Comment): void {
    switch (node.kind) {
      case 'Function':
        return this.function(node);
      case 'If':
        return this.branches(node);
      case 'While':
        return this.loop(
          this.clause('while ', this.expressions.test(node.test), ':'),
          node,
          node.body,
        );
      case 'For':
        return this.counted(node);
      default:
        return this.line(this.simple(node), beside);
    }
  }

  private clause(head: string, value: Phrase, tail = ''): Doc {
    return clause(head, value, tail, this.fits);
  }

  /** A comment that would make the line too long goes above it. */
  private line(doc: Doc, beside?: N.Comment): void {
    const lines = this.layOut(doc);
    if (!beside) return this.add(lines);
    const comment = this.comment(beside);
    const together = `${lines[0]}  ${comment}`;
    this.add(lines.length === 1 && this.fits(together) ? [together] : [comment, ...lines]);
  }

  private block(header: Doc, at: N.Statement, body: readonly N.Statement[]): void {
    if (this.depth >= MAX_INDENTS || this.loops > MAX_NESTED_LOOPS)
      throw new ProblemError(
        error(
          'too-deep',
          at,
          say('tooDeepForPython', { loops: MAX_NESTED_LOOPS, blocks: MAX_INDENTS }),
          say('moveIntoFunction'),
        ),
      );
    const [first] = body;
    const isBeside =
      first?.kind === 'Comment' &&
      first.sameLine &&
      this.fits(`${this.layOut(header).join('')}  ${this.comment(first)}`);
    this.line(header, isBeside ? first : undefined);
    this.indented(() => {
      this.statements(isBeside ? body.slice(1) : body);
      if (codeOf(body).length === 0) this.add(['pass']);
    });
  }

  private loop(header: Doc, at: N.Statement, body: readonly N.Statement[]): void {
    this.loops++;
    this.block(header, at, body);
    this.loops--;
  }

  private function(fn: N.FunctionDefinition): void {
    const { expressions } = this;
    const read = countReads(fn.body);
    this.parameters = parameterNames(fn);
    expressions.unused = new Set([...assignedIn(fn.body)].filter((name) => !read.has(name)));
    const names = [fn.name, ...this.parameters].map((name) => expressions.variable(name));
    this.block(
      [`def ${names[0]}`, parameters(names.slice(1)), ':'],
      fn,
      withoutIdleReturns(fn.body),
    );
    [expressions.unused, this.parameters] = [new Set(), []];
  }

  private branches(node: N.If): void {
    const extreme = node.branches.length === 1 && this.extreme(node.branches[0]!);
    if (extreme) {
      this.statements(asComments(node.branches[0]!.body));
      return this.line(extreme);
    }
    node.branches.forEach(({ test, body }, at) =>
      this.block(
        test ? this.clause(at === 0 ? 'if ' : 'elif ', this.expressions.test(test), ':') : 'else:',
        node,
        body,
      ),
    );
  }

  /** `if x > best: best = x` is `best = max(best, x)`, NaN and all. */
  private extreme({ test, body }: N.Branch): Doc | undefined {
    const [only, other] = codeOf(body);
    if (other || test?.kind !== 'Binary' || !isOrdering(test.operator)) return undefined;
    if (only?.kind !== 'Assign' && (only?.kind !== 'Store' || only.fills)) return undefined;
    const place = only.kind === 'Assign' ? only.target : build.index(only.array, only.index);
    const isLeft = isPlace(test.left, place) && isPlace(test.right, only.value);
    if (!isLeft && !(isPlace(test.right, place) && isPlace(test.left, only.value)))
      return undefined;
    const grows = isLeft === (test.operator === 'less' || test.operator === 'atMost');
    const { expressions } = this;
    const target = expressions.value(place);
    return this.clause(
      `${flat(target)} = `,
      expressions.builtIn(grows ? 'max' : 'min', target, expressions.value(only.value)),
    );
  }

  private counted(node: N.For): void {
    const { name } = node.init.target;
    const range = this.parameters.includes(name)
      ? undefined
      : rangeOf(node, this.around, this.expressions.numbers);
    const [only, other] = codeOf(node.body);
    const collects =
      !other &&
      only?.kind === 'Store' &&
      only.fills &&
      only.array.kind === 'Variable' &&
      isOnly(only.array.type, ARRAY) &&
      !only.array.unassigned &&
      isVariable(only.value, name);
    if (range && collects) {
      this.statements(asComments(node.body));
      return this.line(
        call(`${flat(this.expressions.value(only.array))}.extend`, this.range(range)).doc,
      );
    }
    if (range)
      return this.loop(
        [`for ${this.expressions.variable(name)} in `, this.range(range).doc, ':'],
        node,
        node.body,
      );
    this.statement(node.init);
    this.statement(build.loop(node.test, [...node.body, node.step], node));
  }

  private range(range: Range): Phrase {
    const { start, by } = range;
    const { value } = this.expressions;
    const from = by === 1 && isLiterally(start, 0) ? [] : [value(start)];
    return this.expressions.builtIn(
      'range',
      ...from,
      this.stop(range),
      ...(by === 1 ? [] : [value(build.number(by))]),
    );
  }

  /** The first whole number that the counter does not take. */
  private stop({ start, bound, inclusive, by }: Range): Phrase {
    const { expressions } = this;
    const beyond = inclusive ? Math.sign(by) : 0;
    if (expressions.numbers.isInt(bound)) return expressions.value(build.plus(bound, beyond));
    const floors = by > 0 === inclusive;
    if (bound.kind === 'Number')
      return expressions.value(build.number(Math[floors ? 'floor' : 'ceil'](bound.value) + beyond));
    // `int` rounds a negative bound up, which cannot matter to a loop that counts up from 1.
    const mayTruncate = isNeverNegative(bound) || (by > 0 && start.type!.min >= 1);
    const rounded = expressions.builtIn(
      !floors ? 'math.ceil' : mayTruncate ? 'int' : 'math.floor',
      expressions.value(bound),
    );
    return beyond === 0
      ? rounded
      : operation(rounded, beyond > 0 ? '+' : '-', word('1'), LEVEL.sum);
  }

  private simple(given: Code): Doc {
    const node = given as Exclude<Simple, N.Declare>;
    const { value } = this.expressions;
    switch (node.kind) {
      case 'Assign':
        return this.assignment(node.target, node.value);
      case 'Store':
        return this.store(node);
      case 'Print':
        return this.print(node).doc;
      case 'Break':
        return 'break';
      case 'Return':
        return node.value ? this.clause('return ', value(node.value)) : 'return';
      case 'Evaluate':
        if (isStop(node))
          return [
            'raise ',
            this.expressions.builtIn(
              'RuntimeError',
              word(stringLiteral(localize(node.value.problem.message, this.locale))),
            ).doc,
          ];
        return node.value.kind === 'Call'
          ? value(node.value).doc
          : this.clause('_ = ', value(node.value));
    }
  }

  private assignment(place: N.Expression, value: N.Expression): Doc {
    const { expressions } = this;
    const target = flat(expressions.value(place));
    const appended = appendedTo(place, value);
    if (appended) return this.clause(`${target} += `, expressions.text(appended));
    const written = expressions.value(value);
    if (place.kind === 'Variable' && written.skeleton === target)
      expressions.waivers.add('PLW0127');
    const { operands = [], operators = [] } = written.chain ?? {};
    const updates =
      value.kind === 'Binary' &&
      value.operator !== 'power' &&
      value.operator !== 'join' &&
      isPlace(value.left, place) &&
      operators.length === 1 &&
      written.level >= LEVEL.sum &&
      flat(operands[0]!) === target;
    const operand =
      updates &&
      (value.operator === 'flooredRemainder' && !isWholeNumber(value.right)
        ? operands[1]!
        : expressions.operand(value.right, value));
    return operand
      ? this.clause(`${target} ${operators[0]}= `, operand)
      : this.clause(`${target} = `, written);
  }

  private store(node: N.Store): Doc {
    const { expressions } = this;
    const { array, index, value } = node;
    if (node.fills)
      return call(
        `${flat(atLeast(LEVEL.atom, expressions.value(array)))}.append`,
        expressions.value(value),
      ).doc;
    // Python works out the value before the place.
    const clashes = (a: N.Expression, b: N.Expression) =>
      hasEffects(a) && (hasEffects(b) || (readsArrays(b) && callsAny(a)));
    const orderMatters = [array, index].some((it) => clashes(it, value) || clashes(value, it));
    return node.appends || orderMatters
      ? expressions.helper(
          'put',
          expressions.value(array),
          expressions.whole(index),
          expressions.value(value),
        ).doc
      : this.assignment(build.index(array, index), value);
  }

  private print({ parts, ending }: N.Print): Phrase {
    const { expressions } = this;
    if (ending === 'auto') return expressions.helper('write', expressions.text(parts));
    const pieces = piecesOf(parts);
    const text =
      pieces.length > 1 ? [expressions.text(pieces)] : pieces.map((it) => expressions.shown(it));
    return expressions.builtIn('print', ...text, ...(ending === 'open' ? [word('end=""')] : []));
  }
}
