package main

import (
	"fmt"
	"math"
	"math/cmplx"
)

func fft(x []complex128) []complex128 {
	n := len(x)
	if n == 1 {
		return x
	}
	var even, odd []complex128
	for i := 0; i < n; i += 2 {
		even, odd = append(even, x[i]), append(odd, x[i+1])
	}
	even, odd = fft(even), fft(odd)
	out := make([]complex128, n)
	for k := range n / 2 {
		t := cmplx.Rect(1, -2*math.Pi*float64(k)/float64(n)) * odd[k]
		out[k], out[k+n/2] = even[k]+t, even[k]-t
	}
	return out
}

func main() {
	x := make([]complex128, 8)
	for i := range x {
		x[i] = complex(math.Sin(2*math.Pi*float64(i)/8), 0)
	}
	for _, c := range fft(x) {
		fmt.Printf("%6.2f %v %g\n", c, c, cmplx.Abs(c))
	}
	fmt.Println(cmplx.Exp(1i*math.Pi)+1, cmplx.Pow(-8, 1.0/3), math.Pow(-8, 1.0/3))
}
