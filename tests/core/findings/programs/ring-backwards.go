package main

import "fmt"

type ring struct {
	items [4]string
	head  int
}

func (r *ring) back(n int) string {
	return r.items[(r.head-n)%len(r.items)] // cause
}

func main() {
	r := &ring{items: [4]string{"a", "b", "c", "d"}, head: 1}
	fmt.Println(r.back(1), r.back(2))
}
