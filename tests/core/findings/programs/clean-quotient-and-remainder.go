package main

import "fmt"

func main() {
	for _, a := range []int{7, -7} {
		q, r := a/2, a%2
		fmt.Println(q*2+r == a)
	}
}
