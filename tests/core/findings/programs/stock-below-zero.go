package main

import (
	"fmt"
)

func main() {
	stock := map[string]uint{"pens": 3}
	stock["pens"] -= 5 // cause
	fmt.Println(stock)
}
