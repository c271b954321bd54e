package main

import "fmt"

func hash(s string) int {
	h := 5381
	for i := 0; i < len(s); i++ {
		h = h*33 + int(s[i])
	}
	return h
}

func main() {
	colours := []string{"red", "green", "blue"}
	for _, name := range []string{"a.very.long.user.name@example.com", "another.long.user.name@example.com", "third.long.name@example.com"} {
		fmt.Println(colours[hash(name)%len(colours)]) // cause
	}
}
