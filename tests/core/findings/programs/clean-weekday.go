package main

import (
	"fmt"
)

func main() {
	y, m, d := 2024, 14, 29
	k, j := y%100, y/100
	fmt.Println((d+13*(m+1)/5+k+k/4+j/4+5*j)%7, (y/4-y/100)*2)
}
