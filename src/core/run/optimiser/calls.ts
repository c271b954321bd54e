import type { FunctionEntity, Variable } from "../../check/entities.ts";
import { lookupMember } from "../../check/members.ts";
import { withoutParentheses } from "../../check/parentheses.ts";
import { mappingOf } from "../../check/substitute.ts";
import type { Block, Call, FieldNode, FunctionLiteral, FunctionType } from "../../syntax/tree.ts";
import { floatOfBits } from "../float-bits.ts";
import { entityIn, nameIn } from "../tree-queries.ts";
import { Complex } from "../values.ts";
import { folded, fuse, newProduct, scanConversion } from "./arithmetic.ts";
import { scanExpression, scanValues } from "./expressions.ts";
import { BUDGET, calleeOf, costOfBody, isIntrinsic } from "./inlining.ts";
import { common, constantOf, joined, type Knowledge } from "./knowledge.ts";
import { emptyPlan } from "./plan.ts";
import { concrete, current, type Scan, typeOf } from "./scan.ts";
import { scanStatement } from "./statements.ts";
import { fieldAt, writeVariable, zeroKnowledge } from "./storage.ts";
import { usageOf } from "./usage.ts";

/** Keeps the analysis of any one function quick. */
const MOST_INLINED = 2000;

const FOLDED_MATH: Readonly<Record<string, (argument: number | bigint) => Knowledge>> = {
  Sqrt: (x) => folded(() => Math.sqrt(Number(x))),
  Floor: (x) => folded(() => Math.floor(Number(x))),
  Ceil: (x) => folded(() => Math.ceil(Number(x))),
  Trunc: (x) => folded(() => Math.trunc(Number(x))),
  Float64frombits: (bits) => folded(() => floatOfBits(BigInt(bits), 64)),
  Float32frombits: (bits) => folded(() => floatOfBits(BigInt(bits), 32)),
};

interface Inlinee {
  readonly body: Block;
  readonly type: FunctionType;
  readonly typeArguments: Scan["typeArguments"];
  readonly literal?: FunctionLiteral;
  readonly receiver?: { readonly field: FieldNode; readonly value: Knowledge };
}

export function scanCall(scan: Scan, node: Call): Knowledge {
  const { program } = scan;
  if (program.facts.get(node.callee)?.isType) {
    const [operand] = node.arguments;
    return scanConversion(scanExpression(scan, operand), typeOf(scan, operand), typeOf(scan, node));
  }
  const entity = calleeOf(program, node);
  const selector = withoutParentheses(node.callee);
  const head = scanExpression(scan, entity?.receiver && selector.kind === "selector" ? selector.operand : node.callee);
  // Setting up a variadic call's slice stores to memory.
  if (entity?.type.variadic) scan.state.memory = [];
  const values = scanValues(scan, node.arguments);
  const named = entityIn(program, node.callee);
  if (named?.kind === "builtin") return builtinResult(scan, named.name, values);
  if (entity && entity.packagePath !== "main") return libraryResult(scan, node, entity, values);

  const inlinee = entity ? declaredInlinee(scan, node, entity, head) : literalInlinee(scan, node, head);
  if (inlinee && !scan.bodies.includes(inlinee.body) && scan.counts.inlined++ < MOST_INLINED) {
    return inline(scan, node, inlinee, values);
  }
  scan.state.memory = [];
  return undefined;
}

function builtinResult(scan: Scan, name: string, values: readonly Knowledge[]): Knowledge {
  const [first, second] = values.map(constantOf);
  if (name === "panic") scan.isReachable = false;
  if (name === "complex" && typeof first === "number" && typeof second === "number")
    return folded(() => new Complex(first, second));
  if (first instanceof Complex && (name === "real" || name === "imag"))
    return folded(() => (name === "real" ? first.real : first.imaginary));
  if (!["len", "cap", "min", "max", "complex", "real", "imag"].includes(name)) scan.state.memory = [];
  return undefined;
}

