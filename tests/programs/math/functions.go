// Every formula of package math, by way of a digest of each function's bits over a spread of arguments.
package main

import (
	"fmt"
	"math"
)

func arguments() []float64 {
	sizes := []float64{0, 5e-324, 1e-310, 1e-300, 1e-20, 1e-9, 1e-5, 709.5, 745, 1074, 1e9, 1e22, 1e100, 1e308, math.Inf(1)}
	for step := 1; step <= 40; step++ {
		sizes = append(sizes, float64(step)/37, float64(step*step)/151, float64(step*step)/8)
	}
	all := []float64{math.NaN(), math.Float64frombits(0xfff8000000000abc)}
	for _, size := range sizes {
		all = append(all, size, -size)
	}
	return all
}

func digest(name string, function func(float64) float64) {
	var sum uint64
	for _, x := range arguments() {
		sum = (sum<<7 | sum>>57) + math.Float64bits(function(x))
	}
	fmt.Printf("%-11s %-24v %016x\n", name, function(0.9), sum)
}

func main() {
	digest("Acos", math.Acos)
	digest("Acosh", math.Acosh)
	digest("Asin", math.Asin)
	digest("Asinh", math.Asinh)
	digest("Atan", math.Atan)
	digest("Atanh", math.Atanh)
	digest("Cbrt", math.Cbrt)
	digest("Ceil", math.Ceil)
	digest("Cos", math.Cos)
	digest("Cosh", math.Cosh)
	digest("Erf", math.Erf)
	digest("Erfc", math.Erfc)
	digest("Erfcinv", math.Erfcinv)
	digest("Erfinv", math.Erfinv)
	digest("Exp", math.Exp)
	digest("Exp2", math.Exp2)
	digest("Expm1", math.Expm1)
	digest("Floor", math.Floor)
	digest("Gamma", math.Gamma)
	digest("J0", math.J0)
	digest("J1", math.J1)
	digest("Log", math.Log)
	digest("Log10", math.Log10)
	digest("Log1p", math.Log1p)
	digest("Log2", math.Log2)
	digest("Logb", math.Logb)
	digest("Round", math.Round)
	digest("RoundToEven", math.RoundToEven)
	digest("Sin", math.Sin)
	digest("Sinh", math.Sinh)
	digest("Sqrt", math.Sqrt)
	digest("Tan", math.Tan)
	digest("Tanh", math.Tanh)
	digest("Trunc", math.Trunc)
	digest("Y0", math.Y0)
	digest("Y1", math.Y1)
	digest("Atan2", func(x float64) float64 { return math.Atan2(x, -3) })
	digest("Hypot", func(x float64) float64 { return math.Hypot(x, 0.3) })
	digest("Jn", func(x float64) float64 { return math.Jn(-7, x) })
	digest("Yn", func(x float64) float64 { return math.Yn(6, x) })
	digest("Max", func(x float64) float64 { return math.Max(x, 0) })
	digest("Mod", func(x float64) float64 { return math.Mod(x, 0.1) })
	digest("Nextafter", func(x float64) float64 { return math.Nextafter(x, 1) })
	digest("Pow of x", func(x float64) float64 { return math.Pow(x, -3) })
	digest("Pow to x", func(x float64) float64 { return math.Pow(1.05, x) })
	digest("Remainder", func(x float64) float64 { return math.Remainder(x, 0.25) })
	digest("Lgamma", func(x float64) float64 {
		logarithm, sign := math.Lgamma(x)
		return math.Copysign(logarithm, float64(sign))
	})
}
