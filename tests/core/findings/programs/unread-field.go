package main

import (
	"fmt"
	"strconv"
	"strings"
)

func main() {
	total := 0
	for _, field := range strings.Split("4, 5,6", ",") {
		n, _ := strconv.Atoi(field) // cause
		total += n
	}
	fmt.Println(total)
}
