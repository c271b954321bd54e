package main

import "fmt"

func main() {
	done, total := 57, 100
	ratio := float64(done) / float64(total)
	fmt.Println(int(ratio*100), "%") // cause
}
