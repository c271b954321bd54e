import type { CheckedProgram } from "../../check/program.ts";
import type { Binary, Block, Call, FunctionLiteral, Update } from "../../syntax/tree.ts";
import type { Instantiation } from "../instantiation.ts";
import type { Float } from "../values.ts";

export type OperationNode = Binary | Update;
/** A call is `math.Log10`, which Go inlines as a multiplication. */
export type ProductNode = OperationNode | Call;

/** A multiplication whose unrounded result a later addition uses. */
export interface Product {
  /** The latest factors, by the depth of the call that the multiplication was inlined into. */
  readonly factors: [Float, Float][];
}

export interface Fusion {
  /** Which operand of the addition or subtraction is the product. */
  readonly operand: 0 | 1;
  readonly product: Product;
  readonly isNegated: boolean;
  /** Both operands are products, and the compiler might as well have fused the other. */
  readonly isGuess: boolean;
}

/** What Go's optimiser does to one copy of a function, as far as that changes results. */
export interface Plan {
  /** How many inlined calls lie between this copy and the function that holds it. */
  readonly inlineDepth: number;
  readonly products: Map<ProductNode, Product>;
  /** A call is to a function of package math that Go inlines, and that subtracts with an argument. */
  readonly fusions: Map<OperationNode | Call, Fusion>;
  /** Complex products of known values, which the compiler works out without fusing. */
  readonly folded: Set<OperationNode>;
  readonly inlined: Map<Call, InlinedCall>;
}

export interface InlinedCall {
  readonly plan: Plan;
  /** Where the callee is a function literal. */
  readonly literal: FunctionLiteral | undefined;
}

export interface Optimiser {
  readonly planFunction: (program: CheckedProgram, body: Block, typeArguments: Instantiation["typeArguments"]) => Plan;
  readonly planInitializers: (program: CheckedProgram) => Plan;
}

/** For the targets that never fuse. */
export const plainOptimiser: Optimiser = { planFunction: () => emptyPlan(), planInitializers: () => emptyPlan() };

export function emptyPlan(inlineDepth: number = 0): Plan {
  return { inlineDepth, products: new Map(), fusions: new Map(), folded: new Set(), inlined: new Map() };
}
