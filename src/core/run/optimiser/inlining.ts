import type { FunctionEntity } from "../../check/entities.ts";
import type { CheckedProgram } from "../../check/program.ts";
import type { Node } from "../../syntax/nodes.ts";
import type { Block, Call, Expression } from "../../syntax/tree.ts";
import { childrenOf } from "../../syntax/walk.ts";
import { calleeOf, entityIn } from "../tree-queries.ts";

// Go inlines a function whose cost is within a budget. The cost is a count of the compiler's own nodes, which
// this estimates from ours; `go build -gcflags=-m=2` prints the real one.

export const BUDGET = { function: 80, closure: 160, closureCalledOnce: 800 } as const;

const CALL_COST = 57;
/** Functions that arm64 has an instruction for. */
const INTRINSIC = /^math\.(Sqrt|Abs|Floor|Ceil|Trunc|Round|RoundToEven|FMA)$|^math\/bits\./;
const LIBRARY_COSTS: Readonly<Record<string, number>> = {
  "math.IsNaN": 4,
  "math.NaN": 7,
  "math.Float64bits": 4,
  "math.Float32bits": 4,
  "math.Float64frombits": 4,
  "math.Float32frombits": 4,
  "math.Signbit": 12,
  "math.IsInf": 16,
  "math.Inf": 20,
  "math.Copysign": 29,
  "math.Log10": 71,
  "fmt.Print": 74,
  "fmt.Printf": 75,
  "fmt.Println": 74,
};
/** Most library functions are thin wrappers, which cost a little more than the call inside them. */
const WRAPPER_COST = 61;

const costs = new WeakMap<Block, number>();

export function isIntrinsic({ packagePath, name }: FunctionEntity): boolean {
  return INTRINSIC.test(`${packagePath}.${name}`);
}

export function costOfBody(program: CheckedProgram, body: Block): number {
  let cost = costs.get(body);
  if (cost === undefined) {
    // A function that comes back to itself pays for that as a call.
    costs.set(body, Infinity);
    costs.set(body, (cost = costOf(program, body)));
  }
  return cost;
}

function costOfCallee(program: CheckedProgram, call: Call): number {
  if (entityIn(program, call.callee)?.kind === "builtin")
    return entityIn(program, call.callee)?.name === "recover" ? Infinity : -1;
  const callee = calleeOf(program, call);
  if (!callee) return CALL_COST;
  const { body, noInline } = callee.declaration;
  if (!body) return isIntrinsic(callee) ? 0 : (LIBRARY_COSTS[`${callee.packagePath}.${callee.name}`] ?? WRAPPER_COST);
  const cost = noInline ? Infinity : costOfBody(program, body);
  return (cost <= BUDGET.function ? cost : CALL_COST) + (callee.type.variadic ? 2 : 0);
}

function costOf(program: CheckedProgram, part: object): number {
  const inside = (): number => childrenOf(part).reduce((sum, child) => sum + costOf(program, child), 0);
  if (!("kind" in part)) return inside();
  const node = part as Node;
  const facts = program.facts.get(node as Expression);
  if (facts?.isType) return 0;
  const entity = facts && entityIn(program, node as Expression);
  if (facts?.constant || (entity && entity.declaredAt !== node)) return 1;
  switch (node.kind) {
    case "block":
    case "empty":
    case "expression":
    case "parenthesized":
    case "declaration":
      return inside();
    case "identifier":
      // A declared variable is a declaration, its name there, and its name where it is first set.
      return program.entities.get(node)?.kind === "variable" ? 3 : Number(node.name === "_");
    case "update":
      return inside() + (node.value ? 1 : 2);
    case "call":
      return inside() + 1 + (program.facts.get(node.callee)?.isType ? 0 : costOfCallee(program, node));
    case "composite":
      return inside() + 1 + (facts?.type.kind === "named" ? node.elements.length : 0);
    case "function-literal":
      return 16 + costOfBody(program, node.body);
    case "defer":
      return Infinity;
    default:
      return inside() + 1;
  }
}
