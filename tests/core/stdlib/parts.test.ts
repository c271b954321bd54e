import { expect, test } from "vitest";
import { runProgram } from "../../../src/core/index.ts";
import { loaders } from "../../../src/core/stdlib/registry.ts";

const packages = await Promise.all(
  Object.entries(loaders).map(async ([path, load]) => ({ path, ...(await load()).library })),
);

test.for(packages.filter(({ parts }) => parts))(
  "each function of $path is fetched when named alone",
  async (library) => {
    const names = [...library.declarations.matchAll(/^func ([A-Z]\w*)/gm)].map(([, name]) => name);
    expect(names).toEqual(expect.arrayContaining(library.parts?.flatMap((part) => part.names) ?? []));
    for (const name of names) {
      const source = `package main; import p "${library.path}"; func main() { f := p.${name}; if f == nil { panic(0) } }`;
      expect((await runProgram(source)).outcome, name).toEqual({ kind: "ran", exitCode: 0 });
    }
  },
);

test("a function is fetched through a dot import, and for a package-level value", async () => {
  const source = `package main; import . "math"; var g = Gamma(5); func main() { println(int(g), int(Cos(0))) }`;
  expect((await runProgram(source)).stderr).toBe("24 1\n");
});
