package main

import (
	"fmt"
	"time"
)

func main() {
	d := -90 * time.Minute
	if d < 0 {
		d = -d
	}
	fmt.Println(int(d.Hours()), int(d.Minutes())%60)
}
