package main

import (
	"fmt"
)

func main() {
	names := map[float64]string{0.3: "thirty cents"}
	a, b := 0.1, 0.2
	fmt.Printf("%q\n", names[a+b]) // cause
}
