// t = "par"           →  t = 0
// if c: t = "ímpar"      if c: t = 1
// print(t)               if t == 0: print("par")
//                        else: print("ímpar")

import { say } from '../../diagnostics/catalogue.js';
import * as build from '../../model/build.js';
import type * as N from '../../model/elaborated.js';
import { variantOf } from '../../model/names.js';
import { isAtom, isEquality, isOperation, mustRun } from '../../model/queries.js';
import { mapFunctions } from '../../model/rewrite.js';
import * as T from '../../model/type.js';
import { eachStatement } from '../../model/walk.js';
import { checkSize, refuse, type Context } from '../context.js';
import { isTextVariable } from '../facts/text-uses.js';
import { typed } from '../facts/typed.js';
import type { Pass } from '../pass.js';
import { assignTogether } from '../rewriting/assign-together.js';
import { dispatch, firstOf, sequence } from '../rewriting/branching.js';
import { hoistAndLower, type Wanted } from '../rewriting/hoist.js';
import { lowerExpressions, lowerStatements } from '../rewriting/lower.js';
import {
  endingsOf,
  isText,
  merged,
  outputOf,
  piecesOf,
  printedPieces,
} from '../rewriting/pieces.js';
import { aspectOf } from '../roles.js';
import { legendsFor } from './legends.js';
import { runsToPrint } from './runs-to-print.js';

const MAX_CHAINED_CASES = 4;
const MAX_FLAT_CASES = 12;

type Chooser = typeof dispatch;

const oneOf: Chooser = (code, keys, bodyOf) =>
  keys.length > MAX_CHAINED_CASES
    ? dispatch(code, keys, bodyOf)
    : firstOf(keys.map((key) => ({ test: build.binary('equal', code, key), body: bodyOf(key) })));

/** For cases that leave the code as it is: no target that numbers texts has an else-if. */
const oneAfterAnother: Chooser = (code, keys, bodyOf) => {
  if (keys.length === 1 || keys.length > MAX_FLAT_CASES) return dispatch(code, keys, bodyOf);
  const cases = keys
    .map((key) => ({ test: build.binary('equal', code, key), body: bodyOf(key) }))
    .filter(({ body }) => body.length > 0);
  return keys.length === 2 && cases.length === 2
    ? firstOf(cases)
    : cases.map(({ test, body }) => build.when(test, body));
};

const isTextEquality = (node: N.Expression | N.Statement): node is N.Binary =>
  node.kind === 'Binary' && isEquality(node.operator) && isText(node.left) && isText(node.right);
const holesIn = (shape: string): number => shape.split(T.HOLE).length - 1;

/** A text variable becomes the number of its shape, and a variable for each number inside it. */
class TextCoder {
  readonly codes = new Map<string, number>();
  private size = 0;

  constructor(private readonly context: Context) {}

  statement(node: N.Statement): N.Statement | N.Statement[] {
    if (node.kind === 'Print') return this.print(node, printedPieces(node));
    if (node.kind === 'Evaluate' && isText(node.value)) return [];
    if (node.kind !== 'Assign' || !isText(node.value)) return node;
    const { target, value } = node;
    const assignAll = (code: N.Expression, holes: readonly N.Expression[]) =>
      assignTogether(
        [this.codeOf(target).name, ...holes.map((_, at) => this.holeOf(target, at).name)],
        [code, ...holes],
        node,
      );
    if (value.kind === 'Variable')
      return assignAll(
        this.codeAt(value),
        sequence(0, Math.max(...this.shapesOf(value).map(holesIn)) - 1).map((at) =>
          this.holeOf(value, at),
        ),
      );
    return this.byShape(piecesOf(value), oneOf, (pieces) => {
      const shape = pieces.map((piece) => (piece.kind === 'Text' ? piece.value : T.HOLE)).join('');
      return assignAll(
        build.number(this.codeFor(shape), value),
        pieces.filter(({ kind }) => kind !== 'Text'),
      );
    });
  }

  equality(node: N.Binary): N.Expression {
    const [left, right] = [this.shapesOf(node.left), this.shapesOf(node.right)];
    const pattern = (shape: string) =>
      new RegExp(
        `^${shape.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&').replaceAll(T.HOLE, '(?:-?(?:[\\d.e+-]+|Infinity)|NaN)')}$`,
      );
    const mayMatch = (shape: string, others: readonly string[]) =>
      holesIn(shape) > 0 &&
      others.some(
        (other) =>
          holesIn(other) > 0 || (holesIn(shape) > 4 ? other !== '' : pattern(shape).test(other)),
      );
    if (
      left.some((shape) => mayMatch(shape, right)) ||
      right.some((shape) => mayMatch(shape, left))
    )
      refuse('text-operation', node, say('textOperation', this.context.named), say('keepNumber'));
    return { ...node, left: this.codeAt(node.left), right: this.codeAt(node.right) };
  }

