package main

import "fmt"

func main() {
	var limit int64 = 10 ^ 15
	fmt.Println(limit)
}
