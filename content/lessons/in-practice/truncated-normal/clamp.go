package main

import "fmt"

func main() {
	for _, z := range []float64{1.25, 2.5} {
		wait := 10 + 5*z
		fmt.Println(min(max(wait, 5), 15))
	}
}
