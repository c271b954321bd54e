package main

import (
	"fmt"
	"strconv"
	"strings"
)

func main() {
	fields := strings.Split("33.3, -44.4", ",")
	lat, _ := strconv.ParseFloat(fields[0], 64)
	lon, _ := strconv.ParseFloat(fields[1], 64)
	fmt.Println(lat, lon)
}
