// The nodes that are left after `elaborate`, which the engines, inference and passes work on: one kind of
// loop, no declarations, and reads only as expressions.
import type * as N from './nodes.js';

export type * from './nodes.js';

export type Statement =
  | N.Assign
  | N.Store
  | N.Print
  | N.If<Statement>
  | N.While<Statement>
  | N.Break
  | N.Return
  | N.Evaluate
  | N.FunctionDefinition<Statement>
  | N.Trivia;

export type Branch = N.Branch<Statement>;
export type If = N.If<Statement>;
export type While = N.While<Statement>;
export type FunctionDefinition = N.FunctionDefinition<Statement>;
export type Program = N.Program<Statement>;

/** What may stand inside these statements or beside them. It lets one walk serve both models. */
export type Like<Given> = Given extends Statement ? Statement : N.Statement;
