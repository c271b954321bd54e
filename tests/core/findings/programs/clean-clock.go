package main

import (
	"fmt"
)

func main() {
	total := 98765
	h := total / 3600
	m := (total - h*3600) / 60
	fmt.Printf("%02d:%02d:%02d %.2f\n", h, m, total%60, float64(h)+float64(m)/60)
}
