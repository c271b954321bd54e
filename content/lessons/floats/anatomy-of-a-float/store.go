package main

import "fmt"

func main() {
	fits := 6.5
	repeats := -8888.95
	fmt.Println(fits, repeats)
}
