package main

import (
	"fmt"
	"strconv"
)

func main() {
	x := 0.30000000000000004
	short := fmt.Sprintf("%.16g", x)
	back, _ := strconv.ParseFloat(short, 64)
	fmt.Println(short, back == x)
}
