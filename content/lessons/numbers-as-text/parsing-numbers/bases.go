package main

import (
	"fmt"
	"strconv"
)

func main() {
	fmt.Println(strconv.ParseInt("0120", 10, 64))
	fmt.Println(strconv.ParseInt("0120", 0, 64))
	fmt.Println(strconv.ParseInt("03094", 0, 64))
}
