// t = t & "a\n"   →  t = t & "a "

import { has } from '../../analysis/constructs.js';
import { say } from '../../diagnostics/catalogue.js';
import * as build from '../../model/build.js';
import type * as N from '../../model/elaborated.js';
import { isOperation, uses } from '../../model/queries.js';
import { bottomUp, mapExpressions, mapOperands } from '../../model/rewrite.js';
import * as T from '../../model/type.js';
import {
  eachExpression,
  eachOperand,
  eachOwnExpression,
  eachStatement,
  operandsOf,
  somePart,
  someStatement,
} from '../../model/walk.js';
import { Context, refuse } from '../context.js';
import { isMisreadWhenStored, isTextComparison } from '../facts/original-texts.js';
import { assignsText } from '../facts/text-uses.js';
import { typed } from '../facts/typed.js';
import type { Condition, Pass } from '../pass.js';
import { lowerStatements } from '../rewriting/lower.js';
import { isText, outputOf } from '../rewriting/pieces.js';

const isJoin = (node: N.Expression): boolean => isOperation(node, 'join');

const isMultiline = (node: N.Expression) => node.kind === 'Text' && node.value.includes('\n');

function outsidePrints(
  program: N.Program,
  test: (node: N.Expression) => boolean,
): N.Expression | undefined {
  let found: N.Expression | undefined;
  const search = (node: N.Expression, printed: boolean): void => {
    if (!printed && test(node)) found ??= node;
    eachOperand(node, (operand) => search(operand, printed && isJoin(node)));
  };
  eachStatement(program.body, (node) =>
    eachOwnExpression(node, (value) => search(value, node.kind === 'Print')),
  );
  return found;
}

const storedJoin = (program: N.Program, { profile }: Context) =>
  profile.original?.joinsOnlyInPrints ? outsidePrints(program, isJoin) : undefined;

/** A text that the authors' interpreter cannot store or compare. */
function troublesOriginal(program: N.Program, { profile }: Context): N.Expression | undefined {
  const limits = profile.original?.texts;
  return (
    limits &&
    outsidePrints(program, (node) =>
      node.kind === 'Text'
        ? (limits.noEmpty && node.value === '') || isMisreadWhenStored(node, limits)
        : limits.noComparisons === true && isTextComparison(node),
    )
  );
}

const isUnnumbered = ({ type }: N.Expression): boolean =>
  T.mayBe(type, T.TEXT) && (T.isMixed(type) || !type!.shapes);

/** Whether what is typed in meets the program's own texts only in prints, so that those can be numbered alone. */
function keepsAnswersApart(program: N.Program): boolean {
  const holders = new Set<string>();
  eachStatement(program.body, (node) => assignsText(node) && holders.add(node.target.name));
  const meets = (node: N.Expression) =>
    (isText(node) && isUnnumbered(node)) ||
    (isTextComparison(node) && operandsOf(node).some(isUnnumbered));
  return (
    !outsidePrints(program, meets) &&
    !uses(
      program,
      (node) => node.kind === 'Variable' && holders.has(node.name) && isUnnumbered(node),
    )
  );
}

/** Whether the target stores no texts, or not these, which are all from fixed sets. */
export const mustNumberTexts: Condition = (source, context) => {
  if (!context.profile.textVariables) return true;
  if (context.profile.output !== 'line' || !has(source, 'Text', 'Read', 'join')) return false;
  const program = typed(source);
  const isTroubled =
    storedJoin(program, context) ??
    troublesOriginal(program, context) ??
    outsidePrints(program, isMultiline) ??
    someStatement(program.body, (node) => node.kind === 'Print' && outputOf(node).unsure);
  return (
    isTroubled !== false &&
    (context.profile.original ? keepsAnswersApart(program) : !uses(program, isUnnumbered))
  );
};

const flattened = (text: string): string => text.replaceAll('\n', ' ');

/** Whether it may come out otherwise once the line breaks of these literals are blanks. */
function mindsLineBreaks(node: N.Expression, literals: readonly string[]): boolean {
  if (!isTextComparison(node) || !operandsOf(node).some(({ type }) => type!.multiline))
    return false;
  const isEquality = isOperation(node, 'equal', 'unequal');
  const isUnlike = (shape: string) =>
    isEquality && !shape.includes(T.HOLE)
      ? !literals.some((it) => flattened(shape).includes(flattened(it)))
      : !/\s/.test(shape);
  const sides = operandsOf(node).map(({ type }) => type!.shapes);
  if (sides.some((shapes) => shapes?.every(isUnlike))) return false;
  if (!isEquality || !sides.every(Boolean)) return true;
  const shapes = [...new Set(sides.flatMap((it) => it!))];
  return (
    shapes.some((shape) => shape.includes(T.HOLE)) ||
    new Set(shapes.map(flattened)).size < shapes.length
  );
}

/** For a target that stores texts, but no line break in one, nor (in its original) a join. */
export const flattenStoredTexts: Pass = {
  name: 'flatten stored texts',
  purpose: 'need',
  after: {
    'number texts': 'it takes the texts that are left',
  },
  isFor: ({ profile }) => profile.output === 'line',
  removes: [],
  worksOn: ['Text', 'Read', 'join'],
  run(source, context) {
    const program = typed(source);
    const join = storedJoin(program, context);
    if (join)
      refuse(
        'text-grows',
        join,
        say('joinOutsidePrint'),
        say('joinInPrint', { edition: say('editionControl') }),
      );
    if (!outsidePrints(program, isMultiline)) return program;
    const literals: string[] = [];
    eachExpression(
      program.body,
      (it) => it.kind === 'Text' && isMultiline(it) && literals.push(it.value),
    );
    const comparison = outsidePrints(program, (node) => mindsLineBreaks(node, literals));
    if (comparison)
      refuse(
        'text-operation',
        comparison,
        say('breakIsCompared', context.named),
        say('keepNumber'),
      );

    const flatten = bottomUp((node) => {
      if (node.kind !== 'Text' || !isMultiline(node)) return node;
      context.warn('whitespace', node, say('breakBecameBlank', context.named));
      return build.text(flattened(node.value), node);
    });
    const keepPrinted = (node: N.Expression): N.Expression =>
      isJoin(node)
        ? mapOperands(node, keepPrinted)
        : node.kind === 'Text' || !somePart(node, isMultiline)
          ? node
          : flatten(node);
    return lowerStatements(program, (node) =>
      mapExpressions(node, node.kind === 'Print' ? keepPrinted : flatten),
    );
  },
};
