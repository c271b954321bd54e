import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { assemblyOf } from "../../scripts/real-go.ts";
import { runProgram } from "../../src/core/index.ts";
import { expectSameAsGo } from "../support/differential.ts";
import { modelOf } from "../support/figure-models.ts";
import { isMissing, linesFrom } from "../support/other-languages.ts";
import { outputOf } from "../support/programs.ts";

test.each(["variable", "operands", "product"])("the spelling by %s fuses where Go fuses it", async (spelling) => {
  await expectSameAsGo(modelOf("fused-multiply-add"), { cases: 3, input: `${spelling}\n0.1\n10\n-1\n` });
});

test.each([
  ["v1", false],
  ["v3", true],
])("whether GOAMD64=%s fuses a sum is %s", async (level, fuses) => {
  const source = readFileSync("content/lessons/floats/fused-multiply-add/tie.go", "utf8");
  expect((await assemblyOf(source, level)).includes("VFMADD")).toBe(fuses);
});

const SHOW = String.raw`void show(unsigned char *bytes, int size) { while (size--) printf("%02x", bytes[size]); puts(""); }`;

function linesFromC(body: string, command = "gcc -w main.c && ./a.out") {
  return linesFrom("main.c", `#include <stdio.h>\n${SHOW}\nint main(void) { ${body} }`, command);
}

const hasGccForX86 = process.platform === "linux" && process.arch === "x64" && !isMissing("gcc");

describe.skipIf(!hasGccForX86)("gcc", () => {
  test("stores the bits that the figure of widths shows", async () => {
    const numbers = [
      "0.1",
      "1.0",
      "-0.0",
      "-2.75",
      "4.9999999999999999999",
      "9007199254740993.0",
      "2049.0",
      "65519.0",
      "65520.0",
      "6.1035e-5",
      "3e-8",
      "1e-45",
      "1e400",
      "1e-4000",
      "1e-4940",
      "1e4999",
    ];
    const types = [
      ["_Float16", "f16", 2],
      ["float", "f", 4],
      ["double", "", 8],
      ["long double", "L", 10],
      ["_Float128", "f128", 16],
    ];
    const statements = numbers.flatMap((number) =>
      types.map(([type, suffix, size]) => `{ ${type} x = ${number}${suffix}; show((void *)&x, ${size}); }`),
    );
    const shown: string[] = [];
    for (const input of numbers) {
      const { stdout } = await runProgram(modelOf("wider-floats"), { input });
      for (const row of stdout.trimEnd().split("\n")) {
        const bits = row.split(" ").slice(1, 4).join("");
        shown.push(
          BigInt(`0b${bits}`)
            .toString(16)
            .padStart(bits.length / 4, "0"),
        );
      }
    }
    expect(shown).toEqual(linesFromC(statements.join("\n")));
  });

  test("rounds a chain of long double operations as a 64-bit big.Float does", async () => {
    const [inC] = linesFromC(
      'long double x = 1; for (int n = 2; n < 200; n++) x = (x * 3 + 1) / n + x; printf("%.30Le\\n", x);',
    );
    const inGo = await outputOf(`x := big.NewFloat(1).SetPrec(64)
      for n := 2.0; n < 200; n++ {
        term := new(big.Float).Mul(x, big.NewFloat(3))
        x.Add(term.Quo(term.Add(term, big.NewFloat(1)), big.NewFloat(n)), x)
      }
      fmt.Printf("%.30e\\n", x)`);
    expect(inGo.trimEnd()).toBe(inC);
  });

  test.each([
    ["-m64", "16"],
    ["-m32", "12"],
  ])("pads a long double, with %s, to %s bytes", (flag, size) => {
    expect(linesFrom("empty.c", "", `gcc ${flag} -dM -E empty.c`)).toContain(`#define __SIZEOF_LONG_DOUBLE__ ${size}`);
  });
});
