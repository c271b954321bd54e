package main

import "fmt"

func main() {
	var temp float32 = 36.6
	wide := float64(temp) // cause
	fmt.Println(wide)
}
