package main

import "fmt"

func main() {
	const loose = 912 * 0.01
	const pinned = float64(912) * 0.01
	fmt.Println(loose, pinned)
}
