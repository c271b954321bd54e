const PREAMBLE = /^[^]*?^package main\n(?:\s*import (?:\([^)]*\)|.*)\n)*/m;
const MAIN = /^func main\(\) \{\n([^]*?)^\}$\n?/m;

/**
 * What a reader is shown of a whole program: its other declarations, then the body of main. The core runs that as it
 * is. The layout must be gofmt's; undefined if main cannot be found in it.
 */
export function fragmentOf(program: string): string | undefined {
  const declarations = program.replaceAll("\r\n", "\n").replace(PREAMBLE, "");
  const main = MAIN.exec(declarations);
  if (!main) return undefined;
  const before = declarations.slice(0, main.index);
  const after = declarations.slice(main.index + main[0].length);
  return [before, after, main[1].replace(/^\t/gm, "")]
    .map((part) => part.trim())
    .filter((part) => part !== "")
    .join("\n\n");
}
