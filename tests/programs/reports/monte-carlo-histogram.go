package main

import (
	"fmt"
	"maps"
	"math"
	"math/rand"
	"slices"
	"strings"
)

func main() {
	r := rand.New(rand.NewSource(99))
	inside := 0
	const n = 20_000
	for i := 0; i < n; i++ {
		if x, y := r.Float64(), r.Float64(); x*x+y*y <= 1 {
			inside++
		}
	}
	fmt.Println(4*inside/n, 4*float64(inside)/n)

	hist := make(map[float64]int)
	for range 2000 {
		hist[math.Round(r.NormFloat64()*1.5)]++
	}
	for _, k := range slices.Sorted(maps.Keys(hist)) {
		fmt.Printf("%+3.0f | %-30s %5.1f%%\n", k, strings.Repeat("#", hist[k]/20), float64(hist[k])/20)
	}
	fmt.Println(r.Perm(6), r.Intn(100), r.Int(), r.ExpFloat64())
}
