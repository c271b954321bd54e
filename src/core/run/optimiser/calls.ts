import type { FunctionEntity } from "../../check/entities.ts";
import { lookupMember, type Member } from "../../check/members.ts";
import { withoutParentheses } from "../../check/parentheses.ts";
import { mappingOf } from "../../check/substitute.ts";
import { underlying } from "../../check/types.ts";
import type { Block, Call, Expression, FieldNode, FunctionLiteral, FunctionType } from "../../syntax/tree.ts";
import { concrete, typeOf } from "../instantiation.ts";
import { calleeOf, entityIn, nameIn, variableOf } from "../tree-queries.ts";
import { Complex } from "../values.ts";
import { folded, fuse, newProduct, scanConversion } from "./arithmetic.ts";
import { scanExpression, scanValues } from "./expressions.ts";
import { foldedCall } from "./folded-calls.ts";
import { BUDGET, costOfBody, isIntrinsic } from "./inlining.ts";
import { common, constantOf, joined, type Knowledge } from "./knowledge.ts";
import { emptyPlan } from "./plan.ts";
import { current, type Scan } from "./scan.ts";
import { scanStatement } from "./statements.ts";
import { fieldAt, loadFrom, pointerAt, writeVariable, zeroKnowledge } from "./storage.ts";
import { usageOf } from "./usage.ts";

/** Keeps the analysis of any one function quick. */
const MOST_INLINED = 2000;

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
  const named = entityIn(program, node.callee);
  const { loadsLate } = scan;
  if (named?.kind !== "builtin") scan.loadsLate = false;
  const head = scanExpression(scan, entity?.receiver && selector.kind === "selector" ? selector.operand : node.callee);
  if (entity?.type.variadic) scan.loadsLate = true;
  const values = scanValues(scan, node.arguments);
  scan.loadsLate = loadsLate;
  if (entity?.type.variadic) scan.state.memory = [];
  if (named?.kind === "builtin") return builtinResult(scan, node, named.name, values);
  if (entity && entity.packagePath !== "main")
    return foldedCall(entity, entity.receiver ? [head] : values) ?? libraryResult(scan, node, entity, values);

  const inlinee = entity ? declaredInlinee(scan, node, entity, head) : literalInlinee(scan, node, head);
  if (inlinee && !scan.bodies.includes(inlinee.body) && scan.counts.inlined++ < MOST_INLINED) {
    return inline(scan, node, inlinee, values);
  }
  scan.state.memory = [];
  return undefined;
}

function builtinResult(scan: Scan, node: Call, name: string, values: readonly Knowledge[]): Knowledge {
  const [first, second] = values.map(constantOf);
  if (name === "panic") scan.isReachable = false;
  if (name === "complex" && typeof first === "number" && typeof second === "number")
    return folded(() => new Complex(first, second));
  if (first instanceof Complex && (name === "real" || name === "imag"))
    return folded(() => (name === "real" ? first.real : first.imaginary));
  if (name === "len" && values[0]?.kind === "slice") return { kind: "constant", value: values[0].length };
  if (name === "len" && typeof first === "string") return { kind: "constant", value: first.length };
  if (!["len", "cap", "min", "max", "complex", "real", "imag"].includes(name)) scan.state.memory = [];
  const makesSlice = name === "make" && underlying(typeOf(scan, node)).kind === "slice";
  return makesSlice && typeof second === "number" ? { kind: "slice", length: second } : undefined;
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
  return undefined;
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
  const value = receiverOf(scan, selector.operand, head, member);
  const typeArguments = mappingOf(entity.receiver.typeParameters, member.receiverType.typeArguments);
  return { body, type, typeArguments, receiver: { field, value } };
}

function receiverOf(scan: Scan, operand: Expression, value: Knowledge, member: Member & { kind: "method" }): Knowledge {
  const { method, path, indirect, receiverType } = member;
  if (!method.receiver?.isPointer && !indirect) return fieldAt(value, path);
  if (path.length > 0) return undefined;
  if (method.receiver?.isPointer) return indirect ? value : pointerAt(scan, operand);
  return value?.kind === "pointer" ? loadFrom(scan, value.place, receiverType) : undefined;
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

function inline(outer: Scan, node: Call, inlinee: Inlinee, values: readonly Knowledge[]): Knowledge {
  const { body, type, typeArguments, literal, receiver } = inlinee;
  const plan = emptyPlan(outer.plan.inlineDepth + 1);
  outer.plan.inlined.set(node, { plan, literal });
  const results = type.results.map((field) => variableOf(outer.program, field));
  const scan: Scan = {
    ...outer,
    plan,
    typeArguments,
    bodies: [body, ...outer.bodies],
    results,
    returns: [],
    exits: [],
    loadsLate: false,
  };
  const bind = (field: FieldNode, value: Knowledge): void => {
    const variable = variableOf(scan.program, field);
    if (variable) writeVariable(scan, variable, value);
  };
  if (receiver) bind(receiver.field, receiver.value);
  type.parameters.forEach((field, at) =>
    bind(field, field.dotsAt === undefined || node.spread ? values[at] : { kind: "slice", length: values.length - at }),
  );
  for (const result of results) if (result) writeVariable(scan, result, zeroKnowledge(concrete(scan, result.type)));

  scanStatement(scan, body);
  outer.state = joined([current(scan), ...scan.returns.map(({ state }) => state)]) ?? scan.state;
  const fields = results.map((_, at) =>
    scan.returns.length === 0 ? undefined : scan.returns.map(({ values }) => values[at]).reduce(common),
  );
  return fields.length === 1 ? fields[0] : { kind: "fields", fields };
}
