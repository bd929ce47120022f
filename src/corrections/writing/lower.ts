// Takes out of a few statements what the language lacks, with the translator's own passes.

import { say } from '../../diagnostics/catalogue.js';
import * as build from '../../model/build.js';
import type * as Elaborated from '../../model/elaborated.js';
import { isTemporary, MAIN } from '../../model/names.js';
import type * as N from '../../model/nodes.js';
import { hasEffects, isCondition, isLogic, isOperation, mainOf } from '../../model/queries.js';
import {
  bottomUp,
  mapExpressions,
  mapOperands,
  rewriteBlocks,
  rewriteStatements,
} from '../../model/rewrite.js';
import { NOWHERE } from '../../model/span.js';
import { expressionsOf, somePart, someStatement } from '../../model/walk.js';
import { rebuildDivisions } from '../../translate/arithmetic/rebuild-divisions.js';
import { expandRareLogic } from '../../translate/conditions/expand-rare-logic.js';
import { nestBranches } from '../../translate/conditions/nest-branches.js';
import { pushNegations } from '../../translate/conditions/push-negations.js';
import { splitTests } from '../../translate/conditions/split-tests.js';
import { Context } from '../../translate/context.js';
import { runSteps } from '../../translate/pass.js';
import { ROLES, type Role } from '../../translate/roles.js';
import type { Scene } from '../scene.js';
import { cannot } from './unwritable.js';

const STAND_IN = 'stands in';

/** Tells the passes that a variable may hold any whole number from here on. It is not written. */
export const mayChange = (name: string): N.Assign =>
  build.assign(build.variable(name), { ...build.read('int', NOWHERE), sample: STAND_IN });

const withoutStandIns = (body: N.Statement[]): N.Statement[] =>
  rewriteBlocks(body, (block) =>
    block.filter(
      (node) =>
        node.kind !== 'Assign' || node.value.kind !== 'Read' || node.value.sample !== STAND_IN,
    ),
  );

function lacksPartOf(node: N.Statement, { language: { profile } }: Scene): boolean {
  const isTest = node.kind === 'If' || node.kind === 'While';
  const lacks = (part: N.Expression) =>
    isOperation(part, 'not', 'and', 'or', 'xor', 'xnor', 'nand', 'nor', 'quotient') &&
    !profile.operators.has((part as N.Binary).operator);
  const hasOddComparison = (root: N.Expression) =>
    (isTest && !isCondition(root)) ||
    somePart(root, (part) => isCondition(part) && !(isTest && part === root));
  const hasOddBranch =
    node.kind === 'If' &&
    profile.branches !== 'chain' &&
    node.branches.slice(1).some(({ test }) => test || profile.branches === 'if');
  return (
    hasOddBranch ||
    expressionsOf(node).some(
      (root) => somePart(root, lacks) || (profile.singleComparisons && hasOddComparison(root)),
    )
  );
}

/** The passes see only numbers and operators: any other value hides behind a variable. */
class Hiding {
  readonly names = new Set<string>();
  private readonly hidden = new Map<string, N.Expression>();
  private readonly shown = new Set<string>();

  constructor(private readonly scene: Scene) {}

  test = (node: N.Expression): N.Expression =>
    isCondition(node) || this.scene.language.semantics.truth !== 'number'
      ? this.value(node)
      : build.unary('nonzero', this.value(node));

  value = (node: N.Expression): N.Expression => {
    if (node.kind === 'Number') return node;
    if (node.kind === 'Binary' || (node.kind === 'Unary' && node.operator !== 'length'))
      return mapOperands(
        node,
        node.operator === 'not' || isLogic(node.operator) ? this.test : this.value,
      );
    const name = node.kind === 'Variable' ? node.name : `?${this.hidden.size}`;
    if (node.kind !== 'Variable') this.hidden.set(name, node);
    this.names.add(name);
    return build.variable(name, node);
  };

  restore(node: N.Variable): N.Expression {
    const value = this.hidden.get(node.name) ?? node;
    if (this.shown.has(node.name) && hasEffects(value))
      cannot(value, say('wouldRunTwice'), say('storeResultFirst'));
    this.shown.add(node.name);
    return value;
  }
}

/** The same statements in forms that the language has. A declaration is an assignment that `declares`. */
export function lowered(body: N.Statement[], scene: Scene): N.Statement[] {
  if (!someStatement(body, (node) => lacksPartOf(node, scene))) return withoutStandIns(body);
  const { language } = scene;
  const hiding = new Hiding(scene);
  const code = rewriteStatements(body, (node) =>
    node.kind === 'Assign' && node.value.kind === 'Read'
      ? node
      : mapExpressions(
          node,
          node.kind === 'If' || node.kind === 'While' ? hiding.test : hiding.value,
        ),
  );
  const main = {
    ...build.define(MAIN, [], [...[...hiding.names].map(mayChange), ...code], NOWHERE),
    main: true,
  };
  const program = { semantics: language.semantics, body: [main] } as Elaborated.Program;
  const passes = [
    expandRareLogic,
    rebuildDivisions,
    nestBranches,
    ...(language.profile.operators.has('not') ? [] : [pushNegations]),
    splitTests,
  ];
  const result = mainOf(runSteps(passes, program, new Context(language, {}, program))).body;

  // An edit is the same in every locale, and most students write Portuguese.
  const added = new Map<string, N.Variable>();
  const named = (node: N.Variable): N.Variable => {
    if (!isTemporary(node.name)) return node;
    const role = /\w+/.exec(node.name)![0] as Role;
    if (!added.has(node.name))
      added.set(
        node.name,
        build.variable(scene.freshName(ROLES[role][1], `${node.name} ${node.start}`), node),
      );
    return added.get(node.name)!;
  };
  const restored = bottomUp((node) =>
    node.kind === 'Variable' ? hiding.restore(named(node)) : node,
  );
  const statements = rewriteStatements(withoutStandIns(result), (node) =>
    mapExpressions(
      node.kind === 'Assign' ? { ...node, target: named(node.target) } : node,
      restored,
    ),
  );
  const declarations = [...added.values()].map((target): N.Declare => ({
    kind: 'Declare',
    ...NOWHERE,
    declarators: [{ target }],
  }));
  return language.spellings.commands.declare ? [...declarations, ...statements] : statements;
}
