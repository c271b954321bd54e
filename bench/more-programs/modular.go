// Products beyond 2^53 and their remainders, and Euclid's algorithm.
package main

import "fmt"

const modulus = 1_000_000_007

func power(base, exponent int64) int64 {
	result := int64(1)
	for ; exponent > 0; exponent >>= 1 {
		if exponent&1 == 1 {
			result = result * base % modulus
		}
		base = base * base % modulus
	}
	return result
}

func gcd(a, b int64) int64 {
	for b != 0 {
		a, b = b, a%b
	}
	return a
}

func main() {
	var sum int64
	for n := int64(1); n <= 30_000; n++ {
		sum += gcd(power(n, modulus-2), 720720*n)
	}
	fmt.Println(sum)
}
