package main

import "fmt"

func main() {
	passed, total := 47, 50
	percent := float64(passed/total) * 100
	fmt.Printf("%.1f%% passed\n", percent)
}
