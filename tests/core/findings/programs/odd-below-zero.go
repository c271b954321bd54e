package main

import "fmt"

func main() {
	for _, n := range []int{3, -3} {
		if n%2 == 1 { // cause
			fmt.Println(n, "is odd")
		} else {
			fmt.Println(n, "is even")
		}
	}
}
