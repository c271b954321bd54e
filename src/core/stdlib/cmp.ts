import { copyValue, zeroValue } from "../run/aggregates.ts";
import { valuesEqual } from "../run/equality.ts";
import type { LibraryPackage } from "../run/library.ts";
import { elementsOf, type Slice } from "../run/values.ts";
import { compare, isLess } from "./sort/order.ts";

const declarations = `package cmp

type Ordered interface {
	~int | ~int8 | ~int16 | ~int32 | ~int64 | ~uint | ~uint8 | ~uint16 | ~uint32 | ~uint64 | ~uintptr |
		~float32 | ~float64 | ~string
}

func Compare[T Ordered](x, y T) int
func Less[T Ordered](x, y T) bool
func Or[T comparable](vals ...T) T
`;

export const library: LibraryPackage = {
  declarations,
  missing: "",
  bind: () => ({
    Compare: { generic: () => compare },
    Less: { generic: () => isLess },
    Or: {
      generic:
        ([type]) =>
        (values: Slice | null) => {
          const zero = zeroValue(type);
          return copyValue(elementsOf(values).find((value) => !valuesEqual(value, zero, type)) ?? zero, type);
        },
    },
  }),
};
