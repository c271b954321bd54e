package main

import "fmt"

func main() {
	text := "abc"
	shift := -3
	for _, c := range text {
		moved := (int(c-'a') + shift) % 26 // cause
		fmt.Print(string(rune('a' + moved)))
	}
	fmt.Println()
}
