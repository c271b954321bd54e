package main

import "fmt"

func main() {
	hour, offset := 2, -5
	local := (hour + offset) % 24 // cause
	fmt.Printf("%02d:00\n", local)
}
