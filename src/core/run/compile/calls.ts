import { withoutParentheses } from "../../check/parentheses.ts";
import type { FunctionEntity } from "../../check/entities.ts";
import { type Signature, type SliceType, type Type, underlying } from "../../check/types.ts";
import type { Call } from "../../syntax/tree.ts";
import { typeOf } from "../instantiation.ts";
import { nilDereference } from "../panics.ts";
import { entityIn, nameIn } from "../tree-queries.ts";
import { type Closure, Slice } from "../values.ts";
import { compileBuiltin } from "./builtins.ts";
import { callOwn, callSite, compileNativeCall } from "./call-sites.ts";
import { type Compiled, type Context, type Evaluate, factsOf } from "./context.ts";
import { compileConversion } from "./conversions.ts";
import { inCallOrder } from "./evaluation-order.ts";
import { compileExpression, compileValues, owned } from "./expressions.ts";
import { compileReceiver, MethodClosure, methodSelectedBy, typeArgumentsAt } from "./function-values.ts";
import { fusingArguments, keepingLogarithm } from "./fusing.ts";
import { asLibraryCall } from "./library-steps.ts";
import type { Code } from "./open-calls.ts";
import { Operand } from "./operands.ts";
import { compileFunctionLiteral, gather, OwnClosure, routineOf } from "./routines.ts";

/** A function or method that is known when the call is compiled. */
interface StaticCallee {
  readonly entity: FunctionEntity;
  readonly typeArguments: readonly Type[];
  readonly signature: Signature;
  readonly receiver?: Compiled;
}

export function compileCall(context: Context, node: Call, type: Type): Evaluate {
  if (context.run.program.facts.get(node.callee)?.isType) return compileConversion(context, node, type);
  return inCallOrder(context, [node.callee, ...node.arguments], () => compileInvocation(context, node, type));
}

function compileInvocation(context: Context, node: Call, type: Type): Evaluate {
  const { program } = context.run;
  const [name, entity] = [nameIn(program, node.callee), entityIn(program, node.callee)];
  if (entity?.kind === "builtin") return compileBuiltin(context, node, entity.name, type);
  const signature = underlying(typeOf(context, node.callee)) as Signature;
  if (name && entity?.kind === "function") {
    return compileStaticCall(context, node, type, { entity, signature, typeArguments: typeArgumentsAt(context, name) });
  }

  const callee = withoutParentheses(node.callee);
  const maySelectMethod =
    callee.kind === "selector" &&
    !name &&
    !context.precomputed.has(node.callee) &&
    !factsOf(context, callee.operand).isType;
  const selected = maySelectMethod ? methodSelectedBy(context, callee) : undefined;
  if (!maySelectMethod || !selected) return compileClosureCall(context, node, signature);

  const { member, method } = selected;
  const evaluate = compileReceiver(context, callee, selected);
  if (member.kind === "interface-method") {
    const values = gather(context, [
      evaluate,
      ...passed(context, node, signature, compileValues(context, node.arguments)),
    ]);
    const { machine } = context.run;
    const invoke = context.descents.has(node) ? method.descend : method.invoke;
    return (frame) => {
      const given = values(frame);
      machine.site = node;
      return invoke(given);
    };
  }
  const { method: declared, receiverType } = member;
  const receiver: Compiled = {
    span: callee.operand,
    type: declared.receiver?.isPointer ? { kind: "pointer", element: receiverType } : receiverType,
    evaluate,
  };
  return compileStaticCall(context, node, type, {
    entity: declared,
    typeArguments: receiverType.typeArguments,
    signature,
    receiver,
  });
}

/** One for each parameter: the arguments, with those for a variadic parameter put in a slice. */
function passed(
  context: Context,
  node: Call,
  { parameters, variadic }: Signature,
  values: readonly Compiled[],
): Evaluate[] {
  const fixedCount = variadic && !node.spread ? parameters.length - 1 : parameters.length;
  const fixed = values.slice(0, fixedCount).map((value, at) => owned(context, value, parameters[at].type));
  if (fixedCount === parameters.length) return fixed;
  const { element } = underlying(parameters[fixedCount].type) as SliceType;
  const extra = values.slice(fixedCount).map((value) => owned(context, value, element));
  const cells = gather(context, extra);
  return [...fixed, extra.length === 0 ? () => null : (frame) => new Slice(cells(frame))];
}

function compileClosureCall(context: Context, node: Call, signature: Signature): Evaluate {
  const { machine } = context.run;
  const inlined = context.plan.inlined.get(node);
  const callee = new Operand<Closure | null>(
    inlined?.literal
      ? compileFunctionLiteral(context, inlined.literal, inlined.plan)
      : compileExpression(context, node.callee).evaluate,
  );
  const inputs = passed(context, node, signature, compileValues(context, node.arguments));
  const [values, site] = [gather(context, inputs), callSite(context, node, inputs)];
  return (frame) => {
    const closure = callee.in(frame);
    if (closure instanceof OwnClosure) return callOwn(site, closure.routine(), frame);
    const given = values(frame);
    if (closure === null) throw nilDereference();
    machine.site = node;
    return site.descends && closure instanceof MethodClosure ? closure.descend(given) : closure.invoke(given);
  };
}

function compileStaticCall(context: Context, node: Call, type: Type, callee: StaticCallee): Evaluate {
  const { entity, typeArguments, signature, receiver } = callee;
  const { run } = context;
  const values = [...(receiver ? [receiver] : []), ...compileValues(context, node.arguments)];
  const inputsOf = (given: readonly Compiled[]): Evaluate[] =>
    receiver
      ? [given[0].evaluate, ...passed(context, node, signature, given.slice(1))]
      : passed(context, node, signature, given);

  if (entity.packagePath !== "main") {
    const [bound, product] = [run.libraries.native(entity, typeArguments), context.plan.products.get(node)];
    const native = product
      ? keepingLogarithm(context, product, bound)
      : fusingArguments(context, node, entity.name, bound);
    const name = [run.program.packages.get(entity.packagePath)?.name, entity.receiver?.typeName, entity.name];
    return asLibraryCall(context, node, name.filter(Boolean).join("."), values, type, (given) =>
      compileNativeCall(context, node, native, inputsOf(given)),
    );
  }

  const routine = routineOf(run, entity, typeArguments, context.plan.inlined.get(node)?.plan);
  const site = callSite(context, node, inputsOf(values));
  let code: Code | undefined;
  return (frame) => callOwn(site, (code ??= routine()), frame);
}
