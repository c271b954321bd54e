import { checkProgram } from "../../../src/core/check/index.ts";
import type { PackageDeclarations } from "../../../src/core/check/program.ts";
import type { Target } from "../../../src/core/index.ts";
import { parseDeclarations, parseProgram } from "../../../src/core/syntax/index.ts";

export function library(declarations: string, missing: string[] = []): PackageDeclarations {
  return { file: parseDeclarations(declarations), missing: new Set(missing) };
}

const fmt = library(
  `package fmt
  type Buffer struct{ hidden opaque }
  func Println(a ...any) (n int, err error)
  func Sprint(a ...any) string`,
  ["Appendf", "Buffer.Grow"],
);

/** Checks a program or a fragment against a small stand-in for fmt. */
export function check(text: string, target: Target = "amd64", libraries = new Map([["fmt", fmt]])) {
  const { file, errors } = parseProgram(text, new Map([["fmt", "fmt"]]));
  if (!file) throw new Error(errors[0].message);
  return checkProgram(file, text, libraries, target);
}

/** Checks declarations as a whole program. */
export function checkDeclarations(declarations: string, target: Target = "amd64") {
  return check(`package main\n${declarations}\nfunc main() {}`, target);
}

/** The entity that the last use of a name stands for. */
export function entityNamed(program: ReturnType<typeof check>, name: string) {
  const entity = [...program.entities].findLast(([identifier]) => identifier.name === name)?.[1];
  if (!entity || !("type" in entity)) throw new Error(`${name} has no type`);
  return entity;
}
