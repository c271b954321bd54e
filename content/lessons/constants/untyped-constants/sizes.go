package main

import "fmt"

const (
	KiB = 1 << (10 * (iota + 1))
	MiB
	GiB
	TiB
	PiB
	EiB
	ZiB
)

func main() {
	fmt.Println(KiB, MiB, ZiB/PiB)
}
