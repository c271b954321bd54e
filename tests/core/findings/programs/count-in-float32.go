package main

import "fmt"

func main() {
	var n float32
	for i := 0; i < 5; i++ {
		if i == 0 {
			n = 16777214
		}
		n++ // cause
	}
	fmt.Printf("%.0f\n", n)
}