  shapesOf(node: N.Expression): readonly string[] {
    return (
      node.type!.shapes ??
      refuse('text-grows', node, say('textGrows', this.context.named), say('printPieces'))
    );
  }

  codeFor(shape: string): number {
    if (!this.codes.has(shape)) this.codes.set(shape, this.codes.size);
    return this.codes.get(shape)!;
  }

  private codeOf = (variable: N.Variable) =>
    build.variable(variantOf(variable.name, 'code'), variable);
  private holeOf = (variable: N.Variable, at: number) =>
    build.variable(variantOf(aspectOf(variable.name, 'number'), at), variable);

  private codeAt(node: N.Expression): N.Expression {
    return node.kind === 'Variable'
      ? this.codeOf(node)
      : build.number(this.codeFor(this.shapesOf(node)[0]!), node);
  }

  /** Calls `use` once for each combination of shapes, with only literals and numbers left. */
  private byShape(
    pieces: readonly N.Expression[],
    choose: Chooser,
    use: (pieces: N.Expression[]) => N.Statement[],
  ): N.Statement[] {
    const variable = pieces.find(isTextVariable);
    if (!variable) {
      checkSize((this.size += pieces.length + 1), pieces[0] ?? { start: 0, end: 0 });
      return use(merged(pieces));
    }
    const shapes = new Map(this.shapesOf(variable).map((shape) => [this.codeFor(shape), shape]));
    const bodyOf = (code: number) => {
      const parts = shapes
        .get(code)!
        .split(T.HOLE)
        .flatMap((text, at) => [
          ...(at > 0 ? [this.holeOf(variable, at - 1)] : []),
          build.text(text, variable),
        ]);
      return this.byShape(
        pieces.flatMap((piece) =>
          piece.kind === 'Variable' && piece.name === variable.name ? parts : [piece],
        ),
        choose,
        use,
      );
    };
    const keys = [...shapes.keys()].sort((a, b) => a - b);
    return choose(this.codeOf(variable), keys, bodyOf);
  }

  private print(node: N.Print, pieces: N.Expression[]): N.Statement | N.Statement[] {
    if (!pieces.some(isTextVariable)) return node;
    const shown = (some: N.Expression[], ending: N.LineEnding) =>
      this.byShape(some, oneAfterAnother, (parts) =>
        parts.length > 0 || ending !== 'open' ? [build.print(parts, ending, node)] : [],
      );
    const { pieces: output, unsure } = outputOf(node);
    const runsOf = (some: N.Expression[]) =>
      runsToPrint(some, this.context.profile.output, (text) => this.shapesOf(text));
    const runs = runsOf(unsure ? pieces : output);
    if (runs.length === 1) return shown(pieces, node.ending);
    if (!unsure) return runs.flatMap((run) => shown(run, 'open'));
    // The last print must hold enough to tell how the line ends.
    const last = runs.pop()!;
    while (runs.length > 0 && endingsOf(last) & T.EMPTY) last.unshift(...runs.pop()!);
    return [...runs.flatMap((run) => shown(run, 'open')), ...shown(last, 'auto')];
  }
}

/** Numbers inside a text are used in several branches, so they are worked out first. */
const wanted: Wanted = (node, parent) => {
  if (isAtom(node)) return false;
  if (isTextEquality(parent)) return true;
  return isOperation(parent, 'join') && !isText(node) && mustRun(node);
};

/** Removes text variables, where each can only be one of a fixed set of literals with numbers in them. */
export const numberTexts: Pass = {
  name: 'number texts',
  purpose: 'need',
  after: {
    'print in branches': 'a word that is only printed needs no number',
    'print built texts': 'a text that grows cannot be numbered',
  },
  // A target that stores texts may still keep an open line in one.
  removes: ({ profile }) => (profile.textVariables ? [] : ['text outside a print']),
  worksOn: ['text outside a print', 'join'],
  run(source, context) {
    const program = typed(source);

    const coder = new TextCoder(context);
    const hoisted = hoistAndLower(program, wanted, context);
    // Codes count up in the order that the texts are first assigned.
    eachStatement(
      hoisted.body,
      (node) =>
        node.kind === 'Assign' && node.value.type?.shapes?.forEach((shape) => coder.codeFor(shape)),
    );
    const compared = lowerExpressions(hoisted, (node) =>
      isTextEquality(node) ? coder.equality(node) : node,
    );
    const numbered = lowerStatements(compared, (node) => coder.statement(node));
    const legends = context.profile.comments ? legendsFor(hoisted.body, coder.codes) : [];
    return legends.length === 0
      ? numbered
      : mapFunctions(numbered, ({ main, body }) => (main ? [...legends, ...body] : body));
  },
};
