package main

import (
	"fmt"
	"math"
	"slices"
)

func safeDiv(a, b int) (q int, err error) {
	defer func() {
		if r := recover(); r != nil {
			err = fmt.Errorf("recovered: %v", r)
		}
	}()
	return a / b, nil
}

func main() {
	var zero float64
	nan, negZero := zero/zero, math.Copysign(0, -1)
	seen := map[float64]int{}
	for _, v := range []float64{nan, nan, zero, negZero} {
		seen[v]++
	}
	delete(seen, nan)
	fmt.Println(len(seen), seen[nan], seen[0], seen)
	xs := []float64{3, nan, 1, math.Inf(-1), negZero}
	fmt.Println(slices.Max(xs), slices.Contains(xs, nan), min(zero, negZero), math.Max(nan, 1/zero))
	slices.Sort(xs)
	fmt.Println(xs, int64(xs[0]), uint8(xs[1]), int32(xs[4]*1e10))
	fmt.Println(safeDiv(1, 0))
	fmt.Println(safeDiv(math.MinInt, -1))
	var a, b any = 1, 1.0
	fmt.Println(a == b, any(nan) == any(nan), [1]float64{nan} == [1]float64{nan})
}
