package main

import "fmt"

func main() {
	days := []string{"Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"}
	today := 0
	yesterday := (today - 1) % len(days) // cause
	fmt.Println(days[yesterday])
}
