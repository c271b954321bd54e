package main

import (
	"fmt"
)

func main() {
	big, small := 1e16, 1.0
	total := big + small // cause
	fmt.Println(total - big)
}
