import { expect, test } from "vitest";
import { identical } from "../../../src/core/check/identity.ts";
import { lookupMember } from "../../../src/core/check/members.ts";
import { sizeOf } from "../../../src/core/check/sizes.ts";
import { mappingOf, substitute } from "../../../src/core/check/substitute.ts";
import { typeText } from "../../../src/core/check/type-text.ts";
import { basic, underlying } from "../../../src/core/check/types.ts";
import { checkDeclarations, entityNamed } from "./checking.ts";

const DECLARATIONS = `
type Number interface{ ~int | ~float64 }
type Celsius float64
type List[T any] struct{ value T; next *List[T] }
func (l *List[E]) First() E { return l.value }
type Inner struct{ depth int }
func (Inner) Name() string { return "" }
type Left struct{ shared int; *Inner }
type Right struct{ shared int }
type Outer struct{ Right; Left; List[string] }
type Pair[T any] = [2]T
func Sum[T Number](values ...T) (total T) { return }
func Map[S ~[]E, E, R any](items S, change func(E) R) []R { return nil }
func Same[T any](x T) T { return x }
func Address[T any, P *T](x T) P { return &x }
var n uint
`;

function typeOf(declaration: string) {
  const program = checkDeclarations(`${DECLARATIONS}var v ${declaration}`);
  expect(program.errors).toEqual([]);
  return entityNamed(program, "v").type;
}

test.each([
  ["1 << n", "int"],
  ["'a' * 2.0", "float64"],
  ['"ab"[0]', "byte"],
  ["n > 1", "bool"],
  ["new(1.5)", "*float64"],
  ["[...]int{4: 1, 2}", "[6]int"],
  ["Sum(1, 2.5)", "float64"],
  ["Sum(1, Celsius(2))", "Celsius"],
  ["Sum[int]", "func(values ...int) (total int)"],
  ["Map([]Celsius{}, Same)", "[]Celsius"],
  ["Address(n)", "*uint"],
  ["Outer{}.next", "*List[string]"],
  ["(*List[int]).First", "func(*List[int]) int"],
  ["Pair[int]{}[0]", "int"],
])("%s has type %s", (expression, expected) => {
  expect(typeText(typeOf(`= ${expression}`))).toBe(expected);
});

test.each([
  ["byte", "uint8", true],
  ["func(a int) (b bool)", "func(int) bool", true],
  ["interface{ error }", "interface{ Error() string }", true],
  ["struct{ a int `x` }", "struct{ a int }", false],
  ["[2]int", "[3]int", false],
  ["Celsius", "float64", false],
])("whether %s and %s are identical: %s", (first, second, expected) => {
  expect(identical(typeOf(first), typeOf(second))).toBe(expected);
});

test.each([
  ["int", 8, 4],
  ["string", 16, 8],
  ["[]byte", 24, 12],
  ["[3]complex64", 24, 24],
  ["struct{ a bool; b int64 }", 16, 12],
  ["struct{ a int32; b struct{} }", 8, 8],
])("%s takes %i bytes on amd64 and %i on arm", (written, wide, narrow) => {
  expect([sizeOf(typeOf(written), "amd64"), sizeOf(typeOf(written), "arm")]).toEqual([wide, narrow]);
});

test.each([
  ["depth", { kind: "field", path: [1, 1, 0], indirect: true }],
  ["Name", { kind: "method", path: [1, 1], indirect: true }],
  ["First", { kind: "method", path: [2], indirect: false, signature: { results: [{ type: basic("string") }] } }],
])("finds the promoted member %s", (name, expected) => {
  expect(lookupMember(typeOf("Outer"), name, "main")).toMatchObject(expected);
});

test("finds no member that is ambiguous, or private to another package", () => {
  expect(lookupMember(typeOf("Outer"), "shared", "main")).toBeUndefined();
  expect(lookupMember(typeOf("Outer"), "depth", "fmt")).toBeUndefined();
});

test("a type declared in a generic function differs with each type argument", () => {
  const program = checkDeclarations("func f[T any]() { type box struct{ item T }; var v box; _ = v }");
  const boxOf = (name: "int" | "bool") =>
    substitute(entityNamed(program, "v").type, mappingOf([entityNamed(program, "T").type], [basic(name)]));
  expect(typeText(underlying(boxOf("int")))).toBe("struct{item int}");
  expect(boxOf("int")).toBe(boxOf("int"));
  expect(identical(boxOf("int"), boxOf("bool"))).toBe(false);
});
