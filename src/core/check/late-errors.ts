import { wordBits } from "../target.ts";
import type { Context, Instantiation } from "./context.ts";
import type { FunctionEntity } from "./entities.ts";
import { reportMissingBody } from "./package-level.ts";
import { report, seeAlso, words } from "./problems.ts";
import { sizeOf } from "./sizes.ts";
import { findPart, partsOf } from "./substitute.ts";
import type { Type } from "./types.ts";

/** What the later stages of `go build` find. Each stage runs only if all before it found nothing. */
export function checkLateErrors(context: Context, functions: readonly FunctionEntity[]): void {
  const isClean = (): boolean => context.state.errors.length === 0;
  if (isClean()) checkInstantiationsEnd(context);
  if (isClean()) checkInterfacesEnd(context);
  if (!isClean()) return;
  for (const { declaration, name } of functions)
    if (!declaration.body && name !== "_") reportMissingBody(context, declaration);
  checkArraySizes(context);
  if (!isClean()) return;
  const { packageName } = context.state.file;
  if (packageName.name !== "main") {
    const explanation = "Only package main can be run. Rename the package and give it a func main.";
    report(context, packageName, `package ${packageName.name} is not a main package`, explanation);
  } else if (!context.scope.names.has("main")) {
    report(context, packageName, "function main is undeclared in the main package", "A program starts at func main().");
  }
}

/** In `type A interface{ m() interface{ A } }`, the inner interface could never be written out in full. */
function checkInterfacesEnd(context: Context): void {
  const finished = new Set<Type>();
  const open = new Set<Type>();
  const isEndless = (type: Type): boolean => {
    if (type.kind === "named" || finished.has(type)) return false;
    if (open.has(type)) return true;
    open.add(type);
    const result = (type.kind === "interface" ? type.methods.map((method) => method.signature) : partsOf(type)).some(
      isEndless,
    );
    finished.add(type);
    return result;
  };
  const literals = [...context.state.facts].filter(([node]) => node.kind === "interface-type");
  for (const [node, { type }] of literals.sort(([a], [b]) => a.start - b.start)) {
    if (!isEndless(type)) continue;
    const message = "invalid recursive type: anonymous interface refers to itself (see https://go.dev/issue/56103)";
    report(context, node, message, "Give the inner interface a name.");
  }
}

function checkArraySizes(context: Context): void {
  const { facts, target } = context.state;
  const [addressSpace, largest] = wordBits(target) === 64 ? [2 ** 50, Infinity] : [2 ** 32 - 1, 2 ** 31 - 1];
  for (const [node, { type }] of facts) {
    if (node.kind !== "array-type" || type.kind !== "array" || sizeOf(type.element, target) >= addressSpace) continue;
    const size = sizeOf(type, target);
    const refuse = (problem: string): undefined =>
      report(
        context,
        node,
        words`type ${type} ${problem}`,
        `It would take ${BigInt(size)} bytes, more than this machine allows.`,
      );
    if (size >= addressSpace) refuse("larger than address space");
    if (size > largest) refuse("too large");
  }
}

/** A generic function that uses itself with an ever larger type, as f[T] may use f[[]T], could never be compiled. */
function checkInstantiationsEnd(context: Context): void {
  const { instantiations, receiverParameters } = context.state;
  const canonical = (type: Type): Type => receiverParameters.get(type) ?? type;
  const flowsFrom = new Map<Type, Instantiation[]>();
  for (const instantiation of instantiations) {
    if (!instantiation.parameter.declaredAt) continue;
    findPart(instantiation.argument, (part) => {
      if (part.kind === "parameter")
        flowsFrom.set(canonical(part), [...(flowsFrom.get(canonical(part)) ?? []), instantiation]);
      return false;
    });
  }
  for (const [source, flows] of flowsFrom) {
    for (const growth of flows.filter(({ argument }) => argument.kind !== "parameter")) {
      const routes = new Map<Type, Instantiation[]>([[growth.parameter, [growth]]]);
      for (const [reached, route] of routes) {
        for (const next of flowsFrom.get(reached) ?? [])
          if (!routes.has(next.parameter)) routes.set(next.parameter, [next, ...route]);
      }
      const cycle = routes.get(source);
      if (!cycle) continue;
      const lines = cycle.map(({ parameter, argument, at }) =>
        seeAlso(context, at, words`${parameter} instantiated as ${argument}`),
      );
      const explanation = "This generic code uses itself with an ever larger type, so compiling it would never end.";
      report(context, cycle[0].parameter.declaredAt ?? growth.at, `instantiation cycle:${lines.join("")}`, explanation);
      return;
    }
  }
}
