package main

import "fmt"

func main() {
	large, small := 1e12, 0.1
	sum := large + small
	back := sum - large
	fmt.Println(back)
}
