import type { RunResult, Span } from "../../src/core/index.ts";
import { packagePathsByName } from "../../src/core/stdlib/known-packages.ts";
import { parseProgram } from "../../src/core/syntax/index.ts";
import { childrenOf } from "../../src/core/syntax/walk.ts";

/** A fragment as a file that Go accepts. The notes of its run say which variables go unused. */
export function wholeProgram(fragment: string, notes: RunResult["notes"] = []) {
  const { file } = parseProgram(fragment, packagePathsByName());
  if (!file) return `package main\nfunc main() {\n${fragment}\n}\n`;
  const statements = statementsIn(file);
  const uses = notes
    .filter(({ message }) => message.startsWith("declared and not used"))
    .map(({ span }) => ({ at: scopeStart(statements, span), name: fragment.slice(span.start, span.end) }))
    .sort((one, other) => other.at - one.at);
  const textOf = ({ start, end }: Span) =>
    uses
      .filter(({ at }) => at > start && at <= end)
      .reduce(
        (text, { at, name }) => `${text.slice(0, at - start)}; _ = ${name};${text.slice(at - start)}`,
        fragment.slice(start, end),
      );
  const declarations = file.declarations.map((declaration) => {
    if (declaration.kind !== "function") return keyworded(declaration.kind, textOf(declaration));
    if (declaration.name.name !== "main" || declaration.receiver) return textOf(declaration);
    return `func main() {\n${declaration.body!.statements.map(textOf).join("\n")}\n}`;
  });
  const imports = file.imports.map(({ path }) => `import "${path}"`);
  return ["package main", ...imports, ...declarations, ""].join("\n");
}

/** At every depth, function literals included. An inner one comes after those around it. */
function statementsIn(node: object) {
  return [...("statements" in node ? node.statements : []), ...childrenOf(node).flatMap(statementsIn)];
}

/** After the statement that declares a variable, or inside the body of the `for` or `if` that does. */
function scopeStart(statements, name: Span) {
  const declaring = statements.findLast(({ start, end }) => start <= name.start && name.end <= end);
  const body = declaring.body ?? declaring.then;
  return body ? body.start + 1 : declaring.end;
}

function keyworded(kind: string, text: string) {
  const keyword = { variable: "var", constant: "const" }[kind] ?? kind;
  return text.startsWith(`${keyword} `) ? text : `${keyword} ${text.replace(/^([\w, ]+):=/, "$1=")}`;
}
