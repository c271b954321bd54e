import type {
  Block,
  Expression,
  FieldNode,
  FunctionDeclaration,
  FunctionLiteral,
  FunctionType,
} from "../syntax/tree.ts";
import { checkBranches } from "./branches.ts";
import { type Context, type FunctionState, innerContext, postpone } from "./context.ts";
import type { FunctionEntity, Variable } from "./entities.ts";
import { declareTypeParameters, resolveConstraints } from "./interfaces.ts";
import { declare, newVariable } from "./names.ts";
import { withoutParentheses } from "./parentheses.ts";
import { closingBrace, counted, report, reportUnused, words } from "./problems.ts";
import { checkStatements } from "./statements.ts";
import { instantiate, mappingOf, substitute } from "./substitute.ts";
import { isTerminating } from "./termination.ts";
import { isGeneric, isInvalid } from "./type-classes.ts";
import { resolveFieldTypes, resolvePossiblyGeneric, resolveValueType } from "./type-expressions.ts";
import { invalidType, type Signature, type Type, type TypeParameter } from "./types.ts";

interface ResolvedSignature {
  readonly signature: Signature;
  readonly receiverParameters: readonly TypeParameter[];
  /** Has the parameters in scope. */
  readonly inside: Context;
}

export function resolveSignature(
  context: Context,
  node: FunctionType,
  declaration?: FunctionDeclaration,
): ResolvedSignature {
  const owner: FunctionState = {
    results: [],
    locals: [],
    typeParameters: [...(context.scope.function?.typeParameters ?? [])],
  };
  const inside = innerContext(context, owner);
  const receiver = declaration?.receiver && resolveReceiver(inside, declaration.receiver);
  const typeParameterNodes = declaration?.typeParameters ?? [];
  const typeParameters = declareTypeParameters(
    inside,
    typeParameterNodes.map((field) => field.name),
  );
  resolveConstraints(inside, typeParameterNodes, typeParameters);
  const receiverParameters = receiver?.typeParameters ?? [];
  owner.typeParameters.push(...receiverParameters, ...typeParameters);

  const parameters = resolveParameters(inside, node.parameters, "parameter");
  const results = resolveParameters(inside, node.results, "result variable");
  for (const variable of [...(receiver ? [receiver.variable] : []), ...parameters, ...results]) {
    if (variable.declaredAt) declare(inside, variable);
  }
  owner.results.push(...results);
  const [parameterList, resultList] = [parameters, results].map((list) =>
    list.map(({ name, type }) => ({ name, type })),
  );
  const variadic = node.parameters.at(-1)?.dotsAt !== undefined;
  const signature: Signature = {
    kind: "signature",
    typeParameters,
    parameters: parameterList,
    results: resultList,
    variadic,
  };
  context.state.facts.set(node, { type: signature, isType: true });
  return { signature, receiverParameters, inside };
}

function resolveParameters(
  context: Context,
  fields: readonly FieldNode[],
  role: "parameter" | "result variable",
): Variable[] {
  const types = resolveFieldTypes(fields, (node) => resolveValueType(context, node));
  return fields.map(({ name, dotsAt, end }, index) => {
    const isVariadic = dotsAt !== undefined && role === "parameter" && index === fields.length - 1;
    if (dotsAt !== undefined && !isVariadic) {
      const message = role === "parameter" ? "can only use ... with final parameter" : "invalid use of ...";
      report(
        context,
        { start: dotsAt, end },
        message,
        "Only a function's last parameter can take any number of values.",
      );
    }
    const variable = newVariable(context, name, isVariadic ? { kind: "slice", element: types[index] } : types[index]);
    context.state.roles.set(variable, role);
    return variable;
  });
}

/** The parts of `*T[A, B]`. */
export function receiverParts(node: Expression): {
  isPointer: boolean;
  base: Expression;
  parameters: readonly Expression[];
} {
  const outer = withoutParentheses(node);
  const inner = outer.kind === "unary" && outer.operator === "*" ? withoutParentheses(outer.operand) : outer;
  const isPointer = inner !== outer;
  return inner.kind === "index"
    ? { isPointer, base: inner.operand, parameters: inner.indices }
    : { isPointer, base: inner, parameters: [] };
}

const RECEIVER_RULE =
  "A method belongs to a type that this program defines, such as type Celsius float64, and that is not a pointer or an interface.";

