package main

import "fmt"

func main() {
	fahrenheit := 212.0
	celsius := (fahrenheit - 32) * (5 / 9)
	fmt.Println(celsius)
}
