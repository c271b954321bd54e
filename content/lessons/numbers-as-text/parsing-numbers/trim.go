package main

import (
	"fmt"
	"strconv"
	"strings"
)

func main() {
	field := " -44.4"
	lon, err := strconv.ParseFloat(field, 64)
	fmt.Println(lon, err)

	field = strings.TrimSpace(field)
	lon, err = strconv.ParseFloat(field, 64)
	fmt.Println(lon, err)
}
