import type { Assignment, Binary, Expression, Return, Update } from "../syntax/tree.ts";
import { assign } from "./assignability.ts";
import { typesSummary } from "./calls.ts";
import { type Context, lookup, withPostponed } from "./context.ts";
import type { Variable } from "./entities.ts";
import { checkLoosely, checkValue, checkValues, isBlank } from "./expressions.ts";
import { declareLocal, newVariable } from "./names.ts";
import { type Operand, valueOperand } from "./operand.ts";
import { combine } from "./operators.ts";
import { withoutParentheses } from "./parentheses.ts";
import { counted, report, seeAlso, words } from "./problems.ts";
import { belongsTo, defaultType, isInvalid, NUMERIC, undeterminedType } from "./type-classes.ts";
import { commonShape } from "./type-sets.ts";
import { basic, invalidType, type Type } from "./types.ts";

// https://go.dev/ref/spec#Assignment_statements

/** A variable that has no type yet takes that of its value. */
export function initialize(
  context: Context,
  variable: Variable,
  operand: Operand | undefined,
  purpose: string,
): Operand | undefined {
  const isNew = variable.type === undeterminedType;
  if (!operand || isInvalid(operand.type) || (!isNew && isInvalid(variable.type))) {
    if (isNew) variable.type = invalidType;
    return undefined;
  }
  if (!isNew) return assign(context, operand, variable.type, purpose);
  variable.type = operand.mode === "nil" ? invalidType : defaultType(operand.type);
  return assign(context, operand, undefined, purpose);
}

function isPairwise(count: number, nodes: readonly Expression[]): boolean {
  return count === nodes.length && (count !== 1 || withoutParentheses(nodes[0]).kind !== "call");
}

/** Stores the values of one expression, the two of a comma-ok form included. False if they are not `count`. */
function distribute(
  context: Context,
  values: readonly (Operand | undefined)[],
  count: number,
  store: (value: Operand | undefined, index: number) => Operand | undefined,
): boolean {
  const [first] = values;
  if (count === 2 && (first?.mode === "map index expression" || first?.mode === "comma, ok expression")) {
    // The second value has no node of its own, so a stand-in keeps its type off the first's.
    const [, ok] = [first, valueOperand({ ...first.node }, basic("untyped bool"))].map(store);
    const type: Type = { kind: "tuple", types: [first.type, defaultType(ok?.type ?? invalidType)] };
    for (let node = first.node; ; node = node.inner) {
      context.state.facts.set(node, { type });
      if (node.kind !== "parenthesized") return true;
    }
  }
  if (values.length === count) values.forEach(store);
  return values.length === count;
}

function reportMismatch(context: Context, nodes: readonly Expression[], variables: number, values: number): void {
  const call = withoutParentheses(nodes[0]);
  const source = nodes.length === 1 && call.kind === "call" ? words`${call.callee} returns ` : "";
  const message = `assignment mismatch: ${counted(variables, "variable")} but ${source}${counted(values, "value")}`;
  report(
    context,
    nodes[0],
    message,
    "Each value needs exactly one place on the left. _ takes one that you do not want.",
  );
}

export function initializeAll(context: Context, variables: readonly Variable[], nodes: readonly Expression[]): void {
  const store = (value: Operand | undefined, index: number): Operand | undefined =>
    initialize(context, variables[index], value, "assignment");
  if (isPairwise(variables.length, nodes)) {
    nodes.forEach((node, index) => store(checkValue(context, node, variables[index]), index));
    return;
  }
  if (nodes.length === 1) {
    const values = checkValues(context, nodes);
    if (distribute(context, values, variables.length, store)) return;
    if (values[0]) reportMismatch(context, nodes, variables.length, values.length);
  } else if (checkLoosely(context, nodes)) reportMismatch(context, nodes, variables.length, nodes.length);
  variables.forEach((_, index) => store(undefined, index));
}

/** Storing into a variable does not count as using it. */
function withoutUsing<Result>(context: Context, target: Expression, check: () => Result): Result {
  const { used } = context.state;
  const name = withoutParentheses(target);
  const entity = name.kind === "identifier" ? lookup(context, name.name) : undefined;
  const wasUnused = entity && !used.has(entity);
  const result = check();
  if (wasUnused) used.delete(entity);
  return result;
}

function checkTargetsLoosely(context: Context, targets: readonly Expression[]): boolean {
  return targets.map((target) => withoutUsing(context, target, () => checkLoosely(context, [target]))).every(Boolean);
}

/** The invalid type if nothing can be stored there. */
function storedType(context: Context, target: Operand | undefined): Type {
  if (!target) return invalidType;
  const { node, mode, type } = target;
  if (mode === "variable" || mode === "map index expression" || isInvalid(type)) return type;
  const holder = node.kind === "selector" ? withoutParentheses(node.operand) : undefined;
  if (holder?.kind === "identifier" && lookup(context, holder.name)?.kind === "package") {
    // Go looks at the part before the dot a second time, on its own, and objects to that as well.
    checkValue(context, holder);
  }
  const container = holder?.kind === "index" ? context.state.facts.get(holder.operand) : undefined;
  if (container && commonShape(container.type)?.kind === "map") {
    report(
      context,
      node,
      words`cannot assign to struct field ${node} in map`,
      "A map hands out a copy. Change the copy, then store it back.",
    );
  } else {
    const explanation =
      mode === "constant"
        ? "A constant never changes. Declare it with var."
        : "Only a variable or a part of one can be changed. A string's bytes cannot.";
    report(
      context,
      node,
      words`cannot assign to ${node} (neither addressable nor a map index expression)`,
      explanation,
    );
  }
  return invalidType;
}

