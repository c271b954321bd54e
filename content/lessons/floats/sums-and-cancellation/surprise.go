package main

import "fmt"

func main() {
	large, small := 1e16, 1.0
	fmt.Println(large + small - large)
	fmt.Println(large - large + small)
}
