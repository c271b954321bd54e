import type { Span } from "./source.ts";

// Names follow https://go.dev/ref/spec. Every node is its own span. Types are expressions, since the
// parser cannot tell them apart. Goroutines and channels have no nodes: the parser reports them as unsupported.

export type ArithmeticOperator = "+" | "-" | "*" | "/" | "%" | "&" | "|" | "^" | "&^";
export type ShiftOperator = "<<" | ">>";
export type ComparisonOperator = "==" | "!=" | "<" | "<=" | ">" | ">=";
export type BinaryOperator = ArithmeticOperator | ShiftOperator | ComparisonOperator | "&&" | "||";
/** `*` is both indirection and a pointer type; `~` occurs in constraints. */
export type UnaryOperator = "+" | "-" | "!" | "^" | "&" | "*" | "~";

export interface Identifier extends Span {
  kind: "identifier";
  name: string;
}

export interface Literal extends Span {
  kind: "literal";
  form: "int" | "float" | "imaginary" | "rune" | "string";
  /** As written, with quotes and underscores. */
  text: string;
}

export interface CompositeElement {
  key: Expression | undefined;
  value: Expression;
}

export interface CompositeLiteral extends Span {
  kind: "composite";
  /** Absent where an enclosing literal supplies it. */
  type: Expression | undefined;
  openBrace: number;
  elements: CompositeElement[];
}

export interface FunctionLiteral extends Span {
  kind: "function-literal";
  type: FunctionType;
  body: Block;
}

interface Parenthesized extends Span {
  kind: "parenthesized";
  inner: Expression;
}

export interface Selector extends Span {
  kind: "selector";
  operand: Expression;
  name: Identifier;
}

/** Indexing, or the instantiation of something generic. */
export interface Index extends Span {
  kind: "index";
  operand: Expression;
  indices: Expression[];
}

export interface Slicing extends Span {
  kind: "slicing";
  operand: Expression;
  low: Expression | undefined;
  high: Expression | undefined;
  max: Expression | undefined;
}

export interface TypeAssertion extends Span {
  kind: "assertion";
  operand: Expression;
  /** Absent for a `.(type)` outside a type switch, which is an error. */
  type: Expression | undefined;
}

/** A call or a conversion. */
export interface Call extends Span {
  kind: "call";
  callee: Expression;
  arguments: Expression[];
  /** The last argument is followed by `...`. */
  spread: boolean;
}

export interface Unary extends Span {
  kind: "unary";
  operator: UnaryOperator;
  operand: Expression;
}

export interface Binary extends Span {
  kind: "binary";
  operator: BinaryOperator;
  operatorAt: number;
  left: Expression;
  right: Expression;
}

interface ArrayTypeNode extends Span {
  kind: "array-type";
  length: Expression | "...";
  element: Expression;
}

interface SliceTypeNode extends Span {
  kind: "slice-type";
  element: Expression;
}

interface MapTypeNode extends Span {
  kind: "map-type";
  key: Expression;
  element: Expression;
}

/** One field, parameter, result, type parameter or interface element. In `a, b int` both share one type node. */
export interface FieldNode extends Span {
  /** Absent when unnamed or embedded. */
  name: Identifier | undefined;
  /** For a variadic parameter, the type after the dots. */
  type: Expression;
  /** Where the `...` of a variadic parameter starts. */
  dotsAt?: number;
  tag?: Literal;
}

export interface StructTypeNode extends Span {
  kind: "struct-type";
  fields: FieldNode[];
}

interface InterfaceTypeNode extends Span {
  kind: "interface-type";
  /** A method has a name and a function type; a union is a `|` expression. */
  elements: FieldNode[];
}

export interface FunctionType extends Span {
  kind: "function-type";
  parameters: FieldNode[];
  results: FieldNode[];
}

export type Expression =
  | Identifier
  | Literal
  | CompositeLiteral
  | FunctionLiteral
  | Parenthesized
  | Selector
  | Index
  | Slicing
  | TypeAssertion
  | Call
  | Unary
  | Binary
  | ArrayTypeNode
  | SliceTypeNode
  | MapTypeNode
  | StructTypeNode
  | InterfaceTypeNode
  | FunctionType;

