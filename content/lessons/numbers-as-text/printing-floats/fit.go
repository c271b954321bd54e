package main

import (
	"fmt"
	"strings"
)

func fit(x float64, width int) string {
	for n := min(width, 15); n > 0; n-- {
		s := fmt.Sprintf("%*.*g", width, n, x)
		if len(s) == width {
			return s
		}
	}
	return strings.Repeat("#", width)
}

func main() {
	fmt.Println(fit(1234.567890123, 12))
	fmt.Println(fit(123456789012, 12))
	fmt.Println(fit(-1234567890123, 12))
	fmt.Println(fit(9.40509088e+119, 12))
	fmt.Println(fit(9.40509088e+119, 5))
}
