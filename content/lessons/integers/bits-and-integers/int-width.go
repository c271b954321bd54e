package main

import (
	"fmt"
	"strconv"
)

func main() {
	var ones uint32 = 0xffffffff
	fmt.Println(strconv.IntSize, "bits")
	fmt.Println(int(ones), int64(ones))
}
