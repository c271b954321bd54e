package main

import "fmt"

func main() {
	fmt.Println(7/2, 7%2)
	fmt.Println(-7/2, -7%2)

	hour := 2
	fmt.Println((hour - 5) % 24)
	fmt.Println(((hour-5)%24 + 24) % 24)
}
