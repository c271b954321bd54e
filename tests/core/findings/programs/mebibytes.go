package main

import "fmt"

func main() {
	var size uint32 = 5000
	total := size * 1024 * 1024 // cause
	fmt.Println(total/1024/1024, "MiB")
}
