package main

import "fmt"

func main() {
	a, b := 2.5, -2.7
	c := 0.49999999999999994
	fmt.Println(int(a+0.5), int(b+0.5), int(c+0.5))
}
