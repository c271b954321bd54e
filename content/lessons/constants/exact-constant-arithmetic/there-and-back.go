package main

import "fmt"

func main() {
	const c = 1e200
	fmt.Println(c * c / 1e300)

	v := 1e200
	fmt.Println(v * v / 1e300)
}
