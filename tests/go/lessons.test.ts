import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { observeGo } from "../../scripts/real-go.ts";
import { valueStatements } from "../../src/components/lessons/examples.ts";
import {
  floatText,
  landing,
  modfText,
  type RoundingMode,
  shiftReadings,
  shiftRoads,
  sumTable,
} from "../../src/core/index.ts";
import { expectSameAsGo } from "../support/differential.ts";
import { isMissing, linesFrom } from "../support/other-languages.ts";

function program(statements: string[]) {
  const body = statements.map((statement) => `{\n${statement}\n}`).join("\n");
  const imports = ["fmt", "math", "math/big", "math/bits", "strconv", "time"]
    .filter((path) => body.includes(`${path.split("/").at(-1)}.`))
    .map((path) => `import "${path}"\n`);
  return `package main\n${imports.join("")}func main() {\n${body}\n}\n`;
}

async function linesFromGo(statements: string[]) {
  const { stdout = "", ...ending } = await observeGo(program(statements), "amd64", "");
  expect(ending).toEqual({});
  return stdout.trimEnd().split("\n");
}

test("every <Value> in a lesson is what Go prints", async () => {
  const statements = readdirSync("content/lessons", { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".mdx"))
    .flatMap((name) => [...readFileSync(join("content/lessons", name), "utf8").matchAll(/<Value\s[^]*?\/>/g)])
    .map(([tag]) => Object.fromEntries([...tag.matchAll(/(\w+)=(["'])(.*?)\2/g)].map((match) => [match[1], match[3]])))
    .map(({ go, given, format }) => valueStatements({ go, given, format }));
  expect(statements).not.toEqual([]);
  await expectSameAsGo(program(statements), { cases: statements.length });
});

test("the rounding figures land where Go does", async () => {
  const modes: RoundingMode[] = [
    "math.Floor(x)",
    "math.Ceil(x)",
    "math.Trunc(x)",
    "math.Round(x)",
    "math.RoundToEven(x)",
    'fmt.Sprintf("%.0f", x)',
    "int(x)",
    "int(x + 0.5)",
  ];
  const tenths = Array.from({ length: 36 }, (_, count) => count / 10);
  const sizes = [...tenths, 0.49999999999999994, 1002.9999999999999, 5e-324, 99_999.5, 1e5];
  const values = sizes.flatMap((size) => [size, -size]);
  const lines = await linesFromGo([
    `for _, size := range []float64{${sizes.join(", ")}} { for _, x := range []float64{size, -size} {
      whole, fraction := math.Modf(x)
      fmt.Println(x, whole, fraction, ${modes.join(", ")})
    } }`,
  ]);
  expect(
    values.map((x) => [floatText(x), ...modfText(x), ...modes.map((mode) => landing(mode, x).text)].join(" ")),
  ).toEqual(lines);
});

test("the grid of sums agrees with Go", async () => {
  const sums = [10, 100, 4].flatMap((denominator) => sumTable(denominator, 9).flat());
  const lines = await linesFromGo(
    sums.map(
      ({ a, b, expected }) => `var a, b, c float64 = ${a.text}, ${b.text}, ${expected.text}
      fmt.Printf("%v %.20f %v %v\\n", a+b, a+b, a+b > c, a+b < c)`,
    ),
  );
  expect(
    sums.map(
      ({ computed, verdict }) => `${computed.text} ${computed.stored} ${verdict === "high"} ${verdict === "low"}`,
    ),
  ).toEqual(lines);
});

const counts = Array.from({ length: 71 }, (_, index) => index + 1);

test("the shift figure's variable agrees with Go", async () => {
  const lines = await linesFromGo(
    counts.map((count) => `var one uint64 = 1; fmt.Println(one<<${count}, one<<${count} - 1)`),
  );
  const roads = counts.map((count) => shiftRoads(count).variable);
  expect(roads.map(({ shifted, decremented }) => `${shifted.stored} ${decremented.stored}`)).toEqual(lines);
});

test.skipIf(isMissing("gcc"))("C subtracts before it shifts", () => {
  const defined = counts.filter((count) => shiftReadings(count).c !== undefined);
  const prints = defined.map((count) => `printf("%llu\\n", 1ULL << ${count} - 1);`).join("\n");
  const lines = linesFrom(
    "shift.c",
    `#include <stdio.h>\nint main(void) { ${prints} }`,
    "gcc -Werror shift.c && ./a.out",
  );
  expect(defined.map((count) => String(shiftReadings(count).c))).toEqual(lines);
});

test.skipIf(isMissing("javac"))("Java subtracts before it shifts, and masks the count", () => {
  const prints = [...counts.map((count) => `1L << ${count} - 1`), "(1L << 64) - 1"]
    .map((expression) => `System.out.println(${expression});`)
    .join("\n");
  const source = `class Shift { public static void main(String[] arguments) { ${prints} } }`;
  const lines = linesFrom("Shift.java", source, "java Shift.java");
  expect([...counts.map((count) => String(shiftReadings(count).java.result)), "0"]).toEqual(lines);
});
