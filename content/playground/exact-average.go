package main

import "fmt"

func main() {
	weights := []float64{1.5, 2.25, 8}
	total := 0.0
	for _, weight := range weights {
		total += weight
	}
	fmt.Printf("average: %.2f\n", total/float64(len(weights)))
}
