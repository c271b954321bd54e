// Converts awkward values of each type to every other. A row is: value's type, value, new type, result, what happened.
package main

import (
	"fmt"
	"math"
	"math/big"
)

type number interface {
	int8 | int16 | int32 | int64 | uint8 | uint16 | uint32 | uint64 | float32 | float64
}

func isFloat[T number]() bool {
	return T(1)/2 != 0
}

// exactly gives nil for an infinity or NaN.
func exactly[T number](value T) *big.Rat {
	if isFloat[T]() {
		return new(big.Rat).SetFloat64(float64(value))
	}
	exact, _ := new(big.Rat).SetString(fmt.Sprint(value))
	return exact
}

func fate[To, From number](before From, after To) string {
	was, is := exactly(before), exactly(after)
	switch {
	case was == nil && is == nil, was != nil && is != nil && was.Cmp(is) == 0:
		return "exact"
	case was == nil || is == nil:
		return "machine"
	case isFloat[To]():
		return "rounded"
	case !isFloat[From]():
		return "wrapped"
	case new(big.Int).Quo(was.Num(), was.Denom()).Cmp(is.Num()) == 0:
		return "truncated"
	}
	return "machine"
}

//go:noinline
func convert[To, From number](value From) {
	result := To(value)
	fmt.Printf("%T\t%v\t%T\t%v\t%s\n", value, value, result, result, fate(value, result))
}

func toEveryType[From number](values ...From) {
	for _, value := range values {
		convert[int8](value)
		convert[int16](value)
		convert[int32](value)
		convert[int64](value)
		convert[uint8](value)
		convert[uint16](value)
		convert[uint32](value)
		convert[uint64](value)
		convert[float32](value)
		convert[float64](value)
	}
}

func main() {
	toEveryType[int8](-1, math.MaxInt8)
	toEveryType[int16](-1, math.MaxInt16)
	toEveryType[int32](-1, math.MaxInt32)
	toEveryType[int64](-1, 1<<53+1)
	toEveryType[uint8](math.MaxUint8)
	toEveryType[uint16](math.MaxUint16)
	toEveryType[uint32](math.MaxUint32)
	toEveryType[uint64](math.MaxUint64)
	toEveryType[float32](2.75, 1e20)
	toEveryType[float64](0.1, -2.75, 300.9, 1e20, math.NaN())
}
