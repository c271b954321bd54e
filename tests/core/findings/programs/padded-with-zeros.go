package main

import "fmt"

func main() {
	minutes := 015 // cause
	fmt.Println(minutes * 60)
}
