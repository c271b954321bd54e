package main

import "fmt"

func main() {
	const widest = 1 << 511
	const tooWide = 1 << 512
	fmt.Println(widest>>510, tooWide>>510)
}
