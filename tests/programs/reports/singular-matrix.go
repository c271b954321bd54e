package main

import (
	"fmt"
	"math"
)

type Matrix [][]float64

func (m Matrix) Det() float64 {
	det := 1.0
	for c := range m {
		p := c
		for r := c + 1; r < len(m); r++ {
			if math.Abs(m[r][c]) > math.Abs(m[p][c]) {
				p = r
			}
		}
		if p != c {
			m[p], m[c] = m[c], m[p]
			det = -det
		}
		det *= m[c][c]
		for r := c + 1; r < len(m); r++ {
			f := m[r][c] / m[c][c]
			for k := c; k < len(m); k++ {
				m[r][k] -= f * m[c][k]
			}
		}
	}
	return det
}

func main() {
	m := Matrix{{.1, .2, .3}, {.4, .5, .6}, {.7, .8, .9}}
	fmt.Println(m.Det())
	fmt.Printf("%8.3g\n%v\n", m, m)
}
