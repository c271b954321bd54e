package main

import "fmt"

func main() {
	degrees := 180
	early := 5 / 9 * degrees
	late := degrees * 5 / 9
	fmt.Println(early, late)
}
