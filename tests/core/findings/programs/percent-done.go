package main

import (
	"fmt"
)

func main() {
	done, total := 37, 120
	percent := done / total * 100 // cause
	fmt.Printf("%d%%\n", percent)
}
