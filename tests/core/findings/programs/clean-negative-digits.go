package main

import "fmt"

func main() {
	n, reversed := -1234, 0
	for n != 0 {
		reversed = reversed*10 + n%10
		n /= 10
	}
	fmt.Println(reversed, -7%2 != 0)
}
