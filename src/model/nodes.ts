import type { Problem } from './problem.js';
import type { Semantics } from './semantics.js';
import type { Span } from './span.js';
import type { Kind, Type } from './type.js';

// Readers build the nodes as they were written. `elaborate` then rewrites a program in the explicit
// subset of elaborated.ts. Fields marked "hint" never change what a program does.

export type TypeName = 'int' | 'float' | 'string' | 'char' | 'bool';

export interface DeclaredType {
  name: TypeName;
  array?: boolean;
}

export type Comparison = 'equal' | 'unequal' | 'less' | 'atMost' | 'greater' | 'atLeast';

export type Arithmetic =
  | 'add'
  | 'subtract'
  | 'multiply'
  | 'divide'
  | 'quotient'
  | 'remainder'
  | 'flooredRemainder'
  | 'power';

/** `plus` joins when either side is a text and adds otherwise. Only `and` and `or` short-circuit. */
export type BinaryOperator =
  Arithmetic | Comparison | 'plus' | 'join' | 'and' | 'or' | 'xor' | 'xnor' | 'nand' | 'nor';

/**
 * `truthy` takes any value, `nonzero` only a number; `toNumber` turns a truth value into 1 or 0.
 * Only passes write the last three: `is` tests a value's kind, `handle` wraps the number of an
 * array so that it still counts as one, and `slot` unwraps it.
 */
export type UnaryOperator =
  | 'negate'
  | 'not'
  | 'length'
  | 'truthy'
  | 'nonzero'
  | 'toNumber'
  | 'float32'
  | 'float32Text'
  | 'is'
  | 'handle'
  | 'slot';

/** `any` is the untyped read. */
export type ReadKind = 'any' | 'number' | 'int' | 'text' | 'char' | 'bool';

/** `auto` ends the line unless what was printed ends in a space, a tab or a line break. */
export type LineEnding = 'line' | 'open' | 'auto';

export interface Commented {
  /** Hint: the comments among the tokens of a simple statement, or of a block's first line. */
  comments?: InnerComment[];
}

interface ExpressionNode<Name extends string> extends Span {
  kind: Name;
  /** Set by `inferTypes`. */
  type?: Type;
  /** Hint: the literal or operator as it was written. */
  spelling?: string;
  /** Hint: where the expression stands inside the parentheses written around it. */
  inner?: Span;
}

export interface NumberLiteral extends ExpressionNode<'Number'> {
  value: number;
  /** Where types are declared: it has a decimal point. */
  float?: boolean;
}
export interface TextLiteral extends ExpressionNode<'Text'> {
  value: string;
  char?: boolean;
}
export interface BooleanLiteral extends ExpressionNode<'Boolean'> {
  value: boolean;
}
export type NullLiteral = ExpressionNode<'Null'>;
export interface Variable extends ExpressionNode<'Variable'> {
  name: string;
  /** Set by `inferTypes` where the variable may have no value yet. */
  unassigned?: 'maybe' | 'always';
}
export interface Unary extends ExpressionNode<'Unary'> {
  operator: UnaryOperator;
  operand: Expression;
  /** The kind that `is` tests for. */
  tested?: Kind;
  /** A result outside 32 bits is an error. */
  int32?: boolean;
}
export interface Binary extends ExpressionNode<'Binary'> {
  operator: BinaryOperator;
  left: Expression;
  right: Expression;
  int32?: boolean;
  /** Hint, for the plain style: an operand is negative only if an answer is. */
  isSignedByAnswer?: boolean;
}
export interface Call extends ExpressionNode<'Call'> {
  name: string;
  args: Expression[];
}
/** Set by a pass: what the tests around an index show of it. */
export interface IndexBounds {
  min: number;
  max: number;
  isBelowLength: boolean;
}
export interface Index extends ExpressionNode<'Index'> {
  array: Expression;
  index: Expression;
  bounds?: IndexBounds;
}
/** A new array that can grow. */
export interface Vector extends ExpressionNode<'Vector'> {
  elements: Expression[];
  /** Set by a pass: it never gets longer than this. */
  room?: number;
}
/** A new array of a fixed size: `elements` first, then `fill`. */
export interface NewArray extends ExpressionNode<'NewArray'> {
  size: Expression;
  elements: Expression[];
  /** Absent in an array that a pass makes, where no element is used before it is set. */
  fill?: Literal;
  /** Hint: it stands for a vector of the source, whose indexes may be wrong. */
  wasVector?: boolean;
}
export interface Read extends ExpressionNode<'Read'> {
  as: ReadKind;
  /** Answers in place of the input, once that has ended. */
  sample?: string;
  /** Set by a pass, with a warning: the answer is a number of elements, so no larger than an array can be. */
  isCount?: boolean;
  /** Set by a pass: the number that is typed in is taken to be within these. */
  within?: { min: number; max: number };
}
export interface Choose extends ExpressionNode<'Choose'> {
  test: Expression;
  whenTrue: Expression;
  whenFalse: Expression;
}
/** Stops the program if it is ever evaluated. */
export interface Fail extends ExpressionNode<'Fail'> {
  problem: Problem;
}

