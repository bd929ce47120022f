import type * as N from '../../model/nodes.js';

/** A loop with a counter. One that gives no first value starts from the counter's own. */
export interface Counting {
  kind: 'Counting';
  counter: N.Variable;
  from?: N.Expression;
  /** The type that the loop declares its counter with. */
  declared?: N.TypeName;
  test: N.Expression;
  step?: N.Assign;
  /** It was written as BFS writes one, with a bound in place of a test. */
  isBounded?: boolean;
}

export interface Signature {
  kind: 'Signature';
  name: string;
  parameters: N.Parameter[];
  result?: N.TypeName | 'void';
}

export interface Declared extends N.Declarator {
  isArray?: boolean;
}

export interface Declaration {
  kind: 'Declaration';
  type?: N.TypeName;
  declarators: Declared[];
}

export interface Reads {
  kind: 'Reads';
  targets: (N.Variable | N.Index)[];
  type?: N.TypeName;
  prompt?: N.Expression;
}

/** What a piece was meant to say, in no language's terms. */
export type Form =
  | N.Print
  | N.Assign
  | N.Store
  | N.Evaluate
  | N.Return
  | N.Break
  | Declaration
  | Reads
  | Counting
  | Signature
  | { kind: 'Test'; test: N.Expression };
