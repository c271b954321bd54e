// Stores 1.2345678 times a power of ten, and says where in the type's range it falls.
package main

import (
	"fmt"
	"math"
	"math/bits"
	"strconv"
)

type limits struct{ smallest, normal, largest float64 }

func describe[Float float32 | float64](x Float, ends limits) {
	// The zones are zero, subnormal, normal and infinity. Within one, the place goes by the exponent.
	zone, place := 0, 0.5
	between := func(low, high float64) float64 {
		return (math.Logb(float64(x)) - math.Logb(low)) / (math.Logb(high) - math.Logb(low))
	}
	switch size := float64(x); {
	case size > ends.largest:
		zone = 3
	case size >= ends.normal:
		zone, place = 2, between(ends.normal, ends.largest)
	case size > 0:
		zone, place = 1, between(ends.smallest, ends.normal)
	}
	fmt.Printf("place %d %.3f\n", zone, place)
	fmt.Printf("ends %.0e %.1e %.1e\n", ends.smallest, ends.normal, ends.largest)

	fmt.Println("value", x)
	switch sum := x + 1; {
	case zone == 3:
		fmt.Printf("result\tx + 1\t%v\tstill infinite\n", sum)
	case sum == x:
		fmt.Printf("result\tx + 1\t%v\t1 is absorbed\n", sum)
	case sum == 1 && x != 0:
		fmt.Printf("result\tx + 1\t%v\tx is absorbed\n", sum)
	default:
		fmt.Printf("result\tx + 1\t%v\t\n", sum)
	}
	switch square := x * x; {
	case zone == 3:
		fmt.Printf("result\tx * x\t%v\tstill infinite\n", square)
	case float64(square) > ends.largest:
		fmt.Printf("result\tx * x\t%v\toverflows\n", square)
	case float64(square) < ends.normal && x != 0:
		fmt.Printf("result\tx * x\t%v\tunderflows\n", square)
	default:
		fmt.Printf("result\tx * x\t%v\t\n", square)
	}
	if ratio := x / x; ratio == 1 {
		fmt.Printf("result\tx / x\t%v\t\n", ratio)
	} else {
		fmt.Printf("result\tx / x\t%v\tno answer\n", ratio)
	}
}

func main() {
	var typeName string
	var power int
	fmt.Scan(&typeName, &power)
	text := fmt.Sprint("1.2345678e", power)
	// Out of range, ParseFloat returns the infinity that is wanted here along with its error.
	if typeName == "float32" {
		x, _ := strconv.ParseFloat(text, 32)
		pattern := math.Float32bits(float32(x))
		fmt.Printf("bits %032b 8 %d\n", pattern, min(bits.Len32(pattern), 24))
		describe(float32(x), limits{math.SmallestNonzeroFloat32, 0x1p-126, math.MaxFloat32})
		return
	}
	x, _ := strconv.ParseFloat(text, 64)
	pattern := math.Float64bits(x)
	fmt.Printf("bits %064b 11 %d\n", pattern, min(bits.Len64(pattern), 53))
	describe(x, limits{math.SmallestNonzeroFloat64, 0x1p-1022, math.MaxFloat64})
}
