import { basic, type Type, underlying } from "../../check/types.ts";
import { toInteger, type Integer } from "../../number/integer.ts";
import type { Binding, Host, LibraryPackage } from "../../run/library.ts";
import { indexOutOfRange } from "../../run/panics.ts";
import { runtimeTypeName } from "../../run/type-names.ts";
import { Slice, type Boxed, type Value } from "../../run/values.ts";
import { Unsupported } from "../../syntax/source.ts";
import { promisedMethod } from "../methods.ts";
import { boxedPointer } from "../new-error.ts";
import { call, type Callback } from "../sequences.ts";
import { firstPassing } from "./order.ts";
import { isSorted, sortableSlice, type Sortable } from "./sortable.ts";
import { sortStable } from "./stable.ts";
import { sortUnstable } from "./unstable.ts";

const declarations = `package sort

type Interface interface {
	Len() int
	Less(i, j int) bool
	Swap(i, j int)
}

type IntSlice []int
type Float64Slice []float64
type StringSlice []string

type reverse struct{ Interface }
func (r reverse) Less(i, j int) bool

func Find(n int, cmp func(int) int) (i int, found bool)
func Float64s(x []float64)
func Float64sAreSorted(x []float64) bool
func Ints(x []int)
func IntsAreSorted(x []int) bool
func IsSorted(data Interface) bool
func Search(n int, f func(int) bool) int
func SearchFloat64s(a []float64, x float64) int
func SearchInts(a []int, x int) int
func SearchStrings(a []string, x string) int
func Slice(x any, less func(i, j int) bool)
func SliceIsSorted(x any, less func(i, j int) bool) bool
func SliceStable(x any, less func(i, j int) bool)
func Sort(data Interface)
func Stable(data Interface)
func Strings(x []string)
func StringsAreSorted(x []string) bool
func (x Float64Slice) Len() int
func (x Float64Slice) Less(i, j int) bool
func (p Float64Slice) Search(x float64) int
func (x Float64Slice) Sort()
func (x Float64Slice) Swap(i, j int)
func (x IntSlice) Len() int
func (x IntSlice) Less(i, j int) bool
func (p IntSlice) Search(x int) int
func (x IntSlice) Sort()
func (x IntSlice) Swap(i, j int)
func Reverse(data Interface) Interface
func (x StringSlice) Len() int
func (x StringSlice) Less(i, j int) bool
func (p StringSlice) Search(x string) int
func (x StringSlice) Sort()
func (x StringSlice) Swap(i, j int)
`;

export const library: LibraryPackage = {
  declarations,
  missing: "",
  bind: (host) => ({
    ...naturalOrder(host, "Int", basic("int")),
    ...naturalOrder(host, "Float64", basic("float64")),
    ...naturalOrder(host, "String", basic("string")),
    Sort: (data: Boxed | null) => sortUnstable(byMethods(host, data)),
    Stable: (data: Boxed | null) => sortStable(byMethods(host, data)),
    IsSorted: (data: Boxed | null) => isSorted(byMethods(host, data)),
    Reverse: (data: Boxed | null) => boxedPointer(host.type("sort", "reverse"), [data]),
    "reverse.Less": ([data]: [Boxed | null], i: Integer, j: Integer) => promisedMethod(host, data, "Less").invoke(j, i),
    Slice: (slice: Boxed | null, less: Callback) => sortUnstable(byFunction(host, slice, less)),
    SliceStable: (slice: Boxed | null, less: Callback) => sortStable(byFunction(host, slice, less)),
    SliceIsSorted: (slice: Boxed | null, less: Callback) => isSorted(byFunction(host, slice, less)),
    Search: (count: Integer, passes: Callback) => search(count, (at) => call(passes, at) === true),
    Find: (count: Integer, order: Callback) => {
      const at = search(count, (index) => (call(order, index) as Integer) <= 0);
      return [at, at < count && call(order, at) === 0];
    },
  }),
};

/** `Ints`, `SearchInts`, `IntSlice` and their like. */
function naturalOrder(host: Host, name: string, element: Type): Record<string, Binding> {
  const sortable = (slice: Slice | null, ...indices: number[]): Sortable => {
    const data = sortableSlice(host, slice, element);
    for (const at of indices) if (at < 0 || at >= data.length) throw indexOutOfRange(at, data.length);
    return data;
  };
  const sort = (slice: Slice | null): void => sortUnstable(sortable(slice));
  const find = (slice: Slice | null, wanted: Value): number => {
    const { cells, offset, length } = slice ?? new Slice([]);
    return firstPassing(0, length, (at) => (cells[offset + at] as number) >= (wanted as number));
  };
  return {
    [`${name}s`]: sort,
    [`${name}sAreSorted`]: (slice: Slice | null) => isSorted(sortable(slice)),
    [`Search${name}s`]: find,
    [`${name}Slice.Len`]: (slice: Slice | null) => slice?.length ?? 0,
    [`${name}Slice.Less`]: (slice: Slice | null, i: number, j: number) => sortable(slice, i, j).less(i, j),
    [`${name}Slice.Swap`]: (slice: Slice | null, i: number, j: number) => sortable(slice, j, i).swap(i, j),
    [`${name}Slice.Sort`]: sort,
    [`${name}Slice.Search`]: find,
  };
}

function byMethods(host: Host, data: Boxed | null): Sortable {
  const [length, less, swap] = ["Len", "Less", "Swap"].map((name) => promisedMethod(host, data, name));
  const count = length.invoke() as Integer;
  if (count >= 2 ** 31) throw new Unsupported("sorting 2^31 elements or more");
  return {
    length: Number(count),
    less: (i, j) => {
      host.spend(1);
      return less.invoke(i, j) === true;
    },
    swap: (i, j) => swap.invoke(i, j),
  };
}

function byFunction(host: Host, slice: Boxed | null, less: Callback): Sortable {
  const type = slice && underlying(slice.type);
  if (!slice || type?.kind !== "slice") {
    throw new Unsupported(
      `sorting ${slice ? runtimeTypeName(slice.type) : "nil"}, which is not a slice and makes Go's reflect package panic`,
    );
  }
  return sortableSlice(host, slice.value as Slice | null, type.element, (i, j) => call(less, i, j) === true);
}

/** The range may be all of int64, as when searching for an integer square root. */
function search(count: Integer, passes: (index: Integer) => boolean): Integer {
  if (typeof count === "number") return firstPassing(0, count, passes);
  let low = 0n;
  for (let high = count; low < high;) {
    const middle = (low + high) >> 1n;
    if (passes(toInteger(middle))) high = middle;
    else low = middle + 1n;
  }
  return toInteger(low);
}
