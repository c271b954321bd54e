package main

import (
	"fmt"
	"strconv"
)

func main() {
	quantity, _ := strconv.Atoi("3.0") // cause
	fmt.Println("total", quantity*250)
}
