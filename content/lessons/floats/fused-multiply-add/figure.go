package main

import (
	"bufio"
	"fmt"
	"math"
	"os"
	"strconv"
	"strings"
)

var spellings = map[string]func(x, y, z float32) float32{
	"plain":    func(x, y, z float32) float32 { return z + x*y },
	"variable": func(x, y, z float32) float32 { p := x * y; return z + p },
	"operands": func(x, y, z float32) float32 { return z + float32(x)*float32(y) },
	"product":  func(x, y, z float32) float32 { return z + float32(x*y) },
}

func main() {
	lines := bufio.NewScanner(os.Stdin)
	lines.Scan()
	sum := spellings[lines.Text()]
	var values []float32
	for _, name := range []string{"x", "y", "z"} {
		lines.Scan()
		value, err := strconv.ParseFloat(strings.ReplaceAll(strings.TrimSpace(lines.Text()), "−", "-"), 32)
		if size := math.Abs(value); err != nil || !(size == 0 || 1e-18 < size && size < 1e18) {
			fmt.Fprintln(os.Stderr, name, "must be a number: 0, or between 1e-18 and 1e18 in size.")
			return
		}
		values = append(values, float32(value))
	}
	x, y, z := values[0], values[1], values[2]

	// A float64 has room for all 48 bits of the product.
	exact := float64(x) * float64(y)
	fraction, _ := math.Frexp(math.Abs(exact))
	fmt.Printf("product %048b %t\n", uint64(fraction*(1<<48)), float64(float32(exact)) == exact)
	fmt.Println("fused", sum(0.1, 10, -1) != 0)
	fmt.Printf("sum %032b %v\n", math.Float32bits(sum(x, y, z)), sum(x, y, z))
}
