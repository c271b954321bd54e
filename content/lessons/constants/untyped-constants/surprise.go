package main

import "fmt"

func main() {
	const vast = 9223372036854775808543522345
	fmt.Println(vast)
}