function resolveReceiver(context: Context, field: FieldNode): { variable: Variable; typeParameters: TypeParameter[] } {
  const { isPointer, base, parameters } = receiverParts(field.type);
  const declared =
    parameters.length > 0 ? resolvePossiblyGeneric(context, base) : resolveValueType(context, field.type);
  for (const node of parameters) {
    if (node.kind === "identifier") continue;
    report(
      context,
      node,
      words`receiver type parameter ${node} must be an identifier`,
      "A receiver gives names to its type's parameters.",
    );
  }
  const typeParameters = declareTypeParameters(context, parameters);
  let type = declared;
  if (parameters.length > 0) {
    const element = genericReceiver(context, base, declared, typeParameters) ?? invalidType;
    type = isPointer && !isInvalid(element) ? { kind: "pointer", element } : element;
    context.state.facts.set(field.type, { type, isType: true });
  }
  postpone(context, () => {
    const problem = receiverProblem(context, type, parameters.length > 0);
    if (problem) report(context, base, problem, RECEIVER_RULE);
  });
  const variable = newVariable(context, field.name, type);
  context.state.roles.set(variable, "receiver");
  return { variable, typeParameters };
}

function genericReceiver(
  context: Context,
  base: Expression,
  generic: Type,
  own: readonly TypeParameter[],
): Type | undefined {
  const refuse = (message: string): undefined =>
    report(context, base, message, "A receiver repeats the type parameters of its type's declaration.");
  if (isInvalid(generic)) return undefined;
  if (generic.kind !== "named" || !isGeneric(generic)) return refuse(words`${generic} is not a generic type`);
  if (context.state.definitions.get(generic)?.isAlias)
    return refuse(words`cannot define new methods on generic alias type ${generic}`);
  const declared = generic.typeParameters;
  if (declared.length !== own.length) {
    return refuse(
      `receiver declares ${counted(own.length, "type parameter")}, but receiver base type declares ${declared.length}`,
    );
  }
  const mapping = mappingOf(declared, own);
  own.forEach((parameter, index) => {
    parameter.constraint = substitute(declared[index].constraint, mapping);
    context.state.receiverParameters.set(parameter, declared[index]);
  });
  return instantiate(generic, own);
}

function receiverProblem(context: Context, type: Type, declaresParameters: boolean): string | undefined {
  const base = type.kind === "pointer" ? type.element : type;
  if (isInvalid(base)) return undefined;
  if (base.kind !== "named" && base.kind !== "basic") return words`invalid receiver type ${type}`;
  if (base.kind === "basic" || base.packagePath !== context.state.path)
    return words`cannot define new methods on non-local type ${base}`;
  if (base.origin && !declaresParameters) return words`cannot define new methods on instantiated type ${base}`;
  const { kind } = base.underlying;
  return kind === "pointer" || kind === "interface"
    ? words`invalid receiver type ${base} (pointer or interface type)`
    : undefined;
}

export function resolveFunction(context: Context, entity: FunctionEntity): Signature {
  const { declaration } = entity;
  const { signature, receiverParameters, inside } = resolveSignature(
    { ...context, references: undefined },
    declaration.type,
    declaration,
  );
  entity.receiver &&= { ...entity.receiver, typeParameters: receiverParameters };
  const { body } = declaration;
  if (body) postpone(context, () => checkBody({ ...inside, references: context.references }, body));
  return signature;
}

export function checkFunctionLiteral(context: Context, node: FunctionLiteral): Signature {
  const { signature, inside } = resolveSignature({ ...context, blame: undefined, inTypeParameters: false }, node.type);
  postpone(context, () => checkBody(inside, node.body));
  return signature;
}

function checkBody(context: Context, body: Block): void {
  const { results = [], locals = [] } = context.scope.function ?? {};
  checkBranches(context, body);
  checkStatements(context, body.statements);
  if (results.length > 0 && !isTerminating(context, body)) {
    report(
      context,
      closingBrace(body),
      "missing return",
      "This function has a result, but it could reach its end without a return.",
    );
  }
  for (const variable of locals) {
    const { name, declaredAt } = variable;
    if (!declaredAt || context.state.used.has(variable)) continue;
    reportUnused(
      context,
      declaredAt,
      `declared and not used: ${name}`,
      `Go refuses a variable that is never read. Use ${name}, remove it, or write _ = ${name}.`,
    );
  }
}
