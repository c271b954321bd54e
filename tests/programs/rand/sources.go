package main

import (
	"fmt"
	"math/rand"
	randv2 "math/rand/v2"
	"time"
)

// counter has no Uint64 method, so Rand builds one from two draws.
type counter struct{ state uint64 }

func (c *counter) Seed(seed int64) { c.state = uint64(seed) }
func (c *counter) Int63() int64 {
	c.state = c.state*6364136223846793005 + 1442695040888963407
	return int64(c.state >> 1)
}

// script repeats chosen draws, to reach the rejections that chance would not.
type script struct {
	draws []uint64
	used  int
}

func (s *script) Seed(int64)   {}
func (s *script) Int63() int64 { return int64(s.Uint64() >> 1) }
func (s *script) Uint64() uint64 {
	s.used++
	return s.draws[(s.used-1)%len(s.draws)]
}

func try(f func()) {
	defer func() { fmt.Println("recovered:", recover()) }()
	f()
}

func first() {
	source := rand.NewSource(42)
	r := rand.New(source)
	fmt.Printf("%T %T %d %d\n", source, r, source.Int63(), source.(rand.Source64).Uint64())
	fmt.Println(r.Intn(100), r.Float64(), r.NormFloat64(), r.Perm(6), r.Perm(0))
	buffer := make([]byte, 5)
	for range 3 {
		n, err := r.Read(buffer)
		fmt.Println(n, err, buffer)
	}
	r.Seed(42)
	r.Read(buffer)
	fmt.Println(buffer)

	own := rand.New(&counter{})
	own.Seed(7)
	fmt.Println(own.Uint64(), own.Int(), own.Int31n(1000), own.Float32(), own.ExpFloat64(), own.Perm(4))

	edges := &script{draws: []uint64{1<<64 - 1, 1<<64 - 1<<30, 0, 1 << 63, 12345 << 40}}
	r = rand.New(edges)
	fmt.Println(r.Float64(), r.Float32(), r.Int31n(3), r.Int63n(3), r.Intn(10), r.Uint64(), edges.used)
	r.Shuffle(7, func(i, j int) { fmt.Print(i, j, ";") })
	fmt.Println(edges.used, rand.NewZipf(r, 1, 1, 10) == nil)

	try(func() { r.Intn(0) })
	try(func() { r.Int31n(-1) })
	try(func() { rand.Int63n(0) })
	try(func() { r.Perm(-1) })
	try(func() { r.Shuffle(-1, nil) })
	try(func() { rand.New(nil).Int() })
	try(func() { new(rand.Rand).Float64() })
	try(func() { rand.NewZipf(r, 2, 0, 1).Uint64() })
}

func second() {
	pcg := randv2.NewPCG(1, 2)
	r := randv2.New(pcg)
	fmt.Println(r.IntN(100), pcg.Uint64(), r.Float64(), pcg)
	twin := *pcg
	saved, _ := pcg.MarshalBinary()
	fmt.Printf("%q %d %d\n", saved, twin.Uint64(), r.Uint64())
	fmt.Println(pcg.UnmarshalBinary(saved), r.Uint64(), pcg.UnmarshalBinary(saved[1:]))
	pcg.Seed(0, 0)
	fmt.Println(r.Uint64(), new(randv2.PCG).Uint64())

	chacha := randv2.NewChaCha8([32]byte([]byte("chacha8 seed of exactly 32 bytes")))
	buffer := make([]byte, 11)
	for range 3 {
		chacha.Read(buffer)
		for range 61 {
			chacha.Uint64()
		}
		saved, _ = chacha.MarshalBinary()
		var restored randv2.ChaCha8
		err := restored.UnmarshalBinary(saved)
		copied := *chacha
		fmt.Printf("%x %x %v %d %d\n", buffer, saved, err, restored.Uint64(), copied.Uint64())
	}
	fmt.Println(chacha.UnmarshalBinary([]byte("readbuf:\x09")), chacha.UnmarshalBinary(nil))
	fmt.Println(new(randv2.ChaCha8).Uint64())

	edges := &script{draws: []uint64{0, 1<<64 - 1, 0x5555555555555556, 1 << 63}}
	r = randv2.New(edges)
	fmt.Println(r.IntN(3), r.IntN(3), r.Uint64N(1<<63+1), r.Uint32N(1<<32-1), r.Int64N(1<<40), r.Float32(), edges.used)

	pause := randv2.N(5 * time.Second)
	fmt.Printf("%T %v %v\n", pause, pause >= 0 && pause < 5*time.Second, randv2.N(uint8(1)))
	try(func() { randv2.N(int8(-1)) })
	try(func() { r.UintN(0) })
}

func main() {
	first()
	second()
}
