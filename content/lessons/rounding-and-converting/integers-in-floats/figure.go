package main

import "fmt"

func main() {
	var significand, beyond int
	var chosen int64
	fmt.Scan(&significand, &beyond, &chosen)

	stored := func(n int64) int64 {
		if significand == 24 {
			return int64(float32(n))
		}
		return int64(float64(n))
	}
	power := significand + beyond
	start := int64(1) << power
	for offset := range int64(17) {
		fmt.Println("lands", stored(start+offset)-start)
	}
	fmt.Println("start", power, start, 1<<(beyond+1))

	n := start + chosen
	fmt.Printf("chosen %d %b %d\n", n, n, stored(n))
}