export type Literal = NumberLiteral | TextLiteral | BooleanLiteral | NullLiteral;

export type Expression =
  Literal | Variable | Unary | Binary | Call | Index | Vector | NewArray | Read | Choose | Fail;

interface StatementNode<Name extends string> extends Span, Commented {
  kind: Name;
  /** Hint: printed at the end of its first line and again of its last, to find where it lands. */
  mark?: string;
}

export interface Declarator {
  target: Variable;
  value?: Expression;
  size?: Expression;
  elements?: Expression[];
  /** Hint: the elements stand one to a line. */
  stacked?: boolean;
}
export interface Declare extends StatementNode<'Declare'> {
  declared?: DeclaredType;
  declarators: Declarator[];
  /** Hint: a type name, `parenthesized` or `constant`, where the language has two ways to declare. */
  spelling?: string;
}
export interface Assign extends StatementNode<'Assign'> {
  target: Variable;
  value: Expression;
  /** Hint: `x = e` or `x++`, where the language has several ways to assign. */
  spelling?: 'equals' | 'step';
  /** Hint: this was a declaration, `bare` if its value is only the default. */
  declares?: 'bare' | 'valued';
}
export interface Store extends StatementNode<'Store'> {
  array: Expression;
  index: Expression;
  value: Expression;
  /** Storing just past the end makes the array longer. */
  appends: boolean;
  /** Set by a pass: it always sets the element after the last one that was set. */
  fills?: boolean;
  bounds?: IndexBounds;
  spelling?: 'equals';
}
export interface Input extends StatementNode<'Input'> {
  targets: (Variable | Index)[];
  /** `declared` reads each target as its declared type. */
  as: 'any' | 'number' | 'declared';
  prompt?: Expression;
  sample?: string;
  /** Hint: `#Le a;`, or VAL's two lines, with or without the name repeated on the second. */
  spelling?: 'bare' | 'twoLines' | 'twoLinesNamed';
}
export interface Print extends StatementNode<'Print'> {
  parts: Expression[];
  ending: LineEnding;
}
/** The branch with no test is the `else`. */
export interface Branch<Inner = Statement> extends Span, Commented {
  test?: Expression;
  body: Inner[];
  /** Hint: comments between the previous branch and this one. */
  before?: Trivia[];
}
export interface If<Inner = Statement> extends StatementNode<'If'> {
  branches: Branch<Inner>[];
  /** Hint: closed by indentation. */
  implicitEnd?: boolean;
}
export interface While<Inner = Statement> extends StatementNode<'While'> {
  test: Expression;
  body: Inner[];
  /** Hint: this was a `For` or a `Range`, and its last statement is the step. */
  counted?: boolean;
}
export interface For extends StatementNode<'For'> {
  init: Assign;
  test: Expression;
  step: Assign;
  body: Statement[];
  /** Hint: the step was written before the test. */
  stepFirst?: boolean;
  /** Set for an export: nothing outside the loop uses a value that it gives its counter. */
  ownsCounter?: boolean;
}
/** Counts up to a bound that, like the step, is evaluated once. */
export interface Range extends StatementNode<'Range'> {
  counter?: Variable;
  from?: Expression;
  to: Expression;
  step?: Expression;
  body: Statement[];
}
export type Break = StatementNode<'Break'>;
export interface Return extends StatementNode<'Return'> {
  value?: Expression;
}
export interface Evaluate extends StatementNode<'Evaluate'> {
  value: Expression;
}
export interface Parameter extends Span {
  target: Variable;
  declared?: DeclaredType;
  /** Hint: the type name as written. */
  spelling?: string;
  /** Hint: `[]` follows the name. */
  brackets?: boolean;
}
export interface FunctionDefinition<Inner = Statement> extends StatementNode<'Function'> {
  name: string;
  nameSpan: Span;
  main?: boolean;
  parameters: Parameter[];
  result?: TypeName | 'void';
  body: Inner[];
  /** Hint: the result type as written. */
  spelling?: string;
  /** Set by `elaborate` where types are declared: the type of each variable. */
  variables?: Map<string, DeclaredType>;
  /** Set by `inferTypes`. */
  returns?: Type;
  /** Set by a pass: the target cannot keep this function. */
  inlined?: boolean;
}
/** Comments and blank lines stand among the statements, so every pass carries them along. */
export interface Comment extends StatementNode<'Comment'> {
  /** Without its markers. */
  text: string;
  /** Hint: the opening marker as written. */
  marker?: string;
  /** It follows code on that code's line. */
  sameLine: boolean;
  /** Hint: it has a closing marker. */
  closed?: boolean;
  /** In place of `text`, in a comment that a pass wrote: its variables follow their renaming. */
  about?: (string | Variable)[];
  /** It says what the numbers in its variable stand for. */
  isLegend?: boolean;
  /** Hint: it starts in the first column. */
  atMargin?: boolean;
}
/** A place between two tokens of a statement, in terms that outlast the loss of needless brackets. */
export interface Gap {
  /** How many tokens come before it, brackets aside. */
  words: number;
  /** The brackets between it and the nearest other token, on each side. */
  bracketsBefore: number;
  bracketsAfter: number;
  followsOpener: boolean;
  /** Where the token after it starts. */
  next: number;
}
export interface InnerComment extends Comment {
  gap: Gap;
}
export type BlankLine = StatementNode<'BlankLine'>;
export type Trivia = Comment | BlankLine;

export type Code<Node = Statement> = Exclude<Node, Trivia>;

export type Loop = While | For | Range;

export type Statement =
  | Declare
  | Assign
  | Store
  | Input
  | Print
  | If<Statement>
  | While<Statement>
  | For
  | Range
  | Break
  | Return
  | Evaluate
  | FunctionDefinition<Statement>
  | Trivia;

export interface Program<Inner = Statement> {
  semantics: Semantics;
  shebang?: string;
  /** Once elaborated: functions and trivia only, one function being `main`. */
  body: Inner[];
  /** A variable may be read before it is assigned: passes copy such values, but never use them. */
  lenient?: boolean;
}

export type NodeKind = (Statement | Expression)['kind'];

/** A node that has only these kinds in it, at any depth. */
export type Only<Node, Kinds extends NodeKind> = Node extends readonly (infer Item)[]
  ? Only<Item, Kinds>[]
  : Node extends Trivia
    ? Node
    : Node extends { kind: Exclude<NodeKind, Kinds> }
      ? never
      : Node extends Statement | Expression | Branch | Declarator
        ? { [Field in keyof Node]: Only<Node[Field], Kinds> }
        : Node;
