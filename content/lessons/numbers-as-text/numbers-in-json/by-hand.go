package main

import (
	"fmt"
	"strconv"
)

func main() {
	text := "693443841357266945"
	id, _ := strconv.ParseFloat(text, 64)
	fmt.Println(int64(id))
	fmt.Println(strconv.FormatFloat(id, 'f', -1, 64))
}
