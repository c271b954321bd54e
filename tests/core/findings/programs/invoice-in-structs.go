package main

import (
	"fmt"
)

type item struct {
	name  string
	price float64
}

func (i item) cents() int {
	return int(i.price * 100) // cause
}

func main() {
	var cart []item
	cart = append(cart, item{"tea", 2.5}, item{"jam", 4.35})
	total := 0
	for _, it := range cart {
		total += it.cents()
	}
	fmt.Printf("%d cents\n", total)
}
