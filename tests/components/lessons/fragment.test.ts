import { expect, test } from "vitest";
import { fragmentOf } from "../../../src/components/lessons/fragment.ts";

const PROGRAM = `// A note for maintainers.
package main

import (
	"fmt"
	"math"
)

const limit = 2

func main() {
	for i := range limit {
		fmt.Println(root(i))
	}

	fmt.Println("done")
}

func root(n int) float64 {
	return math.Sqrt(float64(n))
}
`;

const FRAGMENT = `const limit = 2

func root(n int) float64 {
	return math.Sqrt(float64(n))
}

for i := range limit {
	fmt.Println(root(i))
}

fmt.Println("done")`;

test("shows the declarations and then the body of main", () => {
  expect(fragmentOf(PROGRAM)).toBe(FRAGMENT);
});

test("reads a checkout with Windows line endings", () => {
  expect(fragmentOf(PROGRAM.replaceAll("\n", "\r\n"))).toBe(FRAGMENT);
});

test("finds nothing in a file without main", () => {
  expect(fragmentOf("package main\n\nconst limit = 2\n")).toBeUndefined();
});
