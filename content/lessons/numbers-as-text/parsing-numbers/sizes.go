package main

import (
	"errors"
	"fmt"
	"strconv"
)

func main() {
	n, err := strconv.ParseInt("300", 10, 8)
	fmt.Println(n, errors.Is(err, strconv.ErrRange))

	n, err = strconv.ParseInt("300", 10, 64)
	fmt.Println(int8(n), err)
}
