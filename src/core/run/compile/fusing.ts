import type { FunctionEntity } from "../../check/entities.ts";
import { floatBitsOf } from "../../check/numeric.ts";
import { basic, type Type } from "../../check/types.ts";
import { fusedMultiplyAdd } from "../../number/fused-multiply-add.ts";
import type { Call } from "../../syntax/tree.ts";
import { resultingNaN } from "../float-bits.ts";
import type { NativeCall } from "../libraries.ts";
import type { Operation } from "../operations.ts";
import type { OperationNode, Product } from "../optimiser/plan.ts";
import type { Complex, Float } from "../values.ts";
import type { Context } from "./context.ts";

const FUSED_NOTE =
  "arm64 fuses this with a multiplication and rounds once, which changes the result. Whether Go fuses " +
  "hangs on its optimiser; converting the product, as in float64(x*y), always prevents it.";

const GUESS_NOTE =
  "arm64 fuses one of two products into their sum here. Which one hangs on Go's optimiser, so the last bit may " +
  "differ; converting both, as in float64(x*y), prevents it.";

export interface FusedOperation {
  readonly apply: Operation;
  readonly operand: 0 | 1;
  /** Those of the latest application, with the sign that the operand has. */
  readonly factors: () => [number, number];
}

function depthOf({ run, plan }: Context): number {
  return run.machine.stack.length - plan.inlineDepth;
}

/** A multiplication that also keeps its factors. */
export function keepingFactors(context: Context, product: Product, multiply: Operation): Operation {
  return (a, b) => {
    product.factors[depthOf(context)] = [a as Float, b as Float];
    return multiply(a, b);
  };
}

function mathFunction({ run }: Context, name: string): NativeCall {
  return run.libraries.native(run.program.packages.get("math")?.members.get(name) as FunctionEntity, []);
}

/** `math.Log10`, which is a logarithm times a constant, keeping those as its factors. */
export function keepingLogarithm(context: Context, product: Product, log10: NativeCall): NativeCall {
  const log = mathFunction(context, "Log");
  return (x) => {
    product.factors[depthOf(context)] = [log(x) as Float, Math.LOG10E];
    return log10(x);
  };
}

/** `math.Dim`, `Erfcinv` and `Modf` are inlined, so their subtraction takes a product among the arguments unrounded. */
export function fusingArguments(context: Context, node: Call, name: string, native: NativeCall): NativeCall {
  const subtract = fusedOperation(context, node, basic("float64"), (a, b) => Number(a) - Number(b))?.apply;
  if (!subtract) return native;
  if (name === "Dim") return (x, y) => native(subtract(x, y), 0);
  if (name === "Erfcinv") return (x) => mathFunction(context, "Erfinv")(subtract(1, x));
  const copySign = mathFunction(context, "Copysign");
  return (x) => {
    const [integer] = native(x) as Float[];
    return [integer, copySign(subtract(x, integer), x) as Float];
  };
}

/** The imaginary part of a complex product is a sum of two products, either of which arm64 may fuse. */
export function notingComplexGuess({ run }: Context, node: OperationNode, multiply: Operation): Operation {
  return (a, b) => {
    const result = multiply(a, b) as Complex;
    if (!Object.is(result.imaginary, (multiply(b, a) as Complex).imaginary)) run.machine.note(node, GUESS_NOTE);
    return result;
  };
}

/** The addition or subtraction as one fused instruction, if the plan makes it one. */
export function fusedOperation(
  context: Context,
  node: OperationNode | Call,
  type: Type,
  unfused: Operation,
): FusedOperation | undefined {
  const fusion = context.plan.fusions.get(node);
  const bits = floatBitsOf(type);
  if (!fusion || !bits) return undefined;
  const { machine, target } = context.run;
  const { operand, product, isNegated } = fusion;
  const secondSign = node.kind === "call" || node.operator === "-" ? -1 : 1;

  function factors(): [number, number] {
    const [x, y] = product.factors[depthOf(context)];
    return [isNegated ? -Number(x) : Number(x), Number(y)];
  }

  const apply: Operation = (a, b) => {
    const [x, y] = factors();
    const result =
      operand === 0
        ? fusedMultiplyAdd(x, y, secondSign * Number(b), bits)
        : fusedMultiplyAdd(secondSign * x, y, Number(a), bits);
    if (fusion.isGuess) machine.note(node, GUESS_NOTE);
    else if (!Object.is(result, Number(unfused(a, b)))) machine.note(node, FUSED_NOTE);
    return Number.isNaN(result) ? resultingNaN([a as Float, b as Float], target) : result;
  };
  return { apply, operand, factors };
}
