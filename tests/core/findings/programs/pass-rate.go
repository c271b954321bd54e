package main

import (
	"fmt"
)

func main() {
	passed, total := 45, 60
	rate := float64(passed / total) // cause
	if rate >= 0.5 {
		fmt.Println("pass")
	} else {
		fmt.Println("fail")
	}
}
