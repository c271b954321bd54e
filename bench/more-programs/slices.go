// Indexing, append, range and swaps: a sieve, a matrix product and an insertion sort.
package main

import "fmt"

func primesBelow(limit int) []int {
	composite := make([]bool, limit)
	var primes []int
	for i := 2; i < len(composite); i++ {
		if composite[i] {
			continue
		}
		primes = append(primes, i)
		for j := 2 * i; j < limit; j += i {
			composite[j] = true
		}
	}
	return primes
}

func traceOfSquare(size int) float64 {
	m, square := make([][]float64, size), make([][]float64, size)
	for i := range m {
		square[i] = make([]float64, size)
		for j := 0; j < size; j++ {
			m[i] = append(m[i], 1/float64(i+j+1))
		}
	}
	trace := 0.0
	for i, row := range m {
		for j := range row {
			for k, x := range row {
				square[i][j] += x * m[k][j]
			}
		}
		trace += square[i][i]
	}
	return trace
}

func main() {
	primes := primesBelow(1_000_000)
	keys := primes[:1500]
	for i := 1; i < len(keys); i++ {
		for j := i; j > 0 && keys[j]%1000 < keys[j-1]%1000; j-- {
			keys[j], keys[j-1] = keys[j-1], keys[j]
		}
	}
	fmt.Println(len(primes), keys[700], traceOfSquare(100))
}
