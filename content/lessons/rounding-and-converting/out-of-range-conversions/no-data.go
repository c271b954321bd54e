package main

import "fmt"

func main() {
	done, total := 0.0, 0.0
	percent := done / total * 100
	fmt.Println(percent, int(percent))
}
