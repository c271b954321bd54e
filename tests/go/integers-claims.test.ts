import { expect, test } from "vitest";
import { isMissing, linesFrom } from "../support/other-languages.ts";

test.skipIf(isMissing("gcc"))("C widens a byte before it shifts", () => {
  const source = `#include <stdio.h>
    int main(void) { unsigned char one = 1; printf("%d %d %d\\n", one << 7, one << 8, one << 9); }`;
  expect(linesFrom("widen.c", source, "gcc -Werror widen.c && ./a.out")).toEqual(["128 256 512"]);
});

test.skipIf(isMissing("javac"))("Java widens a byte before it shifts", () => {
  const source = `class Widen { public static void main(String[] arguments) {
    byte one = 1; System.out.println((one << 7) + " " + (one << 8) + " " + (one << 9));
  } }`;
  expect(linesFrom("Widen.java", source, "java Widen.java")).toEqual(["128 256 512"]);
});

test.skipIf(isMissing("python3"))("Python's integer division rounds down", () => {
  expect(linesFrom("floor.py", "print(-7 // 4, -7 % 2)", "python3 floor.py")).toEqual(["-2 1"]);
});
