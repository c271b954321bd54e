package main

import (
	"cmp"
	"fmt"
	"math/rand/v2"
	"slices"
	"sort"
	"time"
)

type prize struct {
	name   string
	weight float64
	wins   int
}

func main() {
	rng := rand.New(rand.NewPCG(1, 2))
	prizes := []*prize{{name: "gold", weight: .1}, {name: "silver", weight: .2}, {name: "nothing", weight: .7}}
	cum := make([]float64, 0, len(prizes))
	var total float64
	for _, p := range prizes {
		total += p.weight
		cum = append(cum, total)
	}
	fmt.Println(cum, total == 1)
	for range 5000 {
		prizes[sort.SearchFloat64s(cum, rng.Float64())].wins++
	}
	slices.SortFunc(prizes, func(a, b *prize) int { return cmp.Or(cmp.Compare(b.wins, a.wins), cmp.Compare(a.name, b.name)) })
	for i, p := range prizes {
		fmt.Println(i+1, p, float32(p.wins)/5000)
	}
	fmt.Println(time.Duration(rng.Int64N(int64(time.Second))), rng.IntN(6)+1, rng.Float32())
	var seed [32]byte
	copy(seed[:], "chacha")
	fmt.Println(rand.New(rand.NewChaCha8(seed)).Uint64())
}