function libraryResult(
  scan: Scan,
  node: Call,
  entity: FunctionEntity,
  [first, second]: readonly Knowledge[],
): Knowledge {
  if (!isIntrinsic(entity)) scan.state.memory = [];
  if (entity.packagePath !== "math") return undefined;
  if (entity.name === "Log10") return newProduct(scan, node);
  if (entity.name === "Modf" || entity.name === "Dim") fuse(scan, node, [first, second]);
  if (entity.name === "Erfcinv") fuse(scan, node, [undefined, first]);
  const argument = constantOf(first);
  return typeof argument === "number" || typeof argument === "bigint"
    ? FOLDED_MATH[entity.name]?.(argument)
    : undefined;
}

function declaredInlinee(scan: Scan, node: Call, entity: FunctionEntity, head: Knowledge): Inlinee | undefined {
  const { program } = scan;
  const { body, type, noInline, receiver: field } = entity.declaration;
  if (!body || noInline || costOfBody(program, body) > BUDGET.function) return undefined;
  const selector = withoutParentheses(node.callee);
  if (!field || !entity.receiver || selector.kind !== "selector") {
    const name = nameIn(program, node.callee);
    const types = ((name && program.typeArguments.get(name)) ?? []).map((argument) => concrete(scan, argument));
    return { body, type, typeArguments: mappingOf(entity.type.typeParameters, types) };
  }
  const member = lookupMember(typeOf(scan, selector.operand), entity.name, "main");
  if (member?.kind !== "method") return undefined;
  const value = entity.receiver.isPointer || member.indirect ? undefined : fieldAt(head, member.path);
  const typeArguments = mappingOf(entity.receiver.typeParameters, member.receiverType.typeArguments);
  return { body, type, typeArguments, receiver: { field, value } };
}

/** A literal that is called on the spot, or through a variable of this function that always holds it. */
function literalInlinee(scan: Scan, node: Call, head: Knowledge): Inlinee | undefined {
  if (head?.kind !== "literal") return undefined;
  const { program, typeArguments } = scan;
  const { reassigned, calls, literals } = usageOf(program);
  const literal = head.node;
  const variable = entityIn(program, node.callee);
  let budget: number = BUDGET.closureCalledOnce;
  if (variable?.kind === "variable") {
    // The literal is compiled again at the call, so both must see the same variables.
    if (reassigned.has(variable) || literals.get(variable) !== literal) return undefined;
    if (calls.get(variable) !== 1) budget = BUDGET.closure;
  } else if (withoutParentheses(node.callee) !== literal) return undefined;
  return costOfBody(program, literal.body) > budget
    ? undefined
    : { body: literal.body, type: literal.type, typeArguments, literal };
}

function variableOf({ program }: Scan, { name }: FieldNode): Variable | undefined {
  const entity = name && program.entities.get(name);
  return entity?.kind === "variable" ? entity : undefined;
}

function inline(outer: Scan, node: Call, inlinee: Inlinee, values: readonly Knowledge[]): Knowledge {
  const { body, type, typeArguments, literal, receiver } = inlinee;
  const plan = emptyPlan(outer.plan.inlineDepth + 1);
  outer.plan.inlined.set(node, { plan, literal });
  const results = type.results.map((field) => variableOf(outer, field));
  const scan: Scan = {
    ...outer,
    plan,
    typeArguments,
    bodies: [body, ...outer.bodies],
    results,
    returns: [],
    exits: [],
  };
  const bind = (field: FieldNode, value: Knowledge): void => {
    const variable = variableOf(scan, field);
    if (variable) writeVariable(scan, variable, field.dotsAt === undefined ? value : undefined);
  };
  if (receiver) bind(receiver.field, receiver.value);
  type.parameters.forEach((field, at) => bind(field, values[at]));
  for (const result of results) if (result) writeVariable(scan, result, zeroKnowledge(concrete(scan, result.type)));

  scanStatement(scan, body);
  outer.state = joined([current(scan), ...scan.returns.map(({ state }) => state)]) ?? scan.state;
  const fields = results.map((_, at) =>
    scan.returns.length === 0 ? undefined : scan.returns.map(({ values }) => values[at]).reduce(common),
  );
  return fields.length === 1 ? fields[0] : { kind: "fields", fields };
}