/** The value is one that has been checked, or an expression that is yet to be. */
export function assignTo(
  context: Context,
  target: Expression,
  value: Operand | Expression | undefined,
  purpose = "assignment",
): Operand | undefined {
  const type = isBlank(target)
    ? undefined
    : storedType(
        context,
        withoutUsing(context, target, () => checkValue(context, target)),
      );
  const isUnchecked = value && !("mode" in value);
  if (type && isInvalid(type)) {
    if (isUnchecked) checkLoosely(context, [value]);
    return undefined;
  }
  const operand = isUnchecked ? checkValue(context, value, type && { type, name: target }) : value;
  return assign(context, operand, type, !type && purpose === "assignment" ? "assignment to _ identifier" : purpose);
}

export function checkAssignment(context: Context, { targets, values: nodes }: Assignment): void {
  if (isPairwise(targets.length, nodes)) {
    targets.forEach((target, index) => assignTo(context, target, nodes[index]));
  } else if (nodes.length === 1) {
    const values = checkValues(context, nodes);
    if (distribute(context, values, targets.length, (value, index) => assignTo(context, targets[index], value))) return;
    if (values[0]) reportMismatch(context, nodes, targets.length, values.length);
    checkTargetsLoosely(context, targets);
  } else if ([checkTargetsLoosely(context, targets), checkLoosely(context, nodes)].every(Boolean)) {
    reportMismatch(context, nodes, targets.length, nodes.length);
  }
}

/** https://go.dev/ref/spec#Short_variable_declarations */
export function checkDefinition(context: Context, statement: Assignment): void {
  const added: Variable[] = [];
  const names = new Set<string>();
  const variables = statement.targets.map((target) => {
    const refuse = (message: string): undefined =>
      report(context, target, message, ":= takes a list of different variable names. To store anywhere else, use =.");
    if (target.kind !== "identifier") {
      checkTargetsLoosely(context, [target]);
      return refuse(words`non-name ${target} on left side of :=`);
    }
    if (target.name !== "_" && names.has(target.name)) return refuse(`${target.name} repeated on left side of :=`);
    names.add(target.name);
    const entity = context.scope.names.get(target.name) ?? newVariable(context, target);
    if (target.name !== "_") context.state.entities.set(target, entity);
    if (entity.kind !== "variable") return refuse(`cannot assign to ${target.name}`);
    if (entity.declaredAt === target && target.name !== "_") added.push(entity);
    return entity;
  });
  withPostponed(context, () => {
    initializeAll(
      context,
      variables.map((variable) => variable ?? newVariable(context, undefined)),
      statement.values,
    );
  });
  if (added.length === 0 && variables.every(Boolean)) reportNothingNew(context, statement.operatorAt, statement.end);
  for (const variable of added) declareLocal(context, variable);
}

export function reportNothingNew(context: Context, start: number, end: number): void {
  report(
    context,
    { start, end },
    "no new variables on left side of :=",
    ":= declares a variable. To change one that exists, use =.",
  );
}

export function checkUpdate(context: Context, statement: Update): void {
  const { operator, target, value } = statement;
  const left = checkValue(context, target);
  if (!value) {
    if (!left || belongsTo(left.type, ...NUMERIC)) storedType(context, left);
    else {
      const message = words`invalid operation: ${target}${operator}${operator} (non-numeric type ${left.type})`;
      report(context, target, message, `${operator}${operator} works only on numbers.`);
    }
    return;
  }
  const right = checkValue(context, value);
  const node: Binary = { ...statement, kind: "binary", left: target, right: value };
  const result = left && right && combine(context, node, left, right, true);
  const type = storedType(context, left);
  if (result && !isInvalid(type)) assign(context, { ...result, node: target }, type, "assignment");
}

export function checkReturn(context: Context, statement: Return): void {
  const results = context.scope.function?.results ?? [];
  const nodes = statement.values;
  const store = (value: Operand | undefined, index: number): Operand | undefined =>
    initialize(context, results[index], value, "return statement");
  if (nodes.length === 0 && results.at(0)?.name) {
    for (const result of results) checkInScope(context, statement, result);
  } else if (isPairwise(results.length, nodes)) {
    results.forEach(({ name, type }, index) =>
      store(checkValue(context, nodes[index], { type, name: name || "result variable" }), index),
    );
  } else if (nodes.length === 1 || checkLoosely(context, nodes)) {
    const values = checkValues(context, nodes);
    if (values.length === results.length) values.forEach(store);
    else if (nodes.length !== 1 || values[0]) {
      const [have, want] = [values, results].map((list) => typesSummary(list.map((item) => item?.type)));
      report(
        context,
        nodes.at(results.length) ?? nodes.at(-1) ?? statement,
        `${values.length > results.length ? "too many" : "not enough"} return values\n\thave ${have}\n\twant ${want}`,
        `The function declares ${counted(results.length, "result")}, and this returns ${values.length}.`,
      );
    }
  }
}

function checkInScope(context: Context, statement: Return, result: Variable): void {
  const inner = lookup(context, result.name);
  if (!inner || inner === result) return;
  const keyword = inner.kind === "variable" ? "var" : inner.kind === "constant" ? "const" : inner.kind;
  const description = words`inner declaration of ${keyword} ${result.name} ${result.type}`;
  const message = `result parameter ${result.name} not in scope at return${seeAlso(context, inner.declaredAt, description)}`;
  report(
    context,
    statement,
    message,
    `An inner ${result.name} hides the result of that name. Write the values after return.`,
  );
}
