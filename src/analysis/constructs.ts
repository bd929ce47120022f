import { isInvented, isTemporary } from '../model/names.js';
import type * as N from '../model/nodes.js';
import { isOperation, isShortCircuit } from '../model/queries.js';
import { eachOperand, eachOwnExpression, eachStatement } from '../model/walk.js';

/** Something that a program may have and a pass may remove: a kind of node, an operator, or one of these. */
export type Construct =
  | (N.Expression | N.Statement)['kind']
  | N.BinaryOperator
  | N.UnaryOperator
  | `${N.LineEnding} print`
  | `${N.ReadKind} read`
  | 'sample answer'
  | 'read as an operand'
  | 'function besides main'
  | 'function to inline'
  | 'return from main'
  | 'else-if'
  | 'else'
  | 'empty else'
  | 'if in an else'
  | 'operation on constants'
  | 'logic nested to the right'
  | 'text outside a print'
  | 'default value'
  | 'invented variable'
  | 'temporary';

const PRINTS = { line: 'line print', open: 'open print', auto: 'auto print' } as const;

class Census {
  readonly found = new Set<Construct>();
  private inMain = false;

  statement = (node: N.Statement): void => {
    const { found } = this;
    found.add(node.kind);
    if (node.kind === 'Function') {
      this.inMain = node.main === true;
      if (!node.main) found.add('function besides main');
      if (node.inlined) found.add('function to inline');
    } else if (node.kind === 'Assign') {
      this.variable(node.target.name);
      if (node.declares === 'bare') found.add('default value');
    } else if (node.kind === 'If') this.branches(node.branches);
    else if (node.kind === 'Return' && this.inMain) found.add('return from main');
    else if (node.kind === 'Print') found.add(PRINTS[node.ending]);

    if (node.kind === 'Print') node.parts.forEach(this.printed);
    else if ('value' in node && node.kind !== 'Return' && node.value.kind === 'Read') {
      if (node.kind === 'Store') [node.array, node.index].forEach(this.operand);
      this.expression(node.value);
    } else eachOwnExpression(node, this.operand);
  };

  private branches(branches: readonly N.Branch[]): void {
    const last = branches.at(-1)!;
    if (branches[1]?.test) this.found.add('else-if');
    if (!last.test) this.found.add('else');
    if (!last.test && last.body.some(({ kind }) => kind === 'If')) this.found.add('if in an else');
    if (!last.test && last.body.length === 0) this.found.add('empty else');
  }

  private variable(name: string): void {
    if (isInvented(name)) this.found.add('invented variable');
    if (isTemporary(name)) this.found.add('temporary');
  }

  private printed = (node: N.Expression): void => {
    if (node.kind === 'Text') this.found.add('Text');
    else if (node.kind !== 'Binary' || node.operator !== 'join') this.operand(node);
    else {
      this.found.add('join');
      eachOperand(node, this.printed);
    }
  };

  private operand = (node: N.Expression): void => {
    if (node.kind === 'Read') this.found.add('read as an operand');
    this.expression(node);
  };

  private expression(node: N.Expression): void {
    const { found } = this;
    found.add(node.kind);
    if (node.kind === 'Variable') return this.variable(node.name);
    if (node.kind === 'Binary' && node.left.kind === 'Number' && node.right.kind === 'Number')
      found.add('operation on constants');
    if (isShortCircuit(node) && isOperation(node.right, node.operator))
      found.add('logic nested to the right');
    if (node.kind === 'Binary' || node.kind === 'Unary') found.add(node.operator);
    else if (node.kind === 'Text') found.add('text outside a print');
    else if (node.kind === 'Read') {
      found.add(`${node.as} read`);
      if (node.sample !== undefined) found.add('sample answer');
    }
    eachOperand(node, this.operand);
  }
}

/** No pass changes a body in place, so one walk serves until a pass makes another. */
const known = new WeakMap<N.Statement[], ReadonlySet<Construct>>();

export function constructsIn({ body }: N.Program): ReadonlySet<Construct> {
  if (!known.has(body)) {
    const census = new Census();
    eachStatement(body, census.statement);
    known.set(body, census.found);
  }
  return known.get(body)!;
}

/** Whether the program has any of these. */
export const has = (program: N.Program, ...constructs: readonly Construct[]): boolean =>
  constructs.some((construct) => constructsIn(program).has(construct));
