import { describe, expect, test } from "vitest";
import { outputOf, runSource } from "../../support/programs.ts";

const program = (path: string, body: string) => `package main
import ("fmt"; "${path}")
func main() { ${body} }`;

describe("the top-level random functions", () => {
  test.each([
    ["math/rand", "rand.NewSource(1)"],
    ["math/rand/v2", "rand.NewChaCha8([32]byte{1})"],
  ])("of %s draw from the source that their note names", async (path, source) => {
    const { stdout, notes } = await runSource(program(path, "fmt.Println(rand.Uint64(), rand.Perm(5))"));
    expect(notes[0].message).toContain(source);
    expect(stdout).toBe(await outputOf(program(path, `r := rand.New(${source}); fmt.Println(r.Uint64(), r.Perm(5))`)));
  });

  test("ignore rand.Seed, as Go does, and say so", async () => {
    const { stdout, notes } = await runSource(program("math/rand", "rand.Seed(42); fmt.Println(rand.Int63())"));
    expect(stdout).toBe("5577006791947779410\n");
    expect(notes[0].message).toContain("rand.Seed has done nothing since Go 1.24");
  });
});

test("a seeded source needs no note", async () => {
  const { stdout, notes } = await runSource(program("math/rand", "fmt.Println(rand.New(rand.NewSource(1)).Intn(100))"));
  expect({ stdout, notes }).toEqual({ stdout: "81\n", notes: [] });
});

test("a giant permutation stops at the memory limit", async () => {
  const { outcome } = await runSource(program("math/rand", "fmt.Println(rand.Perm(1 << 40))"));
  expect(outcome).toMatchObject({ kind: "limit", limit: "memory" });
});
