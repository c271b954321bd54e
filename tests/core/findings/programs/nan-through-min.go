package main

import "fmt"

func main() {
	total, count := 0.0, 0.0
	mean := total / count // cause
	fmt.Println(min(mean+1, 100))
}
