package main

import "fmt"

func mod(a, n int) int { return (a%n + n) % n }

func wrap(a, n int) int {
	r := a % n
	if r < 0 {
		r += n
	}
	return r
}

func main() {
	days := []string{"Mon", "Tue", "Wed"}
	fmt.Println(days[mod(-1, 3)], days[wrap(-5, 3)], mod(-7, 24))
}
