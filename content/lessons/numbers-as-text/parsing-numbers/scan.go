package main

import "fmt"

func main() {
	var n int
	count, err := fmt.Sscanf("12.75", "%d", &n)
	fmt.Println(n, count, err)

	count, err = fmt.Sscanf("twelve", "%d", &n)
	fmt.Println(n, count, err)
}
