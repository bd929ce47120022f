// Writes the lines of a block around bodies that stay as the student wrote them.

import { stepFrom } from '../../analysis/counting.js';
import { say } from '../../diagnostics/catalogue.js';
import * as build from '../../model/build.js';
import type * as N from '../../model/nodes.js';
import { hasEffects, isVariable, variablesIn } from '../../model/queries.js';
import { NOWHERE } from '../../model/span.js';
import { somePart } from '../../model/walk.js';
import type { Counting, Form, Signature } from '../reading/form.js';
import { mayChange } from './lower.js';
import { declare, declaring } from './statements.js';
import { cannot } from './unwritable.js';
import type { Writer } from './writer.js';

/** Characters for private use, which no printer changes. */
const [BODY, HEADER] = ['\ue000', '\ue001'];
const PRINTED_INDENT = 4;

/** A first line, or that of a branch, and what is known of the body under it. */
export interface Section {
  /** Neither, for a plain `else`. */
  form?: Form;
  code?: string;
  mayChange: ReadonlySet<string>;
  /** The variables that a line of it moves on from their old value. */
  steps?: ReadonlySet<string>;
  givesValue: boolean;
}

export interface FrameLine {
  text: string;
  depth: number;
}

export interface Frame {
  /** What goes before each body, and after the last. */
  stretches: FrameLine[][];
  depths: number[];
}

const bodyOf = (section: Section): N.Statement[] => [
  build.print([build.text(BODY)], 'open', NOWHERE),
  ...[...section.mayChange].map(mayChange),
];

/** A loop that counts up in whole steps to a bound that stays as it is. */
function asRange(
  { counter, from, test, step, isBounded }: Counting,
  section: Section,
  { scene, speller }: Writer,
): N.Range | undefined {
  const by =
    step && isVariable(step.target, counter.name) ? stepFrom(counter.name, step.value) : undefined;
  if (!by || by.sign < 0 || test.kind !== 'Binary' || !isVariable(test.left, counter.name))
    return undefined;
  const { operator, right: bound } = test;
  const isWhole = (node: N.Expression) =>
    !somePart(node, (part) =>
      part.kind === 'Number'
        ? part.float === true
        : part.kind === 'Variable' && scene.declaredTypeOf(part.name) === 'float',
    );
  const stays = (node: N.Expression) =>
    !hasEffects(node) &&
    ![...variablesIn(node)].some((name) => name === counter.name || section.mayChange.has(name));
  const isPositive = by.amount.kind === 'Number' ? by.amount.value > 0 : by.amount.kind !== 'Unary';
  if (!isPositive || (operator !== 'less' && operator !== 'atMost')) return undefined;
  if (
    ![counter, bound, by.amount].every(isWhole) ||
    (!isBounded && !(stays(bound) && by.amount.kind === 'Number'))
  )
    return undefined;
  return {
    kind: 'Range',
    ...NOWHERE,
    counter,
    from: from && speller.value(from),
    to: speller.value(operator === 'atMost' ? build.plus(bound, 1) : bound),
    step:
      by.amount.kind === 'Number' && by.amount.value === 1 ? undefined : speller.value(by.amount),
    body: bodyOf(section),
  };
}

function counting(form: Counting, section: Section, writer: Writer): N.Statement[] {
  const { counter, from, test, step, declared } = form;
  const { countedLoop } = writer.scene.language.profile;
  const { value } = writer.speller;
  if (step && section.steps?.has(counter.name))
    cannot(counter, say('stepsTwice'), say('keepOneStep'));
  const isNew = from !== undefined && writer.declares(counter);
  const range =
    countedLoop === 'range' && (declared ?? 'int') === 'int' && asRange(form, section, writer);
  if (range) return isNew ? [declare({ target: counter }, 'int'), range] : [range];
  const dividesWhole = [from, test, step?.value].some(
    (it) => it && somePart(it, (part) => part.kind === 'Binary' && part.operator === 'quotient'),
  );
  if (countedLoop === 'for' && from && step && !dividesWhole)
    return [
      {
        kind: 'For',
        ...NOWHERE,
        init: build.assign(counter, value(from)),
        test: value(test),
        step: { ...step, value: value(step.value) },
        body: bodyOf(section),
      },
    ];
  const start = !from
    ? []
    : isNew
      ? declaring(counter, from, declared ?? writer.type('int'), writer)
      : [build.assign(counter, from)];
  return [...start, build.loop(test, [...bodyOf(section), ...(step ? [step] : [])], NOWHERE)];
}

function defining(
  { name, parameters, result }: Signature,
  section: Section,
  writer: Writer,
): N.FunctionDefinition {
  let type: N.DeclaredType | undefined;
  const typed = parameters.map((parameter): N.Parameter => {
    // In `int a, b` the type is for both.
    const name = parameter.declared?.name ?? type?.name ?? writer.type();
    type = name && { name, array: parameter.declared?.array ?? parameter.brackets };
    return { ...parameter, declared: type, brackets: false };
  });
  return {
    ...build.define(name, typed, bodyOf(section), NOWHERE),
    result: result ?? (section.givesValue ? writer.type() : 'void'),
  };
}

function statementsOf(kind: string, sections: readonly Section[], writer: Writer): N.Statement[] {
  const first = sections[0]!;
  const testOf = ({ form, code }: Section, at: number) =>
    form?.kind === 'Test'
      ? form.test
      : code === undefined
        ? undefined
        : build.binary('equal', build.variable(HEADER + at), 0);
  if (kind === 'main') return [{ ...build.define('main', [], bodyOf(first), NOWHERE), main: true }];
  if (first.form?.kind === 'Counting') return counting(first.form, first, writer);
  if (first.form?.kind === 'Signature') return [defining(first.form, first, writer)];
  if (kind !== 'if') return [build.loop(testOf(first, 0)!, bodyOf(first), NOWHERE)];
  return [
    build.chain(
      sections.map((it, at) => build.branch(testOf(it, at), bodyOf(it), NOWHERE)),
      NOWHERE,
    ),
  ];
}

/** `kind` is that of the block's first line: `if`, `while`, `for`, `function` or `main`. */
export function frameOf(kind: string, sections: readonly Section[], writer: Writer): Frame {
  const frame: Frame = { stretches: [[]], depths: [] };
  for (const line of writer.lines(statementsOf(kind, sections, writer))) {
    const text = line.trimStart();
    const depth = (line.length - text.length) / PRINTED_INDENT;
    const kept = new RegExp(`${HEADER}(\\d+)`).exec(text)?.[1];
    if (text.includes(BODY)) {
      frame.stretches.push([]);
      frame.depths.push(depth);
    } else
      frame.stretches.at(-1)!.push({
        depth,
        text: kept ? /^(?:\} )?/.exec(text)![0] + sections[Number(kept)]!.code! : text,
      });
  }
  return frame;
}
