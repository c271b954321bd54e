package main

import (
	"fmt"
	m "math"
	"os"
)

func sign(x float64) int {
	if x < 0 {
		return -1
	} else if x >= 0 {
		return 1
	}
}

func search() int {
outer:
	for {
		for {
			break outer
		}
	}
}

func jumps() {
	goto end
	skipped := 1
	fmt.Println(skipped)
end:
	goto inner
	{
	inner:
	}
unused:
	for {
		continue end
	}
	goto nowhere
	break
}

func main() {
	i, f, written := 1, 2.5, 0
	written = 1
	if i {
	}
	for f {
	}
	for x := range f {
	}
	for x, y := range 10 {
	}
	for _, value := range "ab" {
	}
	for f = range 10 {
	}
	switch i {
	case 1.5, "a", f, 1, 0 + 1, 1:
		fallthrough
	default:
	default:
		fallthrough
	}
	switch {
	case i:
		continue
	}
	switch value := any(f).(type) {
	case int, int, nil:
		fallthrough
	case float64:
	}
	switch i.(type) {
	}
}
