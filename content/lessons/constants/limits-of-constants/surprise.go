package main

import "fmt"

func main() {
	const large = 1e1000
	fmt.Println(large + 1 - large)

	const absurd = 1e100000
	fmt.Println(absurd + 1 - absurd)
}
