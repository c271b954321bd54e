package main

import "fmt"

func main() {
	var id int64 = 9007199254740993
	decoded := float64(id) // as encoding/json stores it in an any
	fmt.Println("sent:    ", id)
	fmt.Println("received:", int64(decoded))
}
