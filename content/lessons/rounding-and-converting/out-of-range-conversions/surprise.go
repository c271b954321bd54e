package main

import "fmt"

func main() {
	fmt.Println(int8(853784574674.238))
}
