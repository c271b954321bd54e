package main

import "fmt"

func main() {
	var id int64 = 9007199254740993
	stored := float64(id)
	fmt.Println(int64(stored))
}
