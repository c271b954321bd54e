package main

import (
	"fmt"
	"time"
)

func main() {
	t := time.Date(2040, 1, 1, 0, 0, 0, 0, time.UTC)
	stamp := int32(t.Unix()) // cause
	fmt.Println(time.Unix(int64(stamp), 0).UTC())
}
