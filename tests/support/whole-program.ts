import type { RunResult } from "../../src/core/index.ts";
import { packagePathsByName } from "../../src/core/stdlib/known-packages.ts";
import { parseProgram } from "../../src/core/syntax/index.ts";

/** A fragment as a file that Go accepts. The notes of its run say which variables go unused. */
export function wholeProgram(fragment: string, notes: RunResult["notes"]) {
  const { file } = parseProgram(fragment, packagePathsByName());
  if (!file) return `package main\nfunc main() {\n${fragment}\n}\n`;
  const textOf = ({ start, end }) => fragment.slice(start, end);
  const unused = notes.filter(({ message }) => message.startsWith("declared and not used"));
  const withUses = (statement) =>
    [
      statement,
      ...unused.map(({ span }) => span).filter(({ start }) => start >= statement.start && start < statement.end),
    ]
      .map(textOf)
      .join("\n_ = ");

  const declarations = file.declarations.map((declaration) => {
    if (declaration.kind !== "function") return keyworded(declaration.kind, textOf(declaration));
    if (declaration.name.name !== "main" || declaration.receiver) return textOf(declaration);
    return `func main() {\n${declaration.body!.statements.map(withUses).join("\n")}\n}`;
  });
  const imports = file.imports.map(({ path }) => `import "${path}"`);
  return ["package main", ...imports, ...declarations, ""].join("\n");
}

function keyworded(kind: string, text: string) {
  const keyword = { variable: "var", constant: "const" }[kind] ?? kind;
  return text.startsWith(`${keyword} `) ? text : `${keyword} ${text.replace(/^([\w, ]+):=/, "$1=")}`;
}
