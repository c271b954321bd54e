package main

import (
	"fmt"
	"math/big"
)

const prec = 200

func nf(x float64) *big.Float { return new(big.Float).SetPrec(prec).SetFloat64(x) }

func main() {
	a, b, t, p := nf(1), nf(0).Sqrt(nf(.5)), nf(.25), nf(1)
	for i := 0; i < 6; i++ {
		next := nf(0).Add(a, b)
		next.Quo(next, nf(2))
		b.Sqrt(b.Mul(a, b))
		d := nf(0).Sub(a, next)
		t.Sub(t, d.Mul(d, d).Mul(d, p))
		a = next
		p.Add(p, p)
		pi := nf(0).Add(a, b)
		pi.Mul(pi, pi).Quo(pi, nf(0).Mul(t, nf(4)))
		f, acc := pi.Float64()
		fmt.Printf("%d %.60g %v %s\n", i, pi, f, acc)
	}
}
