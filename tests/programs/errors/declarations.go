package main

import "fmt"

type Node struct{ next Node }

type A B

type B A

type Sized [len(Sized{})]int

type Twice struct {
	name string
	name int
}

type Both interface {
	Size() int
	Size() int
}

func (Twice) name()     {}
func (Twice) other()    {}
func (Twice) other()    {}
func (int) Double() int { return 0 }

var total = count()

func count() int { return total }

const circular = circular + 1

var fmt, init = 1, 2

var one, two int = 1, 2, 3

func repeated(x, x int) {}

func repeated() {}

func main(arguments []string) {
	var x total
	var x int
}
