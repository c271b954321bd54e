package main

import (
	"fmt"
)

func main() {
	change := 0.0
	loss := change * -1 // cause
	fmt.Printf("%.2f\n", loss)
}