export interface Block extends Span {
  kind: "block";
  statements: Statement[];
}

interface EmptyStatement extends Span {
  kind: "empty";
}

export interface ExpressionStatement extends Span {
  kind: "expression";
  expression: Expression;
}

/** `=` or `:=`. */
export interface Assignment extends Span {
  kind: "assignment";
  defines: boolean;
  operatorAt: number;
  targets: Expression[];
  values: Expression[];
}

/** `x op= y`, or `x++` and `x--`, which have no value. */
export interface Update extends Span {
  kind: "update";
  operator: ArithmeticOperator | ShiftOperator;
  operatorAt: number;
  target: Expression;
  value: Expression | undefined;
}

export interface DeclarationStatement extends Span {
  kind: "declaration";
  declarations: (ConstantDeclaration | VariableDeclaration | TypeDeclaration)[];
}

export interface Labeled extends Span {
  kind: "labeled";
  label: Identifier;
  statement: Statement;
}

export interface Branch extends Span {
  kind: "branch";
  keyword: "break" | "continue" | "goto" | "fallthrough";
  label: Identifier | undefined;
}

export interface Return extends Span {
  kind: "return";
  values: Expression[];
}

export interface Defer extends Span {
  kind: "defer";
  call: Expression;
}

export interface If extends Span {
  kind: "if";
  init: Statement | undefined;
  condition: Expression;
  then: Block;
  otherwise: If | Block | undefined;
}

export interface For extends Span {
  kind: "for";
  init: Statement | undefined;
  condition: Expression | undefined;
  post: Statement | undefined;
  body: Block;
}

export interface Range extends Span {
  kind: "range";
  defines: boolean;
  /** None, the key, or the key and the value; any more are an error. */
  targets: Expression[];
  operand: Expression;
  body: Block;
}

export interface CaseClause extends Span {
  /** Absent for `default`. */
  cases: Expression[] | undefined;
  statements: Statement[];
}

export interface Switch extends Span {
  kind: "switch";
  init: Statement | undefined;
  tag: Expression | undefined;
  clauses: CaseClause[];
}

export interface TypeSwitch extends Span {
  kind: "type-switch";
  init: Statement | undefined;
  name: Identifier | undefined;
  operand: Expression;
  clauses: CaseClause[];
}

export type Statement =
  | Block
  | EmptyStatement
  | ExpressionStatement
  | Assignment
  | Update
  | DeclarationStatement
  | Labeled
  | Branch
  | Return
  | Defer
  | If
  | For
  | Range
  | Switch
  | TypeSwitch;

export interface ImportDeclaration extends Span {
  name: Identifier | undefined;
  path: string;
  pathSpan: Span;
  /** Added for a fragment that may use the package without importing it; the span is the first such use. */
  assumed: boolean;
}

export interface ConstantDeclaration extends Span {
  kind: "constant";
  names: Identifier[];
  type: Expression | undefined;
  values: Expression[];
  iota: number;
  /** The earlier line of the group whose type and values this one repeats. */
  repeats: ConstantDeclaration | undefined;
}

export interface VariableDeclaration extends Span {
  kind: "variable";
  names: Identifier[];
  type: Expression | undefined;
  values: Expression[];
}

export interface TypeDeclaration extends Span {
  kind: "type";
  name: Identifier;
  typeParameters: FieldNode[];
  isAlias: boolean;
  type: Expression;
}

export interface FunctionDeclaration extends Span {
  kind: "function";
  name: Identifier;
  receiver: FieldNode | undefined;
  typeParameters: FieldNode[];
  type: FunctionType;
  /** Absent in a library's declarations. */
  body: Block | undefined;
  /** Marked `//go:noinline`. */
  noInline: boolean;
}

export type Declaration = ConstantDeclaration | VariableDeclaration | TypeDeclaration | FunctionDeclaration;

export interface SourceFile {
  packageName: Identifier;
  imports: ImportDeclaration[];
  declarations: Declaration[];
  /** The text had no package clause, so unused variables and imports are notes, not errors. */
  isFragment: boolean;
  /** A fragment's final statement, if it is a bare expression. The checker prints it if it has a value. */
  finalExpression: ExpressionStatement | undefined;
}
