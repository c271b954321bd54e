import { expect, test } from "vitest";
import { shiftReadings, shiftRoads } from "../../src/core/index.ts";
import { isMissing, linesFrom } from "../support/other-languages.ts";
import { linesFromGo } from "./statements.ts";

const counts = Array.from({ length: 71 }, (_, index) => index + 1);

test("the shift figure's variable agrees with Go", async () => {
  const lines = await linesFromGo(
    ...counts.map((count) => `var one uint64 = 1; fmt.Println(one<<${count}, one<<${count} - 1)`),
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
