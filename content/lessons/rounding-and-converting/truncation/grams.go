package main

import "fmt"

func main() {
	kg := 1.003
	scaled := kg * 1000
	fmt.Println(scaled, int(scaled))
}
