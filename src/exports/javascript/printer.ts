import type { Doc } from 'prettier';
import { builders } from 'prettier/doc';
import { changes } from '../../analysis/changes.js';
import { localize, type Locale } from '../../diagnostics/catalogue.js';
import * as build from '../../model/build.js';
import type * as N from '../../model/nodes.js';
import type { Code } from '../../model/nodes.js';
import { isStop } from '../../model/queries.js';
import { someExpression, someStatement } from '../../model/walk.js';
import { appendedTo, isPlace } from '../facts/updates.js';
import type { Simple } from '../general-purpose.js';
import { LineWriter } from '../printing/lines.js';
import { piecesOf } from '../printing/texts.js';
import { string, type Expressions } from './expressions.js';
import {
  assignment,
  call,
  flat,
  header,
  member,
  parenthesizedList,
  print,
  returned,
  unindented,
  type Js,
} from './layout.js';

const { group, indent, line, softline } = builders;

const UPDATING_SIGNS = ['+', '-', '*', '/', '%', '**'];

export class JavaScriptPrinter extends LineWriter {
  constructor(
    private readonly expressions: Expressions,
    private readonly minusZeroes: ReadonlySet<N.Expression>,
    private readonly locale: Locale,
  ) {
    super({ width: 80, indent: 2, commentMarker: '//' }, expressions.input);
  }

  protected statement(node: Code, beside?: N.Comment): void {
    const { test } = this.expressions;
    switch (node.kind) {
      case 'Function': {
        const parameters = node.parameters.map(({ target }) => this.named(target.name));
        return this.block(
          [`function ${this.named(node.name)}`, parenthesizedList(parameters)],
          node.body,
        );
      }
      case 'If':
        node.branches.forEach((branch, at) => {
          this.write([
            at === 0 ? '' : '} else ',
            branch.test ? ['if ', header(test(branch.test)), ' {'] : '{',
          ]);
          this.indented(() => this.statements(branch.body));
        });
        return this.add(['}']);
      case 'While':
        return this.block(['while ', header(test(node.test))], this.roundOf(node));
      case 'For':
        return this.block(this.counted(node), node.body);
      default:
        this.write([this.simple(node), ';']);
        if (beside) this.append(` ${this.comment(beside)}`);
    }
  }

  /** Node tells of a closed pipe only between tasks, which an endless loop never reaches. */
  private roundOf(loop: N.While): N.Statement[] {
    const has = (test: (node: N.Statement) => boolean) => someStatement(loop.body, test);
    const printsForEver =
      has(({ kind }) => kind === 'Print') &&
      !changes([loop], loop.test) &&
      !has((it) => it.kind === 'Break' || it.kind === 'Return' || isStop(it)) &&
      !someExpression(loop.body, ({ kind }) => kind === 'Read');
    return printsForEver
      ? [
          ...loop.body,
          build.evaluate(build.call(this.expressions.helperName('exitIfUnread'), [], loop)),
        ]
      : loop.body;
  }

  private named(name: string): string {
    return flat(this.expressions.value(build.variable(name)));
  }

  private block(opening: Doc, body: readonly N.Statement[]): void {
    if (body.every(({ kind }) => kind === 'BlankLine')) return this.write([opening, ' {}']);
    this.write([opening, ' {']);
    this.indented(() => this.statements(body));
    this.add(['}']);
  }

  private counted({ init, test, step, ownsCounter }: N.For): Doc {
    const start = ownsCounter
      ? ['let ', assignment(this.named(init.target.name), '=', this.expressions.value(init.value))]
      : this.simple(init);
    const clauses = [
      start,
      ';',
      line,
      unindented(this.expressions.test(test)),
      ';',
      line,
      this.simple(step),
    ];
    return ['for (', group([indent([softline, clauses]), softline]), ')'];
  }

  private simple(given: Code): Doc {
    const node = given as Simple;
    const { value } = this.expressions;
    switch (node.kind) {
      case 'Declare': {
        const { target, value: given } = node.declarators[0]!;
        const name = this.named(target.name);
        return [
          node.spelling === 'constant' ? 'const ' : 'let ',
          given ? assignment(name, '=', value(given)) : name,
        ];
      }
      case 'Assign':
        return this.assignment(node.target, node.value);
      case 'Store':
        return node.fills
          ? print(call(member(value(node.array), 'push'), value(node.value)))
          : this.assignment(build.index(node.array, node.index), node.value);
      case 'Print':
        return print(this.print(node));
      case 'Break':
        return 'break';
      case 'Return':
        return node.value ? ['return ', returned(value(node.value))] : 'return';
      case 'Evaluate':
        return isStop(node)
          ? [
              'throw ',
              print(
                this.expressions.builtIn(
                  'new Error',
                  string(localize(node.value.problem.message, this.locale)),
                ),
              ),
            ]
          : print(value(node.value));
    }
  }

  private assignment(place: N.Expression, value: N.Expression): Doc {
    const { expressions } = this;
    const target = print(expressions.value(place));
    const appended = appendedTo(place, value);
    if (appended)
      return assignment(
        target,
        '+=',
        appended.length === 1 ? expressions.shown(appended[0]!) : expressions.text(appended),
      );
    const written = expressions.value(value);
    const updates =
      value.kind === 'Binary' &&
      isPlace(value.left, place) &&
      written.is === 'binary' &&
      UPDATING_SIGNS.includes(written.sign) &&
      flat(written.left) === flat(expressions.value(place));
    if (!updates) return assignment(target, '=', written);
    const isStep =
      (value.operator === 'add' || value.operator === 'subtract') && flat(written.right) === '1';
    return isStep
      ? [target, written.sign.repeat(2)]
      : assignment(target, `${written.sign}=`, written.right);
  }

  private print({ parts, ending }: N.Print): Js {
    const { expressions } = this;
    if (ending === 'auto') return expressions.helper('write', expressions.text(parts));
    if (ending === 'open')
      return expressions.builtIn('process.stdout.write', expressions.text(parts));
    const pieces = piecesOf(parts);
    const needsText = pieces.length > 1 || this.minusZeroes.has(pieces[0]!);
    return expressions.builtIn(
      'console.log',
      ...(needsText ? [expressions.text(pieces)] : pieces.map((it) => expressions.shown(it))),
    );
  }
}
