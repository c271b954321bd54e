package main

import "fmt"

func main() {
	fahrenheit := 12.234234
	celsius := (fahrenheit - 32) * (5 / 9)
	fmt.Println(celsius)
}
